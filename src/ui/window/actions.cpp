#include "ui/window/actions.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <utility>

#include "phonglab/scene/camera.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab::ui {
namespace {

using Asking = FileRequest::Kind;

constexpr std::string_view model_extensions = ".obj .gltf .glb .fbx .dae .ply .stl";
constexpr std::string_view shader_extensions = ".vert .frag .geom .vs .fs .gs .glsl";

void ask_open(Workspace& w) {
    ask_file(w, {"Open a model, scene, texture or shader", Asking::open,
                 fmt::format("{} .json .png .jpg .jpeg .tga .bmp .dds .hdr {}", model_extensions,
                             shader_extensions),
                 "", [&w](const fs::path& file) { open_files(w, {file}); }});
}

void ask_shader(Workspace& w) {
    ask_file(w, {"Open a shader; its other stages of the same name come along", Asking::open,
                 std::string{shader_extensions}, "",
                 [&w](const fs::path& file) { open_files(w, {file}); }});
}

void ask_add(Workspace& w) {
    ask_file(w, {"Add a model to the scene", Asking::open, std::string{model_extensions}, "",
                 [&w](const fs::path& file) {
                     w.document.change(
                         utf8(file.filename()),
                         [&w, file](const Listener& listener) -> SceneChange {
                             return [&w, model = load_model(file, {}, listener)](Scene& scene) {
                                 w.selection.object = scene.objects.size();
                                 scene.objects.push_back({.model = model});
                             };
                         });
                 }});
}

void ask_save(Workspace& w, std::string title, const std::string& extension,
              const std::function<void(const fs::path&)>& save) {
    const std::string stem =
        w.document.source().empty() ? "phonglab" : utf8(w.document.source().stem());
    ask_file(w, {std::move(title), Asking::save, extension, stem + extension,
                 [&w, save](const fs::path& file) {
                     if (w.document.attempt([&] { save(file); }))
                         w.document.notify(Notice::Kind::news, "Saved " + utf8(file.filename()));
                 }});
}

void ask_screenshot(Workspace& w) {
    ask_save(w, "Save a screenshot", ".png", [&w](const fs::path& file) {
        save_png(w.picture.comparison.picture(w.renderer, w.picture.scene(), w.picture.size(),
                                              w.picture.samples()),
                 file);
    });
}

void ask_materials(Workspace& w) {
    ask_save(w, "Save the materials as an MTL library", ".mtl", [&w](const fs::path& file) {
        save_materials(w.scene, file, {[&w](const std::string& warning) {
                           w.document.notify(Notice::Kind::warning, warning);
                       }});
    });
}

void ask_export(Workspace& w) {
    const auto write = [&w](const fs::path& folder) {
        w.document.attempt([&] {
            const Exported exported =
                export_scene(w.picture.scene(), folder, w.export_options, w.aspect());
            w.document.notify(Notice::Kind::news, fmt::format("Exported {} files to {}",
                                                              exported.files.size(), utf8(folder)));
            if (exported.left_out.empty()) return;
            w.document.notify(Notice::Kind::warning,
                              fmt::format("Not exported: {}.", fmt::join(exported.left_out, "; ")));
        });
    };
    const auto options = [&w] {
        ImGui::Checkbox("Row-major matrices", &w.export_options.row_major);
        hint("As MathGeoLib keeps them. Off is column-major, as in GLM.");
        ImGui::SameLine();
        ImGui::Checkbox("UV at location 1, normal at 2", &w.export_options.uv_before_normal);
        hint("Off, the normal is at 1 and the UV at 2.");
    };
    ask_file(w, {"Export shaders and C++ into a folder", Asking::folder, "", "exported", write,
                 options});
}

Action view_from(std::string_view label, std::string_view keys, Vec3 side, Vec3 up = {0, 1, 0}) {
    return {"View", label, keys, [side, up](Workspace& w) {
                glide_to(w, fitted({side, Vec3{0}, up, camera_of(w.scene, w.aspect()).fov_y},
                                   scene_bounds(w.scene), w.aspect()));
            }};
}

Action mode_action(std::size_t index, std::string_view keys) {
    const Mode& mode = modes.at(index);
    return {"View", mode.label, keys, [&mode](Workspace& w) { mode.apply(w.scene.shading); },
            [&mode](const Workspace& w) { return mode.matches(w.scene.shading); }};
}

Action drawer_action(std::string_view label, std::string_view keys, Drawer drawer) {
    return {"Lab", label, keys,
            [drawer](Workspace& w) { w.drawer = w.drawer == drawer ? Drawer::closed : drawer; },
            [drawer](const Workspace& w) { return w.drawer == drawer; }};
}

Action layout_action(std::string_view label, std::string_view keys, Layout layout) {
    return {"Lab", label, keys,
            [layout](Workspace& w) {
                Compare& compare = w.scene.compare;
                if (layout == Layout::grid && compare.columns == Compare{}.columns)
                    compare.columns.values = {"flat", "gouraud", "phong", "blinn-phong"};
                compare.layout = compare.layout == layout ? Layout::off : layout;
                w.wanted_tab = Tab::view;
            },
            [layout](const Workspace& w) { return w.scene.compare.layout == layout; }};
}

Action grouped(Action action) {
    action.starts_group = true;
    return action;
}

void step_history(Workspace& w, void (History::*step)(Scene&)) {
    w.glide.reset();
    (w.document.history.*step)(w.scene);
}

}  // namespace

