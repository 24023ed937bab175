// From the files under shaders/ to the text of one program.
#pragma once

#include "phonglab/gl/program.hpp"
#include "phonglab/render/variant.hpp"

namespace phonglab {

// A program's two entry points, which are files in shaders/passes/.
struct Entries {
    std::string_view vertex;
    std::string_view fragment;

    auto operator<=>(const Entries&) const = default;  // NOLINT(modernize-use-nullptr)
};

inline constexpr Entries lit_surface{"surface.vert", "surface.frag"};
inline constexpr Entries inked_surface{"surface.vert", "ink.frag"};

// The variant's head and every chapter that the entry points include, as they are written.
ProgramSource whole_source(const Entries& entries, const Variant& variant);

// The same without dead branches or anything unused, and with the comments on the rest. This is
// what is compiled, opened in the workbench and exported.
ProgramSource pruned_source(const Entries& entries, const Variant& variant);

// The same, but as many of the fragment stage's uniforms as fit reach it through the vertex stage,
// as `flat` inputs. All its inputs together take at most `room` numbers. The uniforms keep their
// names.
ProgramSource carrying_source(const Entries& entries, const Variant& variant, std::size_t room);

}  // namespace phonglab
