// The one door to glslang.
#pragma once

#include <cstdint>

#include "glsl/source.hpp"

namespace phonglab::glsl {

struct Complaint {
    int line = 0;  // in the text that was given, from 1; 0 if none is named
    std::string subject;
    std::string cause;
};

struct Verdict {
    std::vector<Complaint> errors;
    std::string preprocessed;  // each token stays on its line
    std::vector<std::uint32_t> spirv;
};

enum class Goal { preprocess, parse, generate };

// For text without #version. `version` is the one that the user asked for.
Verdict run_glslang(const std::string& text, Stage stage, int version, Goal goal);

}  // namespace phonglab::glsl
