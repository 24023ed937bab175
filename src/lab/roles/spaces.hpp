// Which space a vector is in, from the matrices that it went through.
#pragma once

#include <optional>

#include "lab/roles/binding.hpp"
#include "lab/roles/legs.hpp"

namespace phonglab::roles {

// A space, as the matrices that lead to it from the model's own: a sum of these.
using Steps = unsigned;
inline constexpr Steps by_model = 1;
inline constexpr Steps by_view = 2;
inline constexpr Steps by_projection = 4;

Steps steps_to(Space space);

// What a matrix does to a space, forward or backward.
Steps steps_of(const Binding& matrix);

// The space with these steps, or `unsaid` if there is none.
Space space_at(Steps steps);

// What a binding has for the input's first component.
const Binding& first_part(const Binding& binding);

class Spaces {
public:
    // `bindings` has one for each of Program::variables, and must outlive this.
    explicit Spaces(const std::vector<Binding>& bindings);

    [[nodiscard]] Steps through(const std::vector<Link>& chain) const;

    // None for a constant that went through no matrix: it is in whichever space it is used.
    [[nodiscard]] std::optional<Steps> of(const Origin& origin) const;

    // The steps that no matrix of the shader takes. They count as taken already.
    [[nodiscard]] Steps absent() const { return absent_; }

    // Where a uniform starts, if the first matrix that it meets is the right one for it.
    [[nodiscard]] Steps start_of(const std::vector<Link>& chain) const;

private:
    const std::vector<Binding>& bindings_;
    Steps absent_ = by_model | by_view;
};

}  // namespace phonglab::roles
