// A scene worked out for one frame: lights placed in the world, overrides applied, matrices made.
// The renderer and the probe both start from here, so they cannot disagree about the set-up.
#pragma once

#include "phonglab/scene/scene.hpp"

namespace phonglab {

// The uniforms of this many lights fit the least storage that OpenGL 3.3 promises, unless many
// have shadows, profiles or elliptical cones. Then the driver's own limit decides.
inline constexpr std::size_t most_lights = 32;

struct Viewpoint {
    Mat4 view{1};
    Mat4 projection{1};

    [[nodiscard]] Vec3 eye() const { return glm::inverse(view)[3]; }
    [[nodiscard]] Vec3 backward() const { return glm::normalize(Vec3{glm::inverse(view)[2]}); }
};

// A light in world space with a unit direction.
struct PlacedLight : Light {
    std::size_t index = 0;  // in Scene::lights
    Vec3 right{1, 0, 0};    // across the direction, after the roll
    Vec3 up{0, 0, 1};
};

enum class Faces { both, front, back };

// What one draw call draws.
struct Piece {
    std::shared_ptr<const Model> model;
    Part part;
    Mat4 matrix{1};  // mesh to world
    Mat3 normal_matrix{1};
    Material material;
    Faces faces = Faces::both;
    bool solid = false;  // closed, with nothing to see through
    std::size_t object = 0;
    bool is_ground = false;

    [[nodiscard]] bool has_vertex_alpha() const {
        return material.vertex_alpha && !model->mesh.alphas.empty();
    }
    // The mask is the opacity map's alpha times the vertices'. It cuts holes, or else blends.
    [[nodiscard]] bool has_mask() const { return material.opacity_map.image || has_vertex_alpha(); }
    [[nodiscard]] bool blends() const {
        return material.opacity < 1 || (has_mask() && material.alpha_cutoff == 0);
    }
};

struct Stage {
    const Scene* scene = nullptr;
    Viewpoint viewpoint;
    Shading shading;
    Color ambient{0};
    std::vector<PlacedLight> lights;  // those that are on
    std::vector<Piece> pieces;
    std::optional<Piece> ground;
    Bounds bounds;  // of the objects
    // Shaders work in floats, so they are given the world moved by -origin. Zero unless the scene
    // is far away for its size.
    Vec3 origin{0};
};

// The scene's own camera, with clip planes that hold everything that is drawn.
Viewpoint viewpoint_of(const Scene& scene, double aspect);

// From a light's own coordinates to the world, by what it is attached to.
Mat4 light_frame(const Light& light, const Scene& scene, const Viewpoint& viewpoint);

PlacedLight placed(const Light& light, const Mat4& frame);

// The stage points to the scene, which must outlive it.
Stage make_stage(const Scene& scene, const Viewpoint& viewpoint);

// The shading that a piece gets: the ground is always lit at each pixel.
Shading shading_of(const Stage& stage, const Piece& piece);

}  // namespace phonglab
