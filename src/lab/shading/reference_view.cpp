#include "lab/shading/reference_view.hpp"

#include <algorithm>
#include <utility>

namespace phonglab {

Layout reference_view_of(const Scene& scene) {
    return scene.compare.columns.path == "shader.enabled" ? scene.compare.layout : Layout::off;
}

std::vector<Light> show_reference(Scene& scene, Layout layout, const BoundShader* bound) {
    scene.compare = {};
    if (layout == Layout::off) return {};
    scene.compare = {.layout = layout, .columns = {"shader.enabled", {"true", "false"}}};
    scene.shader.enabled = true;
    if (!bound) return {};
    const Stage stage = make_stage(scene, viewpoint_of(scene, 1));
    const std::vector<std::size_t> left_out = lights_left_out(*bound, stage);
    if (left_out.size() == stage.lights.size())
        return {};  // it brings its own light, or needs none
    std::vector<Light> switched_off;
    for (const std::size_t light : left_out) {
        scene.lights[light].enabled = false;
        switched_off.push_back(scene.lights[light]);
    }
    return switched_off;
}

void relight(std::vector<Light>& switched_off, Scene& scene) {
    if (reference_view_of(scene) != Layout::off) return;
    for (const Light& light : std::exchange(switched_off, {})) {
        const auto same = std::ranges::find(scene.lights, light);
        if (same != scene.lights.end()) same->enabled = true;
    }
}

}  // namespace phonglab
