// A material's values as MTL statements.
#pragma once

#include "phonglab/io/obj/mtl_text.hpp"
#include "phonglab/scene/parameter.hpp"

namespace phonglab {

// Far less than the eye can see, and enough that a reader takes a 0 or a 1 at its word.
inline constexpr double mtl_hair = 1e-6;

// Rewrites the statements in which `material` differs from `before`; with no `before`, all of them.
// Each of its images must have a file, which is named from `folder`.
void write_statements(MtlBlock& block, const Material& material, const Material* before,
                      const fs::path& folder);

// Fixes a value by a "# phonglab:" comment, which wins over the statements. A map that has a file
// gets a statement of its own instead.
void pin(MtlBlock& block, const Parameter<Material>& parameter, const Material& material,
         const fs::path& folder);

// Whether one statement would do for both.
bool same_map(const Texture& a, const Texture& b);

}  // namespace phonglab
