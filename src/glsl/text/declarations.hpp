// What stands at the top level of a shader, told from brackets and qualifiers alone. Text that
// makes no sense passes through unharmed, for the compiler to refuse.
#pragma once

#include "glsl/text/tokens.hpp"

namespace phonglab::glsl {

// The entries of layout(...) that change what a stage does. The rest say where things are kept.
inline constexpr std::string_view stage_layouts =
    "index origin_upper_left pixel_center_integer points lines triangles lines_adjacency "
    "triangles_adjacency line_strip triangle_strip max_vertices invocations "
    "rgba32f rgba16f rgba8 r32f r32i r32ui";

// A function, or a declaration with its semicolon.
struct Declaration {
    Tokens tokens;

    // Where the qualifiers end. In a block, its name stands here.
    [[nodiscard]] std::size_t type_at() const;

    // Where this qualifier stands, if it does.
    [[nodiscard]] std::optional<std::size_t> qualifier(std::string_view word) const;

    [[nodiscard]] bool is_interface() const;  // in, out or uniform
    [[nodiscard]] bool is_block() const;

    // Of the first variable, or the function. Empty for a block without an instance's name.
    [[nodiscard]] std::string_view name() const;
    [[nodiscard]] std::size_t name_at() const;

    // Keeps these entries of layout(...), and takes away a layout that has none of them.
    void keep_layout(std::string_view entries);
};

using Declarations = std::vector<Declaration>;

Declarations declarations_in(const Tokens& tokens);
Tokens joined(const Declarations& declarations);

// Renames a variable, function or type, but no member of that name.
void rename(Declarations& declarations, const std::string& from, const std::string& to);

}  // namespace phonglab::glsl
