// What goes on inside one function of the built-in shaders.
#pragma once

#include "phonglab/render/pruning/code.hpp"
#include "phonglab/render/pruning/statements.hpp"

namespace phonglab::pruning {

// The names that the statements read. `x = f(x)` alone does not read x.
Names names_read(const Statements& statements);

// What a function or other declaration takes from outside itself.
Names outer_names(const Statement& declaration);

// Removes the items of declarations that are `dead`, the assignments to them, and whatever
// that leaves empty.
void remove_variables(Statements& statements, const Names& dead);

// Removes local variables that nothing reads, or that only give another name to a variable, and
// joins a declaration with the assignment that follows it.
void tidy_locals(Statement& function);

}  // namespace phonglab::pruning
