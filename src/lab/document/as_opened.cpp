#include "lab/document/as_opened.hpp"

namespace phonglab {

void AsOpened::start(const Scene& scene, const std::optional<Scene>& saved) {
    recovered_ = saved ? Scene{} : scene;
    const Scene& baseline = saved ? *saved : scene;
    objects_.start(baseline.objects);
    lights_.start(baseline.lights);
    had_camera_ = baseline.camera.has_value();
}

Scene AsOpened::beside(const Scene& scene, const std::optional<Scene>& saved) {
    Scene result = saved ? *saved : recovered_;
    if (!had_camera_ && scene_bounds(scene) != scene_bounds(result)) result.camera.reset();
    // As they are just after saving.
    if (scene.objects == result.objects) objects_.start(scene.objects);
    if (scene.lights == result.lights) lights_.start(scene.lights);
    objects_.follow(scene.objects);
    lights_.follow(scene.lights);
    result.objects = objects_.origins(result.objects);
    result.lights = lights_.origins(result.lights);
    return result;
}

}  // namespace phonglab
