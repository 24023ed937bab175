#include "lab/roles/binding.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "lab/roles/names.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab::roles {
namespace {

// In the order of Role.
const std::vector<std::string_view>& role_names() {
    static const std::vector<std::string_view> names = words_of(
        "keep constant packed position normal uv tangent bitangent vertex_color model view "
        "projection model_view view_projection model_view_projection normal_matrix eye "
        "camera_backward half_vector light_position light_direction light_place spot_direction "
        "spot_cutoff spot_inner_cutoff spot_exponent constant_attenuation linear_attenuation "
        "quadratic_attenuation light_color light_diffuse light_specular light_ambient "
        "light_enabled light_kind light_count ambient texture textured normal_map specular_map "
        "diffuse_color ka kd ks ke shininess opacity");
    return names;
}

constexpr std::array<std::string_view, 4> space_names{"", "object", "world", "view"};
constexpr std::array<std::string_view, 3> angle_names{"cosine", "degrees", "radians"};

std::string numbers_text(const std::vector<double>& numbers, std::string_view separator) {
    std::vector<double> typed;
    std::ranges::transform(numbers, std::back_inserter(typed), as_typed);
    return fmt::format("{}", fmt::join(typed, separator));
}

std::optional<std::vector<double>> numbers_from(std::string_view text, char separator) {
    std::vector<double> numbers;
    for (const std::string_view part : split(text, separator)) {
        const std::optional<double> number = to_number(trimmed(part));
        if (!number) return {};
        numbers.push_back(*number);
    }
    if (numbers.empty()) return {};
    return numbers;
}

Binding role_from(std::string_view word) {
    const std::string name = replaced(lower(word), "-", "_");
    if (name == "one" || name == "true") return {.role = Role::constant, .numbers = {1}};
    if (name == "zero" || name == "false") return {.role = Role::constant, .numbers = {0}};
    if (name == "flat_normal_map") return {.role = Role::constant, .numbers = {0.5, 0.5, 1, 1}};
    const std::vector<std::string_view>& names = role_names();
    const auto known = std::ranges::find(names, name);
    if (known != names.end() && name != "constant" && name != "packed")
        return {.role = static_cast<Role>(known - names.begin())};
    for (const glsl::Type type : {glsl::Type{.rows = 3}, {}, {.rows = 4, .columns = 4}}) {
        if (type.columns == 1 && Name{word}.has("inv matrix")) continue;
        Binding alike = suggested_by(word, type, glsl::Storage::uniform);
        if (alike.role != Role::keep) return alike;
    }
    throw Error{fmt::format("\"{}\" is no role and no number; the roles are keep, {}",
                            excerpt(word), fmt::join(names.begin() + 3, names.end(), ", "))};
}

void apply_option(Binding& binding, std::string_view option) {
    const auto space = std::ranges::find(space_names, option);
    const auto angle = std::ranges::find(angle_names, option);
    if (option == "reversed") {
        binding.reversed = true;
    } else if (option == "inverse") {
        binding.inverse = true;
    } else if (option == "transposed") {
        binding.transposed = true;
    } else if (space != space_names.end()) {
        binding.space = static_cast<Space>(space - space_names.begin());
    } else if (angle != angle_names.end()) {
        binding.angle = static_cast<Angle>(angle - angle_names.begin());
    } else if (const auto numbers = numbers_from(option, '/')) {
        binding.numbers = *numbers;
    } else {
        throw Error{fmt::format("\"{}\" cannot follow a role; there are object, world, view, "
                                "reversed, inverse, transposed, cosine, degrees and radians",
                                excerpt(option))};
    }
}

int seat_from(std::string_view text) {
    const double seat = to_number(text).value_or(-1);
    if (seat < 0 || seat > 9999 || seat != std::floor(seat))
        throw Error{fmt::format("\"@{}\" is no light's number; they count from 0", excerpt(text))};
    return static_cast<int>(seat);
}

Binding part_from(std::string_view text) {
    if (const auto numbers = numbers_from(text, '/'))
        return {.role = Role::constant, .numbers = *numbers};
    const std::string_view head = text.substr(0, text.find(':'));
    const std::string_view product = head.substr(0, head.find('@'));
    Binding binding = role_from(product.substr(0, product.find('*')));
    const std::vector<std::string_view> factors = split(product, '*');
    for (std::size_t i = 1; i < factors.size(); ++i)
        binding.times.push_back(role_from(factors[i]).role);
    if (product.size() < head.size()) binding.light = seat_from(head.substr(product.size() + 1));
    const std::vector<std::string_view> options = split(text, ':');
    for (std::size_t i = 1; i < options.size(); ++i) apply_option(binding, options[i]);
    return binding;
}

}  // namespace

std::string_view name_of(Role role) {
    return role_names().at(static_cast<std::size_t>(role));
}

bool is_of_light(Role role) {
    return role >= Role::half_vector && role <= Role::light_count;
}

std::string text_of(const Binding& binding) {
    if (binding.role == Role::constant) return numbers_text(binding.numbers, ",");
    std::string text;
    if (binding.role == Role::packed) {
        for (const Binding& part : binding.parts)
            text += (text.empty() ? "" : ",") + replaced(text_of(part), ",", "/");
        return text;
    }
    text = name_of(binding.role);
    for (const Role factor : binding.times) text += fmt::format("*{}", name_of(factor));
    if (binding.light != 0) text += fmt::format("@{}", binding.light);
    if (binding.space != Space::unsaid)
        text += fmt::format(":{}", space_names.at(static_cast<std::size_t>(binding.space)));
    if (binding.reversed) text += ":reversed";
    if (binding.inverse) text += ":inverse";
    if (binding.transposed) text += ":transposed";
    if (binding.angle != Angle::cosine)
        text += fmt::format(":{}", angle_names.at(static_cast<std::size_t>(binding.angle)));
    if (!binding.numbers.empty()) text += ":" + numbers_text(binding.numbers, "/");
    return text;
}

Binding binding_from(std::string_view text) {
    text = trimmed(text);
    // A vector may be written as GLSL or JSON has it.
    const std::size_t open = text.find_first_of("([");
    if (open != std::string_view::npos && (text.back() == ')' || text.back() == ']'))
        text = text.substr(open + 1, text.size() - open - 2);
    if (const auto numbers = numbers_from(text, ','))
        return {.role = Role::constant, .numbers = *numbers};
    if (!contains(text, ",")) return part_from(text);
    Binding packed{.role = Role::packed};
    for (const std::string_view part : split(text, ','))
        packed.parts.push_back(part_from(trimmed(part)));
    return packed;
}

}  // namespace phonglab::roles
