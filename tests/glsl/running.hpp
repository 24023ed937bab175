// Short ways to compile and run a shader on the CPU.
#pragma once

#include <map>

#include "glsl/machine.hpp"
#include "support/catch.hpp"

namespace phonglab::glsl {

using Doubles = std::vector<double>;
using Settings = std::map<std::string, Doubles>;

// The files are called a.vert and a.frag.
Program compiled(const std::string& fragment, const std::string& vertex = "");

// The first problem's message, or "compiles".
std::string refusal_of(const Sources& sources);
std::string refusal_of(const std::string& fragment, const std::string& vertex = "");

// Each fails the test if there is no such variable.
const Variable& named(const Program& program, const std::string& name);
const Variable& first_output(const Program& program);

Machine machine_for(const Program& program, const Settings& settings = {},
                    Stage stage = Stage::fragment);

// Runs the vertex stage, if there is one, and then the fragment stage on what that gives.
Doubles color_of(const Program& program, const Settings& settings = {});

}  // namespace phonglab::glsl
