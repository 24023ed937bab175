#include "ui/window/actions.hpp"

#include <algorithm>

#include "phonglab/io/text.hpp"
#include "ui/window/debug_controls.hpp"
#include "ui/window/opening.hpp"
#include "ui/window/saving.hpp"
#include "ui/window/workspace.hpp"

namespace phonglab::ui {
namespace {

Action grouped(Action action) {
    action.starts_group = true;
    return action;
}

// In the editor that is the shader alone. Elsewhere it is the scene, and the shader's files as
// well, so that no old one is handed in.
void save_what_is_shown(Workspace& w) {
    const bool in_editor = w.drawers.open == Drawer::shader && w.shader.has_keyboard &&
                           w.document.scene.shader != Shader{};
    if (in_editor) return save_shaders(w.document, w.prompts);
    if (w.document.unsaved_shaders().empty()) return save_document(w.document, w.prompts);
    save_shaders(w.document, w.prompts, [&w] {
        if (w.document.has_scene_file() && w.document.unsaved())
            save_document(w.document, w.prompts);
    });
}

std::vector<Action> file_actions(Workspace& w) {
    return {
        {"File", "Open...", "Ctrl+O", [&w] { ask_to_open(w.document, w.prompts, w.selection); }},
        {"File", "Open the welcome scene", "",
         [&w] { open_example(w.document, w.prompts, w.document.examples() / "welcome.json"); }},
        {"File", "Add a model...", "", [&w] { ask_for_model(w.document, w.prompts, w.selection); }},
        grouped({"File", "Save", "Ctrl+S", [&w] { save_what_is_shown(w); }}),
        {"File", "Save scene", "", [&w] { save_document(w.document, w.prompts); }},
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

std::vector<Action> edit_actions(Workspace& w) {
    Document& document = w.document;
    Glide& glide = w.glide;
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
        grouped({"Edit", "Delete what is selected", "Delete",
                 [&w] { delete_picked(w.picking, w.document, w.selection, w.side.shown); }}),
    };
}

// A key has no place to show that it is disabled, so it acts and says why nothing changed.
void choose_mode(Workspace& w, const Mode& mode) {
    set_mode(w.comparing, w.document.scene, mode);
    if (const std::optional<Obstacle> obstacle = w.standings.of("shading.mode").obstacle)
        w.document.notify(Notice::Kind::news, obstacle->reason + ".");
}

void toggle_lights(Workspace& w) {
    w.viewport.lights.visible = !w.viewport.lights.visible;
    if (w.document.scene.compare.layout == Layout::grid)
        w.document.notify(Notice::Kind::news,
                          "A grid shows no lights. They are in the Lights tab.");
}

void toggle_playing(Workspace& w) {
    w.playback.toggle(w.document.scene);
    if (is_animated(w.document.scene)) return;
    w.playback.playing = true;
    w.document.notify(Notice::Kind::news,
                      "Nothing here moves. In the Lights tab, attach a light to an orbit.");
}

std::vector<Action> view_actions(Workspace& w) {
    constexpr std::string_view digits = "1234";
    std::vector<Action> list;
    list.reserve(modes.size());
    for (std::size_t i = 0; const Mode& mode : modes) {
        list.push_back(
            {"View", mode.label, digits.substr(i++, 1), [&] { choose_mode(w, mode); },
             [&] { return mode.matches(framed_shading(w.comparing, w.document.scene)); }});
    }
    list.push_back(grouped({"View", "Frame all", "F", [&] { w.glide.frame_all(); }}));
    for (const StandardView& view : standard_views())
        list.push_back({"View", view.name, view.keys, [&] { w.glide.look_from(view); }});
    list.push_back(grouped({"View", "Show lights", "L", [&] { toggle_lights(w); },
                            [&] { return w.viewport.lights.visible; }}));
    list.push_back(
        {"View", "Play", "Space", [&] { toggle_playing(w); }, [&] { return w.playback.playing; }});
    return list;
}

std::vector<Action> lab_actions(Workspace& w) {
    const auto opens = [&w](std::string_view label, std::string_view keys, Drawer drawer) {
        return Action{"Lab", label, keys, [&w, drawer] { w.drawers.toggle(drawer); },
                      [&w, drawer] { return w.drawers.open == drawer; }};
    };
    const auto compares = [&w](std::string_view label, std::string_view keys, Layout layout) {
        const auto run = [&w, layout] {
            Scene& scene = w.document.scene;
            set_layout(w.comparing, scene, w.glide,
                       scene.compare.layout == layout ? Layout::off : layout);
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

// Each brings the debugger's tab forward, which says what to do if there is no run yet.
std::vector<Action> debug_actions(Workspace& w) {
    DebugSession& session = w.debug;
    const auto action = [&w](std::string_view label, std::string_view keys,
                             const std::function<void()>& work) {
        return Action{"Debug", label, keys, [&w, work] {
                          w.drawers.open = Drawer::shader;
                          w.side.wanted = "Debugger";
                          work();
                      }};
    };
    const auto cursor = [&code = w.code] { return debug::Line{code.file, code.cursor_line}; };
    std::vector<Action> list;
    for (const DebugMove& move : debug_moves) {
        list.push_back(action(move.label, move.keys, [&session, &move] {
            steer(session, [&](debug::Debugger& debugger) { move.apply(debugger); });
        }));
        list.back().starts_group = !move.forward && move.reach == DebugMove::Reach::over;
    }
    list.push_back(grouped(action("Run to the cursor", "F4", [&w, cursor] {
        steer(w.debug, [&](debug::Debugger& debugger) {
            if (!debugger.run_to(cursor()))
                w.document.notify(Notice::Kind::news, "This pixel does not run that line.");
        });
    })));
    list.push_back(action("Breakpoint at the cursor", "F9",
                          [&session, cursor] { session.debugger.toggle_breakpoint(cursor()); }));
    list.push_back(action("Watch what is at the cursor", "F6",
                          [&w, cursor] { add_watch(w.debug, w.code.at_cursor, cursor()); }));
    list.push_back(grouped(action("Where did this come from?", "F7", [&w, cursor] {
        const std::string answer = trace_back(w.debug, w.code.at_cursor, cursor());
        if (!answer.empty()) w.document.notify(Notice::Kind::news, answer);
    })));
    list.push_back(action("Return from there", "Ctrl+F7", [&session] {
        steer(session, [](debug::Debugger& debugger) { debugger.go_back(); });
    }));
    return list;
}

}  // namespace

std::vector<Action> actions_of(Workspace& workspace) {
    std::vector<Action> all;
    for (const std::vector<Action>& menu :
         {file_actions(workspace), edit_actions(workspace), view_actions(workspace),
          lab_actions(workspace), debug_actions(workspace)})
        all.insert(all.end(), menu.begin(), menu.end());
    all.push_back(
        {"Help", "Keys and mouse", "F1", [&help = workspace.help] { help.open = !help.open; }});
    return all;
}

const Action* action_for(const std::vector<Action>& actions, const Keystroke& stroke, bool typing) {
    // Only stepping through a run goes on while its key is held.
    if (stroke.key.empty() || (stroke.repeated && !is_one_of(stroke.key, "F10 F11")))
        return nullptr;
    std::string keys = stroke.chord();
    if (keys == "Ctrl+Shift+Z") keys = "Ctrl+Y";
    if (keys == "Backspace") keys = "Delete";  // a Mac's only key of that name
    // A text box keeps plain keys, and has an undo of its own.
    const bool for_text =
        (!stroke.control && !stroke.is_function_key()) || keys == "Ctrl+Z" || keys == "Ctrl+Y";
    const auto action = std::ranges::find(actions, keys, &Action::keys);
    return action == actions.end() || (typing && for_text) ? nullptr : &*action;
}

}  // namespace phonglab::ui
