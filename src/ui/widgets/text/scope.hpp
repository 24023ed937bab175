// The names that are declared where a piece of GLSL breaks off.
#pragma once

#include <map>

#include "ui/widgets/text/syntax.hpp"

namespace phonglab::ui {

struct DeclaredName {
    std::string_view name;
    std::string_view type;  // a function's is that of its result; "struct" and "macro" say so
};

struct NamesInScope {
    std::vector<DeclaredName> names;                                // the innermost last
    std::map<std::string_view, std::vector<DeclaredName>> members;  // of each struct and block
};

// Code that is being typed does not compile, so this goes by shape: a name after a type declares
// it, until its braces close. The result points into `text`.
NamesInScope names_in_scope(std::string_view text, std::span<const Lexeme> lexemes);

}  // namespace phonglab::ui
