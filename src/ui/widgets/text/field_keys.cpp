#include "ui/widgets/text/field_keys.hpp"

#include "phonglab/io/encoding.hpp"
#include "phonglab/io/text.hpp"
#include "ui/widgets/text/characters.hpp"
#include "ui/widgets/text/words.hpp"

namespace phonglab::ui {
namespace {

// One character on, or one word with Ctrl (or with Alt, as on a Mac).
std::size_t step_from_cursor(const EditedText& text, const Keystroke& stroke, bool back) {
    const TextBuffer& buffer = text.buffer();
    if (stroke.control || stroke.alt)
        return (back ? word_start_before : word_end_after)(buffer, text.cursor());
    return back ? buffer.before(text.cursor()) : buffer.after(text.cursor());
}

std::optional<std::size_t> destination_of(const EditedText& text, const Keystroke& stroke) {
    if (stroke.key == "Left" || stroke.key == "Right") {
        const bool back = stroke.key == "Left";
        if (!text.selection().empty() && stroke.chord() == stroke.key)
            return back ? text.selection().begin : text.selection().end;
        return step_from_cursor(text, stroke, back);
    }
    if (stroke.key == "End")
        return stroke.control ? text.text().size() : text.buffer().line(text.cursor_line()).end;
    if (stroke.key != "Home") return {};
    if (stroke.control) return 0;
    const TextRange blanks = text.buffer().indentation(text.cursor_line());
    return text.cursor() == blanks.end ? blanks.begin : blanks.end;
}

void erase_by_key(EditedText& text, const Keystroke& stroke) {
    if (!text.selection().empty()) return text.replace(text.selection(), "");
    const Caret erased{text.cursor(), step_from_cursor(text, stroke, stroke.key == "Backspace")};
    text.replace(erased.range(), "", EditedText::Change::erasing);
}

// With nothing selected, the cursor's whole line.
void copy_or_cut(EditedText& text, const Clipboard& clipboard, bool cut) {
    const TextRange range =
        text.selection().empty() ? text.buffer().whole_line(text.cursor_line()) : text.selection();
    if (range.empty()) return;
    clipboard.write(valid_utf8(range.in(text.text())));
    if (cut) text.replace(range, "");
}

}  // namespace

bool press_in_field(EditedText& text, const Keystroke& stroke, const Clipboard& clipboard) {
    const std::string chord = stroke.chord();
    if (stroke.character != 0) {
        text.replace(text.selection(), text.in_own_form(utf8_of(stroke.character)),
                     EditedText::Change::typing);
    } else if (const std::optional<std::size_t> destination = destination_of(text, stroke)) {
        text.move_to(*destination, stroke.shift);
    } else if (is_one_of(chord, "Ctrl+C Ctrl+Insert Ctrl+X Shift+Delete")) {
        copy_or_cut(text, clipboard, is_one_of(chord, "Ctrl+X Shift+Delete"));
    } else if (is_one_of(chord, "Ctrl+V Shift+Insert")) {
        const std::string pasted = text.in_own_form(clipboard.read());
        if (!pasted.empty()) text.replace(text.selection(), pasted);
    } else if (stroke.key == "Backspace" || stroke.key == "Delete") {
        erase_by_key(text, stroke);
    } else if (chord == "Ctrl+A") {
        text.select({0, text.text().size()});
    } else if (chord == "Ctrl+Z") {
        text.undo();
    } else if (is_one_of(chord, "Ctrl+Y Ctrl+Shift+Z")) {
        text.redo();
    } else {
        return false;
    }
    return true;
}

}  // namespace phonglab::ui
