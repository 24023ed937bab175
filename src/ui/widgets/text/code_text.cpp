#include "ui/widgets/text/code_text.hpp"

#include <utility>

#include "phonglab/io/text.hpp"
#include "ui/widgets/text/characters.hpp"
#include "ui/widgets/text/line_edits.hpp"

namespace phonglab::ui {

const std::vector<Lexeme>& CodeText::lexemes() {
    if (std::exchange(lexed_revision_, text.revision()) != text.revision())
        lexemes_ = lexemes_of(text.text());
    return lexemes_;
}

const Completions& CodeText::completions() {
    const std::size_t end = completions_.typed.end;
    if (completed_revision_ != text.revision() || text.caret() != Caret{end, end} ||
        bar.focus != FindBar::Field::none)
        completions_ = {};
    return completions_;
}

void CodeText::complete_with(std::size_t index) {
    if (index >= completions().names.size()) return;
    text.replace(completions_.typed, completions_.names[index].name);
    completions_ = {};
}

// Unasked, the list keeps out of the way: it waits for two letters or a dot, stays shut in the
// middle of a name, and leaves when the name is whole, so that Enter then starts a line.
void CodeText::offer_completions(bool asked) {
    if (text.read_only) return;
    completions_ = completions_at(text.text(), text.cursor(), included);
    completed_revision_ = text.revision();
    const TextRange typed = completions_.typed;
    const bool after_dot = typed.begin > 0 && text.text()[typed.begin - 1] == '.';
    const bool whole =
        std::ranges::count(completions_.names, typed.in(text.text()), &Completion::name) > 0;
    if (!asked &&
        (whole || (typed.size() < 2 && !after_dot) || is_word_byte(text.text()[typed.end])))
        completions_ = {};
}

bool CodeText::press_for_completions(const Keystroke& stroke) {
    const std::size_t count = completions().names.size();
    const std::string chord = stroke.chord();
    if (count == 0 || !is_one_of(chord, "Up Down Tab Enter Escape")) return false;
    if (chord == "Escape") {
        completions_ = {};
    } else if (chord == "Up" || chord == "Down") {
        completions_.chosen = (completions_.chosen + (chord == "Up" ? count - 1 : 1)) % count;
    } else {
        complete_with(completions_.chosen);
    }
    return true;
}

bool CodeText::press_for_bar(const Keystroke& stroke) {
    const std::string chord = stroke.chord();
    if (chord == "Ctrl+F") {
        bar.open(FindBar::Mode::find, text);
    } else if (chord == "Ctrl+H" || chord == "Ctrl+R") {  // a Mac keeps Command+H for itself
        bar.open(FindBar::Mode::replace, text);
    } else if (chord == "Ctrl+G") {
        bar.open(FindBar::Mode::go_to_line, text);
    } else if (stroke.key == "F3") {
        bar.find_next(text, stroke.shift);
    } else if (chord == "Escape" && bar.mode != FindBar::Mode::closed) {
        bar.close();
    } else {
        return false;
    }
    return true;
}

void CodeText::go_to_partner_bracket() {
    const std::optional<BracketPair> pair = brackets_at(text.text(), lexemes(), text.cursor());
    if (pair && pair->partner) text.move_to(*pair->partner);
}

bool CodeText::press_for_lines(const Keystroke& stroke) {
    const std::string chord = stroke.chord();
    if (chord == "Alt+Up" || chord == "Alt+Down") {
        move_lines(text, stroke.key == "Up");
    } else if (!stroke.control && is_one_of(stroke.key, "Up Down PageUp PageDown")) {
        const int lines = stroke.key.starts_with("Page") ? page_lines : 1;
        text.move_by_lines(stroke.key.ends_with("Up") ? -lines : lines, stroke.shift);
    } else if (chord == "Enter" || chord == "Shift+Enter") {
        break_line(text);
    } else if (stroke.character == '}') {
        type_closing_brace(text);
    } else if (chord == "Tab") {
        indent(text);
    } else if (chord == "Shift+Tab") {
        unindent(text);
    } else if (is_one_of(chord, "Ctrl+/ Ctrl+Shift+7 Ctrl+K")) {  // many layouts have / over the 7
        toggle_comment(text);
    } else if (chord == "Ctrl+D") {
        duplicate_lines(text);
    } else if (chord == "Ctrl+Shift+K") {
        delete_lines(text);
    } else if (chord == "Ctrl+M") {
        go_to_partner_bracket();
    } else if (chord == "Ctrl+Space") {
        offer_completions(true);
    } else {
        return chord == "Backspace" && erase_indent(text);
    }
    return true;
}

bool CodeText::press(const Keystroke& stroke, const Clipboard& clipboard) {
    if (press_for_completions(stroke) || press_for_bar(stroke)) return true;
    if (bar.focus != FindBar::Field::none) {
        if (bar.press(text, stroke, clipboard)) return true;
    } else {
        const bool narrows =
            stroke.character != 0 || (stroke.key == "Backspace" && !completions_.names.empty());
        if (press_for_lines(stroke) || press_in_field(text, stroke, clipboard)) {
            const char last = text.cursor() > 0 ? text.text()[text.cursor() - 1] : ' ';
            if (narrows && (is_word_byte(last) || last == '.')) offer_completions(false);
            return true;
        }
    }
    // A letter's key does nothing, since its character follows; but it is no hotkey either.
    // Windows reports AltGr as Ctrl and Alt together.
    return (!stroke.control || stroke.alt) && !stroke.is_function_key() && stroke.key != "Escape";
}

}  // namespace phonglab::ui
