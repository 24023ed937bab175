// A walk through a PLY's elements, for what Assimp does not check or does not keep.
#pragma once

#include <cstdint>
#include <functional>
#include <istream>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace phonglab {

struct PlyProperty {
    std::string name;
    std::string type;
    std::string count_type;  // empty unless it is a list
};

struct PlyElement {
    std::string name;
    std::uint64_t count = 0;
    std::vector<PlyProperty> properties;
};

struct PlyLayout {
    std::string format;
    std::vector<PlyElement> elements;
    std::size_t header_size = 0;
};

inline constexpr std::size_t longest_ply_header = 1U << 16U;

// From a file's first bytes. None if they do not hold the whole header.
std::optional<PlyLayout> ply_layout(std::string_view start);

std::size_t ply_type_size(std::string_view type);

// Is told each property of each item, with the item's number. A scalar is a list of one.
using PlyVisitor = std::function<void(const PlyElement&, std::uint64_t item, const PlyProperty&,
                                      std::span<const double> values)>;

// False if the body ends before its last element.
bool walk_ply_body(std::istream& in, const PlyLayout& layout, const PlyVisitor& visit = {});

}  // namespace phonglab
