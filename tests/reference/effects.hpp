// What docs/effects.md adds to local lighting, with rays where the renderer uses maps and passes.
#pragma once

#include "reference/lights.hpp"

namespace phonglab::reference {

// 0 in a cut-out's holes.
double opacity_at(const Hit& hit);

// The share of the lamp that a point with normal n sees, of what lies above its horizon.
double unshadowed(const Lamp& lamp, Vec3 point, Vec3 n, const std::vector<Body>& bodies);

// The unit normal n, tilted by the material's normal map.
Vec3 mapped_normal(const Hit& hit, Vec3 n);

// The share of D that a mirror or glass keeps.
double matt_share(const Material& material);

// What a mirror or glass shows of the environment. n and v may lie on either side of each other.
Color from_environment(const Scene& scene, const Hit& hit, Vec3 n, Vec3 v);

// The square that holds the ground's disc. Its UVs run from -1 to 1.
Body ground_under(const Bounds& objects, const Ground& ground);

double ground_opacity(Vec2 uv);

Color fogged(Color color, const Fog& fog, double distance);

}  // namespace phonglab::reference
