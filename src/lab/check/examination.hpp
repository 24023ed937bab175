// Puts every case before every judge, and then asks what no case has shown.
#pragma once

#include "lab/check/evidence.hpp"

namespace phonglab::check {

struct Examination {
    std::vector<Finding> findings;
    std::string light;   // how the shader takes its first light
    bool lights = true;  // whether it does any lighting
};

Examination examine(Bench& bench);

}  // namespace phonglab::check
