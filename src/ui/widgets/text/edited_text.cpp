#include "ui/widgets/text/edited_text.hpp"

#include "phonglab/io/encoding.hpp"
#include "phonglab/io/line_map.hpp"
#include "ui/widgets/text/characters.hpp"

namespace phonglab::ui {

EditedText::EditedText(std::string text)
    : buffer_{std::move(text)}, legacy_{valid_utf8(buffer_.text()) != buffer_.text()} {}

void EditedText::select(Caret caret) {
    caret_ = {buffer_.snapped(caret.anchor), buffer_.snapped(caret.cursor)};
    wanted_column_ = -1;
    open_step_ = Change::other;
}

void EditedText::move_to(std::size_t offset, bool extend) {
    select({extend ? caret_.anchor : offset, offset});
}

void EditedText::move_by_lines(int lines, bool extend) {
    const int column = wanted_column_ >= 0 ? wanted_column_ : buffer_.column_of(cursor());
    const int line = std::clamp(cursor_line() + lines, 1, buffer_.line_count());
    const std::size_t far_end = lines < 0 ? 0 : text().size();
    move_to(line == cursor_line() ? far_end : buffer_.offset_at(line, column), extend);
    wanted_column_ = column;
}

void EditedText::replace(TextRange range, std::string_view with, Change change) {
    if (read_only) return;
    const std::size_t end = range.begin + with.size();
    apply({range.begin, std::string{range.in(text())}, std::string{with}, caret_, {end, end}},
          change);
}

void EditedText::replace(TextRange range, std::string_view with, Caret then) {
    if (read_only) return;
    apply({range.begin, std::string{range.in(text())}, std::string{with}, caret_, then},
          Change::other);
}

void EditedText::adopt(std::string_view text) {
    std::string_view former = buffer_.text();
    if (text == former) return;
    const TextBuffer next{std::string{text}};
    const LineMap lines{former, text};
    const auto followed = [&](std::size_t offset) {
        return next.offset_at(lines.nearest(buffer_.line_of(offset)), buffer_.column_of(offset));
    };
    const Caret then{followed(caret_.anchor), followed(caret_.cursor)};
    legacy_ = valid_utf8(text) != text;

    // Undo needs only the stretch that differs.
    const auto same =
        static_cast<std::size_t>(std::ranges::mismatch(former, text).in1 - former.begin());
    former.remove_prefix(same);
    text.remove_prefix(same);
    while (!former.empty() && text.ends_with(former.back())) {
        former.remove_suffix(1);
        text.remove_suffix(1);
    }
    apply({same, std::string{former}, std::string{text}, caret_, then, true}, Change::other);
}

// A step ends where a new word starts, in the direction that the cursor travels.
bool EditedText::join(Step& last, const Step& next, Change change) {
    const auto starts_word = [](char previous, char following) {
        return !is_word_byte(previous) && is_word_byte(following);
    };
    if (change == Change::typing) {
        if (!next.removed.empty() || last.inserted.empty() ||
            starts_word(last.inserted.back(), next.inserted.front()))
            return false;
        last.inserted += next.inserted;
    } else if (next.at < last.at) {
        if (starts_word(last.removed.front(), next.removed.back())) return false;
        last.removed.insert(0, next.removed);
        last.at = next.at;
    } else {
        if (starts_word(last.removed.back(), next.removed.front())) return false;
        last.removed += next.removed;
    }
    last.after = next.after;
    return true;
}

void EditedText::apply(Step step, Change change) {
    if (step.removed == step.inserted) return select(step.after);
    const bool may_join = change != Change::other && change == open_step_;
    const std::size_t end = step.at + step.inserted.size();
    buffer_.replace({step.at, step.at + step.removed.size()}, step.inserted);
    ++revision_;
    select(step.after);
    // The cursor is pushed off the step's end when the edit has brought a CR and an LF together.
    if (caret_.cursor == end) open_step_ = change;
    undone_.clear();
    if (!may_join || !join(done_.back(), step, change)) done_.push_back(std::move(step));
}

void EditedText::undo() {
    if (read_only || done_.empty()) return;
    const Step& step = undone_.emplace_back(std::move(done_.back()));
    done_.pop_back();
    rewound_ |= step.adopted;
    buffer_.replace({step.at, step.at + step.inserted.size()}, step.removed);
    ++revision_;
    select(step.before);
}

void EditedText::redo() {
    if (read_only || undone_.empty()) return;
    const Step& step = done_.emplace_back(std::move(undone_.back()));
    undone_.pop_back();
    buffer_.replace({step.at, step.at + step.removed.size()}, step.inserted);
    ++revision_;
    select(step.after);
}

std::string EditedText::in_own_form(std::string_view utf8) const {
    std::string own;
    for (std::size_t at = 0; at < utf8.size();) {
        const Character character = character_at(utf8, at);
        if (character.code == '\r' || character.code == '\n') {
            if (utf8.substr(at, 2) != "\r\n") own += buffer_.line_end();
        } else if (legacy_ && character.code <= 0xFF) {
            own += static_cast<char>(character.code);
        } else {
            own += utf8.substr(at, character.bytes);
        }
        at += character.bytes;
    }
    return own;
}

}  // namespace phonglab::ui
