// The one door to SPIRV-Cross.
#pragma once

#include <cstdint>
#include <map>

#include "glsl/text/tokens.hpp"

namespace phonglab::glsl {

struct Crossed {
    Tokens tokens;  // GLSL ES 300, without its #version
    std::map<std::string, std::string> former_names;
    std::string failure;  // empty if it went well
};

// Line n of the SPIR-V stands for source[n - 1], and what comes of it gets that token's place.
Crossed cross_compile(const std::vector<std::uint32_t>& spirv, const Tokens& source);

}  // namespace phonglab::glsl
