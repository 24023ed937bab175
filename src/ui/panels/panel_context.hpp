// What the rows of a panel know besides their own values: whether each can act, and what it was
// when the scene was opened.
#pragma once

#include "ui/panels/obstacles.hpp"

namespace phonglab::ui {

// A comparison's value for one of its pictures, which a row shows and edits in the scene's place.
struct SweptValue {
    std::string* text = nullptr;
    std::string as_opened;
    std::optional<int> component;  // if only one number of a vector is swept
};

struct Standing {
    std::optional<bool> offered;  // see is_offered()
    std::optional<Obstacle> obstacle;
    std::optional<SweptValue> swept;
};

enum class Picked { nothing, object, light };

// Lives for one frame.
struct PanelContext {
    Scene opened;  // with the objects and lights in the places that they have now
    std::function<Standing(const std::string& control)> standing_of;
    ImageChooser chooser;

    // What was clicked. The scene changes only after the panel, which holds references into it.
    std::optional<std::string> to_enable;
    Picked picked = Picked::nothing;
};

// For a host: the built-in shaders draw, and a reset goes back to the model's own values.
PanelContext plain_context(const Scene& scene, const Selection& selection,
                           const ImageChooser& chooser);

// Removes one obstacle after another, for as long as `next` finds one.
void remove_obstacles(Scene& scene, const Selection& selection, const ImageChooser& chooser,
                      const std::function<std::optional<Obstacle>()>& next);

// Acts on a click on Enable in a plain context. Says whether there was one.
bool enable_clicked(const PanelContext& context, Scene& scene, const Selection& selection);

// The public panels, in a context of the caller's.
bool material_panel(Scene& scene, Selection& selection, PanelContext& context);
bool light_panel(Scene& scene, Selection& selection, PanelContext& context);

}  // namespace phonglab::ui
