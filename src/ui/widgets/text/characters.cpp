#include "ui/widgets/text/characters.hpp"

#include <array>

namespace phonglab::ui {
namespace {

bool continues_sequence(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80;
}

struct InvisibleRange {
    char32_t first;
    char32_t last;
    std::string_view name;
};

constexpr std::array<InvisibleRange, 15> invisible_ranges{{
    {0x0000, 0x0008, "control character"},
    {0x000A, 0x001F, "control character"},
    {0x007F, 0x009F, "control character"},
    {0x00A0, 0x00A0, "no-break space"},
    {0x00AD, 0x00AD, "soft hyphen"},
    {0x2000, 0x200A, "typographic space"},
    {0x200B, 0x200D, "zero-width character"},
    {0x200E, 0x200F, "direction mark"},
    {0x2028, 0x2029, "line separator"},
    {0x202A, 0x202E, "direction mark"},
    {0x202F, 0x202F, "narrow no-break space"},
    {0x205F, 0x205F, "typographic space"},
    {0x2060, 0x206F, "zero-width character"},
    {0x3000, 0x3000, "ideographic space"},
    {0xFEFF, 0xFEFF, "byte-order mark"},
}};

}  // namespace

Character character_at(std::string_view text, std::size_t offset) {
    if (offset >= text.size()) return {};
    const char32_t lead = static_cast<unsigned char>(text[offset]);
    const Character lone_byte{lead, 1};
    if (lead < 0xC2 || lead > 0xF4) return lone_byte;
    const std::size_t bytes = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (offset + bytes > text.size()) return lone_byte;
    char32_t code = lead & (0x7FU >> bytes);
    for (const char byte : text.substr(offset + 1, bytes - 1)) {
        if (!continues_sequence(byte)) return lone_byte;
        code = code << 6U | (static_cast<unsigned char>(byte) & 0x3FU);
    }
    return {code, bytes};
}

std::size_t character_start(std::string_view text, std::size_t offset) {
    if (offset >= text.size()) return text.size();
    for (std::size_t back = 1; back <= 3 && back <= offset; ++back) {
        if (character_at(text, offset - back).bytes > back) return offset - back;
    }
    return offset;
}

std::string utf8_of(char32_t code) {
    if (code < 0x80) return {static_cast<char>(code)};
    const unsigned followers = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    std::string bytes{static_cast<char>((0xFF80U >> followers & 0xFFU) | code >> (6 * followers))};
    for (unsigned i = followers; i-- > 0;)
        bytes += static_cast<char>(0x80U | (code >> (6 * i) & 0x3FU));
    return bytes;
}

bool is_word_byte(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') ||
           (byte >= '0' && byte <= '9') || byte == '_' || static_cast<unsigned char>(byte) >= 0x80;
}

std::string_view invisible_name(char32_t code) {
    if (code >= ' ' && code <= '~') return {};
    for (const InvisibleRange& range : invisible_ranges) {
        if (code >= range.first && code <= range.last) return range.name;
    }
    return {};
}

int cells_of(char32_t code, int column) {
    if (code == '\t') return tab_cells - column % tab_cells;
    return invisible_name(code).empty() ? 1 : 4;
}

}  // namespace phonglab::ui
