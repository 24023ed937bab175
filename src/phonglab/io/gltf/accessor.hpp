#pragma once

#include "phonglab/io/gltf/buffers.hpp"

namespace phonglab::gltf {

// Elements of one type, laid out evenly in bytes that something else owns.
struct Elements {
    std::string_view bytes;  // empty if all are zero
    std::size_t stride = 0;
    int component_type = TINYGLTF_COMPONENT_TYPE_FLOAT;
    bool normalized = false;

    [[nodiscard]] double component(std::size_t element, std::size_t k) const;
};

// An accessor whose bounds have been checked. It reads in place, so its count costs no memory.
struct Accessor {
    std::size_t count = 0;
    std::size_t width = 1;  // components in an element
    Elements dense;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> replaced;  // element, and its substitute
    Elements substitutes;
    std::shared_ptr<const std::string> owned;  // the bytes, if they are in no buffer

    // Components that it lacks are as in (0, 0, 0, 1). `first` picks a column of a matrix.
    [[nodiscard]] glm::dvec4 at(std::size_t element, std::size_t first = 0) const;
};

// What an accessor is used for, which decides how many components it may have.
struct Use {
    std::string_view name;
    std::size_t least_width = 1;
    std::size_t most_width = least_width;
};

Accessor open_accessor(const Asset& asset, Buffers& buffers, int index, const Use& use);

// The count of an accessor that decides how much is allocated. Throws if no data stands behind it.
std::size_t backed_count(const Asset& asset, int index);

}  // namespace phonglab::gltf
