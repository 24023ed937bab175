// Small operations on text. None of them depends on the process's locale.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace phonglab {

inline bool is_blank(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r') || c == '\0' ||
           c == '\x1a';  // Ctrl-Z ends DOS files
}

inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

inline bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

std::string lower(std::string_view text);
std::string_view trimmed(std::string_view text);
std::string_view unquoted(std::string_view text);
std::string replaced(std::string_view text, std::string_view from, std::string_view to);
std::vector<std::string_view> split(std::string_view text, char separator);

// Removes the first blank-separated word from `text` and returns it.
std::string_view take_word(std::string_view& text);
std::vector<std::string_view> words_of(std::string_view text);

// Whether `word` is among the blank-separated words of `list`.
bool is_one_of(std::string_view word, std::string_view list);

// Removes the first line from `text` and returns it without its LF, CRLF or CR.
std::string_view take_line(std::string_view& text);

// Removes the finite number that `text` starts with, if there is one, and returns it.
std::optional<double> take_number(std::string_view& text);

// The whole of `text` as a finite number.
std::optional<double> to_number(std::string_view text);

// Drops the digits that only rounding to a float put there: 0.800000011920929 becomes 0.8.
double as_typed(double value);

// A piece of a file that is short and harmless enough to show in a message.
std::string excerpt(std::string_view text);

}  // namespace phonglab
