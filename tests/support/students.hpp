// Seeded Phong shaders in the many ways that people write them, right or with mistakes planted.
#pragma once

#include <set>

#include "glsl/source.hpp"

namespace phonglab {

struct Homework {
    glsl::Sources sources;  // "my.vert" and "my.frag"; a mistake's line ends in "// @" and its id
    std::set<std::string> remarks;
};

const std::vector<std::string>& plantable_mistakes();

Homework homework(unsigned seed, const std::set<std::string>& mistakes = {});

}  // namespace phonglab
