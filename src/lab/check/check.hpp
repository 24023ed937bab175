// Tests someone's own shaders against the course's equation:
//     Ca*Cd + Kd*Cd*Cl*(N.L) + Ks*Cl*(V.R)^n
// It draws with them under known inputs, then looks for the reading of the equation, right or
// mistaken, that predicts those pictures.
#pragma once

#include "phonglab/render/renderer.hpp"

namespace phonglab {

struct Finding {
    std::string id;
    std::string message;
};

struct MappedInput {
    std::string name;
    std::string role;
    std::string told_by;  // "name", "behaviour" or "--bind"
};

struct CheckReport {
    std::vector<MappedInput> inputs;
    std::string light;  // how the shader takes its light
    std::vector<Finding> findings;
    std::optional<Image> picture;  // yours, expected and their difference

    [[nodiscard]] bool passed() const;
};

// `bindings` gives roles by input name. Throws Error for a name or role that does not exist.
CheckReport check_shader(Renderer& renderer, const Shader& shader,
                         const std::map<std::string, std::string>& bindings = {},
                         bool with_picture = false);

}  // namespace phonglab
