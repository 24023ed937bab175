// One stage between compiling and linking.
#pragma once

#include "glsl/compiler/module.hpp"
#include "glsl/compiler/spirv.hpp"
#include "glsl/interpreter/code.hpp"
#include "glsl/text/declarations.hpp"

namespace phonglab::glsl {

// An input, output or uniform as a whole. Its names are those of the lifted text.
struct Port {
    enum class Kind { in, out, uniform };

    Kind kind = Kind::uniform;
    std::string name;   // empty for a block without an instance's name
    std::string block;  // the block's own name, if it is one
    std::string type;   // the name of a struct's type
    std::vector<Leaf> leaves;
    int address = 0;
    Place place;
    int location = -1;
    int binding = -1;
    bool used = false;
    bool initialised = false;

    [[nodiscard]] bool is_built_in() const {
        return name.starts_with("gl_") || block.starts_with("gl_");
    }
};

struct Unit {
    Stage stage = Stage::vertex;
    Declarations declarations;
    Code code;
    std::vector<Port> ports;
    bool uses_derivatives = false;
};

// Fills in all but the declarations. Throws a Refusal if the stage is too large.
Unit translate(const Spirv& spirv, Stage stage);

}  // namespace phonglab::glsl
