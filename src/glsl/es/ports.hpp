#pragma once

#include "glsl/compiler/unit.hpp"

namespace phonglab::glsl {

// ES has no blocks of varyings, no noperspective, and only the plainest structs among them. Such
// a port becomes a global, which is copied from or to plain ones. A fragment stage ends up with one
// output, as WebGL demands. Gives the new names of attributes, each with its old one.
std::map<std::string, std::string> suit_ports_to_es(Declarations& declarations,
                                                    const std::vector<Port>& ports, Stage stage);

}  // namespace phonglab::glsl
