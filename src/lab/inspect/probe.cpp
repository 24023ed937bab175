#include "lab/inspect/probe.hpp"

#include "lab/inspect/rays.hpp"
#include "phonglab/lighting/optics.hpp"
#include "phonglab/render/inspector.hpp"
#include "phonglab/render/uniforms.hpp"
#include "phonglab/render/variant.hpp"
#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab {
namespace {

void scale_terms(Terms& terms, Color diffuse, Color specular) {
    terms.ambient *= diffuse;
    terms.diffuse *= diffuse;
    terms.specular *= specular;
    for (LightShare& light : terms.lights) {
        light.ambient *= diffuse;
        light.diffuse *= diffuse;
        light.specular *= specular;
    }
}

void add_terms(Terms& sum, const Terms& part) {
    sum.ambient += part.ambient;
    sum.diffuse += part.diffuse;
    sum.specular += part.specular;
    for (std::size_t i = 0; i < sum.lights.size(); ++i) {
        sum.lights[i].ambient += part.lights[i].ambient;
        sum.lights[i].diffuse += part.lights[i].diffuse;
        sum.lights[i].specular += part.lights[i].specular;
    }
}

class SurfaceProbe {
public:
    SurfaceProbe(PixelReader& gpu, const Stage& stage, const Hit& hit)
        : gpu_{gpu}, stage_{stage}, hit_{hit} {
        result = {
            .material = piece_.material, .shading = shading_of(stage_, piece_), .front = hit.front};
        if (!piece_.is_ground) result.object = piece_.object;
        read_geometry();
        light_surface();
        apply_maps();
        apply_surroundings();
        finish();
    }

    ProbedSurface result;

private:
    [[nodiscard]] bool is_lit_per(Interpolation place) const {
        return variant_.interpolation == place;
    }

    Vec3 look_up(Lookup wanted, Vec3 along = {0, 0, 1}) {
        return gpu_.look_up(piece_, hit_.first_index, wanted, along);
    }

    Color texel(bool has_map, Lookup wanted) { return has_map ? look_up(wanted) : Color{1}; }

    void read_geometry() {
        const Mesh& mesh = piece_.model->mesh;
        const double side = result.shading.two_sided && !hit_.front ? -1 : 1;
        positions_ = hit_.corner_values(mesh.positions);
        for (int k = 0; k < 3; ++k) positions_[k] = transform_point(piece_.matrix, positions_[k]);
        normals_ = side * piece_.normal_matrix * hit_.corner_values(mesh.normals);
        if (!mesh.colors.empty()) tints_ = hit_.corner_values(mesh.colors);
        result.position = positions_ * hit_.weights;
        if (is_lit_per(Interpolation::face)) {
            const Vec3 face =
                glm::cross(positions_[1] - positions_[0], positions_[2] - positions_[0]);
            normals_[0] = normals_[1] = normals_[2] =
                face * (mirrors(piece_.matrix) ? -side : side);
        }
        for (int k = 0; k < 3 && is_lit_per(Interpolation::vertex); ++k)
            normals_[k] = unit(normals_[k]);
    }

    std::vector<double> light_past_shadows() {
        std::vector<double> lit(stage_.lights.size(), 1);
        const std::vector<const PlacedLight*> casters = shadow_casters(stage_);
        for (std::size_t i = 0; i < casters.size() && variant_.shadow_count > 0; ++i) {
            lit[static_cast<std::size_t>(casters[i] - stage_.lights.data())] =
                look_up(Lookup::shadow, {i + 1, 0, 0}).x;
        }
        return lit;
    }

    // Between the corners, sRGB colours blend as light does.
    [[nodiscard]] Color tint_at(Vec3 weights) const {
        if (!variant_.has_srgb_vertex_colors) return tints_ * weights;
        const Mat3 linear{decode_srgb(tints_[0]), decode_srgb(tints_[1]), decode_srgb(tints_[2])};
        const Color tint =
            is_lit_per(Interpolation::face) ? tints_ * weights : encode_srgb(linear * weights);
        return variant_.is_srgb ? decode_srgb(tint) : tint;
    }

    void light_surface() {
        const std::vector<double> lit = light_past_shadows();
        const auto lit_at = [&](Vec3 weights, Vec3 n) {
            Terms terms =
                illuminate(stage_, result.shading, result.material, positions_ * weights, n, lit);
            scale_terms(terms, tint_at(weights), Color{1});
            return terms;
        };
        const bool has_relief = variant_.has_normal_map || variant_.has_height_map;
        const Vec3 n = has_relief ? look_up(Lookup::normal) : unit(normals_ * hit_.weights);
        result.terms = lit_at(is_lit_per(Interpolation::face) ? Vec3{1.0 / 3} : hit_.weights, n);
        if (!is_lit_per(Interpolation::vertex)) return;

        scale_terms(result.terms, Color{0}, Color{0});
        for (int k = 0; k < 3; ++k) {
            Terms corner = lit_at(Mat3{1}[k], normals_[k]);
            scale_terms(corner, 1.0 / glm::max(corner.ambient + corner.diffuse, 1.0),
                        1.0 / glm::max(corner.specular, 1.0));
            result.vertices.push_back({corner.position, corner.n, hit_.weights[k],
                                       corner.ambient + corner.diffuse, corner.specular});
            scale_terms(corner, Color{hit_.weights[k]}, Color{hit_.weights[k]});
            add_terms(result.terms, corner);
        }
    }

