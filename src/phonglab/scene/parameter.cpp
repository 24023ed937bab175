#include "phonglab/scene/parameter.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "phonglab/error.hpp"

namespace phonglab {
namespace {

constexpr std::size_t longest_curve = 16;  // the shader holds it in one mat4

std::string range_text(const Range& range) {
    const Range open;
    if (range.max < open.max) return fmt::format(" from {} to {}", range.min, range.max);
    return range.min > open.min ? fmt::format(", {} or more", range.min) : "";
}

bool fits(const Description& description, const Value& value) {
    const auto within = [&](double x) {
        return x >= description.limits.min && x <= description.limits.max;
    };
    const auto* number = std::get_if<double>(&value);
    const auto* pair = std::get_if<Vec2>(&value);
    const auto* triple = std::get_if<Vec3>(&value);
    const auto* text = std::get_if<std::string>(&value);
    const auto* curve = std::get_if<std::vector<double>>(&value);
    switch (description.kind) {
        case Kind::flag: return std::holds_alternative<bool>(value);
        case Kind::integer: return number && within(*number) && *number == std::floor(*number);
        case Kind::number: return number && within(*number);
        case Kind::pair: return pair && within(pair->x) && within(pair->y);
        case Kind::text: return text != nullptr;
        case Kind::texture: return std::holds_alternative<Texture>(value);
        case Kind::choice:
            return text &&
                   std::ranges::find(description.choices, *text) != description.choices.end();
        case Kind::curve:
            return curve && curve->size() <= longest_curve && std::ranges::all_of(*curve, within);
        default: return triple && within(triple->x) && within(triple->y) && within(triple->z);
    }
}

}  // namespace

std::string expectation(const Description& description) {
    const std::string range = range_text(description.limits);
    switch (description.kind) {
        case Kind::flag: return "true or false";
        case Kind::integer: return "a whole number" + range;
        case Kind::number: return "a number" + range;
        case Kind::pair: return "one or two numbers" + range;
        case Kind::vector:
        case Kind::direction: return "three numbers" + range;
        case Kind::choice: return fmt::format("one of {}", fmt::join(description.choices, ", "));
        case Kind::text: return "text";
        case Kind::texture: return "an image's path, or null";
        case Kind::curve: return fmt::format("up to {} numbers{}", longest_curve, range);
        default: return "one or three numbers" + range;
    }
}

Value checked(const Description& description, Value value) {
    if (std::holds_alternative<double>(value)) {
        const double all = std::get<double>(value);
        const Kind kind = description.kind;
        if (kind == Kind::color || kind == Kind::coefficient || kind == Kind::scale)
            value = Vec3{all};
        if (kind == Kind::pair) value = Vec2{all};
    }
    if (!fits(description, value)) throw Error{"expected " + expectation(description)};
    return value;
}

Material overridden(Material material, const Overrides& overrides) {
    for (const auto& [key, value] : overrides) {
        const Parameter<Material>* parameter = find_parameter<Material>(key);
        if (!parameter) throw Error{fmt::format("a material has no \"{}\"", key)};
        try {
            parameter->set(material, value);
        } catch (const Error& error) {
            throw Error{fmt::format("material \"{}\": {}", key, error.what())};
        }
    }
    return material;
}

}  // namespace phonglab
