// A mesh on the GPU, in the forms that programs ask for by their attributes.
#pragma once

#include "phonglab/gl/program.hpp"
#include "phonglab/mesh/last_corners.hpp"

namespace phonglab {

enum class Attribute {
    position,
    normal,
    uv,
    color,
    second_uv,
    alpha,
    unknown,
    // From a triangle's last corner to its other two; see mesh/last_corners.hpp.
    position_edges,
    normal_edges,
    color_edges,
};

inline bool is_edges(Attribute role) {
    return role > Attribute::unknown;
}

// What an attribute of this name is for, whether it is ours or a user's `aTexCoord`.
Attribute attribute_named(std::string_view name, bool is_mat2x3 = false);

// What each of the program's attributes is for: by its name, or else by its location.
std::vector<Attribute> roles_of(const Program& program);

// Each array is uploaded on its first use.
class MeshBuffers {
public:
    // Points the bound vertex array at the mesh, which must be the same one each time.
    void bind(const Gl& gl, const Mesh& mesh, const Program& program,
              std::span<const Attribute> roles);

private:
    struct Layout {
        GlBuffer indices;
        std::map<Attribute, GlBuffer> arrays;  // no buffer where the mesh lacks the values
    };

    Layout shared_;
    Layout by_triangle_;
    std::vector<std::uint32_t> copied_from_;  // for the vertices of by_triangle_
};

// Fills a new buffer, and leaves it bound. None for no values. In WebGL, a buffer holds indices
// only if it was first bound for them.
template <class T>
GlBuffer uploaded(const Gl& gl, const std::vector<T>& values, GLenum use = GL_ARRAY_BUFFER) {
    if (values.empty()) return {};
    GlBuffer buffer{gl};
    gl.BindBuffer(use, buffer);
    gl.BufferData(use, std::ssize(values) * GLsizeiptr{sizeof(T)}, values.data(), GL_STATIC_DRAW);
    return buffer;
}

}  // namespace phonglab
