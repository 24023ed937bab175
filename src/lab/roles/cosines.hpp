// The dot products and lengths of a run, sorted by what they measure.
#pragma once

#include "lab/roles/binding.hpp"
#include "lab/roles/tracer.hpp"

namespace phonglab::roles {

// A dot product that the normal takes part in.
struct Cosine {
    enum class Kind {
        facing,  // the normal and one other direction, as in n.l
        half,    // the normal and a sum, as in n.h
        mirror,  // a reflection about the normal, and another direction, as in r.v
    };

    Kind kind = Kind::facing;
    int value = 0;                // in the Flow
    Leg normal;                   // if it comes from a normal map, its `frame` has that map
    Legs others;                  // for a mirror, what is reflected comes first
    std::array<Vec3, 2> sides{};  // the two vectors of the dot product
};

// Another measurement of the way from a light, or the eye, to the surface.
struct Span {
    enum class Kind { distance, squared_distance, cone };

    Kind kind = Kind::distance;
    int value = 0;
    Leg way;
    Leg axis;  // of a cone
};

struct Measurements {
    std::vector<Cosine> cosines;
    std::vector<Span> spans;
    std::vector<int> cosine_behind;  // for each value; a highlight's if there are several
    std::vector<bool> is_lit;        // for each value: whether it is a colour that a cosine scales

    [[nodiscard]] int cosine_of(Source source) const {
        return source.value < 0 ? -1 : item(cosine_behind, source.value);
    }
    [[nodiscard]] bool lit(Source source) const {
        return source.value >= 0 && is_lit[static_cast<std::size_t>(source.value)];
    }
};

// `bindings` tells which attributes are known not to be the normal.
Measurements measure(const Flow& flow, Tracer& tracer, const std::vector<Binding>& bindings);

}  // namespace phonglab::roles
