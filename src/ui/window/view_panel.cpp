#include "ui/window/view_panel.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "lab/inspect/sweep_words.hpp"
#include "phonglab/io/text.hpp"
#include "ui/panels/parameter_rows.hpp"
#include "ui/panels/selection.hpp"
#include "ui/window/standings.hpp"

namespace phonglab::ui {
namespace {

void only_light_row(Scene& scene, const RowStyle& style) {
    const auto name = [&](int i) {
        const auto index = static_cast<std::size_t>(i) - 1;
        return i == 0                        ? "All lights"
               : index < scene.lights.size() ? light_title(scene.lights[index], index)
                                             : "No such light";
    };
    const auto list = [&](Value& shown) {
        const int picked = choose("##light", name(static_cast<int>(std::get<double>(shown)) + 1),
                                  static_cast<int>(scene.lights.size()) + 1, name);
        if (picked >= 0) shown = double(picked - 1);
        return picked >= 0;
    };
    const Description lights{"light", "Lights",
                             "One light alone, without the global ambient light.", Kind::integer};
    Value value = double(scene.view.light);
    custom_row(lights, value, double(style.context->opened.view.light), style, list);
    scene.view.light = static_cast<int>(std::get<double>(value));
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

// One direction of the comparison.
struct SweepRows {
    const char* title;
    Sweep& sweep;
    const Sweep& initial;
    bool& types_path;
    bool may_be_nothing = false;
};

void parameter_choice(const SweepRows& rows, const Selection& selection) {
    auto sweeps = common_sweeps(selection);
    if (!rows.may_be_nothing) sweeps.erase(sweeps.begin());
    const auto known = std::ranges::find_if(
        sweeps, [&](const auto& entry) { return entry.second.path == rows.sweep.path; });
    const int count = static_cast<int>(sweeps.size());
    const auto name = [&](int i) {
        return i == count ? "Another parameter..." : sweeps[static_cast<std::size_t>(i)].first;
    };
    begin_row(rows.title);
    const int picked =
        choose("##sweep", known == sweeps.end() ? plain_name(rows.sweep.path) : known->first,
               count + 1, name);
    if (picked >= 0) rows.types_path = picked == count;
    if (picked >= 0 && picked < count) rows.sweep = sweeps[static_cast<std::size_t>(picked)].second;
    if (end_row("What changes from one picture to the next.", rows.sweep != rows.initial))
        rows.sweep = rows.initial;
}

// Pictures that must all be alike say why.
void effect_row(const Sweep& sweep, const Scene& scene, const Selection& selection,
                PanelContext& context) {
    const std::optional<std::string> control = control_at(sweep.path, scene, selection);
    if (!control || control->empty()) return;
    const Standing standing = context.standing_of(*control);
    if (!standing.swept || !standing.obstacle) return;
    begin_row("No effect");
    unless_blocked(standing.obstacle, "No effect", *control, &context, [] {});
    end_row(explanation(*standing.obstacle), false);
}

void sweep_rows(ViewPanel& state, const SweepRows& rows, const Selection& selection, bool pair) {
    Sweep& sweep = rows.sweep;
    ImGui::PushID(rows.title);
    parameter_choice(rows, selection);
    if (rows.types_path) {
        begin_row("Path");
        if (std::string path = sweep.path; finished_text(state, "##path", path, "lights.0.color"))
            sweep.path = trimmed(path);
        end_row("Any parameter, as --set names it. With Ctrl held, each control's tooltip has its "
                "key.",
                false);
    }
    if (pair && sweep.path == "shading.mode") {
        mode_pair_rows(sweep);
    } else if (!sweep.path.empty()) {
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

void view_panel(ViewPanel& state, Scene& scene, const Selection& selection, PanelContext& context,
                Comparing& comparing, Glide& glide) {
    const Scene& opened = context.opened;
    const RowStyle style{.context = &context, .owner = "view."};
    parameter_rows(scene.view, "show", style, opened.view);
    only_light_row(scene, style);
    parameter_rows(scene.view, "lines normal_arrows", style, opened.view);
    ImGui::Separator();
    Compare& compare = scene.compare;
    if (Compare edited = compare; parameter_rows(edited, "layout", {}, opened.compare))
        set_layout(comparing, scene, glide, edited.layout);
    parameter_rows(compare, "split gain", {}, opened.compare);
    if (compare.layout == Layout::off) return;

    const bool grid = compare.layout == Layout::grid;
    const Compare& initial =
        opened.compare.layout == compare.layout ? opened.compare : comparing.started;
    const auto shape = [&] {
        return std::pair{compare.columns.values.size(), compare.rows.values.size()};
    };
    const auto before = shape();
    sweep_rows(
        state,
        {grid ? "Columns" : "Between", compare.columns, initial.columns, state.types_path[0], grid},
        selection, !grid);
    if (grid) {
        ImGui::Separator();
        sweep_rows(state, {"Rows", compare.rows, initial.rows, state.types_path[1], true},
                   selection, false);
        if (shape() != before) glide.frame_all();
    }
    for (const FramedStep& step : framed_steps(comparing, compare)) {
        ImGui::PushID(step.is_rows ? "rows" : "columns");
        effect_row(*step.sweep, scene, selection, context);
        ImGui::PopID();
    }
}

}  // namespace phonglab::ui
