// Working with GLSL that other people wrote.
#pragma once

#include "phonglab/gl/program.hpp"
#include "phonglab/scene/scene.hpp"

namespace phonglab {

struct Token {
    std::string_view text;
    std::size_t offset = 0;
    int line = 1;

    [[nodiscard]] bool is_name() const;
};

// Names, numbers and single signs. Comments and preprocessor lines are left out.
std::vector<Token> tokens_of(std::string_view source);

// Lowers a #version that is over the driver's, and bridges what old and new versions call
// differently. Every line keeps its number.
std::string suited_to_driver(const Gl& gl, const std::string& source);

// A uniform that the scene does not bind, and the value that the shader starts it with.
struct FreeUniform {
    Variable variable;
    std::vector<double> initial;
};

struct ShaderProblem {
    GLenum stage = 0;      // 0 for linking
    int line = 0;          // 0 if the driver gave none
    std::string message;   // starts with the file and line
    std::string file;      // as the message names it
    bool warning = false;  // it is drawn with all the same
};

// The errors in a driver's log, each with its line, or 0. Never empty.
std::vector<std::pair<int, std::string>> errors_in_log(std::string_view log);

}  // namespace phonglab
