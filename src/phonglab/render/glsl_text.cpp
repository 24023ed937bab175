#include "phonglab/render/glsl_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

bool in_word(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || is_digit(c);
}

// Removes the digits at the start of `text` and returns their value, or 0.
int take_integer(std::string_view& text) {
    int value = 0;
    const char* end = std::from_chars(text.data(), text.data() + text.size(), value).ptr;
    text.remove_prefix(static_cast<std::size_t>(end - text.data()));
    return value;
}

int driver_glsl_version(const Gl& gl) {
    const std::string digits =
        replaced(gl_string(gl, GL_SHADING_LANGUAGE_VERSION), ".", "").substr(0, 3);
    std::string_view rest = digits;
    return take_integer(rest);
}

// Uniforms are set by name here, so their `location` and `binding`, which need GLSL 4.2 or 4.3,
// can go.
void blank_uniform_layouts(std::string& source) {
    const std::vector<Token> tokens = tokens_of(source);
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        if (tokens[i].text != "layout") continue;
        std::size_t close = i;
        std::string kept;
        for (; close + 1 < tokens.size() && tokens[close].text != ")"; ++close) {
            const std::string_view word = tokens[close].text;
            if (word == "std140" || word == "row_major")
                kept += fmt::format("{}{}", kept.empty() ? "" : ",", word);
        }
        if (close + 1 >= tokens.size() || tokens[close + 1].text != "uniform") continue;
        const std::string layout = kept.empty() ? "" : "layout(" + kept + ")";
        const auto from = source.begin() + static_cast<std::ptrdiff_t>(tokens[i].offset);
        std::replace_if(
            from, source.begin() + static_cast<std::ptrdiff_t>(tokens[close].offset) + 1,
            [](char c) { return c != '\n'; }, ' ');
        std::ranges::copy(layout, from);
        i = close;
    }
}

// Mesa writes "0:12(5): error", NVIDIA "0(12) : error", and AMD and Apple "ERROR: 0:12:".
int take_line_number(std::string_view& message) {
    std::string_view rest = message;
    if (rest.starts_with("ERROR: ")) rest.remove_prefix(7);
    if (rest.size() < 3 || !is_digit(rest[0]) || (rest[1] != ':' && rest[1] != '(')) return 0;
    rest.remove_prefix(2);
    const int line = take_integer(rest);
    message = trimmed(rest.substr(rest.find(':') + 1));
    return line;
}

}  // namespace

bool Token::is_name() const {
    return !text.empty() && in_word(text[0]) && !is_digit(text[0]);
}

std::vector<Token> tokens_of(std::string_view source) {
    std::vector<Token> tokens;
    int line = 1;
    for (std::size_t at = 0; at < source.size();) {
        const std::string_view rest = source.substr(at);
        std::size_t length = 1;
        if (rest.starts_with("//") || rest.starts_with('#')) {
            length = std::min(rest.find('\n'), rest.size());
        } else if (rest.starts_with("/*")) {
            length = std::min(rest.find("*/", 2), rest.size() - 2) + 2;
        } else if (!is_blank(rest[0])) {
            length = std::max<std::size_t>(
                static_cast<std::size_t>(std::ranges::find_if_not(rest, in_word) - rest.begin()),
                1);
            tokens.push_back({rest.substr(0, length), at, line});
        }
        line += static_cast<int>(std::ranges::count(rest.substr(0, length), '\n'));
        at += length;
    }
    return tokens;
}

std::string suited_to_driver(const Gl& gl, const std::string& source) {
    std::string text = replaced(replaced(source, "\r\n", "\n"), "\r", "\n");
    const std::vector<Token> tokens = tokens_of(text);
    // The last one before the code: an earlier one can only be in a comment.
    const std::size_t start =
        text.rfind("#version", tokens.empty() ? text.size() : tokens[0].offset);
    if (start == std::string::npos) return text;
    const std::size_t end = std::min(text.find('\n', start), text.size());
    std::string_view arguments = trimmed(std::string_view{text}.substr(start + 8, end - start - 8));
    const int asked = take_integer(arguments);
    if (asked < 330) return text;

    const int version = std::min(asked, driver_glsl_version(gl));
    std::string header = fmt::format("#version {}\n", version);
    if (version < asked) {
        blank_uniform_layouts(text);
        header += "#extension GL_ARB_separate_shader_objects : enable\n"
                  "#extension GL_ARB_shading_language_420pack : enable\n"
                  "#extension GL_ARB_gpu_shader5 : enable\n";
    }
    if (contains(text, "texture2D(") || contains(text, "texture2D ("))
        header += "#define texture2D texture\n";
    const auto line =
        std::count(text.begin(), text.begin() + static_cast<std::ptrdiff_t>(start), '\n') + 2;
    return text.replace(start, end - start, fmt::format("{}#line {}", header, line));
}

std::vector<std::pair<int, std::string>> errors_in_log(std::string_view log) {
    std::vector<std::pair<int, std::string>> errors;
    while (!log.empty()) {
        std::string_view message = trimmed(take_line(log));
        const int line = take_line_number(message);
        if (!message.empty() && !lower(message).starts_with("warning"))
            errors.emplace_back(line, message);
    }
    if (errors.empty()) errors.emplace_back(0, "the driver refused it and gave no reason");
    return errors;
}

}  // namespace phonglab
