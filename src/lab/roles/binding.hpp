// What one input of someone's shader is to be given, and how that is written down.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace phonglab::roles {

enum class Role {
    keep,      // its initialiser, or zero: it needs no role
    constant,  // Binding::numbers; a sampler is to be that colour all over
    packed,    // Binding::parts, one after the other

    position,
    normal,
    uv,
    tangent,
    bitangent,
    vertex_color,

    model,
    view,
    projection,
    model_view,
    view_projection,
    model_view_projection,
    normal_matrix,

    eye,
    camera_backward,  // against the camera's axis
    half_vector,      // halfway between that and a light, as old OpenGL gives it

    light_position,
    light_direction,  // the way the light travels
    light_place,      // a position with w = 1, or a direction toward the light with w = 0
    spot_direction,
    spot_cutoff,
    spot_inner_cutoff,
    spot_exponent,
    constant_attenuation,
    linear_attenuation,
    quadratic_attenuation,
    light_color,
    light_diffuse,
    light_specular,
    light_ambient,
    light_enabled,  // numbers: for off and on
    light_kind,     // numbers: for a directional, a point and a spot light
    light_count,    // numbers: how many seats it counts, from Binding::light on
    ambient,

    texture,
    textured,  // numbers: without and with a texture
    normal_map,
    specular_map,
    diffuse_color,
    ka,
    kd,
    ks,
    ke,
    shininess,
    opacity,
};

enum class Space { unsaid, object, world, view };  // unsaid counts as world
enum class Angle { cosine, degrees, radians };

struct Binding {
    Role role = Role::keep;
    int light = 0;  // the seat, for a light's role: a shader's lights are numbered from 0
    Space space = Space::unsaid;
    bool reversed = false;  // a vector's sign
    bool inverse = false;
    bool transposed = false;
    Angle angle = Angle::cosine;
    std::vector<Role> times;      // further colours that the shader expects multiplied in
    std::vector<double> numbers;  // for a colour, what full strength is, if that is not 1
    std::vector<Binding> parts;

    bool operator==(const Binding&) const = default;
};

std::string_view name_of(Role role);

// Whether Binding::light means anything for this role.
bool is_of_light(Role role);

// One word, such as "model:transposed", "light_direction@1:view:reversed", "kd*diffuse_color",
// "light_kind:0/1/2", "1,0.5,0" or "ks,shininess".
std::string text_of(const Binding& binding);

// The reverse of text_of. It also takes any name that a uniform of the role might have.
// Throws Error for what is no binding.
Binding binding_from(std::string_view text);

}  // namespace phonglab::roles
