// Why a pixel has its colour. The geometry and the equation are worked out on the CPU; only what
// the pixel reads from textures and maps is asked of the GPU.
#pragma once

#include "phonglab/lighting/equation.hpp"
#include "phonglab/render/renderer.hpp"

namespace phonglab {

// Under Gouraud shading, one of the triangle's corners.
struct ProbedVertex {
    Vec3 position{0};
    Vec3 normal{0};
    double weight = 0;
    Color diffuse{0};  // D and S, each clamped
    Color specular{0};
};

// One surface under the pixel.
struct ProbedSurface {
    std::optional<std::size_t> object;  // none for the ground
    Material material;
    Shading shading;
    bool front = true;
    Vec3 position{0};

    // Where the equation was worked out (the centroid, under flat shading) and what it gave, with
    // the texture and maps multiplied in: emissive + ambient + diffuse + specular + reflected is
    // the colour before fog.
    Terms terms;
    std::vector<ProbedVertex> vertices;
    Color texel{1};
    Color emissive{0};
    Color reflected{0};  // from the environment or the mirror floor
    double fresnel = 0;  // glass only: the share that is mirrored
    double fog = 1;
    double opacity = 1;
    Color color{0};    // its own, before blending and clamping
    double share = 1;  // of the pixel: its opacity times what the nearer surfaces let through
};

struct Probe {
    std::vector<ProbedSurface> surfaces;  // nearest first, down to a solid one; none is a miss
    Color background{0};
    double background_share = 1;
    Color color{0};
};

// `pixel` counts from the top left of a picture of `size`.
Probe probe(Renderer& renderer, const Scene& scene, glm::ivec2 size, glm::ivec2 pixel);

// Whether the picture is the equation's, and not a user's shader or a view of the mesh.
bool shows_equation(const Scene& scene);

}  // namespace phonglab
