#include "ui/widgets/input_queue.hpp"

#include <algorithm>
#include <utility>

#include "ui/widgets/imgui_input.hpp"

namespace phonglab::ui {
namespace {

constexpr double double_click_seconds = 0.35;

// A click or a key may open a dialog, which ImGui measures in one frame, shows in the next, and
// gives the keyboard in the third.
constexpr int frames_for_a_dialog = 3;

}  // namespace

void InputQueue::hold(Modifiers modifiers) {
    if (std::exchange(held_, modifiers) != modifiers) events_.push_back({{}, held_});
}

void InputQueue::move(Vec2 place) {
    events_.push_back({Move{place}, held_});
}

void InputQueue::leave() {
    // A drag goes on outside the window.
    if (std::ranges::count(down_, true) == 0) events_.push_back({Move{}, held_});
}

void InputQueue::change(const ButtonChange& change) {
    if (change.button < 0 || change.button >= std::ssize(down_)) return;
    bool& down = down_.at(static_cast<std::size_t>(change.button));
    if (std::exchange(down, change.down) != change.down) events_.push_back({change, held_});
}

void InputQueue::turn_wheel(Vec2 notches) {
    events_.push_back({Wheel{notches}, held_});
}

void InputQueue::type(const Keystroke& stroke) {
    if (!stroke.key.empty()) held_ = {stroke.control, stroke.shift, stroke.alt};
    events_.push_back({stroke, held_});
}

void InputQueue::release_all(double time) {
    for (int button = 0; button < std::ssize(down_); ++button) change({button, false, time});
    hold({});
}

// The event that is due next, if it is of this kind and can share a frame with the last.
template <class Kind>
const Kind* InputQueue::next() const {
    if (events_.empty() || events_.front().modifiers != fed_modifiers_) return nullptr;
    return std::get_if<Kind>(&events_.front().what);
}

// A run of moves counts as its last. Only the first few after a press go singly, since they decide
// whether it is a click or a drag.
void InputQueue::feed_move(Move move) {
    for (; !undecided_press_ && next<Move>(); events_.pop_front()) move = *next<Move>();
    pointer_ = move.place.value_or(pointer_);
    if (undecided_press_ && is_far_enough_to_drag(pointer_ - *undecided_press_))
        undecided_press_.reset();
    set_pointer(move.place);
}

void InputQueue::feed_button(const ButtonChange& change) {
    if (!change.down) {
        undecided_press_.reset();
        frames_to_settle_ = frames_for_a_dialog;
        return set_button(change.button, false);
    }
    const Click click{change, pointer_, item_under_pointer()};
    const std::optional<Click> last = std::exchange(last_click_, click);
    const bool repeats = last && last->press.button == change.button &&
                         change.time - change.doubt - last->press.time < double_click_seconds &&
                         !is_far_enough_to_drag(click.place - last->place);
    // The second half of a double click is not meant for whatever the first half brought up.
    if (repeats && last->item != 0 && last->item != click.item) return last_click_.reset();
    undecided_press_ = pointer_;
    frames_to_settle_ = 1;
    set_button(change.button, true, repeats);
}

void InputQueue::feed_wheel(Wheel wheel) {
    for (; next<Wheel>(); events_.pop_front()) wheel.notches += next<Wheel>()->notches;
    frames_to_settle_ = 1;  // a list scrolls in the frame after
    add_wheel(wheel.notches);
}

// A key and the character that it types share a frame.
std::vector<Keystroke> InputQueue::feed_keys(const Keystroke& stroke) {
    std::vector<Keystroke> strokes{stroke};
    const bool is_altgr = stroke.control && stroke.alt;
    const bool prints =
        (stroke.key.size() == 1 || stroke.key == "Space") && (!stroke.control || is_altgr);
    if (const auto* after = next<Keystroke>(); after && after->key.empty() && prints) {
        strokes.push_back(*after);
        events_.pop_front();
    }
    fed_key_ = stroke.key;
    set_key(fed_key_, true);
    const char32_t character = strokes.back().character;
    if (character != 0) add_character(character);
    frames_to_settle_ = character != 0 ? 1 : frames_for_a_dialog;
    return strokes;
}

std::vector<Keystroke> InputQueue::feed() {
    // A key is down for one frame. If it is held, the system repeats it.
    set_key(std::exchange(fed_key_, {}), false);
    const bool settling = frames_to_settle_ > 0;
    if (settling) --frames_to_settle_;
    if (settling || events_.empty()) return {};

    const Event event = events_.front();
    events_.pop_front();
    fed_modifiers_ = event.modifiers;
    set_modifiers(fed_modifiers_.control, fed_modifiers_.shift, fed_modifiers_.alt);
    if (const auto* move = std::get_if<Move>(&event.what)) feed_move(*move);
    if (const auto* change = std::get_if<ButtonChange>(&event.what)) feed_button(*change);
    if (const auto* wheel = std::get_if<Wheel>(&event.what)) feed_wheel(*wheel);
    if (const auto* stroke = std::get_if<Keystroke>(&event.what)) return feed_keys(*stroke);
    return {};
}

}  // namespace phonglab::ui
