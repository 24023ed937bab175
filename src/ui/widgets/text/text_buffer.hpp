// A text and where its lines are. Offsets count bytes from 0, lines count from 1, and columns
// count the screen's cells from 0.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace phonglab::ui {

struct TextRange {
    std::size_t begin = 0;
    std::size_t end = 0;

    [[nodiscard]] std::size_t size() const { return end - begin; }
    [[nodiscard]] bool empty() const { return begin == end; }
    [[nodiscard]] bool holds(std::size_t offset) const { return offset >= begin && offset < end; }
    [[nodiscard]] std::string_view in(std::string_view text) const {
        return text.substr(begin, size());
    }
    bool operator==(const TextRange&) const = default;
};

// The bytes are kept as they came: LF, CRLF and CR all end a line, and none is rewritten.
// A line number beyond either end means the first or the last line.
class TextBuffer {
public:
    TextBuffer() = default;
    explicit TextBuffer(std::string text);

    void replace(TextRange range, std::string_view with);

    [[nodiscard]] const std::string& text() const { return text_; }
    [[nodiscard]] int line_count() const { return static_cast<int>(starts_.size()); }
    [[nodiscard]] int line_of(std::size_t offset) const;

    // Without its line end, and with it.
    [[nodiscard]] TextRange line(int number) const;
    [[nodiscard]] TextRange whole_line(int number) const;

    // The blanks that a line starts with.
    [[nodiscard]] TextRange indentation(int number) const;

    // What ends the first line, and so should end new ones. Good until the text changes.
    [[nodiscard]] std::string_view line_end() const;

    // The places where a cursor can stand: never inside a character or a CRLF.
    [[nodiscard]] std::size_t snapped(std::size_t offset) const;
    [[nodiscard]] std::size_t after(std::size_t offset) const;
    [[nodiscard]] std::size_t before(std::size_t offset) const;

    [[nodiscard]] int column_of(std::size_t offset) const;

    // The place on a line that is nearest to a column.
    [[nodiscard]] std::size_t offset_at(int number, double column) const;

private:
    std::string text_;
    std::vector<std::size_t> starts_{0};
};

}  // namespace phonglab::ui
