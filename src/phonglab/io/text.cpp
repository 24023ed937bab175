#include "phonglab/io/text.hpp"

#include <fast_float/fast_float.h>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "phonglab/io/encoding.hpp"

namespace phonglab {

std::string lower(std::string_view text) {
    std::string result{text};
    for (char& c : result) {
        if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
    }
    return result;
}

std::string_view trimmed(std::string_view text) {
    while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
    while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
    return text;
}

std::string_view unquoted(std::string_view text) {
    const bool quoted = text.size() >= 2 && (text.front() == '"' || text.front() == '\'') &&
                        text.back() == text.front();
    return quoted ? text.substr(1, text.size() - 2) : text;
}

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    for (std::size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
        result.append(text.substr(0, at)).append(to);
        text.remove_prefix(at + from.size());
    }
    return result.append(text);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> pieces;
    for (std::size_t at = text.find(separator); at != std::string_view::npos;
         at = text.find(separator)) {
        pieces.push_back(text.substr(0, at));
        text.remove_prefix(at + 1);
    }
    pieces.push_back(text);
    return pieces;
}

std::string_view take_word(std::string_view& text) {
    const auto from = std::ranges::find_if_not(text, is_blank);
    const auto to = std::find_if(from, text.end(), is_blank);
    text = {to, text.end()};
    return {from, to};
}

std::vector<std::string_view> words_of(std::string_view text) {
    std::vector<std::string_view> words;
    for (std::string_view word = take_word(text); !word.empty(); word = take_word(text)) {
        words.push_back(word);
    }
    return words;
}

bool is_one_of(std::string_view word, std::string_view list) {
    for (std::string_view listed = take_word(list); !listed.empty(); listed = take_word(list)) {
        if (listed == word) return true;
    }
    return false;
}

std::string_view take_line(std::string_view& text) {
    // find() is far faster than a loop; the window keeps it linear where one of the two is absent.
    constexpr std::size_t window = 128;
    std::size_t length = 0;
    for (std::size_t found = window; found == window; length += found) {
        const std::string_view part = text.substr(length, window);
        const std::string_view before_lf = part.substr(0, part.find('\n'));
        found = std::min(before_lf.find('\r'), before_lf.size());
    }
    const std::string_view line = text.substr(0, length);
    text.remove_prefix(line.size());
    // CR CR LF is what CRLF becomes when it is converted a second time.
    const std::size_t ending = text.starts_with("\r\r\n") ? 3 : text.starts_with("\r\n") ? 2 : 1;
    text.remove_prefix(std::min(ending, text.size()));
    return line;
}

std::optional<double> take_number(std::string_view& text) {
    double value = 0;
    const auto [end, error] = fast_float::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc{} || !std::isfinite(value)) return {};
    text.remove_prefix(static_cast<std::size_t>(end - text.data()));
    return value;
}

std::optional<double> to_number(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
    const std::optional<double> value = take_number(text);
    return text.empty() ? value : std::nullopt;
}

double as_typed(double value) {
    return to_number(fmt::format("{}", static_cast<float>(value))).value_or(0);
}

std::string excerpt(std::string_view text) {
    constexpr std::size_t longest = 200;
    std::string shown = valid_utf8(text.substr(0, longest));
    std::ranges::replace_if(
        shown, [](char c) { return (c >= 0 && c < ' ') || c == '\x7f'; }, '?');
    return text.size() > longest ? shown + "..." : shown;
}

}  // namespace phonglab
