#include "glsl/text/tokens.hpp"

#include <algorithm>
#include <charconv>

namespace phonglab::glsl {
namespace {

bool is_digit(char c) {
    return c >= '0' && c <= '9';
}
bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

std::size_t token_length(std::string_view text) {
    const auto at = [&](std::size_t i) { return i < text.size() ? text[i] : '\0'; };
    std::size_t size = 1;
    if (is_letter(at(0))) {
        while (is_letter(at(size)) || is_digit(at(size))) ++size;
    } else if (is_digit(at(0)) || (at(0) == '.' && is_digit(at(1)))) {
        const bool decimal = at(1) != 'x' && at(1) != 'X';
        const auto signs_exponent = [&](std::size_t i) {
            return decimal && (at(i) == '+' || at(i) == '-') &&
                   (at(i - 1) == 'e' || at(i - 1) == 'E');
        };
        while (is_letter(at(size)) || is_digit(at(size)) || at(size) == '.' || signs_exponent(size))
            ++size;
    } else if (static_cast<unsigned char>(at(0)) >= 0x80) {
        while ((static_cast<unsigned char>(at(size)) & 0xC0U) == 0x80) ++size;
    } else if (text.starts_with("<<=") || text.starts_with(">>=")) {
        size = 3;
    } else if ((at(1) == '=' &&
                std::string_view{"+-*/%<>=!&|^"}.find(at(0)) != std::string_view::npos) ||
               (at(1) == at(0) &&
                std::string_view{"+-<>&|^#"}.find(at(0)) != std::string_view::npos)) {
        size = 2;
    }
    return size;
}

int depth_change(std::string_view text) {
    if (text == "(" || text == "[" || text == "{") return 1;
    return text == ")" || text == "]" || text == "}" ? -1 : 0;
}

}  // namespace

std::string lifted(std::string_view name) {
    return std::string{lifted_prefix}.append(name);
}

std::string as_written(std::string text) {
    for (std::size_t at = 0; (at = text.find(lifted_prefix, at)) != std::string::npos;)
        text.erase(at, lifted_prefix.size());
    return text;
}

Tokens tokenize(std::string_view text, Place place) {
    Tokens tokens;
    while (!text.empty()) {
        const std::size_t size = token_length(text);
        if (std::string_view{" \t\n\v\f"}.find(text.front()) == std::string_view::npos)
            tokens.push_back({std::string{text.substr(0, size)}, place});
        text.remove_prefix(size);
    }
    return tokens;
}

bool is_name(std::string_view text) {
    return !text.empty() && is_letter(text.front());
}

bool is_among(std::string_view word, std::string_view words) {
    if (word.empty()) return false;
    for (std::size_t at = 0; (at = words.find(word, at)) != std::string_view::npos; ++at) {
        const std::size_t end = at + word.size();
        if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' '))
            return true;
    }
    return false;
}

std::string_view text_at(const Tokens& tokens, std::size_t at) {
    return at < tokens.size() ? std::string_view{tokens[at].text} : std::string_view{};
}

std::size_t closing(const Tokens& tokens, std::size_t open) {
    int depth = 0;
    for (std::size_t at = open; at < tokens.size(); ++at) {
        depth += depth_change(tokens[at].text);
        if (depth <= 0) return at;
    }
    return tokens.size();
}

std::size_t next_outside_brackets(const Tokens& tokens, std::size_t at, std::string_view signs) {
    while (at < tokens.size() && !is_among(tokens[at].text, signs)) at = closing(tokens, at) + 1;
    return std::min(at, tokens.size());
}

Tokens slice(const Tokens& tokens, std::size_t begin, std::size_t end) {
    end = std::min(end, tokens.size());
    return {tokens.begin() + static_cast<std::ptrdiff_t>(std::min(begin, end)),
            tokens.begin() + static_cast<std::ptrdiff_t>(end)};
}

void append(Tokens& tokens, const Tokens& more) {
    tokens.insert(tokens.end(), more.begin(), more.end());
}

void splice(Tokens& tokens, std::size_t begin, std::size_t end, std::string_view text) {
    if (begin >= tokens.size()) return;
    const Tokens added = tokenize(text, tokens[begin].place);
    const auto gap =
        tokens.erase(tokens.begin() + static_cast<std::ptrdiff_t>(begin),
                     tokens.begin() + static_cast<std::ptrdiff_t>(std::min(end, tokens.size())));
    tokens.insert(gap, added.begin(), added.end());
}

std::vector<std::string> lines_of(std::string_view text) {
    std::vector<std::string> lines;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find('\n'), text.size());
        lines.emplace_back(text.substr(0, end));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return lines;
}

int whole_number(std::string_view text) {
    int number = -1;
    std::from_chars(text.data(), text.data() + text.size(), number);
    return number;
}

}  // namespace phonglab::glsl
