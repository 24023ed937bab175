// Shader variants. A variant is the shaders/ tree with every #if settled for one material and one
// set of lights, so no pixel pays for a feature that it does not use. The same text is compiled,
// opened in the workbench and exported.
#pragma once

#include "phonglab/gl/program.hpp"
#include "phonglab/lighting/stage.hpp"

namespace phonglab {

// The names that the shaders test, such as PHONG or SPOT_LIGHTS, each a flag or a count.
using Features = std::map<std::string_view, int>;

// Files under shaders/.
struct Entries {
    std::string_view vertex;
    std::string_view geometry;
    std::string_view fragment;

    auto operator<=>(const Entries&) const = default;  // NOLINT(modernize-use-nullptr)
};

Features features_of(const Stage& stage, const Piece& piece);

// The stages that light a surface with these features.
Entries surface_entries(const Features& features);

// Follows #include (once for each file), settles #if, #elif and #else, whose conditions are names
// joined by !, && and ||, and writes counts in as numbers.
std::string specialize(std::string_view entry, const Features& features);
ProgramSource specialize(const Entries& entries, const Features& features);

}  // namespace phonglab
