// A fragment's colour multiplied out into a sum of products, as the equation is written.
#pragma once

#include "lab/roles/cosines.hpp"

namespace phonglab::roles {

struct Factor {
    enum class Kind {
        input,
        constant,
        texture,
        cosine,
        power,  // of something that a cosine is behind
        curve,  // any other function of a cosine
        limit,  // the ratio by which max, clamp or abs changed the product so far
        other,  // such as a falloff, a cone, a shadow or a share of fog
    };

    Kind kind = Kind::other;
    Triple sources;
    Color numbers{1};
    Slot slot;        // of an input's first number, or of a texture's sampler
    int cosine = -1;  // in Measurements::cosines
    bool divides = false;
    bool complement = false;    // it is 1 minus the sources' numbers
    std::vector<int> products;  // the multiplications that it went through, in the Flow

    [[nodiscard]] bool is_grey() const;
    [[nodiscard]] bool is_color() const { return kind <= Kind::texture; }
    [[nodiscard]] bool shades() const { return kind >= Kind::cosine && kind <= Kind::limit; }
};

struct Term {
    enum class Kind {
        flat,  // ambient or emitted
        diffuse,
        highlight,
        extra,  // such as fog, a rim light or a reflected sky
    };

    Kind kind = Kind::flat;
    std::vector<Factor> factors;
    double sign = 1;  // a constant's sign goes here too
    Place made;       // the last product before it is first added to something, or else that sum
    bool added = false;
    int cosine = -1;  // the n.l of a diffuse term, or the r.v or n.h of a highlight
    int light = 0;    // which of that cosine's other legs leads to the light
    int facing = -1;  // a highlight's n.l, wherever the run computed it

    [[nodiscard]] Color value() const;

    // The part that the cosines contribute, with the term's sign; the rest is its gain.
    [[nodiscard]] double shading() const;
    [[nodiscard]] Color gain() const;

    [[nodiscard]] const Factor* find(Factor::Kind wanted) const;
};

using Terms = std::vector<Term>;

// A curve that is applied to colours, such as gamma or tone mapping. Terms are taken before it.
struct Tone {
    int value = 0;
    bool after_lighting = true;
};

struct Expansion {
    Terms terms;
    std::vector<Tone> tones;
    std::vector<int> floors;  // each max() or clamp() that keeps shading above some level
    bool whole = true;        // false if it was too large to multiply out
};

Expansion expand(const Triple& color, const Flow& flow, const Tracer& tracer,
                 const Measurements& measurements);

}  // namespace phonglab::roles
