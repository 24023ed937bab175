#include "ui/panels/panel_context.hpp"

#include "ui/panels/selection.hpp"

namespace phonglab::ui {

PanelContext plain_context(const Scene& scene, const Selection& selection,
                           const ImageChooser& chooser) {
    PanelContext context{.opened = {.shading = scene.shading}, .chooser = chooser};
    for (const Object& object : scene.objects)
        context.opened.objects.push_back({.model = object.model});
    context.standing_of = [&scene, &selection](const std::string& control) {
        return Standing{is_offered(scene, selection, control),
                        obstacle_to(scene, selection, control)};
    };
    return context;
}

void remove_obstacles(Scene& scene, const Selection& selection, const ImageChooser& chooser,
                      const std::function<std::optional<Obstacle>()>& next) {
    constexpr int most_obstacles = 12;
    for (int i = 0; i < most_obstacles; ++i) {
        const std::optional<Obstacle> obstacle = next();
        if (!obstacle) return;
        if (obstacle->remove) {
            obstacle->remove(scene);
            continue;
        }
        if (obstacle->wanted_map.empty() || !chooser) return;
        return chooser([selection, key = obstacle->wanted_map](Scene& target, const Texture& map) {
            override_selected(target, selection, key, map);
        });
    }
}

bool enable_clicked(const PanelContext& context, Scene& scene, const Selection& selection) {
    if (!context.to_enable) return false;
    remove_obstacles(scene, selection, context.chooser,
                     [&] { return obstacle_to(scene, selection, *context.to_enable); });
    return true;
}

}  // namespace phonglab::ui
