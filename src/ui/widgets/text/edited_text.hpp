// A text with a selection in it, and the way back through every change.
#pragma once

#include <algorithm>
#include <utility>

#include "ui/widgets/text/text_buffer.hpp"

namespace phonglab::ui {

// The selection lies between the two, in either order.
struct Caret {
    std::size_t anchor = 0;
    std::size_t cursor = 0;

    [[nodiscard]] TextRange range() const {
        return {std::min(anchor, cursor), std::max(anchor, cursor)};
    }
    bool operator==(const Caret&) const = default;
};

class EditedText {
public:
    // Typing and erasing are undone a word at a time, and all else one by one.
    enum class Change { typing, erasing, other };

    EditedText() = default;
    explicit EditedText(std::string text);

    [[nodiscard]] const TextBuffer& buffer() const { return buffer_; }
    [[nodiscard]] const std::string& text() const { return buffer_.text(); }
    [[nodiscard]] Caret caret() const { return caret_; }
    [[nodiscard]] std::size_t cursor() const { return caret_.cursor; }
    [[nodiscard]] int cursor_line() const { return buffer_.line_of(caret_.cursor); }
    [[nodiscard]] TextRange selection() const { return caret_.range(); }
    [[nodiscard]] std::string_view selected() const { return selection().in(text()); }

    // Grows with every change of the text.
    [[nodiscard]] std::size_t revision() const { return revision_; }

    void select(Caret caret);
    void move_to(std::size_t offset, bool extend = false);

    // Up or down. The cursor remembers its column across shorter lines.
    void move_by_lines(int lines, bool extend);

    // Leaves the cursor after the new text, or at `then`.
    void replace(TextRange range, std::string_view with, Change change = Change::other);
    void replace(TextRange range, std::string_view with, Caret then);

    // Takes a text from outside, also when read-only. The cursor stays with its line, and undo
    // brings the former text back.
    void adopt(std::string_view text);

    void undo();
    void redo();

    // Whether undo has gone back to before an adopted text, since the last call.
    bool take_rewound() { return std::exchange(rewound_, false); }

    // UTF-8 from the keyboard or the clipboard, with this text's line ends and, if it is in a
    // legacy code page, with Latin-1's letters as single bytes.
    [[nodiscard]] std::string in_own_form(std::string_view utf8) const;

    bool read_only = false;

private:
    struct Step {
        std::size_t at = 0;
        std::string removed;
        std::string inserted;
        Caret before;
        Caret after;
        bool adopted = false;
    };

    void apply(Step step, Change change);
    static bool join(Step& last, const Step& next, Change change);

    TextBuffer buffer_;
    Caret caret_;
    int wanted_column_ = -1;  // while the cursor goes up and down
    bool legacy_ = false;
    bool rewound_ = false;
    std::size_t revision_ = 1;
    std::vector<Step> done_;
    std::vector<Step> undone_;
    Change open_step_ = Change::other;  // what the last step can still grow by
};

}  // namespace phonglab::ui
