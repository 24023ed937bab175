#include "ui/window/view_panel.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "phonglab/io/text.hpp"
#include "ui/panels/parameter_rows.hpp"
#include "ui/panels/selection.hpp"

namespace phonglab::ui {
namespace {

void only_light_row(Scene& scene) {
    const auto name = [&](int i) {
        const auto index = static_cast<std::size_t>(i) - 1;
        return i == 0                        ? "All lights"
               : index < scene.lights.size() ? light_title(scene.lights[index], index)
                                             : "No such light";
    };
    begin_row("Lights");
    const int picked = choose("##light", name(scene.view.light + 1),
                              static_cast<int>(scene.lights.size()) + 1, name);
    if (picked >= 0) scene.view.light = picked - 1;
    if (end_row("One light alone, without the global ambient light.", scene.view.light >= 0))
        scene.view.light = -1;
}

std::vector<std::pair<std::string, Sweep>> common_sweeps(const Selection& selection) {
    const std::string object = fmt::format("objects.{}.", selection.object);
    return {{"Nothing", {}},
            {"Shading mode", {"shading.mode", {"flat", "gouraud", "phong", "blinn-phong"}}},
            {"Term", {"view.show", {"ambient", "diffuse", "specular", "all"}}},
            {"Reflection model", {"shading.model", {"lambert", "phong", "cel", "cook-torrance"}}},
            {"Kd", {object + "material.kd", {"0", "0.3", "0.7", "1"}}},
            {"Ks", {object + "material.ks", {"0", "0.5", "1"}}},
            {"Shininess", {object + "material.shininess", {"10", "20", "50"}}},
            {"Roughness", {object + "material.roughness", {"0.15", "0.4", "0.8"}}},
            {"Preset", {object + "material.preset", {"plastic", "rubber", "brass", "chrome"}}},
            {"Tessellation", {object + "tessellation", {"9", "24", "64"}}}};
}

// Takes the text when the box is left, since half a path would only be an error.
bool finished_text(ViewPanel& state, const char* id, std::string& text, const char* placeholder) {
    if (text_box(id, text, 0, placeholder)) state.typing = text;
    if (!ImGui::IsItemDeactivatedAfterEdit()) return false;
    text = state.typing;
    return true;
}

void mode_pair_rows(Sweep& sweep) {
    const std::vector<std::string> names = common_sweeps({}).at(1).second.values;
    sweep.values.resize(std::max<std::size_t>(sweep.values.size(), 2), "phong");
    for (std::size_t side = 0; side < 2; ++side) {
        begin_row(side == 0 ? "Left" : "Right");
        const int picked = choose("##mode", sweep.values[side], 4,
                                  [&](int i) { return names.at(static_cast<std::size_t>(i)); });
        if (picked >= 0) sweep.values[side] = names.at(static_cast<std::size_t>(picked));
        end_row("The mode on this side.", false);
    }
}

void sweep_rows(ViewPanel& state, const char* title, Sweep& sweep, const Sweep& initial,
                const Selection& selection, bool pair) {
    const auto sweeps = common_sweeps(selection);
    const auto known = std::ranges::find_if(
        sweeps, [&](const auto& entry) { return entry.second.path == sweep.path; });
    ImGui::PushID(title);
    begin_row(title);
    const int picked = choose("##sweep", known == sweeps.end() ? "Another parameter" : known->first,
                              static_cast<int>(sweeps.size()),
                              [&](int i) { return sweeps[static_cast<std::size_t>(i)].first; });
    if (picked >= 0) sweep = sweeps[static_cast<std::size_t>(picked)].second;
    if (end_row("What changes from one picture to the next.", sweep != initial)) sweep = initial;

    begin_row("Path");
    if (std::string path = sweep.path; finished_text(state, "##path", path, "lights.0.color"))
        sweep.path = trimmed(path);
    end_row("Any parameter, as --set names it. Each control's tooltip has its key.", false);
    if (pair && sweep.path == "shading.mode") {
        mode_pair_rows(sweep);
    } else {
        begin_row("Values");
        if (std::string list = fmt::format("{}", fmt::join(sweep.values, "; "));
            finished_text(state, "##values", list, "1,0,0; 0,1,0")) {
            sweep.values.clear();
            for (const std::string_view value : split(list, ';')) {
                if (!trimmed(value).empty()) sweep.values.emplace_back(trimmed(value));
            }
        }
        end_row("Its values, with semicolons between. A split or difference takes the first two.",
                false);
    }
    ImGui::PopID();
}

}  // namespace

void view_panel(ViewPanel& state, Scene& scene, const Selection& selection) {
    parameter_rows(scene.view, "show");
    only_light_row(scene);
    parameter_rows(scene.view, "lines normal_arrows");
    ImGui::Separator();
    Compare& compare = scene.compare;
    parameter_rows(compare);
    if (compare.layout == Layout::off) return;
    const bool grid = compare.layout == Layout::grid;
    sweep_rows(state, grid ? "Columns" : "Between", compare.columns, Compare{}.columns, selection,
               !grid);
    if (!grid) return;
    ImGui::Separator();
    sweep_rows(state, "Rows", compare.rows, {}, selection, false);
}

}  // namespace phonglab::ui
