#include "ui/window/picking.hpp"

#include <algorithm>

#include "lab/timing.hpp"
#include "phonglab/io/text.hpp"
#include "ui/panels/selection.hpp"

namespace phonglab::ui {
namespace {

// Only its place and shape, so that tuning its material finds no new outline.
Object shape_of_object(const Object& object) {
    return {.model = object.model,
            .translate = object.translate,
            .rotate = object.rotate,
            .scale = object.scale,
            .up = object.up};
}

std::optional<Picking::Sight> sight_in(const Cell& cell, const Selection& selection,
                                       const PictureArea& area) {
    if (selection.object >= cell.scene.objects.size()) return {};
    const Object& object = cell.scene.objects[selection.object];
    if (!object.visible) return {};
    const Viewpoint viewpoint = viewpoint_of(cell.scene, double(cell.size.x) / cell.size.y);
    const Vec2 size = area.on_screen(cell.size) - area.corner;
    return Picking::Sight{shape_of_object(object), selection.material,
                          viewpoint.projection * viewpoint.view,
                          glm::max(glm::ivec2{glm::round(size)}, 1)};
}

// ImGui's indices have 16 bits, so of the outline of something like foliage a part is left out.
void draw_runs(const std::vector<PixelRun>& runs, Vec2 corner, double spread, ImU32 color) {
    constexpr std::size_t most = 7000;
    const std::size_t stride = runs.size() / most + 1;
    for (std::size_t i = 0; i < runs.size(); i += stride) {
        const Vec2 first = corner + Vec2{runs[i].first};
        ImGui::GetWindowDrawList()->AddRectFilled(
            to_imgui(first - std::floor(spread / 2)),
            to_imgui(first + Vec2{runs[i].length, 1} + std::ceil(spread / 2)), color);
    }
}

void draw_outline(const Silhouette& outline, Vec2 corner) {
    const Color orange{1, 0.6, 0.15};
    const double spread = std::round(em(0.125F)) - 1;
    const bool has_part = !outline.material.empty();
    draw_runs(outline.object, corner, has_part ? std::floor(spread / 2) : spread,
              packed(has_part ? orange * 0.7 : orange));
    draw_runs(outline.material, corner, spread, packed(orange));
}

}  // namespace

Picked meant_by_delete(const Picking& state, std::string_view tab) {
    if (tab == "Lights") return Picked::light;
    return tab == "Objects" ? Picked::object : state.picked;
}

void delete_picked(Picking& state, Document& document, Selection& selection, std::string_view tab) {
    Scene& scene = document.scene;
    confine(selection, scene);
    const Picked meant = meant_by_delete(state, tab);
    std::string title;
    if (meant == Picked::object && !scene.objects.empty()) {
        title = object_title(scene.objects[selection.object]);
        remove_object(scene, selection.object);
    } else if (meant == Picked::light && !scene.lights.empty()) {
        title = light_title(scene.lights[selection.light], selection.light);
        remove_light(scene, selection.light);
    } else {
        return document.notify(Notice::Kind::news,
                               is_one_of(tab, "Inputs Check Debugger")
                                   ? "Click the code to type in it."
                                   : "Click an object or a light to delete it.");
    }
    state.picked = Picked::nothing;
    confine(selection, scene);
    document.history.commit(scene);
    document.notify(Notice::Kind::news, "Deleted " + title + ". Ctrl+Z brings it back.");
}

void outline_picked(Picking& state, const Selection& selection, const Cell& cell,
                    const PictureArea& area, bool in_motion) {
    constexpr double slow_milliseconds = 6;
    const std::optional<Picking::Sight> sight =
        state.picked == Picked::object ? sight_in(cell, selection, area) : std::nullopt;
    if (!sight) return;
    if (*sight != state.sight) {
        if (in_motion && state.milliseconds > slow_milliseconds) return;
        state.sight = *sight;
        state.milliseconds = milliseconds_of([&] {
            state.outline =
                silhouette_of(sight->object, sight->material, sight->world_to_clip, sight->size);
        });
    }
    ImGui::PushClipRect(to_imgui(area.corner), to_imgui(area.corner + area.size), true);
    draw_outline(state.outline, glm::round(area.on_screen(cell.corner)));
    ImGui::PopClipRect();
}

}  // namespace phonglab::ui
