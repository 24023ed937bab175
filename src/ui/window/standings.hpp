// Whether each control of the window can act, given all that draws the picture: the comparison's
// versions of the scene, and the user's own shader.
#pragma once

#include "lab/shading/bound_shader.hpp"
#include "ui/panels/panel_context.hpp"
#include "ui/window/comparing.hpp"

namespace phonglab::ui {

class Standings {
public:
    Standings(Scene& scene, const Selection& selection, const Comparing& comparing,
              Renderer& renderer)
        : scene_{scene}, selection_{selection}, comparing_{comparing}, renderer_{renderer} {}

    // Call it every frame, before the panels. No `cells` means that the scene alone is drawn.
    void look_at(const std::vector<Cell>& cells, const Compare& opened, bool mid_drag = false);

    // A control that acts in any version of the scene has no obstacle.
    Standing of(const std::string& control);

    // Removes every obstacle to the control.
    void enable(const std::string& control, const ImageChooser& chooser);

private:
    [[nodiscard]] Standing judged(const std::vector<Scene>& versions,
                                  const std::string& control) const;
    void add_sweeps(Standing& standing, const std::string& control) const;

    Scene& scene_;
    const Selection& selection_;
    const Comparing& comparing_;
    Renderer& renderer_;
    Compare opened_;

    // Trying a shader's inputs takes time, so answers are kept for as long as these stay.
    std::vector<Scene> versions_;
    std::shared_ptr<const BoundShader> bound_;
    bool has_program_ = false;
    std::map<std::tuple<std::string, std::size_t, std::optional<std::size_t>, bool, std::size_t>,
             Standing>
        known_;
};

// The control that a sweep's path sets, if it concerns what is selected.
std::optional<std::string> control_at(std::string_view path, const Scene& scene,
                                      const Selection& selection);

}  // namespace phonglab::ui
