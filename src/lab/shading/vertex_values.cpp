#include "lab/shading/vertex_values.hpp"

#include <glm/gtc/type_ptr.hpp>

#include "lab/shading/situation.hpp"
#include "phonglab/mesh/tangents.hpp"
#include "phonglab/render/uniforms.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab {
namespace {

using roles::Role;

Attribute array_of(const BoundShader& shader, const ShaderInput& input) {
    if (!input.own_name.empty())
        return attribute_named(input.own_name, shader.variable_of(input).type.columns == 2);
    switch (input.binding.role) {
        case Role::position: return Attribute::position;
        case Role::normal: return Attribute::normal;
        case Role::uv: return Attribute::uv;
        case Role::vertex_color: return Attribute::color;
        default: return Attribute::unknown;
    }
}

template <class T>
T value_or(const std::vector<T>& values, std::size_t vertex, T otherwise) {
    return values.empty() ? otherwise : values[vertex];
}

// Works out one attribute, vertex by vertex.
class AttributeReader {
public:
    AttributeReader(const BoundShader& shader, const ShaderInput& input, const Stage& stage,
                    const Piece& piece)
        : input_{input},
          variable_{shader.variable_of(input)},
          array_{array_of(shader, input)},
          mesh_{piece.model->mesh},
          situation_{situation_of(shader, stage, stage.viewpoint, piece)} {
        if (shader.takes_world_vertices) {
            carry_ = model_matrix_of(stage, piece);
            carry_normal_ = normal_matrix(carry_);
        }
        if (input.own_name.empty() &&
            (input.binding.role == Role::tangent || input.binding.role == Role::bitangent))
            tangents_ = tangents_of(mesh_);
    }

    std::vector<double> numbers_at(std::size_t vertex) {
        roles::Corner& corner = situation_.corner;
        corner.position = transform_point(carry_, mesh_.positions[vertex]);
        corner.normal = unit(carry_normal_ * Vec3{mesh_.normals[vertex]});
        corner.uv = value_or(mesh_.uvs, vertex, glm::vec2{0});
        if (!mesh_.colors.empty()) corner.color = mesh_.colors[vertex];
        if (input_.own_name.empty() && tangents_.empty())
            return roles::numbers_for(input_.binding, variable_, situation_);
        const glm::dvec4 value = tangents_.empty() ? named_value(vertex) : frame_vector(vertex);
        return {glm::value_ptr(value), glm::value_ptr(value) + std::min(variable_.type.size(), 4)};
    }

private:
    // OpenGL fills what an array lacks from (0, 0, 0, 1).
    [[nodiscard]] glm::dvec4 named_value(std::size_t vertex) const {
        const roles::Corner& corner = situation_.corner;
        switch (array_) {
            case Attribute::position: return {corner.position, 1};
            case Attribute::normal: return {corner.normal, 1};
            case Attribute::uv: return {corner.uv, 0, 1};
            case Attribute::color: return {value_or(mesh_.colors, vertex, glm::vec3{1}), 1};
            case Attribute::alpha: return {value_or(mesh_.alphas, vertex, 1.0F), 0, 0, 1};
            case Attribute::second_uv:
                return {value_or(mesh_.second_uvs, vertex, glm::vec2{corner.uv}), 0, 1};
            default: return {0, 0, 0, 1};
        }
    }

    [[nodiscard]] glm::dvec4 frame_vector(std::size_t vertex) const {
        const Vec3 tangent = unit(Mat3{carry_} * Vec3{tangents_[vertex]});
        const double side = mirrors(carry_) ? -tangents_[vertex].w : tangents_[vertex].w;
        if (input_.binding.role == Role::tangent) return {tangent, side};
        return {side * glm::cross(situation_.corner.normal, tangent), 0};
    }

    const ShaderInput& input_;
    const glsl::Variable& variable_;
    Attribute array_;
    const Mesh& mesh_;
    roles::Situation situation_;
    Mat4 carry_{1};
    Mat3 carry_normal_{1};
    std::vector<glm::vec4> tangents_;
};

// Only a triangle's last corner has them, and its `flat` outputs are the ones that count.
std::vector<double> edges_at(const Mesh& mesh, Attribute edges, std::size_t index) {
    const std::vector<glm::vec3>* values = &mesh.colors;
    if (edges == Attribute::position_edges) values = &mesh.positions;
    if (edges == Attribute::normal_edges) values = &mesh.normals;
    glm::mat2x3 both{0};
    if (!values->empty()) {
        const glm::mat3 corners = corner_values(mesh, *values, index / 3);
        both = {corners[0] - corners[2], corners[1] - corners[2]};
    }
    return {glm::value_ptr(both), glm::value_ptr(both) + 6};
}

}  // namespace

std::optional<Attribute> own_array_for(const BoundShader& shader, const ShaderInput& input,
                                       const Stage& stage, const Piece& piece) {
    const Attribute array = array_of(shader, input);
    const bool is_moved = shader.takes_world_vertices && model_matrix_of(stage, piece) != Mat4{1};
    // The mesh's own normals would arrive with a w of 1, and be taken for points.
    const bool needs_zero_w = array == Attribute::normal && input.own_name.empty() &&
                              shader.variable_of(input).type.rows == 4;
    const bool is_scaled = input.own_name.empty() && !input.binding.numbers.empty();
    if (array == Attribute::unknown || needs_zero_w || is_scaled ||
        is_same_everywhere(input, piece) ||
        (is_moved && (array == Attribute::position || array == Attribute::normal)))
        return {};
    return array;
}

bool is_same_everywhere(const ShaderInput& input, const Piece& piece) {
    const Role role = input.binding.role;
    const bool is_of_vertex = (role >= Role::position && role < Role::vertex_color) ||
                              (role == Role::vertex_color && !piece.model->mesh.colors.empty());
    return input.own_name.empty() && !is_of_vertex && role != Role::packed;
}

std::vector<glm::vec4> vertex_values(const BoundShader& shader, const ShaderInput& input,
                                     const Stage& stage, const Piece& piece) {
    AttributeReader reader{shader, input, stage, piece};
    std::vector<glm::vec4> values(piece.model->mesh.positions.size());
    for (std::size_t vertex = 0; vertex < values.size(); ++vertex)
        values[vertex] = glm::make_vec4(fitted(reader.numbers_at(vertex), 4).data());
    return values;
}

std::vector<double> attribute_value(const BoundShader& shader, const ShaderInput& input,
                                    const Stage& stage, const Piece& piece, std::size_t index) {
    const Mesh& mesh = piece.model->mesh;
    if (const Attribute array = array_of(shader, input); is_edges(array))
        return edges_at(mesh, array, index);
    return AttributeReader{shader, input, stage, piece}.numbers_at(mesh.indices.at(index));
}

}  // namespace phonglab
