// Lifts every dialect to one: core GLSL with `in` and `out`, and no built-in state.
#pragma once

#include "glsl/text/declarations.hpp"

namespace phonglab::glsl {

// For preprocessed text. Each variable of the interface ends up with a declaration of its own.
Declarations lift(Tokens tokens, Stage stage);

// A subroutine uniform becomes an int, which counts its functions in the order of the text.
void replace_subroutines(Declarations& declarations);

// Declares what the text uses of gl_Vertex, gl_LightSource, gl_FragColor and their kin.
void declare_old_state(Declarations& declarations, Stage stage);

}  // namespace phonglab::glsl
