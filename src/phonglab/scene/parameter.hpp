// Each parameter is described once, in a table for the struct that holds it. The tables drive
// scene files, `--set`, validation, the widgets and their tooltips. Defaults are the struct's own.
#pragma once

#include <algorithm>
#include <type_traits>

#include "phonglab/scene/scene.hpp"

namespace phonglab {

enum class Kind {
    flag,
    integer,
    number,
    pair,
    vector,
    direction,
    scale,        // a vector that one number may stand for
    color,        // likewise
    coefficient,  // a colour that is mostly tuned as one number
    choice,
    text,
    texture,
    curve,
};

struct Range {
    double min = -1e15;  // far beyond any scene, and its square still fits a float
    double max = 1e15;
};

struct Description {
    std::string_view key;
    std::string_view label;
    std::string_view meaning;
    Kind kind = Kind::number;
    Range limits;
    Range slider{0, 0};  // the useful part of the limits; none makes the widget a free drag
    bool logarithmic = false;
    std::vector<std::string_view> choices;  // in the order of the enum
};

// The value in the form that the description asks for. Throws Error, without the key, if it is
// of another type or out of range.
Value checked(const Description& description, Value value);

// "a number from 0 to 1", "one of flat, gouraud"...
std::string expectation(const Description& description);

template <class Owner>
struct Parameter : Description {
    Value (*read)(const Owner&, const Description&) = nullptr;
    void (*write)(Owner&, const Value&, const Description&) = nullptr;
    bool (*relevant)(const Owner&) = nullptr;

    [[nodiscard]] Value get(const Owner& owner) const { return read(owner, *this); }
    void set(Owner& owner, const Value& value) const { write(owner, checked(*this, value), *this); }
    [[nodiscard]] bool applies_to(const Owner& owner) const { return !relevant || relevant(owner); }
};

template <class Owner>
using Table = std::vector<Parameter<Owner>>;

// Defined in parameter_tables.cpp for each struct of the scene.
template <class Owner>
const Table<Owner>& parameters();

// clang-format off
template <> const Table<Scene>& parameters<Scene>();
template <> const Table<Camera>& parameters<Camera>();
template <> const Table<Shading>& parameters<Shading>();
template <> const Table<Light>& parameters<Light>();
template <> const Table<Object>& parameters<Object>();
template <> const Table<ModelOptions>& parameters<ModelOptions>();
template <> const Table<Material>& parameters<Material>();
template <> const Table<Texture>& parameters<Texture>();
template <> const Table<Fog>& parameters<Fog>();
template <> const Table<Ground>& parameters<Ground>();
template <> const Table<Environment>& parameters<Environment>();
template <> const Table<View>& parameters<View>();
template <> const Table<Shader>& parameters<Shader>();
template <> const Table<Compare>& parameters<Compare>();
template <> const Table<Lesson>& parameters<Lesson>();
// clang-format on

template <class Owner>
const Parameter<Owner>* find_parameter(std::string_view key) {
    const Table<Owner>& table = parameters<Owner>();
    const auto found = std::ranges::find(table, key, &Description::key);
    return found == table.end() ? nullptr : &*found;
}

}  // namespace phonglab
