// GLSL cut into pieces, however unfinished it is, and what can be told from the pieces alone.
#pragma once

#include <optional>
#include <span>

#include "ui/widgets/text/text_buffer.hpp"

namespace phonglab::ui {

struct Lexeme {
    // A directive is the '#' with its word. Stray characters have no place outside a comment.
    enum class Kind { name, number, symbol, comment, quoted, directive, stray };

    TextRange range;
    Kind kind = Kind::symbol;
    bool in_directive = false;  // anywhere on a line that starts with '#'
};

// In order. Only blanks lie between them.
std::vector<Lexeme> lexemes_of(std::string_view text);

// The first that ends after `offset`, or their count.
std::size_t lexeme_index(std::span<const Lexeme> lexemes, std::size_t offset);

struct BracketPair {
    std::size_t bracket = 0;
    std::optional<std::size_t> partner;
};

// For the bracket just after the cursor, or else just before it. Those in comments do not count.
std::optional<BracketPair> brackets_at(std::string_view text, std::span<const Lexeme> lexemes,
                                       std::size_t cursor);

// The variable at this byte with all that leads up to it: on the x of `a[i].x` that is the whole,
// on the bracket `a[i]`, and on the a only `a`. Empty on anything else, such as a function's name.
TextRange expression_at(std::string_view text, std::span<const Lexeme> lexemes, std::size_t offset);

}  // namespace phonglab::ui
