#include "glsl/text/characters.hpp"

#include <fmt/format.h>

#include <array>
#include <sstream>

#include "phonglab/io/encoding.hpp"

namespace phonglab::glsl {
namespace {

struct Intruder {
    char32_t first;
    char32_t last;
    std::string_view name;
    std::string_view repair;
};

// What slides, web pages and word processors put into pasted code. The first match counts.
constexpr std::string_view type_a_space = "type an ordinary space in its place";
constexpr std::string_view delete_it = "it is invisible, so delete it or retype the line";
constexpr auto intruders = std::to_array<Intruder>({
    {0x0000, 0x001F, "a control character", delete_it},
    {0x007F, 0x009F, "a control character", delete_it},
    {0x00A0, 0x00A0, "a no-break space", type_a_space},
    {0x00AD, 0x00AD, "a soft hyphen", delete_it},
    {0x00B7, 0x00B7, "a middle dot", "type * or dot()"},
    {0x00D7, 0x00D7, "a multiplication sign", "type * or cross()"},
    {0x037E, 0x037E, "a Greek question mark", "type ; in its place"},
    {0x2002, 0x2002, "an en space", type_a_space},
    {0x2003, 0x2003, "an em space", type_a_space},
    {0x2009, 0x2009, "a thin space", type_a_space},
    {0x2000, 0x200A, "a typographic space", type_a_space},
    {0x200B, 0x200B, "a zero-width space", delete_it},
    {0x200C, 0x200C, "a zero-width non-joiner", delete_it},
    {0x200D, 0x200D, "a zero-width joiner", delete_it},
    {0x200E, 0x200F, "a mark of writing direction", delete_it},
    {0x2013, 0x2013, "an en dash", "type - in its place"},
    {0x2014, 0x2014, "an em dash", "type - in its place"},
    {0x2010, 0x2015, "a typographic hyphen", "type - in its place"},
    {0x2018, 0x201F, "a curly quotation mark", "delete it"},
    {0x2028, 0x2029, "a line separator", delete_it},
    {0x202A, 0x202E, "a mark of writing direction", delete_it},
    {0x202F, 0x202F, "a narrow no-break space", type_a_space},
    {0x2060, 0x2060, "a word joiner", delete_it},
    {0x2061, 0x206F, "a formatting character", delete_it},
    {0x2212, 0x2212, "a minus sign", "type - in its place"},
    {0x2217, 0x2217, "an asterisk operator", "type * in its place"},
    {0x3000, 0x3000, "an ideographic space", type_a_space},
    {0xFB00, 0xFB06, "a ligature", "type its letters one by one"},
    {0xFEFF, 0xFEFF, "a byte-order mark, or zero-width no-break space", delete_it},
    {0xFF01, 0xFF5E, "a full-width character", "type the ordinary one in its place"},
});

enum class Comment { none, to_line_end, block };

// `open` is the comment that the line starts in, and then the one that it ends in.
std::string code_in(std::string_view line, Comment& open) {
    std::string code;
    for (std::size_t at = 0; at < line.size() && open != Comment::to_line_end; ++at) {
        const std::string_view pair = line.substr(at, 2);
        if (pair == (open == Comment::block ? "*/" : "/*")) {
            open = open == Comment::block ? Comment::none : Comment::block;
            code += ' ';
            ++at;
        } else if (open == Comment::none && pair == "//") {
            open = Comment::to_line_end;
        } else if (open == Comment::none) {
            code += line[at];
        }
    }
    return code;
}

// In Shift JIS, a character's second byte may be that of a backslash.
bool is_continued(std::string_view line) {
    return line.ends_with('\\') &&
           (line.size() == 1 || static_cast<unsigned char>(line[line.size() - 2]) < 0x80);
}

}  // namespace

SourceFile decoded(const SourceFile& file) {
    std::istringstream stream{file.text};
    TextReader reader{stream};
    std::string bytes;
    while (reader.read(bytes, 1U << 16U)) {
    }
    // Some editors end a file with NUL or Ctrl+Z.
    while (bytes.ends_with('\0') || bytes.ends_with('\x1A')) bytes.pop_back();

    std::string text;
    char previous = 0;
    for (const char c : valid_utf8(bytes)) {
        if (c != '\n' || previous != '\r') text += c == '\r' ? '\n' : c;
        previous = c;
    }
    return {file.name, text};
}

std::vector<std::string> lines_without_comments(std::string_view text) {
    std::vector<std::string> lines = lines_of(text);
    Comment open = Comment::none;
    bool in_definition = false;
    for (std::string& line : lines) {
        const bool goes_on = is_continued(line);
        line = code_in(line, open);
        if (open == Comment::to_line_end && !goes_on) open = Comment::none;
        if (!in_definition && line.find('#') != std::string::npos)
            in_definition = text_at(tokenize(line), 1) == "define";
        // A macro's text goes on after a comment of several lines.
        if (in_definition && open == Comment::block) line += '\\';
        in_definition = in_definition && line.ends_with('\\');
    }
    return lines;
}

std::optional<std::string> complaint_about(std::string_view token) {
    const auto first = static_cast<unsigned char>(token.front());
    if (first >= ' ' && first < 0x7F) {
        if (!is_among(token, "$ @ ` ' \" \\")) return std::nullopt;
        return fmt::format("the character {} has no meaning in GLSL", token);
    }
    const auto code = static_cast<std::uint32_t>(code_points(token).front());
    for (const Intruder& intruder : intruders) {
        if (code >= intruder.first && code <= intruder.last)
            return fmt::format("this line holds {} (U+{:04X}), which GLSL does not allow; {}",
                               intruder.name, code, intruder.repair);
    }
    return fmt::format("GLSL allows the character {} (U+{:04X}) only in a comment", token, code);
}

}  // namespace phonglab::glsl
