#include "lab/check/reading.hpp"

#include "phonglab/scene/geometry.hpp"

namespace phonglab {
namespace {

Vec3 carried(const Situation& at, const Reading& reading, Vec3 normal) {
    const Mat4& model = at.shared.setup.model;
    switch (reading.carrier) {
        case Reading::not_carried: return normal;
        case Reading::not_carried_to_view: return Mat3{at.shared.view_to_world} * normal;
        case Reading::world_normal_in_view:
            return Mat3{at.shared.view_to_world} * (normal * at.shared.inverse_model);
        case Reading::model_matrix: return Mat3{model} * normal;
        case Reading::as_a_point: return transform_point(model, normal);
        case Reading::inverse: return at.shared.inverse_model * normal;
        case Reading::transpose: return normal * Mat3{model};
        default: return normal * at.shared.inverse_model;
    }
}

Vec3 interpolated_normal(const Situation& at, const Reading& reading, bool normalised) {
    Vec3 n{0};
    for (int k = 0; k < 3; ++k) {
        const Vec3 corner = carried(at, reading, at.sample.normals[k]);
        n += at.sample.weights[k] * (reading.vertex_normalised != 0 ? unit(corner) : corner);
    }
    return normalised ? unit(n) : n;
}

Vec3 position_in(const Situation& at, int place, Vec3 own) {
    const Setup& setup = at.shared.setup;
    const glm::dvec4 world = setup.model * glm::dvec4{own, 1};
    switch (place) {
        case Reading::in_object: return own;
        case Reading::without_translation: return Mat3{setup.model} * own;
        case Reading::in_view: return setup.viewpoint.view * world;
        case Reading::in_clip: return setup.viewpoint.projection * (setup.viewpoint.view * world);
        default: return world;
    }
}

Vec3 to_light(const Situation& at, const Reading& reading) {
    const Vec3 given = at.shared.setup.light;
    const glm::dvec4 light{given, reading.light == Reading::at_position ? 1 : 0};
    const Vec3 world = reading.in_view_space != 0 ? Vec3{at.shared.view_to_world * light} : given;
    if (reading.light != Reading::at_position)
        return unit(reading.light == Reading::away ? -world : world);
    return unit(world -
                position_in(at, reading.light_place, at.sample.positions * at.sample.weights));
}

Vec3 to_viewer(const Situation& at, const Reading& reading) {
    const Vec3 eye = at.shared.view_to_world[3];
    const Vec3 p = position_in(at, reading.viewer_place, at.sample.positions * at.sample.weights);
    Vec3 blended{0};
    for (int k = 0; k < 3 && reading.viewer >= Reading::per_vertex; ++k) {
        blended += at.sample.weights[k] *
                   unit(eye - position_in(at, reading.viewer_place, at.sample.positions[k]));
    }
    switch (reading.viewer) {
        case Reading::unnormalised: return eye - p;
        case Reading::eye_alone: return unit(eye);
        case Reading::eye_unnormalised: return eye;
        case Reading::eye_normalised_first: return unit(eye) - p;
        case Reading::origin_as_eye: return unit(-p);
        case Reading::from_object_centre: return unit(eye - Vec3{at.shared.setup.model[3]});
        case Reading::per_vertex: return blended;
        case Reading::per_vertex_renormalised: return unit(blended);
        case Reading::camera_axis: return at.shared.view_to_world[2];
        case Reading::world_z: return {0, 0, 1};
        default: return unit(eye - p);
    }
}

Color surface_color(const Situation& at, const Reading& reading) {
    return at.shared.value(Role::texture) *
           (reading.texture_replaces_color != 0 ? Color{1} : at.shared.value(Role::diffuse_color));
}

Color tint(const Situation& at, const Reading& reading, int kind) {
    if (kind == Reading::untinted) return Color{1};
    if (kind == Reading::by_texture_alone) return at.shared.value(Role::texture);
    return surface_color(at, reading) *
           (kind == Reading::by_kd_too ? at.shared.value(Role::kd) : Color{1});
}

double capped(double cosine, int clamps) {
    return clamps != 0 ? std::min(cosine, 1.0) : cosine;
}

// A material with an ambient colour of its own, as in old OpenGL, need not use the diffuse one.
bool ambient_lacks_tint(const Reading& reading, const Wiring& wiring) {
    const Input* ka = wiring.find(Role::ka);
    const bool own_color = ka && ka->variable.size() >= 3;
    if (reading.ambient_tint == Reading::by_texture_alone) return !own_color;
    return reading.ambient_tint == Reading::untinted && (!own_color || wiring.find(Role::texture));
}

}  // namespace

Situation::Shared::Shared(const Setup& given)
    : setup{given},
      view_to_world{glm::inverse(given.viewpoint.view)},
      inverse_model{glm::inverse(Mat3{given.model})} {
    for (const auto& [role, color] : given.values)
        values.at(static_cast<std::size_t>(role)) = color;
}

Color Situation::Shared::value(Role role, double absent) const {
    return values.at(static_cast<std::size_t>(role)).value_or(Color{absent});
}

double Situation::n_dot_l(const Reading& reading) const {
    return glm::dot(interpolated_normal(*this, reading, reading.diffuse_unnormalised == 0),
                    to_light(*this, reading));
}

Color Situation::ambient(const Reading& reading) const {
    return shared.value(Role::ambient, reading.fixed_ambient) * shared.value(Role::ka) *
           tint(*this, reading, reading.ambient_tint) *
           (reading.ambient_by_light != 0 ? shared.value(Role::light_color) : Color{1});
}

Color Situation::diffuse(const Reading& reading) const {
    const double cosine = capped(n_dot_l(reading), reading.clamps_at_one);
    return shared.value(Role::kd, reading.fixed_kd) * surface_color(*this, reading) *
           shared.value(Role::light_color) * shared.value(Role::light_diffuse) *
           (reading.negative_diffuse != 0 ? cosine : std::max(cosine, 0.0));
}

Color Situation::specular(const Reading& reading) const {
    const Vec3 n = interpolated_normal(*this, reading, reading.specular_unnormalised == 0);
    const Vec3 l = to_light(*this, reading);
    if (reading.ungated == 0 && glm::dot(n, l) <= 0) return Color{0};
    const Vec3 v = to_viewer(*this, reading) * (reading.reversed == 1 ? -1.0 : 1.0);
    const Vec3 r = glm::reflect(-l, n);
    double peak = glm::dot(reading.r_normalised != 0 ? unit(r) : r, v);
    if (reading.blinn != 0) peak = glm::dot(n, unit(reading.reversed == 2 ? v - l : l + v));
    if (peak <= 0) return Color{0};
    const Color tinted =
        reading.specular_tint == 0
            ? Color{1}
            : tint(*this, reading, reading.specular_tint == 1 ? 0 : reading.specular_tint);
    return shared.value(Role::ks, reading.fixed_ks) * shared.value(Role::light_color) *
           shared.value(Role::light_specular) * tinted *
           std::pow(capped(peak, reading.peak_clamps_at_one),
                    shared.value(Role::shininess, reading.fixed_shininess).x);
}

std::vector<Finding> findings_of(const Reading& reading, const Wiring& wiring) {
    std::vector<Finding> findings;
    const auto report = [&](bool made, const char* id, const char* message) {
        if (made) findings.push_back({id, message});
    };
    report(reading.carrier == Reading::world_normal_in_view, "normal-space",
           "The normal is in world space and the rest in view space, so the light turns with the "
           "camera; multiply it by mat3(view) too.");
    report(
        reading.carrier == Reading::not_carried || reading.carrier == Reading::not_carried_to_view,
        "normal-space",
        "The normal stays in object space, so the light turns with the model; multiply it by "
        "transpose(inverse(mat3(model))) in the vertex shader.");
    report(reading.carrier >= Reading::model_matrix, "normal-matrix",
           reading.carrier == Reading::model_matrix
               ? "The normal is carried by the model matrix, which tilts it under uneven scale; "
                 "use transpose(inverse(mat3(model)))."
               : "The normal is carried by the wrong matrix; use transpose(inverse(mat3(model))), "
                 "with no translation.");
    report(reading.diffuse_unnormalised != 0 || reading.specular_unnormalised != 0, "normalize",
           "The interpolated normal is used as it arrives, no longer of length 1; call normalize() "
           "on it in the fragment shader.");
    report(reading.reversed != 0, "reflect-sign",
           "R or V points the wrong way, so the highlight is misplaced; with L toward the light, "
           "use R = reflect(-L, N) "
           "and V = normalize(eye - position).");
    report(reading.viewer != 0 || reading.viewer_place != 0 || reading.light_place != 0,
           "view-vector",
           reading.viewer == Reading::unnormalised || reading.viewer == Reading::per_vertex
               ? "V is not of length 1, so the highlight changes with distance; use normalize(eye "
                 "- position) in the fragment shader."
               : "V does not run from this fragment to the eye; use normalize(eye - position), "
                 "with both in world space.");
    report(reading.negative_diffuse != 0, "negative-diffuse",
           "N.L goes below zero on the far side and darkens the ambient term; use max(dot(N, L), "
           "0.0).");
    report(reading.ungated != 0, "specular-behind",
           "Highlights show where the light is behind the surface; add the specular term only if "
           "dot(N, L) > 0.0.");
    report(reading.specular_tint != 0, "specular-tinted",
           "The highlight is multiplied by the diffuse colour; add Ks * Cl * pow(V.R, n) after "
           "that multiplication.");
    report(ambient_lacks_tint(reading, wiring), "ambient-untinted",
           "Ambient light is added as it is, which turns shaded parts grey; multiply it by the "
           "diffuse colour: Ca * Cd.");
    report(reading.blinn != 0, "blinn",
           "This is Blinn-Phong (N.H), which is fine; the course's equation has V.R, whose "
           "highlight is smaller for the same n.");
    return findings;
}

Reading corrected(const Reading& reading, const Wiring& wiring) {
    return {.ambient_tint = ambient_lacks_tint(reading, wiring) ? 0 : reading.ambient_tint,
            .ambient_by_light = reading.ambient_by_light,
            .texture_replaces_color = reading.texture_replaces_color,
            .light = reading.light,
            .in_view_space = reading.in_view_space,
            .vertex_normalised = reading.vertex_normalised,
            .blinn = reading.blinn,
            .fixed_ambient = reading.fixed_ambient,
            .fixed_kd = reading.fixed_kd,
            .fixed_ks = reading.fixed_ks,
            .fixed_shininess = reading.fixed_shininess};
}

}  // namespace phonglab
