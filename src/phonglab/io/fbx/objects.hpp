// The objects in an FBX file, joined as its connections say.
#pragma once

#include <map>

#include "phonglab/io/fbx/records.hpp"
#include "phonglab/scene/model.hpp"

namespace phonglab::fbx {

// The named values of a record. Those that it leaves out come from the template for its kind.
struct Properties {
    const Record* own = nullptr;
    const Record* defaults = nullptr;

    [[nodiscard]] double number(std::string_view name, double absent) const;
    [[nodiscard]] Vec3 vector(std::string_view name, Vec3 absent = Vec3{0}) const;
};

// Its record's name is its kind, such as Model, and its type is finer, such as LimbNode.
struct Element {
    const Record* record = nullptr;
    std::string_view type;
    Properties properties;
    std::vector<const Element*> attached;  // in the order of the connections

    [[nodiscard]] std::string_view name() const;

    // Those of this kind or type.
    [[nodiscard]] std::vector<const Element*> parts(std::string_view wanted) const;
};

// By their ids; 0 is the scene's root. They point into `file` and at each other.
std::map<std::int64_t, Element> connected_elements(const Record& file);

// Y unless the file's settings name another.
Axis up_axis(const Record& file);

}  // namespace phonglab::fbx
