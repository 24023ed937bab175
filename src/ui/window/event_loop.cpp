#include "ui/window/event_loop.hpp"

#include <algorithm>
#include <utility>

#include "phonglab/io/encoding.hpp"
#include "phonglab/render/inspector.hpp"

namespace phonglab::ui {
namespace {

constexpr double poll_seconds = 0.25;

std::string window_title(const Document& document) {
    const bool unsaved = !names_of_unsaved_work(document).empty();
    if (document.source().empty()) return unsaved ? "untitled * - phonglab" : "phonglab";
    return valid_utf8(utf8(document.source().filename())) + (unsaved ? " *" : "") + " - phonglab";
}

std::size_t hash_of(const ImDrawData& data) {
    std::size_t hash = 0;
    for (int i = 0; i < data.CmdListsCount; ++i) {
        const ImVector<ImDrawVert>& vertices = data.CmdLists[i]->VtxBuffer;
        const std::string_view bytes{reinterpret_cast<const char*>(vertices.Data),
                                     static_cast<std::size_t>(vertices.size_in_bytes())};
        hash = hash * 31 + std::hash<std::string_view>{}(bytes);
    }
    return hash;
}

}  // namespace

// After input come a few frames, since ImGui takes that many to settle, and more a little later
// for tooltips and for undo to see that a gesture is over.
bool EventLoop::needs_frame(double now) {
    constexpr double linger_seconds = 0.45;
    const Platform::News& news = platform_.news;
    bool stirred = finish_job(workspace_) || !platform_.input.empty() || news.stirred ||
                   news.damaged || news.close || !news.dropped.empty();
    if (now - polled_at_ >= poll_seconds * 0.9) {
        polled_at_ = now;
        stirred |= poll_files(workspace_);
    }
    const bool has_lingered = linger_until_ && now > *linger_until_;
    if (has_lingered) linger_until_.reset();
    if (stirred) linger_until_ = now + linger_seconds;
    if (stirred || has_lingered) frames_owed_ = 3;
    return frames_owed_ > 0 || wants_frames(workspace_);
}

void EventLoop::begin_frame() {
    const double now = platform_.seconds();
    ImGui::GetIO().DeltaTime =
        static_cast<float>(std::max(now - std::exchange(frame_at_, now), 1e-6));
    const std::vector<Keystroke> strokes = platform_.input.feed();
    ImGui::NewFrame();
    for (const Keystroke& stroke : strokes) press(workspace_, stroke);
}

// Each change of input gets a frame of its own. Nobody sees any but the last, which is left open,
// so the others need no picture.
void EventLoop::catch_up() {
    workspace_.picture.paused = true;
    for (begin_frame(); !platform_.input.empty(); begin_frame()) {
        show_workspace(workspace_);
        ImGui::EndFrame();
    }
    workspace_.picture.paused = false;
}

bool EventLoop::show_if_changed(bool must) {
    ImGui::Render();
    const std::size_t hash = hash_of(*ImGui::GetDrawData());
    if (std::exchange(on_screen_, hash) == hash && !must) return false;
    platform_.show(Inspector{workspace_.renderer}.gl());
    return true;
}

bool EventLoop::step() {
    if (!needs_frame(platform_.seconds())) return false;
    const Platform::News news = std::exchange(platform_.news, {});
    const std::size_t pictures = workspace_.picture.frames_drawn();
    platform_.prepare();
    catch_up();
    if (!news.dropped.empty()) drop(workspace_, news.dropped);
    if (news.close) ask_to_quit(workspace_);
    show_workspace(workspace_);
    was_shown_ = show_if_changed(news.damaged || workspace_.picture.frames_drawn() != pictures);
    platform_.decorate(window_title(workspace_.document));

    const bool was_busy = std::exchange(is_busy_, wants_frames(workspace_));
    frames_owed_ = std::max(frames_owed_ - 1, was_shown_ && !is_busy_ ? 1 : 0);
    // The last busy frame may have compiled a shader, whose errors only the next can show.
    if (was_busy && !is_busy_) frames_owed_ = 3;
    return was_shown_;
}

double EventLoop::seconds_to_sleep() const {
    if (frames_owed_ > 0 || !platform_.input.empty()) return 0;
    if (!is_busy_) return poll_seconds;
    return was_shown_ && !workspace_.document.job() ? 0 : 0.03;
}

}  // namespace phonglab::ui
