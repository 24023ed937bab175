#include "lab/roles/spaces.hpp"

namespace phonglab::roles {

Steps steps_to(Space space) {
    if (space == Space::object) return 0;
    return space == Space::view ? by_model | by_view : by_model;
}

Steps steps_of(const Binding& matrix) {
    switch (matrix.role) {
        case Role::model: return by_model;
        case Role::view: return by_view;
        case Role::projection: return by_projection;
        case Role::model_view: return by_model | by_view;
        case Role::view_projection: return by_view | by_projection;
        case Role::model_view_projection: return by_model | by_view | by_projection;
        case Role::normal_matrix: return steps_to(matrix.space);
        default: return 0;
    }
}

Space space_at(Steps steps) {
    for (const Space space : {Space::object, Space::world, Space::view}) {
        if (steps_to(space) == steps) return space;
    }
    return Space::unsaid;
}

const Binding& first_part(const Binding& binding) {
    return binding.parts.empty() ? binding : binding.parts.front();
}

Spaces::Spaces(const std::vector<Binding>& bindings) : bindings_{bindings} {
    for (const Binding& binding : bindings) {
        if (binding.role != Role::normal_matrix) absent_ &= ~steps_of(binding);
    }
}

Steps Spaces::through(const std::vector<Link>& chain) const {
    Steps steps = 0;
    for (const Link& link : chain) steps ^= steps_of(item(bindings_, link.variable));
    return steps;
}

Steps Spaces::start_of(const std::vector<Link>& chain) const {
    for (const Link& link : chain) {
        const Binding& matrix = item(bindings_, link.variable);
        const Steps steps = steps_of(matrix);
        if (steps == 0) continue;
        const Steps from = (steps & (~steps + 1)) - 1;  // all the steps before its first
        const bool backward =
            (link.inverse != link.transposed) != (matrix.inverse != matrix.transposed);
        return backward ? from | steps : from;
    }
    return by_model;
}

std::optional<Steps> Spaces::of(const Origin& origin) const {
    if (origin.kind == Origin::Kind::pixel) return by_model | by_view | by_projection;
    Steps start = 0;
    if (origin.kind == Origin::Kind::input &&
        first_part(item(bindings_, origin.slot.variable)).role > Role::packed) {
        start = steps_to(first_part(item(bindings_, origin.slot.variable)).space);
    } else if (!origin.is_place() && !origin.is_normal()) {
        if (through(origin.chain) == 0 || origin.kind == Origin::Kind::matrix) return {};
        start = start_of(origin.chain);
    }
    return (start ^ through(origin.chain)) | absent_;
}

}  // namespace phonglab::roles
