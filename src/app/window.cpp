#include <fmt/format.h>
#include <fstream>

#include "app/platform/computer.hpp"
#include "app/platform/console.hpp"
#include "app/platform/desktop.hpp"
#include "app/terminal.hpp"
#include "phonglab/io/encoding.hpp"
#include "phonglab/io/limits.hpp"
#include "phonglab/render/inspector.hpp"
#include "phonglab/scene/objects.hpp"
#include "ui/window/workspace.hpp"

namespace phonglab {
namespace {

struct Assets {
    fs::path folder;
    std::string absence;  // what to say if they are not there
};

// Beside the program in the Windows download, and under share/ when built or installed.
Assets find_assets(const fs::path& program) {
    const fs::path beside = program_file(program).parent_path() / "assets";
    const fs::path installed = beside.parent_path().parent_path() / "share" / "phonglab";
    for (const fs::path& folder : {beside, installed}) {
        if (is_file(folder / "welcome.json")) return {anchored(folder)};
    }
    return {beside, fmt::format("The lessons and examples are missing. Unpack the whole download, "
                                "or install phonglab again. Looked in {} and {}",
                                utf8(beside), utf8(installed))};
}

std::string title_of(const Document& document) {
    const bool unsaved = !names_of_unsaved_work(document).empty();
    if (document.source().empty()) return unsaved ? "untitled * - phonglab" : "phonglab";
    return valid_utf8(utf8(document.source().filename())) + (unsaved ? " *" : "") + " - phonglab";
}

// For the benchmark: how long each frame with a new picture took, panels and swap included.
void log_frame(const ui::Picture& picture, double seconds) {
    static const char* const file = std::getenv("PHONGLAB_FRAME_LOG");
    if (file)
        std::ofstream{file, std::ios::app} << (picture.is_draft() ? "draft " : "exact ")
                                           << seconds * 1e3 << '\n';
}

// Sleeps whenever it can. After input it runs a few frames, since ImGui takes that many to settle,
// and one more a little later for tooltips and for undo to see that a gesture is over.
void event_loop(Desktop& desktop, ui::Workspace& workspace) {
    constexpr double poll_seconds = 0.25;
    constexpr double linger_seconds = 0.45;
    int frames_owed = 3;
    bool was_shown = false;
    bool was_busy = false;
    double polled_at = 0;
    std::optional<double> linger_until;
    while (!workspace.quitting) {
        const bool busy = wants_frames(workspace);
        // The last busy frame may have compiled a shader, whose errors only the next can show.
        if (std::exchange(was_busy, busy) && !busy) frames_owed = 3;
        const bool hurried = frames_owed > 0 || (busy && was_shown && !workspace.document.job());
        const double pause = busy ? 0.03 : poll_seconds;
        const Desktop::Events events = desktop.wait(hurried ? 0 : pause);
        const double now = Desktop::seconds();
        bool stirred = finish_job(workspace) || events.any;
        if (now - polled_at >= poll_seconds * 0.9) {
            polled_at = now;
            stirred |= poll_files(workspace);
        }
        const bool has_lingered = linger_until && now > *linger_until;
        if (has_lingered) linger_until.reset();
        if (stirred) linger_until = now + linger_seconds;
        if (stirred || has_lingered) frames_owed = 3;
        if (frames_owed == 0 && !busy) continue;

        desktop.begin_frame();
        for (const ui::Keystroke& stroke : events.keys) press(workspace, stroke);
        if (!events.dropped.empty()) drop(workspace, events.dropped);
        if (events.close) ask_to_quit(workspace);
        const std::size_t pictures = workspace.picture.frames_drawn();
        show_workspace(workspace);
        const bool redrawn = workspace.picture.frames_drawn() != pictures;
        was_shown = desktop.end_frame(Inspector{workspace.renderer}.gl(), redrawn);
        if (redrawn) log_frame(workspace.picture, Desktop::seconds() - now);
        desktop.set_title(title_of(workspace.document));
        frames_owed = std::max(frames_owed - 1, was_shown && !busy ? 1 : 0);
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
    workspace.document.open(
        utf8(opening.files[0].filename()), opening.files[0],
        arguments.files.empty() ? Document::Origin::example : Document::Origin::users_file,
        [=](const Listener& listener) {
            if (!assets.absence.empty()) listener.warn(assets.absence);
            return scene_of(opening, listener);
        });
    event_loop(desktop, workspace);
    workspace.document.recovery.clear();  // the loop ends only once changes are saved or declined
    return exit_done;
}

}  // namespace phonglab
