#include "ui/widgets/text/words.hpp"

#include "ui/widgets/text/characters.hpp"

namespace phonglab::ui {
namespace {

enum class ByteClass { edge, blank, sign, word };

// An offset before the first byte has wrapped round, and so is an edge like one past the last.
ByteClass class_at(std::string_view text, std::size_t offset) {
    if (offset >= text.size() || text[offset] == '\n' || text[offset] == '\r')
        return ByteClass::edge;
    if (text[offset] == ' ' || text[offset] == '\t') return ByteClass::blank;
    return is_word_byte(text[offset]) ? ByteClass::word : ByteClass::sign;
}

std::size_t run_end(std::string_view text, std::size_t offset, ByteClass run) {
    while (run != ByteClass::edge && class_at(text, offset) == run) ++offset;
    return offset;
}

std::size_t run_start(std::string_view text, std::size_t offset, ByteClass run) {
    while (run != ByteClass::edge && class_at(text, offset - 1) == run) --offset;
    return offset;
}

}  // namespace

std::size_t word_end_after(const TextBuffer& buffer, std::size_t offset) {
    const std::string_view text = buffer.text();
    if (class_at(text, offset) == ByteClass::edge) return buffer.after(offset);
    offset = run_end(text, offset, ByteClass::blank);
    return run_end(text, offset, class_at(text, offset));
}

std::size_t word_start_before(const TextBuffer& buffer, std::size_t offset) {
    const std::string_view text = buffer.text();
    if (class_at(text, offset - 1) == ByteClass::edge) return buffer.before(offset);
    offset = run_start(text, offset, ByteClass::blank);
    return run_start(text, offset, class_at(text, offset - 1));
}

TextRange word_around(const TextBuffer& buffer, std::size_t offset) {
    const std::string_view text = buffer.text();
    const ByteClass left = class_at(text, offset - 1);
    const ByteClass right = class_at(text, offset);
    const ByteClass run = left > right ? left : right;
    return {run_start(text, offset, run), run_end(text, offset, run)};
}

}  // namespace phonglab::ui
