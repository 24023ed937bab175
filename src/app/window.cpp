#include <fmt/format.h>
#include <fstream>

#include "app/assets.hpp"
#include "app/platform/computer.hpp"
#include "app/platform/console.hpp"
#include "app/platform/desktop.hpp"
#include "app/terminal.hpp"
#include "phonglab/io/limits.hpp"
#include "phonglab/scene/objects.hpp"
#include "ui/window/course.hpp"
#include "ui/window/event_loop.hpp"
#include "ui/window/opening.hpp"

namespace phonglab {
namespace {

// For the benchmark: how long each frame with a new picture took, panels and swap included.
void log_frame(const ui::Picture& picture, double seconds) {
    static const char* const file = std::getenv("PHONGLAB_FRAME_LOG");
    if (!file) return;
    const char* kind = picture.scene().objects.empty() ? "empty"
                       : picture.is_behind()           ? "plain"
                       : picture.is_draft()            ? "draft"
                                                       : "exact";
    std::ofstream{file, std::ios::app} << kind << ' ' << seconds * 1e3 << '\n';
}

void run_until_quit(Desktop& desktop, ui::Workspace& workspace) {
    ui::EventLoop loop{desktop, workspace};
    while (!workspace.quitting) {
        desktop.wait(loop.seconds_to_sleep());
        const double start = desktop.seconds();
        const std::size_t pictures = workspace.picture.frames_drawn();
        loop.step();
        if (workspace.picture.frames_drawn() != pictures)
            log_frame(workspace.picture, desktop.seconds() - start);
    }
}

}  // namespace

int run_window(const Arguments& arguments) {
    leave_own_console();
    const Assets assets = find_assets(arguments.program);
    if (!assets.absence.empty()) print_warning(assets.absence);
    Arguments opening = arguments;
    if (opening.files.empty())
        opening.files = {assets.absence.empty() ? assets.folder / "welcome.json" : "torus"};
    if (!has_display()) {
        opening.output = "phonglab.png";
        run_render(opening);
        fmt::print("There is no display, so the picture was written to phonglab.png.\n");
        return exit_done;
    }
    for (const fs::path& file : opening.files) {
        if (!is_primitive(utf8(file))) open_file(file, limits::model_bytes);
    }
    Desktop desktop{arguments.picture_size()};
    Renderer renderer{Desktop::find_function};
    bind_by_roles(renderer);
    ui::Workspace workspace{renderer, default_user_folder(), assets.folder,
                            arguments.samples.value_or(4)};
    workspace.prompts.offer_places(standard_places);
    ui::offer_lesson_recovery(workspace);
    ui::offer_recovery(workspace.document, workspace.prompts);
    workspace.document.open(
        utf8(opening.files[0].filename()), opening.files[0],
        arguments.files.empty() ? Document::Origin::example : Document::Origin::users_file,
        [=](const Listener& listener) {
            if (!assets.absence.empty()) listener.warn(assets.absence);
            return scene_of(opening, listener);
        });
    run_until_quit(desktop, workspace);
    // The loop ends only once changes are saved or declined.
    workspace.document.clear_recovery_copies();
    return exit_done;
}

}  // namespace phonglab
