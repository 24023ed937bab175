#include "ui/widgets/text/text_buffer.hpp"

#include <algorithm>

#include "phonglab/io/text.hpp"
#include "ui/widgets/text/characters.hpp"

namespace phonglab::ui {
namespace {

std::vector<std::size_t> line_starts_in(std::string_view text) {
    std::vector<std::size_t> starts{0};
    for (std::string_view rest = text; !rest.empty();) {
        const std::size_t length = take_line(rest).size();
        const std::size_t next = text.size() - rest.size();
        if (next > starts.back() + length) starts.push_back(next);
    }
    return starts;
}

}  // namespace

TextBuffer::TextBuffer(std::string text) : text_{std::move(text)}, starts_{line_starts_in(text_)} {}

void TextBuffer::replace(TextRange range, std::string_view with) {
    text_.replace(range.begin, range.size(), with);
    starts_ = line_starts_in(text_);
}

int TextBuffer::line_of(std::size_t offset) const {
    return static_cast<int>(std::ranges::upper_bound(starts_, offset) - starts_.begin());
}

TextRange TextBuffer::whole_line(int number) const {
    const auto index = static_cast<std::size_t>(std::clamp(number, 1, line_count()) - 1);
    return {starts_[index], index + 1 < starts_.size() ? starts_[index + 1] : text_.size()};
}

TextRange TextBuffer::line(int number) const {
    TextRange range = whole_line(number);
    while (range.in(text_).ends_with('\n') || range.in(text_).ends_with('\r')) --range.end;
    return range;
}

TextRange TextBuffer::indentation(int number) const {
    const TextRange range = line(number);
    return {range.begin, std::min(text_.find_first_not_of(" \t", range.begin), range.end)};
}

std::string_view TextBuffer::line_end() const {
    const std::string_view first = TextRange{line(1).end, whole_line(1).end}.in(text_);
    return first.empty() ? "\n" : first;
}

std::size_t TextBuffer::snapped(std::size_t offset) const {
    return std::min(character_start(text_, offset), line(line_of(offset)).end);
}

std::size_t TextBuffer::after(std::size_t offset) const {
    const int number = line_of(offset);
    if (offset >= line(number).end) return whole_line(number).end;
    return offset + character_at(text_, offset).bytes;
}

std::size_t TextBuffer::before(std::size_t offset) const {
    return offset == 0 ? 0 : snapped(offset - 1);
}

int TextBuffer::column_of(std::size_t offset) const {
    int column = 0;
    for (std::size_t at = line(line_of(offset)).begin; at < std::min(offset, text_.size());) {
        const Character character = character_at(text_, at);
        column += cells_of(character.code, column);
        at += character.bytes;
    }
    return column;
}

std::size_t TextBuffer::offset_at(int number, double column) const {
    const TextRange range = line(number);
    int reached = 0;
    for (std::size_t at = range.begin; at < range.end;) {
        const Character character = character_at(text_, at);
        const int cells = cells_of(character.code, reached);
        if (column < reached + cells / 2.0) return at;
        reached += cells;
        at += character.bytes;
    }
    return range.end;
}

}  // namespace phonglab::ui
