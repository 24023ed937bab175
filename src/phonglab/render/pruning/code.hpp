// Taking apart the code of one statement of the built-in shaders: a line with no comment in it.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace phonglab::pruning {

using Names = std::set<std::string, std::less<>>;

// +1 for an opening bracket, -1 for a closing one, else 0.
int nesting(char sign);

// Where the bracket at `open` closes.
std::size_t closing(std::string_view code, std::size_t open);

// Splits at each `separator` that stands outside all brackets, and trims the pieces.
std::vector<std::string_view> split_outside_brackets(std::string_view code,
                                                     std::string_view separator);

// Where `word` next stands whole and not after a dot, from `from` on; or npos.
std::size_t find_name(std::string_view code, std::string_view word, std::size_t from = 0);

// The words that do not follow a dot, and those that do.
Names names_in(std::string_view code);
Names members_in(std::string_view code);

std::string_view first_name(std::string_view code);

// `uniform vec3 a, b[2]` has the type "uniform vec3", and the items "a" and "b[2]". A function's
// head has one item, and so does a struct's, whose type is "struct".
struct Declaration {
    std::string type;
    std::vector<std::string> items;

    [[nodiscard]] bool has(std::string_view qualifier) const;
    [[nodiscard]] std::string code() const;
};

std::optional<Declaration> as_declaration(std::string_view code);

// The variable that `a.b[i] *= c` writes to; empty for code that is no assignment.
std::string_view assigned_in(std::string_view code);

// What stands between the first pair of round brackets, split at its commas.
std::vector<std::string_view> arguments_in(std::string_view code);

// Removes an argument from each call to `function`, or a parameter from its head.
void drop_argument(std::string& code, std::string_view function, std::size_t index);

void rename(std::string& code, std::string_view from, std::string_view to);

}  // namespace phonglab::pruning
