// The ways to read the course's equation: the right ones, and the mistakes that students make.
#pragma once

#include <array>

#include "lab/check/check.hpp"
#include "lab/check/rig.hpp"

namespace phonglab {

// Each member picks one of several ways. They are plain ints so that a search can count through
// them; 0 is always a right way.
struct Reading {
    enum Tint : int { by_diffuse_color, untinted, by_texture_alone, by_kd_too, tints };
    enum Light : int { toward, away, at_position, lights };
    enum Carrier : int {
        inverse_transpose,
        not_carried,
        not_carried_to_view,
        world_normal_in_view,
        model_matrix,
        as_a_point,
        inverse,
        transpose,
        carriers
    };
    enum Place : int { in_world, in_object, without_translation, in_view, in_clip, places };
    enum Viewer : int {
        from_fragment,
        unnormalised,
        eye_alone,
        eye_unnormalised,
        eye_normalised_first,
        origin_as_eye,
        from_object_centre,
        per_vertex,
        per_vertex_renormalised,
        camera_axis,
        world_z,
        viewers
    };

    // Ambient
    int ambient_tint = 0;
    int ambient_by_light = 0;
    int texture_replaces_color = 0;

    // Diffuse
    int light = 0;
    int in_view_space = 0;  // the light is given in view space
    int light_place = 0;    // the position that l starts from
    int carrier = 0;
    int vertex_normalised = 0;
    int diffuse_unnormalised = 0;
    int clamps_at_one = 0;
    int negative_diffuse = 0;

    // Specular
    int specular_unnormalised = 0;
    int r_normalised = 0;
    int peak_clamps_at_one = 0;
    int viewer = 0;
    int viewer_place = 0;
    int reversed = 0;
    int blinn = 0;
    int ungated = 0;
    int specular_tint = 0;

    // For a coefficient that is written into the shader and has no uniform.
    double fixed_ambient = 1;
    double fixed_kd = 1;
    double fixed_ks = 1;
    double fixed_shininess = 1;
};

// One pixel of one drawing, with what is the same for every reading worked out.
struct Situation {
    struct Shared {
        explicit Shared(const Setup& given);
        [[nodiscard]] Color value(Role role, double absent = 1) const;

        Setup setup;
        Mat4 view_to_world;
        Mat3 inverse_model;
        std::array<std::optional<Color>, static_cast<std::size_t>(Role::keep)> values;
    };

    const Shared& shared;
    const Sample& sample;

    [[nodiscard]] Color ambient(const Reading& reading) const;
    [[nodiscard]] Color diffuse(const Reading& reading) const;
    [[nodiscard]] Color specular(const Reading& reading) const;
    [[nodiscard]] double n_dot_l(const Reading& reading) const;
};

// The mistakes in a reading, in words.
std::vector<Finding> findings_of(const Reading& reading, const Wiring& wiring);

// The same conventions, with every mistake taken out.
Reading corrected(const Reading& reading, const Wiring& wiring);

}  // namespace phonglab
