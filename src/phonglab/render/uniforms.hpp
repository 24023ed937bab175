// A stage's values under the names that the shaders use. Users' shaders and exported code get the
// same lists; docs/shaders.md has the names.
#pragma once

#include <array>

#include "phonglab/gl/program.hpp"
#include "phonglab/lighting/stage.hpp"

namespace phonglab {

// Texture units. A material's maps take 0 to 5, in the order of `material_maps`.
enum Unit : int {
    unit_shadow_maps = 6,
    unit_shadow_depths,
    unit_environment,
    unit_mirror,
    unit_peeled,
};

// What comes before "_map", "_place" and "_turn" in each map's uniforms.
inline constexpr std::array<std::string_view, 6> map_names{"diffuse", "specular", "emissive",
                                                           "opacity", "normal",   "height"};

// The lights that cast shadows, soft ones first, as the shader's array has them.
std::vector<const PlacedLight*> shadow_casters(const Stage& stage);

// From the mesh to the world that shaders see, which is moved by -Stage::origin.
Mat4 model_matrix_of(const Stage& stage, const Piece& piece);

Uniforms camera_uniforms(const Stage& stage, const Viewpoint& viewpoint);
Uniforms lighting_uniforms(const Stage& stage);
Uniforms transform_uniforms(const Stage& stage, const Piece& piece);
Uniforms material_uniforms(const Material& material);

inline void append(Uniforms& list, const Uniforms& more) {
    list.insert(list.end(), more.begin(), more.end());
}

}  // namespace phonglab
