#include "lab/shading/reference_view.hpp"

namespace phonglab {

Layout reference_view_of(const Scene& scene) {
    return scene.compare.columns.path == "shader.enabled" ? scene.compare.layout : Layout::off;
}

std::size_t show_reference(Scene& scene, Layout layout, const BoundShader* bound) {
    scene.compare = {};
    if (layout == Layout::off) return 0;
    scene.compare = {.layout = layout, .columns = {"shader.enabled", {"true", "false"}}};
    scene.shader.enabled = true;
    if (!bound) return 0;
    const Stage stage = make_stage(scene, viewpoint_of(scene, 1));
    const std::vector<std::size_t> left_out = lights_left_out(*bound, stage);
    if (left_out.size() == stage.lights.size()) return 0;  // it brings its own light, or needs none
    for (const std::size_t light : left_out) scene.lights[light].enabled = false;
    return left_out.size();
}

}  // namespace phonglab
