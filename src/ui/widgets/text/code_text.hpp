// All of the code editor but its looks: the text, the find bar, the list of completions, and what
// each key does to them.
#pragma once

#include "ui/widgets/text/completion.hpp"
#include "ui/widgets/text/find_bar.hpp"
#include "ui/widgets/text/syntax.hpp"

namespace phonglab::ui {

class CodeText {
public:
    CodeText() = default;
    explicit CodeText(std::string code) : text{std::move(code)} {}

    // Acts at once. False for a key that is the window's: Ctrl+S, most function keys, and Escape
    // when there is nothing to close.
    bool press(const Keystroke& stroke, const Clipboard& clipboard);

    // Has no names unless the list is showing. Any other change of text or cursor closes it.
    const Completions& completions();
    void complete_with(std::size_t index);

    // Worked out again only when the text has changed.
    const std::vector<Lexeme>& lexemes();

    EditedText text;
    FindBar bar;
    std::string included;  // code of other files, whose names are completed too
    int page_lines = 20;   // how far Page Up and Page Down go

private:
    bool press_for_completions(const Keystroke& stroke);
    bool press_for_bar(const Keystroke& stroke);
    bool press_for_lines(const Keystroke& stroke);
    void offer_completions(bool asked);
    void go_to_partner_bracket();

    Completions completions_;
    std::size_t completed_revision_ = 0;
    std::vector<Lexeme> lexemes_;
    std::size_t lexed_revision_ = 0;
};

}  // namespace phonglab::ui
