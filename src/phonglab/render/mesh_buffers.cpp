#include "phonglab/render/mesh_buffers.hpp"

#include <algorithm>

#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

// One of the mesh's arrays, as it is or for copies of its vertices.
template <class T>
GlBuffer per_vertex(const Gl& gl, const std::vector<T>& values,
                    std::span<const std::uint32_t> copied_from) {
    if (values.empty() || copied_from.empty()) return uploaded(gl, values);
    std::vector<T> copies;
    copies.reserve(copied_from.size());
    for (const std::uint32_t vertex : copied_from) copies.push_back(values[vertex]);
    return uploaded(gl, copies);
}

// Vertices past the triangles' own are no triangle's last corner, so theirs stay zero.
GlBuffer edges_of(const Gl& gl, const Mesh& mesh, const std::vector<glm::vec3>& values,
                  std::size_t vertices) {
    if (values.empty()) return {};
    std::vector<glm::mat2x3> edges(vertices, glm::mat2x3{0});
    for (std::size_t triangle = 0; triangle < mesh.indices.size() / 3; ++triangle) {
        const glm::mat3 corners = corner_values(mesh, values, triangle);
        edges[triangle] = {corners[0] - corners[2], corners[1] - corners[2]};
    }
    return uploaded(gl, edges);
}

GlBuffer array_for(const Gl& gl, const Mesh& mesh, Attribute role,
                   std::span<const std::uint32_t> copied_from) {
    const std::size_t vertices = copied_from.size();
    switch (role) {
        case Attribute::position: return per_vertex(gl, mesh.positions, copied_from);
        case Attribute::normal: return per_vertex(gl, mesh.normals, copied_from);
        case Attribute::uv: return per_vertex(gl, mesh.uvs, copied_from);
        case Attribute::color: return per_vertex(gl, mesh.colors, copied_from);
        case Attribute::second_uv:
            return per_vertex(gl, mesh.second_uvs.empty() ? mesh.uvs : mesh.second_uvs,
                              copied_from);
        case Attribute::alpha: return per_vertex(gl, mesh.alphas, copied_from);
        case Attribute::position_edges: return edges_of(gl, mesh, mesh.positions, vertices);
        case Attribute::normal_edges: return edges_of(gl, mesh, mesh.normals, vertices);
        case Attribute::color_edges: return edges_of(gl, mesh, mesh.colors, vertices);
        case Attribute::unknown: break;
    }
    return {};
}

// A matrix takes one location for each column. Without a buffer, a colour is white and the rest 0.
void point_at(const Gl& gl, const Variable& attribute, Attribute role, GLuint buffer) {
    const GLuint columns = is_edges(role) ? 2 : 1;
    const bool is_uv = role == Attribute::uv || role == Attribute::second_uv;
    const GLint size = is_uv ? 2 : role == Attribute::alpha ? 1 : 3;
    const std::size_t column_bytes = static_cast<std::size_t>(size) * sizeof(float);
    gl.BindBuffer(GL_ARRAY_BUFFER, buffer);
    for (GLuint column = 0; column < columns; ++column) {
        const GLuint location = static_cast<GLuint>(attribute.location) + column;
        if (buffer == 0) {
            const float fill = role == Attribute::color || role == Attribute::alpha ? 1 : 0;
            gl.VertexAttrib4f(location, fill, fill, fill, 1);
            continue;
        }
        gl.VertexAttribPointer(location, size, GL_FLOAT, GL_FALSE,
                               static_cast<GLsizei>(columns * column_bytes),
                               buffer_offset(column * column_bytes));
        gl.EnableVertexAttribArray(location);
    }
}

Attribute role_of(const Variable& attribute) {
    const Attribute named = attribute_named(attribute.name, attribute.type == GL_FLOAT_MAT2x3);
    const bool goes_by_location = named == Attribute::unknown && attribute.location < 3;
    return goes_by_location ? static_cast<Attribute>(attribute.location) : named;
}

}  // namespace

Attribute attribute_named(std::string_view name, bool is_mat2x3) {
    if (name == "vertex_second_uv") return Attribute::second_uv;
    if (name == "vertex_alpha") return Attribute::alpha;
    if (is_mat2x3 && name == "position_edges") return Attribute::position_edges;
    if (is_mat2x3 && name == "normal_edges") return Attribute::normal_edges;
    if (is_mat2x3 && name == "color_edges") return Attribute::color_edges;
    const std::string word = replaced(lower(name), "vertex", "");
    if (contains(word, "norm") || contains(word, "nrm") || word.ends_with("nor"))
        return Attribute::normal;
    if (contains(word, "uv") || contains(word, "tex")) return Attribute::uv;
    if (contains(word, "col")) return Attribute::color;
    if (contains(word, "pos") || word.empty()) return Attribute::position;
    return Attribute::unknown;
}

std::vector<Attribute> roles_of(const Program& program) {
    std::vector<Attribute> roles(program.attributes().size());
    std::ranges::transform(program.attributes(), roles.begin(), role_of);
    return roles;
}

void MeshBuffers::bind(const Gl& gl, const Mesh& mesh, const Program& program,
                       std::span<const Attribute> roles) {
    const bool by_triangle = std::ranges::any_of(roles, is_edges);
    Layout& layout = by_triangle ? by_triangle_ : shared_;
    if (layout.indices == 0 && by_triangle) {
        LastCorners owned = own_last_corners(mesh);
        layout.indices = uploaded(gl, owned.indices, GL_ELEMENT_ARRAY_BUFFER);
        copied_from_ = std::move(owned.copied_from);
    } else if (layout.indices == 0) {
        layout.indices = uploaded(gl, mesh.indices, GL_ELEMENT_ARRAY_BUFFER);
    }
    gl.BindBuffer(GL_ELEMENT_ARRAY_BUFFER, layout.indices);
    const std::span<const std::uint32_t> copies{copied_from_.data(),
                                                by_triangle ? copied_from_.size() : 0};
    for (std::size_t i = 0; i < roles.size(); ++i) {
        const auto [array, is_new] = layout.arrays.try_emplace(roles[i]);
        if (is_new) array->second = array_for(gl, mesh, roles[i], copies);
        point_at(gl, program.attributes()[i], roles[i], array->second);
    }
}

}  // namespace phonglab
