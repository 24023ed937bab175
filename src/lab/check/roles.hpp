// What each input of an unknown shader is for.
#pragma once

#include "phonglab/gl/program.hpp"

namespace phonglab {

enum class Role {
    unknown,
    position,
    normal,
    uv,
    model,
    view,
    projection,
    model_view,
    view_projection,
    model_view_projection,
    inverse_view,
    inverse_model,
    normal_matrix,
    light_direction,
    light_position,
    light_color,
    light_diffuse,
    light_specular,
    ambient,
    eye,
    camera_backward,
    texture,
    diffuse_color,
    ka,
    kd,
    ks,
    shininess,
    one,
    zero,
    flat_normal_map,
    keep,
};

std::string_view role_name(Role role);

// By its own name, or by any name that a uniform of that role might have. Throws Error otherwise.
Role role_named(std::string_view name);

struct Input {
    Variable variable;
    bool is_attribute = false;
    Role role = Role::unknown;
    std::string_view told_by = "name";
    bool used = true;  // false if it is declared, but the compiler dropped it
};

// The program's inputs with the roles that their names and types suggest.
std::vector<Input> inputs_of(const Program& program, const ProgramSource& source);

}  // namespace phonglab
