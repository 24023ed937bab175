// The window, put together from its parts. Each part has a header with its own state, and takes
// only what it touches. The whole is seen by the loop, the layouts and the table of actions, and by
// no part.
#pragma once

#include "lab/document/as_opened.hpp"
#include "lab/export/export.hpp"
#include "ui/widgets/spotlight.hpp"
#include "ui/window/actions.hpp"
#include "ui/window/check_rows.hpp"
#include "ui/window/course.hpp"
#include "ui/window/debug_session.hpp"
#include "ui/window/help.hpp"
#include "ui/window/inputs_panel.hpp"
#include "ui/window/lesson_banner.hpp"
#include "ui/window/notices.hpp"
#include "ui/window/objects_panel.hpp"
#include "ui/window/offers.hpp"
#include "ui/window/picking.hpp"
#include "ui/window/playback.hpp"
#include "ui/window/plots_panel.hpp"
#include "ui/window/probed_pixel.hpp"
#include "ui/window/shader_panel.hpp"
#include "ui/window/side_panel.hpp"
#include "ui/window/standings.hpp"
#include "ui/window/view_panel.hpp"
#include "ui/window/viewport.hpp"

namespace phonglab::ui {

struct Workspace {
    Workspace(Renderer& drawing_with, const fs::path& user_folder, const fs::path& assets,
              int samples);

    // What the parts work on.
    Renderer& renderer;
    Document document;
    Selection selection;
    Picking picking;
    Comparing comparing;
    AsOpened as_opened;
    Standings standings{document.scene, selection, comparing, renderer};
    PanelContext panels;
    Picture picture;
    ProbedPixel probed;
    DebugSession debug;
    Glide glide;
    Playback playback;
    Prompts prompts;
    CodeLink code;
    Spotlight spotlight;

    // Each part's own.
    SidePanel side;
    ObjectsPanel objects;
    ViewPanel view;
    LessonBanner lesson;
    LessonPlaces lesson_places;
    Offers offers;
    NoticeTray tray;
    Viewport viewport;
    DrawerBar drawers;
    PlotsPanel plots;
    ShaderPanel shader;
    InputsPanel inputs;
    CheckRows check;
    ExportOptions export_options;
    Help help;

    std::vector<Action> actions = actions_of(*this);  // a platform may add its own
    bool quitting = false;
};

void press(Workspace& workspace, const Keystroke& stroke);
void drop(Workspace& workspace, const std::vector<fs::path>& files);
void ask_to_quit(Workspace& workspace);

// The document's poll() and finish_job(), which must not act on a text that typing has overtaken.
bool poll_files(Workspace& workspace);
bool finish_job(Workspace& workspace);

// One whole frame of the interface.
void show_workspace(Workspace& workspace);

// Whether the next frame will differ even without input.
bool wants_frames(const Workspace& workspace);

}  // namespace phonglab::ui