const std::vector<Action>& actions() {
    static const std::vector<Action> list{
        {"File", "Open...", "Ctrl+O", ask_open},
        {"File", "Add a model...", "", ask_add},
        grouped({"File", "Save scene", "Ctrl+S", [](Workspace& w) { save_then(w, false, {}); }}),
        {"File", "Save scene as...", "Ctrl+Shift+S", [](Workspace& w) { save_then(w, true, {}); }},
        {"File", "Save materials...", "", ask_materials},
        {"File", "Save screenshot...", "F12", ask_screenshot},
        {"File", "Export for an engine...", "Ctrl+E", ask_export},
        grouped({"File", "Quit", "Ctrl+Q",
                 [](Workspace& w) { with_consent(w, [&w] { w.quitting = true; }); }}),

        {"Edit",
         "Undo",
         "Ctrl+Z",
         [](Workspace& w) { step_history(w, &History::undo); },
         {},
         [](const Workspace& w) { return w.document.history.can_undo(); }},
        {"Edit",
         "Redo",
         "Ctrl+Y",
         [](Workspace& w) { step_history(w, &History::redo); },
         {},
         [](const Workspace& w) { return w.document.history.can_redo(); }},

        mode_action(0, "1"),
        mode_action(1, "2"),
        mode_action(2, "3"),
        mode_action(3, "4"),
        grouped({"View", "Frame all", "F",
                 [](Workspace& w) {
                     glide_to(w, fitted(camera_of(w.scene, w.aspect()), scene_bounds(w.scene),
                                        w.aspect()));
                 }}),
        view_from("Home", "H", framing({}, 1).eye),
        view_from("Front", "Z", {0, 0, 1}),
        view_from("Back", "Shift+Z", {0, 0, -1}),
        view_from("Right", "X", {1, 0, 0}),
        view_from("Left", "Shift+X", {-1, 0, 0}),
        view_from("Top", "Y", {0, 1, 0}, {0, 0, -1}),
        view_from("Bottom", "Shift+Y", {0, -1, 0}, {0, 0, 1}),
        grouped({"View", "Show lights", "L", [](Workspace& w) { w.show_lights = !w.show_lights; },
                 [](const Workspace& w) { return w.show_lights; }}),
        {"View", "Play", "Space",
         [](Workspace& w) {
             w.playing = !w.playing;
             w.scene.time += std::exchange(w.clock, 0);
         },
         [](const Workspace& w) { return w.playing; }},

        drawer_action("Probe a pixel", "P", Drawer::probe),
        drawer_action("Plots", "G", Drawer::plots),
        drawer_action("Shader workbench", "E", Drawer::shader),
        {"Lab", "Open a shader...", "", ask_shader},
        grouped(layout_action("Compare side by side", "C", Layout::split)),
        layout_action("Compare in a grid", "", Layout::grid),
        layout_action("Show the difference", "", Layout::difference),

        {"Help", "Keys and mouse", "F1", [](Workspace& w) { w.show_help = !w.show_help; }},
    };
    return list;
}

void run_action(Workspace& workspace, std::string_view label) {
    std::ranges::find(actions(), label, &Action::label)->run(workspace);
}

void press(Workspace& workspace, const Chord& chord) {
    const bool asking =
        workspace.dialog.is_open() || workspace.awaiting_consent || workspace.recoverable;
    if (chord.key == "Escape") {
        workspace.dialog.cancel();
        workspace.awaiting_consent = {};
        if (!std::exchange(workspace.show_help, false) && !asking)
            workspace.document.notices.clear();
        return;
    }
    std::string keys =
        fmt::format("{}{}{}", chord.control ? "Ctrl+" : "", chord.shift ? "Shift+" : "", chord.key);
    if (keys == "Ctrl+Shift+Z") keys = "Ctrl+Y";
    // A text box keeps plain keys, and has an undo of its own.
    const bool for_text = (!chord.control && !(chord.key.size() > 1 && chord.key[0] == 'F')) ||
                          keys == "Ctrl+Z" || keys == "Ctrl+Y";
    if (asking || (ImGui::GetIO().WantTextInput && for_text)) return;
    const auto action = std::ranges::find(actions(), keys, &Action::keys);
    if (action != actions().end()) action->run(workspace);
}

void glide_to(Workspace& workspace, const Camera& camera) {
    workspace.glide = Glide{camera_of(workspace.scene, workspace.aspect()), camera, -1};
}

}  // namespace phonglab::ui
