#include "ui/window/inputs_panel.hpp"

#include "phonglab/ui.hpp"
#include "ui/panels/parameter_rows.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/window/uniform_rows.hpp"

namespace phonglab::ui {

void inputs_panel(Scene& scene, Renderer& renderer) {
    if (scene.shader == Shader{}) {
        mode_buttons(scene.shading);
        return dim_paragraph(
            "The built-in shaders draw. The inputs of your own will be listed here.");
    }
    parameter_rows(scene.shader, "enabled particles");
    uniform_rows(scene.shader.uniforms, Inspector{renderer}.free_uniforms());
}

}  // namespace phonglab::ui
