#include "ui/widgets/text/find_bar.hpp"

#include "phonglab/io/encoding.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab::ui {

EditedText& FindBar::field(Field which) {
    if (which == Field::line) return line_;
    return which == Field::replacement ? replacement_ : pattern_;
}

void FindBar::focus_on(Field which) {
    focus = which;
    field(which).select({0, field(which).text().size()});
}

void FindBar::open(Mode wanted, const EditedText& text) {
    mode = wanted == Mode::replace && text.read_only ? Mode::find : wanted;
    const std::string_view selected = text.selected();
    if (is_searching() && focus == Field::none && !selected.empty() &&
        selected.find_first_of("\r\n") == std::string_view::npos)
        pattern_.adopt(valid_utf8(selected));
    focus_on(is_searching() ? Field::pattern : Field::line);
}

void FindBar::close() {
    mode = Mode::closed;
    focus = Field::none;
}

const std::vector<TextRange>& FindBar::matches(const EditedText& text) {
    SearchPattern pattern{text.in_own_form(pattern_.text()), match_case, whole_words};
    if (pattern != matched_pattern_ || text.revision() != matched_revision_) {
        matches_ = matches_of(text.text(), pattern);
        matched_pattern_ = std::move(pattern);
        matched_revision_ = text.revision();
    }
    return matches_;
}

void FindBar::find_next(EditedText& text, bool backward) {
    select_match(text, matches(text), backward ? text.selection().begin : text.selection().end,
                 backward);
}

void FindBar::replace_one(EditedText& text) {
    if (std::ranges::count(matches(text), text.selection()) > 0)
        text.replace(text.selection(), text.in_own_form(replacement_.text()));
    find_next(text, false);
}

void FindBar::replace_all(EditedText& text) {
    replace_matches(text, matches(text), text.in_own_form(replacement_.text()));
}

void FindBar::confirm(EditedText& text, const Keystroke& stroke) {
    if (focus == Field::line) {
        const std::optional<double> number = to_number(trimmed(line_.text()));
        if (!number) return;
        const double line = std::clamp<double>(*number, 1, text.buffer().line_count());
        text.move_to(text.buffer().indentation(static_cast<int>(line)).end);
        close();
    } else if (mode == Mode::replace && stroke.control) {
        replace_all(text);
    } else if (focus == Field::replacement) {
        replace_one(text);
    } else {
        find_next(text, stroke.shift);
    }
}

bool FindBar::press(EditedText& text, const Keystroke& stroke, const Clipboard& clipboard) {
    if (stroke.key == "Enter") {
        confirm(text, stroke);
        return true;
    }
    if (stroke.key == "Tab" && !stroke.control) {
        if (mode == Mode::replace)
            focus_on(focus == Field::pattern ? Field::replacement : Field::pattern);
        return true;
    }
    const auto first_line = [&] {
        const std::string pasted = clipboard.read();
        return pasted.substr(0, pasted.find_first_of("\r\n"));
    };
    const std::size_t revision = pattern_.revision();
    const bool taken = press_in_field(field(focus), stroke, {first_line, clipboard.write});
    if (pattern_.revision() != revision)
        select_match(text, matches(text), text.selection().begin, false);
    return taken;
}

}  // namespace phonglab::ui
