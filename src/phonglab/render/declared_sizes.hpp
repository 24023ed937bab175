// How much room a stage's uniforms and inputs take, read from its text. OpenGL 3.3 does not tell
// which stage uses a uniform, and tells nothing of varyings or of a program that did not link.
#pragma once

#include <map>
#include <string>

#include "phonglab/gl/api.hpp"

namespace phonglab {

struct Room {
    std::size_t components = 0;
    std::size_t samplers = 0;
};

// By name. Each is a lower bound: an array whose length cannot be read counts as one element, and
// what is declared but never named again is left out. So are uniform blocks.
struct DeclaredSizes {
    std::map<std::string, Room> uniforms;
    std::map<std::string, Room> inputs;  // of one vertex, in a geometry stage
};

DeclaredSizes declared_sizes(const std::string& source, GLenum stage);

}  // namespace phonglab
