// What SPIR-V does not say: where statements begin and end, and where each name is declared.
#pragma once

#include <map>

#include "glsl/text/tokens.hpp"

namespace phonglab::glsl {

// Both ends count tokens, and `end` is one past the last.
struct Extent {
    std::size_t begin = 0;
    std::size_t end = 0;
};

struct Statement {
    Extent extent;
    bool is_condition = false;  // of an `if`, a loop or a `switch`
    bool is_global = false;
};

struct Outline {
    std::vector<Statement> statements;
    std::vector<int> statement_of;             // by token; -1 outside any
    std::multimap<std::string, Extent> names;  // from a name's declaration to its scope's end

    // The declaration that `name` means at a token.
    [[nodiscard]] std::optional<Extent> scope_of(const std::string& name, std::size_t at) const;
};

// For text that compiles.
Outline outline_of(const Tokens& tokens);

}  // namespace phonglab::glsl
