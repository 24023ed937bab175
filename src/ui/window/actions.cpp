#include "ui/window/actions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "ui/window/opening.hpp"
#include "ui/window/saving.hpp"
#include "ui/window/workspace.hpp"

namespace phonglab::ui {
namespace {

Action grouped(Action action) {
    action.starts_group = true;
    return action;
}

std::vector<Action> file_actions(Workspace& w) {
    return {
        {"File", "Open...", "Ctrl+O", [&w] { ask_to_open(w.document, w.prompts, w.selection); }},
        {"File", "Add a model...", "", [&w] { ask_for_model(w.document, w.prompts, w.selection); }},
        grouped({"File", "Save scene", "Ctrl+S", [&w] { save_document(w.document, w.prompts); }}),
        {"File", "Save scene as...", "Ctrl+Shift+S",
         [&w] { save_document_as(w.document, w.prompts); }},
        {"File", "Save materials...", "", [&w] { save_materials_as(w.document, w.prompts); }},
        {"File", "Save screenshot...", "F12",
         [&w] { save_screenshot(w.document, w.prompts, w.picture); }},
        {"File", "Export for an engine...", "Ctrl+E",
         [&w] { ask_to_export(w.export_options, w.document, w.prompts, w.picture); }},
        grouped({"File", "Quit", "Ctrl+Q", [&w] { ask_to_quit(w); }}),
    };
}

std::vector<Action> edit_actions(Document& document, Glide& glide) {
    const auto stepping = [&](void (Document::*step)()) {
        return [&document, &glide, step] {
            glide.stop();
            (document.*step)();
        };
    };
    return {
        {"Edit",
         "Undo",
         "Ctrl+Z",
         stepping(&Document::undo),
         {},
         [&document] { return document.history.can_undo(); }},
        {"Edit",
         "Redo",
         "Ctrl+Y",
         stepping(&Document::redo),
         {},
         [&document] { return document.history.can_redo(); }},
    };
}

std::vector<Action> view_actions(Scene& scene, Glide& glide, LightHandles& lights,
                                 Playback& playback) {
    constexpr std::string_view digits = "1234";
    std::vector<Action> list;
    for (std::size_t i = 0; const Mode& mode : modes) {
        list.push_back({"View", mode.label, digits.substr(i++, 1),
                        [&] { mode.apply(scene.shading); },
                        [&] { return mode.matches(scene.shading); }});
    }
    list.push_back(grouped({"View", "Frame all", "F", [&] { glide.frame_all(); }}));
    for (const StandardView& view : standard_views())
        list.push_back({"View", view.name, view.keys, [&] { glide.look_from(view); }});
    list.push_back(grouped({"View", "Show lights", "L", [&] { lights.visible = !lights.visible; },
                            [&] { return lights.visible; }}));
    list.push_back({"View", "Play", "Space", [&] { playback.toggle(scene); },
                    [&] { return playback.playing; }});
    return list;
}

void toggle_layout(Compare& compare, Layout layout) {
    if (layout == Layout::grid && compare.columns == Compare{}.columns)
        compare.columns.values = {"flat", "gouraud", "phong", "blinn-phong"};
    compare.layout = compare.layout == layout ? Layout::off : layout;
}

std::vector<Action> lab_actions(Workspace& w) {
    const auto opens = [&w](std::string_view label, std::string_view keys, Drawer drawer) {
        return Action{"Lab", label, keys, [&w, drawer] { w.drawers.toggle(drawer); },
                      [&w, drawer] { return w.drawers.open == drawer; }};
    };
    const auto compares = [&w](std::string_view label, std::string_view keys, Layout layout) {
        const auto run = [&w, layout] {
            toggle_layout(w.document.scene.compare, layout);
            w.side.wanted = "View";
        };
        return Action{"Lab", label, keys, run,
                      [&w, layout] { return w.document.scene.compare.layout == layout; }};
    };
    return {
        opens("Probe a pixel", "P", Drawer::probe),
        opens("Plots", "G", Drawer::plots),
        opens("Shader workbench", "E", Drawer::shader),
        {"Lab", "Open a shader...", "",
         [&w] { ask_for_shader(w.document, w.prompts, w.selection); }},
        grouped(compares("Compare side by side", "C", Layout::split)),
        compares("Compare in a grid", "", Layout::grid),
        compares("Show the difference", "", Layout::difference),
    };
}

}  // namespace

std::vector<Action> actions_of(Workspace& workspace) {
    std::vector<Action> all;
    for (const std::vector<Action>& menu :
         {file_actions(workspace), edit_actions(workspace.document, workspace.glide),
          view_actions(workspace.document.scene, workspace.glide, workspace.viewport.lights,
                       workspace.playback),
          lab_actions(workspace)})
        all.insert(all.end(), menu.begin(), menu.end());
    all.push_back(
        {"Help", "Keys and mouse", "F1", [&help = workspace.help] { help.open = !help.open; }});
    return all;
}

const Action* action_for(const std::vector<Action>& actions, const Chord& chord, bool typing) {
    std::string keys =
        fmt::format("{}{}{}", chord.control ? "Ctrl+" : "", chord.shift ? "Shift+" : "", chord.key);
    if (keys == "Ctrl+Shift+Z") keys = "Ctrl+Y";
    // A text box keeps plain keys, and has an undo of its own.
    const bool for_text = (!chord.control && !(chord.key.size() > 1 && chord.key[0] == 'F')) ||
                          keys == "Ctrl+Z" || keys == "Ctrl+Y";
    const auto action = std::ranges::find(actions, keys, &Action::keys);
    return action == actions.end() || (typing && for_text) ? nullptr : &*action;
}

}  // namespace phonglab::ui
