// The mouse and the keyboard on their way from the system to ImGui, in the order of their use.
#pragma once

#include <array>
#include <deque>
#include <optional>
#include <variant>
#include <vector>

#include "phonglab/scene/space.hpp"
#include "ui/widgets/text/keystroke.hpp"

namespace phonglab::ui {

struct Modifiers {
    bool control = false;  // or Command
    bool shift = false;
    bool alt = false;

    bool operator==(const Modifiers&) const = default;
};

struct ButtonChange {
    int button = 0;  // left, right, middle
    bool down = false;
    double time = 0;   // in seconds, by any one clock
    double doubt = 0;  // how much earlier it may have been, where the system does not tell
};

// ImGui sees only how things stand as a frame begins, so a whole gesture that arrives during one
// slow frame would be lost on it. The queue gives it one change to a frame.
class InputQueue {
public:
    // These apply to all that is added from now on.
    void hold(Modifiers modifiers);

    // In ImGui's units, from the top left.
    void move(Vec2 place);
    void leave();
    void change(const ButtonChange& change);
    void turn_wheel(Vec2 notches);  // right and down are negative

    // A key that goes down or repeats, or a character. A key's name must outlive the queue.
    void type(const Keystroke& stroke);

    // For when the window loses the keyboard, and will not be told of what is let go.
    void release_all(double time);

    // Hands ImGui the next change. Call it before each NewFrame(). The keys among it are returned
    // too, for the shortcuts and the editor.
    std::vector<Keystroke> feed();

    [[nodiscard]] bool empty() const { return events_.empty(); }

private:
    struct Move {
        std::optional<Vec2> place;  // none outside the window
    };
    struct Wheel {
        Vec2 notches{0};
    };
    struct Event {
        std::variant<std::monostate, Move, ButtonChange, Wheel, Keystroke> what;
        Modifiers modifiers;
    };
    struct Click {
        ButtonChange press;
        Vec2 place{0};
        unsigned item = 0;  // ImGui's ID of what was under the pointer
    };

    template <class Kind>
    [[nodiscard]] const Kind* next() const;
    void feed_move(Move move);
    void feed_button(const ButtonChange& change);
    void feed_wheel(Wheel wheel);
    std::vector<Keystroke> feed_keys(const Keystroke& stroke);

    // As of the last event added.
    std::deque<Event> events_;
    Modifiers held_;
    std::array<bool, 3> down_{};

    // As of the last event fed.
    Modifiers fed_modifiers_;
    Vec2 pointer_{0};
    std::string_view fed_key_;
    std::optional<Click> last_click_;
    std::optional<Vec2> undecided_press_;  // where a button went down that has not yet dragged
    int frames_to_settle_ = 0;
};

}  // namespace phonglab::ui
