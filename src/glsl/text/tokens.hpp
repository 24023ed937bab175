// Shader text as a list of words and signs, each of which remembers the user's line.
#pragma once

#include "glsl/source.hpp"

namespace phonglab::glsl {

struct Token {
    std::string text;
    Place place;
};

using Tokens = std::vector<Token>;

// Stands before each name that had to change, or that the user did not write.
inline constexpr std::string_view lifted_prefix = "lifted0_";

std::string lifted(std::string_view name);

// The text without that prefix, wherever it occurs.
std::string as_written(std::string text);

// For text without comments. A character outside ASCII is a token of its own.
Tokens tokenize(std::string_view text, Place place = {});

bool is_name(std::string_view text);

// `words` are separated by spaces.
bool is_among(std::string_view word, std::string_view words);

// Empty beyond either end, so that looking at a neighbour needs no test.
std::string_view text_at(const Tokens& tokens, std::size_t at);

// The bracket that closes the one at `open`, or tokens.size().
std::size_t closing(const Tokens& tokens, std::size_t open);

// The first of `signs` from `at` on that is not within further brackets, or tokens.size().
std::size_t next_outside_brackets(const Tokens& tokens, std::size_t at, std::string_view signs);

Tokens slice(const Tokens& tokens, std::size_t begin, std::size_t end);

void append(Tokens& tokens, const Tokens& more);

// Puts `text` in the place of tokens [begin, end), on the line of the first.
void splice(Tokens& tokens, std::size_t begin, std::size_t end, std::string_view text);

std::vector<std::string> lines_of(std::string_view text);

// The value of a decimal literal, or -1.
int whole_number(std::string_view text);

}  // namespace phonglab::glsl
