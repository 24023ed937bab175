#include "lab/roles/situation.hpp"

#include <algorithm>
#include <utility>

#include "phonglab/scene/geometry.hpp"

namespace phonglab::roles {
namespace {

using Vec4 = glm::dvec4;

Mat4 into(Space space, const Situation& situation) {
    if (space == Space::view) return situation.view;
    return space == Space::object ? glm::inverse(situation.model) : Mat4{1};
}

Mat4 matrix_for(const Binding& binding, const Situation& s) {
    switch (binding.role) {
        case Role::model: return s.model;
        case Role::view: return s.view;
        case Role::projection: return s.projection;
        case Role::model_view: return s.view * s.model;
        case Role::view_projection: return s.projection * s.view;
        case Role::model_view_projection: return s.projection * s.view * s.model;
        case Role::normal_matrix: {
            const Mat3 carry{into(binding.space, s) * s.model};
            return Mat4{glm::determinant(carry) != 0 ? glm::transpose(glm::inverse(carry))
                                                     : normal_matrix(Mat4{carry})};
        }
        default: return Mat4{binding.numbers.size() == 1 ? binding.numbers[0] : 1.0};
    }
}

// What an empty seat holds: finite numbers, and no light.
Lamp lamp_at(int seat, const Situation& situation) {
    if (seat >= 0 && seat < std::ssize(situation.lamps) &&
        situation.lamps[static_cast<std::size_t>(seat)].on)
        return situation.lamps[static_cast<std::size_t>(seat)];
    return {.on = false,
            .position = situation.eye + Vec3{0, 1, 0},
            .diffuse = Color{0},
            .specular = Color{0}};
}

// Another kind of lamp is imitated by a cone that opens all the way round.
double cone_angle(const Binding& binding, const Lamp& lamp) {
    const double outer = lamp.kind == Lamp::Kind::spot ? lamp.cutoff : 179.5;
    const double degrees = binding.role == Role::spot_cutoff ? outer : 0.9 * outer;
    if (binding.angle == Angle::degrees) return degrees;
    return binding.angle == Angle::radians ? glm::radians(degrees)
                                           : std::cos(glm::radians(degrees));
}

double option(const Binding& binding, int which) {
    const auto at = static_cast<std::size_t>(which);
    return at < binding.numbers.size() ? binding.numbers[at] : which;
}

double seats_taken(const Binding& binding, const Situation& situation) {
    const int seats = binding.numbers.empty() ? static_cast<int>(situation.lamps.size())
                                              : static_cast<int>(std::min(binding.numbers[0], 1e4));
    int taken = seats;
    while (taken > 0 && !lamp_at(binding.light + taken - 1, situation).on) --taken;
    return taken;
}

std::optional<Color> color_for(Role role, const Lamp& lamp, const Situation& situation) {
    switch (role) {
        case Role::light_color:
        case Role::light_diffuse: return lamp.diffuse;
        case Role::light_specular: return lamp.specular;
        case Role::light_ambient: return lamp.ambient;
        case Role::ambient: return situation.ambient;
        case Role::vertex_color: return situation.corner.color;
        case Role::diffuse_color: return situation.finish.color;
        case Role::ka: return situation.finish.ka;
        case Role::kd: return situation.finish.kd;
        case Role::ks: return situation.finish.ks;
        case Role::ke: return situation.finish.ke;
        default: return {};
    }
}

std::optional<Vec4> vector_for(const Binding& binding, const Lamp& lamp, const Situation& s) {
    const double sign = binding.reversed ? -1 : 1;
    const auto point = [&](Vec3 world) { return into(binding.space, s) * Vec4{world, 1}; };
    const auto direction = [&](Vec3 world) {
        return Vec4{sign * unit(Mat3{into(binding.space, s)} * world), 0};
    };
    const auto backward = [&] { return unit(glm::transpose(Mat3{s.view})[2]); };
    switch (binding.role) {
        case Role::position: return Vec4{s.corner.position, 1};
        case Role::normal: return Vec4{s.corner.normal, 0};
        case Role::uv: return Vec4{s.corner.uv, 0, 1};
        case Role::tangent: return Vec4{perpendicular(s.corner.normal), 1};
        case Role::bitangent:
            return Vec4{glm::cross(s.corner.normal, perpendicular(s.corner.normal)), 0};
        case Role::eye: return point(s.eye);
        case Role::camera_backward: return direction(backward());
        case Role::half_vector: return direction(backward() - unit(lamp.direction));
        case Role::light_position: return point(lamp.position);
        case Role::light_direction:
        case Role::spot_direction: return direction(lamp.direction);
        case Role::light_place:
            return lamp.kind == Lamp::Kind::directional ? direction(-lamp.direction)
                                                        : point(lamp.position);
        case Role::normal_map: return Vec4{0.5, 0.5, 1, 1};
        default: return {};
    }
}

double number_for(const Binding& binding, const Lamp& lamp, const Situation& situation) {
    const Vec3 attenuation =
        lamp.kind == Lamp::Kind::directional ? Vec3{1, 0, 0} : lamp.attenuation;
    switch (binding.role) {
        case Role::spot_cutoff:
        case Role::spot_inner_cutoff: return cone_angle(binding, lamp);
        case Role::spot_exponent: return lamp.kind == Lamp::Kind::spot ? lamp.exponent : 0;
        case Role::constant_attenuation: return attenuation.x;
        case Role::linear_attenuation: return attenuation.y;
        case Role::quadratic_attenuation: return attenuation.z;
        case Role::light_enabled: return option(binding, lamp.on ? 1 : 0);
        case Role::light_kind: return option(binding, static_cast<int>(lamp.kind));
        case Role::light_count: return seats_taken(binding, situation);
        case Role::textured: return option(binding, situation.finish.textured ? 1 : 0);
        case Role::shininess: return situation.finish.shininess;
        case Role::opacity: return situation.finish.opacity;
        default: return 1;
    }
}

// One number fills a vector; a few are followed by zeros, and by 1 in the fourth place.
Vec4 constant_for(const std::vector<double>& numbers) {
    Vec4 vector = numbers.size() == 1 ? Vec4{numbers[0]} : Vec4{0, 0, 0, 1};
    for (int i = 0; i < 4 && i < std::ssize(numbers); ++i)
        vector[i] = numbers[static_cast<std::size_t>(i)];
    return vector;
}

// `width` numbers of it are used.
Vec4 value_for(const Binding& binding, int width, const Situation& situation) {
    if (binding.role == Role::constant) return constant_for(binding.numbers);
    if (binding.role == Role::keep) return Vec4{0};
    const Lamp lamp = lamp_at(binding.light, situation);
    if (std::optional<Color> color = color_for(binding.role, lamp, situation)) {
        for (const Role factor : binding.times)
            *color *= color_for(factor, lamp, situation).value_or(Color{1});
        if (!binding.numbers.empty()) *color *= binding.numbers[0];
        if (width == 1) return Vec4{(color->r + color->g + color->b) / 3};
        const bool has_opacity = binding.role == Role::diffuse_color || binding.role == Role::kd;
        return {*color, has_opacity ? situation.finish.opacity : 1};
    }
    if (const std::optional<Vec4> vector = vector_for(binding, lamp, situation)) return *vector;
    return Vec4{number_for(binding, lamp, situation)};
}

// Each part takes one place, and the first that can be a vector takes those left over as well.
std::vector<double> packed_numbers(const Binding& binding, int size, const Situation& situation) {
    std::vector<double> numbers;
    int spare = std::max(size - static_cast<int>(binding.parts.size()), 0);
    for (const Binding& part : binding.parts) {
        const bool is_vector = part.role == Role::constant
                                   ? part.numbers.size() > 1
                                   : color_for(part.role, {}, situation).has_value() ||
                                         vector_for(part, {}, situation).has_value();
        const int width = 1 + (is_vector ? std::exchange(spare, 0) : 0);
        const Vec4 value = value_for(part, width, situation);
        for (int i = 0; i < width; ++i) numbers.push_back(value[i]);
    }
    return numbers;
}

}  // namespace

std::vector<double> numbers_for(const Binding& binding, const glsl::Variable& input,
                                const Situation& situation) {
    const bool is_sampler = input.type.scalar == glsl::Scalar::sampler;
    const int size = is_sampler ? 4 : input.type.size();
    std::vector<double> numbers;
    if (binding.role == Role::keep) {
        numbers = input.initial;
    } else if (binding.role == Role::constant && std::ssize(binding.numbers) == size) {
        numbers = binding.numbers;
    } else if (input.type.columns > 1) {
        Mat4 matrix = matrix_for(binding, situation);
        if (binding.inverse) matrix = glm::inverse(matrix);
        if (binding.transposed) matrix = glm::transpose(matrix);
        for (int i = 0; i < size; ++i)
            numbers.push_back(matrix[i / input.type.rows][i % input.type.rows]);
    } else if (binding.role == Role::packed) {
        numbers = packed_numbers(binding, size, situation);
    } else {
        const Vec4 value = value_for(binding, size, situation);
        numbers = {value.x, value.y, value.z, value.w};
    }
    numbers.resize(static_cast<std::size_t>(size));
    return numbers;
}

}  // namespace phonglab::roles
