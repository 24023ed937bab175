// What the proof scenes are made of, and the ways to add one to the list.
#pragma once

#include <array>

#include "reference/proof_scenes.hpp"

namespace phonglab::proof {

using Proofs = std::vector<ProofScene>;

inline constexpr std::array interpolation_names{"face", "vertex", "fragment"};

// `settings` is PATH=VALUE pairs, as for --set, with spaces between them. A path that starts with a
// dot is in the material of every object.
Scene with(Scene scene, const std::string& settings);

// Gives every object this map.
Scene with(Scene scene, const std::string& key, const Texture& map);

// Few enough texels that each is larger than a pixel.
Texture mottled(unsigned seed);

Texture tiled(Texture texture, bool repeat = true);

// Smooth all round, also across the seam and at the poles, and different in every direction.
Texture panorama();

// A square that bulges toward +Z. It is curved but has no silhouette, where mipmaps would show.
Mesh shield();

Mesh colored_shield();

// Two under a bulb. One shows its front and the other its back, and they overlap in the picture.
Scene shields(const Mesh& mesh = shield());

void add_under(Proofs& proofs, const char* interpolation, ProofScene proof);

// These two add a scene under each interpolation.
void add_option(Proofs& proofs, const std::string& name, const Scene& off, const Scene& on,
                Bar bar = {});
void add_setting(Proofs& proofs, const Scene& off, const std::string& settings);

// The scenes for docs/effects.md.
void add_effects(Proofs& proofs);

}  // namespace phonglab::proof
