#include "phonglab/render/pruning/code.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "phonglab/io/text.hpp"

namespace phonglab::pruning {
namespace {

constexpr std::size_t none = std::string_view::npos;

bool is_word_sign(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || is_digit(c);
}

std::string_view word_at(std::string_view code, std::size_t at) {
    std::size_t end = at;
    while (end < code.size() && is_word_sign(code[end])) ++end;
    return code.substr(at, end - at);
}

Names words_in(std::string_view code, bool after_a_dot) {
    Names words;
    for (std::size_t at = 0; at < code.size(); ++at) {
        const std::string_view word = word_at(code, at);
        if (word.empty()) continue;
        if (!is_digit(word[0]) && (at > 0 && code[at - 1] == '.') == after_a_dot)
            words.emplace(word);
        at += word.size();
    }
    return words;
}

}  // namespace

int nesting(char sign) {
    if (sign == '(' || sign == '[') return 1;
    return sign == ')' || sign == ']' ? -1 : 0;
}

std::size_t closing(std::string_view code, std::size_t open) {
    std::size_t at = open;
    for (int depth = 1; depth > 0;) depth += nesting(code.at(++at));
    return at;
}

std::vector<std::string_view> split_outside_brackets(std::string_view code,
                                                     std::string_view separator) {
    std::vector<std::string_view> pieces;
    std::size_t start = 0;
    for (std::size_t at = 0; at < code.size(); ++at) {
        if (nesting(code[at]) > 0) at = closing(code, at);
        if (!code.substr(at).starts_with(separator)) continue;
        pieces.push_back(trimmed(code.substr(start, at - start)));
        start = at + separator.size();
    }
    if (start < code.size()) pieces.push_back(trimmed(code.substr(start)));
    return pieces;
}

std::size_t find_name(std::string_view code, std::string_view word, std::size_t from) {
    for (std::size_t at = code.find(word, from); at != none; at = code.find(word, at + 1)) {
        const bool starts_here = at == 0 || (!is_word_sign(code[at - 1]) && code[at - 1] != '.');
        if (starts_here && word_at(code, at) == word) return at;
    }
    return none;
}

Names names_in(std::string_view code) {
    return words_in(code, false);
}

Names members_in(std::string_view code) {
    return words_in(code, true);
}

std::string_view first_name(std::string_view code) {
    return word_at(code, 0);
}

bool Declaration::has(std::string_view qualifier) const {
    return find_name(type, qualifier) != none;
}

std::string Declaration::code() const {
    return fmt::format("{} {}", type, fmt::join(items, ", "));
}

std::optional<Declaration> as_declaration(std::string_view code) {
    if (first_name(code) == "return" || first_name(code) == "else") return {};
    // A type is the words that each have another word after them.
    std::size_t at = code.starts_with("layout(") ? closing(code, 6) + 2 : 0;
    while (true) {
        const std::size_t next = at + word_at(code, at).size() + 1;
        if (next >= code.size() || code[next - 1] != ' ' || !is_word_sign(code[next])) break;
        at = next;
    }
    if (at == 0) return {};
    const std::vector<std::string_view> items = split_outside_brackets(code.substr(at), ",");
    return Declaration{std::string{code.substr(0, at - 1)}, {items.begin(), items.end()}};
}

std::string_view assigned_in(std::string_view code) {
    const std::vector<std::string_view> words = split_outside_brackets(code, " ");
    const bool assigns = words.size() > 2 && words[1].ends_with('=');
    return assigns ? first_name(code) : "";
}

std::vector<std::string_view> arguments_in(std::string_view code) {
    const std::size_t open = code.find('(');
    return split_outside_brackets(code.substr(open + 1, closing(code, open) - open - 1), ",");
}

void drop_argument(std::string& code, std::string_view function, std::size_t index) {
    for (std::size_t at = find_name(code, function); at != none;
         at = find_name(code, function, at + 1)) {
        const std::size_t open = at + function.size();
        if (open == code.size() || code[open] != '(') continue;
        std::vector<std::string_view> arguments = arguments_in(std::string_view{code}.substr(at));
        arguments.erase(arguments.begin() + static_cast<std::ptrdiff_t>(index));
        const std::string kept = fmt::format("{}", fmt::join(arguments, ", "));
        code.replace(open + 1, closing(code, open) - open - 1, kept);
    }
}

void rename(std::string& code, std::string_view from, std::string_view to) {
    for (std::size_t at = find_name(code, from); at != none;
         at = find_name(code, from, at + to.size()))
        code.replace(at, from.size(), to);
}

}  // namespace phonglab::pruning
