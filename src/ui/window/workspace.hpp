// All that the window shows, and the parts that draw it. Each part is one file.
#pragma once

#include "lab/check/check.hpp"
#include "lab/document/document.hpp"
#include "lab/document/lessons.hpp"
#include "lab/export/export.hpp"
#include "lab/inspect/probe.hpp"
#include "lab/inspect/trace.hpp"
#include "ui/panels/selection.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/file_dialog.hpp"
#include "ui/window/picture.hpp"

namespace phonglab::ui {

enum class Tab { material, lights, objects, camera, scene, view };
enum class Drawer { closed, probe, plots, shader };
enum class Plot { lobe, powers, falloff, line };
enum class Grab { none, camera, light, light_aim, split };

// The clicked pixel, and what is known about it.
struct Probed {
    // A cell of the comparison and a direction from its eye, as slopes off the camera's axis.
    // Unlike
    // a pixel, these stay on their surface when the picture is resized.
    std::size_t cell_number = 0;
    std::optional<Vec2> place;
    glm::ivec2 pixel{0};
    Cell cell;
    Probe result;
    Trace trace;
    std::vector<Color> row;  // of the picture, through the pixel
    std::tuple<std::size_t, glm::ivec2, Drawer> made_for{};
};

struct Glide {
    Camera from;
    Camera to;
    double start = 0;
};

struct Workspace {
    Workspace(Renderer& drawing_with, const fs::path& user_folder, fs::path assets_folder,
              int samples);

    Renderer& renderer;
    fs::path assets;
    Document document;
    Scene& scene = document.scene;
    Picture picture;
    Selection selection;
    std::vector<LessonFile> lessons;
    ImFont* code_font = nullptr;

    std::optional<Tab> wanted_tab;
    Drawer drawer = Drawer::closed;
    std::map<Drawer, float> drawer_share{
        {Drawer::probe, 0.4F}, {Drawer::plots, 0.42F}, {Drawer::shader, 0.58F}};
    bool show_lights = true;
    bool show_help = false;
    bool show_lesson = true;
    bool quitting = false;

    FileDialog dialog;
    std::function<void()> awaiting_consent;  // what would discard unsaved changes
    std::optional<fs::path> recoverable;
    std::vector<fs::path> offered_images;
    std::size_t offered_to = 0;
    bool offers_upright = false;
    ExportOptions export_options;

    Grab grab = Grab::none;
    std::optional<Glide> glide;
    double wheel_at = -1;
    bool playing = true;
    double clock = 0;  // seconds played, on top of the scene's own time
    int generation = -1;
    std::optional<ModelOptions> pending_options;

    Probed probed;
    Tracer tracer;
    Plot plot = Plot::lobe;
    double plot_incidence = 45;
    int shader_stage = 2;
    int shader_cursor = 0;
    int shader_scroll_to = 0;  // a line
    std::string check_bindings;
    std::optional<std::pair<Shader, CheckReport>> check_report;

    [[nodiscard]] double aspect() const {
        return picture.size().y > 0 ? double(picture.size().x) / picture.size().y : 1.5;
    }
};

// One whole frame of the interface.
void show_workspace(Workspace& workspace);

// Whether the next frame will differ even without input.
bool wants_frames(const Workspace& workspace);

void menu_bar(Workspace& workspace);
void side_panel(Workspace& workspace);
void objects_panel(Workspace& workspace);
void camera_panel(Workspace& workspace);
void scene_panel(Workspace& workspace);
void view_panel(Workspace& workspace);
void banners(Workspace& workspace);
void viewport(Workspace& workspace, Vec2 size);
void notices(Workspace& workspace, Vec2 bottom_left, float width);
void probe_panel(Workspace& workspace);
void plots_panel(Workspace& workspace);
void shader_panel(Workspace& workspace);
void scroll_to_main(Workspace& workspace);
void code_editor(Workspace& workspace, ShaderStage& stage, GLenum kind);
void questions(Workspace& workspace);

}  // namespace phonglab::ui
