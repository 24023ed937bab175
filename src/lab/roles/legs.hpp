// How a vector was made: from which inputs, through which matrices, with which signs.
#pragma once

#include "lab/roles/flow.hpp"

namespace phonglab::roles {

// A matrix input that a vector is multiplied by.
struct Link {
    int variable = -1;
    bool inverse = false;
    bool transposed = false;
    bool reworked = false;  // by code of the shader's own, such as a hand-written inverse
};

// Where a vector, or one side of a difference, started.
struct Origin {
    enum class Kind {
        position,  // the vertex's
        pixel,     // gl_FragCoord
        surface,   // another attribute, such as the normal
        face,      // the cross product of the position's derivatives
        map,       // a texture
        input,     // a uniform
        matrix,    // a matrix's own column
        fixed,     // a constant, or something else that the shader works out for itself
    };

    Kind kind = Kind::fixed;
    Slot slot;  // of its first component, for an attribute, a uniform or a sampler
    double sign = 1;
    std::vector<Link> chain;  // in the order in which they are applied
    Vec3 carried{0};          // after the last of them, without the sign
    Place carried_at;         // that product, or else where the vertex stage passes it on
    bool translated = false;  // it went through a matrix with w = 1
    bool shifted = false;     // something was added to it, as to unpack a normal

    [[nodiscard]] bool is_place() const { return kind == Kind::position || kind == Kind::pixel; }
    [[nodiscard]] bool is_normal() const { return kind == Kind::surface || kind == Kind::face; }
};

// One direction, such as n, or l as the difference of two points. A half vector has two legs, and
// so has a reflection: what is mirrored, and the normal.
struct Leg {
    std::vector<Origin> origins;
    Vec3 numbers{0};    // as it last stood alone
    double weight = 1;  // what it was multiplied by since
    bool normalised = false;
    bool measured = false;      // its weight came from a dot product
    std::vector<Origin> frame;  // the normal of the tangent frame that it was taken into
    std::string name;           // of the last variable that held it
    bool negated = false;       // since that variable held it
    Place made;
    bool made_reversed = false;  // as it was named, it points toward the surface
    Place taken;                 // where the fragment stage first takes it
    Place joined;                // where it is reflected, or added to another leg

    [[nodiscard]] const Origin* place() const;
    [[nodiscard]] const Origin* normal() const;

    // What it leads to, such as a light or the eye; null if that is the origin of its space.
    [[nodiscard]] const Origin* end() const;
};

using Legs = std::vector<Leg>;

// The uniform that a leg leads to. Its variable is -1 if there is none.
Slot input_at_end(const Leg& leg);

// Whether both lead to the same light or eye.
bool same_end(const Leg& a, const Leg& b);

// The origins of a vector that is a normal and nothing else; none for any other.
std::vector<Origin> normal_among(const Legs& legs);

void reverse(Leg& leg);

// Tells the legs of a sum that it was multiplied by a number, with this result.
void rescale(Legs& legs, double factor, Vec3 result);

// Two points make one leg, and two directions stay two.
Legs sum_of(Legs a, Legs b, Vec3 result, Place place);

}  // namespace phonglab::roles
