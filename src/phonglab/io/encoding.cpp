#include "phonglab/io/encoding.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <optional>

#include "phonglab/io/limits.hpp"

namespace phonglab {
namespace {

using namespace std::string_view_literals;

void append_utf8(std::string& text, char32_t code) {
    const unsigned extra = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    constexpr std::array<unsigned, 4> lead{0x00, 0xC0, 0xE0, 0xF0};
    text += static_cast<char>(lead.at(extra) | code >> (6 * extra));
    for (unsigned i = extra; i > 0; --i)
        text += static_cast<char>(0x80U | (code >> (6 * (i - 1)) & 0x3FU));
}

std::optional<std::u32string> decode_utf8(std::string_view text) {
    std::u32string codes;
    for (std::size_t at = 0; at < text.size();) {
        const auto lead = static_cast<unsigned char>(text[at++]);
        const int ones = std::countl_one(lead);
        if (ones == 1 || ones > 4) return {};
        char32_t code = lead & 0x7FU >> static_cast<unsigned>(ones);
        for (int i = 1; i < ones; ++i) {
            if (at == text.size() || (static_cast<unsigned char>(text[at]) & 0xC0U) != 0x80)
                return {};
            code = code << 6U | (static_cast<unsigned char>(text[at++]) & 0x3FU);
        }
        const char32_t least = ones == 4 ? 0x10000 : ones == 3 ? 0x800 : ones == 2 ? 0x80 : 0;
        if (code < least || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) return {};
        codes += code;
    }
    return codes;
}

}  // namespace

TextReader::TextReader(std::istream& in) : in_{in} {
    std::array<char, 4> start{1, 1, 1, 1};
    in_.read(start.data(), start.size());
    const std::string_view head{start.data(), start.size()};
    if (head.starts_with("\xEF\xBB\xBF")) {
        mark_ = 3;
    } else if (head == "\xFF\xFE\0\0"sv || head == "\0\0\xFE\xFF"sv) {
        mark_ = unit_ = 4;
    } else if (head.starts_with("\xFF\xFE") || head.starts_with("\xFE\xFF")) {
        mark_ = unit_ = 2;
    } else if (std::ranges::count(head, '\0') == 2 && (head[0] == 0) == (head[2] == 0)) {
        unit_ = 2;  // no mark, but every other byte of ASCII text is zero
    }
    big_endian_ = head[0] == '\0' || head[0] == '\xFE';
    in_.clear();
    in_.seekg(static_cast<std::streamoff>(mark_));
}

bool TextReader::read(std::string& text, std::size_t bytes) {
    const std::size_t start = text.size();
    text.resize(start + bytes / unit_ * unit_);
    in_.read(text.data() + start, static_cast<std::streamsize>(text.size() - start));
    text.resize(start + static_cast<std::size_t>(in_.gcount()));
    if (unit_ == 1) return in_.gcount() > 0;

    std::string raw = text.substr(start);
    text.resize(start);
    for (std::size_t at = 0; at + unit_ <= raw.size(); at += unit_) {
        if (big_endian_) std::reverse(raw.data() + at, raw.data() + at + unit_);
        const auto code = static_cast<char32_t>(little_endian(raw, at, unit_));
        if (code >= 0xD800 && code < 0xDC00) {
            high_surrogate_ = code - 0xD800;
        } else if (code >= 0xDC00 && code < 0xE000) {
            append_utf8(text, 0x10000 + (high_surrogate_ << 10U) + (code - 0xDC00));
        } else {
            append_utf8(text, code <= 0x10FFFF ? code : U'\uFFFD');
        }
    }
    return !raw.empty();
}

std::string read_text(const fs::path& file) {
    std::ifstream in = open_file(file, limits::text_bytes);
    TextReader reader{in};
    std::string text;
    while (reader.read(text, 1U << 16U)) {
    }
    return text;
}

std::u32string code_points(std::string_view text) {
    if (std::optional<std::u32string> codes = decode_utf8(text)) return *codes;
    std::u32string latin;
    for (const char c : text) latin += static_cast<unsigned char>(c);
    return latin;
}

std::string valid_utf8(std::string_view text) {
    std::string result;
    for (const char32_t code : code_points(text)) append_utf8(result, code);
    return result;
}

}  // namespace phonglab
