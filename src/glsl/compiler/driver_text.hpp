// Changes to a stage's declarations that let an OpenGL 3.3 driver take it. Statements stay as
// they are, apart from names.
#pragma once

#include "glsl/compiler/unit.hpp"

namespace phonglab::glsl {

// The end, for a port that is built in.
Declarations::iterator declaration_of(Declarations& declarations, const Port& port);

// Asks the text, since glslang writes a binding of 0 where none is given.
bool gives_binding(Declarations& declarations, const Port& port);

// Calls the uniform `name`. A block becomes a struct, or without an instance loose uniforms.
void make_plain_uniform(Declarations& declarations, const Port& port, const std::string& name);

// For an input that nothing feeds.
void make_plain_global(Declarations& declarations, const Port& port);

// Gives both the same name, and the output the input's way of interpolating.
void match_varyings(Declarations& producer, const Port& output, Declarations& consumer,
                    const Port& input, const std::string& name);

void resize_array(Declarations& declarations, const Port& port, std::size_t length);

DriverText driver_text(Declarations declarations, Stage stage, int file);

}  // namespace phonglab::glsl