    void apply_maps() {
        const Material& material = result.material;
        result.texel = texel(variant_.has_texture, Lookup::diffuse);
        const double tinted = !result.shading.separate_specular ? 1
                              : variant_.reflection == Reflection::cook_torrance
                                  ? material.metalness
                                  : 0;
        scale_terms(result.terms, result.texel,
                    texel(variant_.has_specular_map, Lookup::specular) *
                        glm::mix(Color{1}, result.texel, tinted));
        result.emissive = material.ke * texel(variant_.has_emissive_map, Lookup::emissive);
        const double mask = texel(piece_.has_mask(), Lookup::opacity).x;
        result.opacity = material.opacity *
                         (variant_.is_cut_out ? glm::step(material.alpha_cutoff, mask) : mask);
        if (piece_.is_ground) {
            const Vec3 on_plane = hit_.corner_values(piece_.model->mesh.positions) * hit_.weights;
            result.opacity = 1 - glm::smoothstep(0.35, 1.0, glm::length(on_plane));
        }
    }

    void apply_surroundings() {
        const Material& material = result.material;
        if (variant_.is_mirror_floor) {
            scale_terms(result.terms, 1.0 - material.reflectivity, 1.0 - material.reflectivity);
            result.reflected = material.reflectivity * look_up(Lookup::surroundings);
        }
        if (!variant_.shows_environment) return;
        const Vec3 v = toward_eye(stage_, result.position);
        const Vec3 n = glm::dot(result.terms.n, v) < 0 ? -result.terms.n : result.terms.n;
        const Color mirrored = look_up(Lookup::surroundings, glm::reflect(-v, n));
        result.reflected =
            mirrored * (variant_.has_fresnel ? schlick(material.reflectivity, glm::dot(n, v))
                                             : material.reflectivity);
        scale_terms(result.terms,
                    Color{(1 - largest(material.reflectivity)) * (1 - material.transmission)},
                    Color{1});
        if (!variant_.is_glass) return;
        const double eta =
            hit_.front ? material.outside_ior / material.ior : material.ior / material.outside_ior;
        result.fresnel = fresnel_reflectance(glm::dot(n, v), eta);
        const Color bent = result.fresnel < 1 ? material.color * look_up(Lookup::surroundings,
                                                                         glm::refract(-v, n, eta))
                                              : Color{0};
        result.reflected = glm::mix(result.reflected, glm::mix(bent, mirrored, result.fresnel),
                                    material.transmission);
    }

    void finish() {
        const Terms& terms = result.terms;
        const Fog& fog = stage_.scene->fog;
        result.fog = fog_factor(fog, glm::distance(stage_.viewpoint.eye(), result.position));
        result.color = glm::mix(
            fog.color,
            result.emissive + terms.ambient + terms.diffuse + terms.specular + result.reflected,
            result.fog);
        if (variant_.is_srgb) result.color = encode_srgb(result.color);
        if (piece_.is_ground) result.color = glm::min(result.color, 1.0);
    }

    PixelReader& gpu_;
    const Stage& stage_;
    const Hit& hit_;
    const Piece& piece_ = *hit_.piece;
    Variant variant_ = variant_of(stage_, piece_);
    Mat3 positions_{0};
    Mat3 normals_{0};
    Mat3 tints_{Vec3{1}, Vec3{1}, Vec3{1}};
};

}  // namespace

Probe probe(Renderer& renderer, const Scene& scene, glm::ivec2 size, glm::ivec2 pixel) {
    pixel.y = size.y - 1 - pixel.y;
    const Stage stage = make_stage(scene, viewpoint_of(scene, double(size.x) / size.y));
    PixelReader gpu = Inspector{renderer}.read_pixel(stage, size, pixel);

    Probe result;
    for (const Hit& hit :
         hits_along(stage, segment_through(stage.viewpoint, Vec2{pixel} + 0.5, size))) {
        ProbedSurface surface = SurfaceProbe{gpu, stage, hit}.result;
        if (surface.opacity <= 0) continue;
        surface.share = result.background_share * surface.opacity;
        result.background_share -= surface.share;
        result.surfaces.push_back(std::move(surface));
        if (result.surfaces.back().opacity >= 1) break;
    }
    result.background =
        glm::clamp(scene.environment.visible ? gpu.sky() : scene.background, 0.0, 1.0);
    result.color = result.background;
    for (auto surface = result.surfaces.rbegin(); surface != result.surfaces.rend(); ++surface) {
        result.color =
            glm::clamp(glm::mix(result.color, surface->color, surface->opacity), 0.0, 1.0);
    }
    return result;
}

bool shows_equation(const Scene& scene) {
    const View& view = scene.view;
    return !(has_shader(scene) && scene.shader.particles == 0) && view.show != Show::normals &&
           view.show != Show::uvs && view.lines != Lines::wireframe &&
           view.lines != Lines::hidden_line;
}

}  // namespace phonglab
