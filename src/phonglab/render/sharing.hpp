// A software driver takes as long to compile one program as to draw several frames. So pieces whose
// variants differ only in effects that can be made to do nothing share one that has them all.
#pragma once

#include "phonglab/render/variant.hpp"

namespace phonglab {

enum class Sharing {
    maps,                  // costs next to nothing in a frame
    maps_and_environment,  // slows each frame, and so pays only if there is just one
};

class SharedVariants {
public:
    SharedVariants() = default;  // each piece keeps to its own
    explicit SharedVariants(const Stage& stage, Sharing sharing = Sharing::maps);

    // The variant to draw a piece with, given its own.
    [[nodiscard]] Variant widened(const Variant& own) const;

private:
    [[nodiscard]] Variant bare(const Variant& variant) const;

    Sharing sharing_ = Sharing::maps;
    std::map<Variant, Variant> widest_;  // by what is left without the shared effects
};

// The material with a map that does nothing for each that the variant reads and it lacks.
Material with_idle_maps(Material material, const Variant& variant);

}  // namespace phonglab
