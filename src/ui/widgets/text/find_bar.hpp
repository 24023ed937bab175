// The bar for finding, replacing and going to a line: its state and its keys.
#pragma once

#include "ui/widgets/text/field_keys.hpp"
#include "ui/widgets/text/search.hpp"

namespace phonglab::ui {

class FindBar {
public:
    enum class Mode { closed, find, replace, go_to_line };
    enum class Field { none, pattern, replacement, line };

    // A selection within one line becomes what is looked for.
    void open(Mode wanted, const EditedText& text);
    void close();

    // For the field that has the keyboard. False if the key means nothing here.
    bool press(EditedText& text, const Keystroke& stroke, const Clipboard& clipboard);

    void find_next(EditedText& text, bool backward);

    // Replaces the selection if it is a match, and selects the next.
    void replace_one(EditedText& text);
    void replace_all(EditedText& text);

    // Worked out again only when the text or the pattern has changed.
    const std::vector<TextRange>& matches(const EditedText& text);

    EditedText& field(Field which);

    [[nodiscard]] bool is_searching() const { return mode == Mode::find || mode == Mode::replace; }

    Mode mode = Mode::closed;
    Field focus = Field::none;  // none: the keys go to the code
    bool match_case = false;
    bool whole_words = false;

private:
    void confirm(EditedText& text, const Keystroke& stroke);
    void focus_on(Field which);

    EditedText pattern_;
    EditedText replacement_;
    EditedText line_;
    std::vector<TextRange> matches_;
    SearchPattern matched_pattern_;
    std::size_t matched_revision_ = 0;
};

}  // namespace phonglab::ui
