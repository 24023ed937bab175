#include "phonglab/render/supplier.hpp"

#include <glm/gtc/type_ptr.hpp>

#include "phonglab/gl/state_guard.hpp"

namespace phonglab {
namespace {

struct SamplerKind {
    GLenum type;
    GLenum target;
    bool compares;
};

// A sampler of any other kind gets a unit with nothing on it, and reads zero.
constexpr std::array<SamplerKind, 13> sampler_kinds{
    {{GL_SAMPLER_1D, GL_TEXTURE_1D, false},
     {GL_SAMPLER_2D, GL_TEXTURE_2D, false},
     {GL_SAMPLER_3D, GL_TEXTURE_3D, false},
     {GL_SAMPLER_CUBE, GL_TEXTURE_CUBE_MAP, false},
     {GL_SAMPLER_2D_RECT, GL_TEXTURE_RECTANGLE, false},
     {GL_SAMPLER_1D_ARRAY, GL_TEXTURE_1D_ARRAY, false},
     {GL_SAMPLER_2D_ARRAY, GL_TEXTURE_2D_ARRAY, false},
     {GL_SAMPLER_1D_SHADOW, GL_TEXTURE_1D, true},
     {GL_SAMPLER_2D_SHADOW, GL_TEXTURE_2D, true},
     {GL_SAMPLER_CUBE_SHADOW, GL_TEXTURE_CUBE_MAP, true},
     {GL_SAMPLER_2D_RECT_SHADOW, GL_TEXTURE_RECTANGLE, true},
     {GL_SAMPLER_1D_ARRAY_SHADOW, GL_TEXTURE_1D_ARRAY, true},
     {GL_SAMPLER_2D_ARRAY_SHADOW, GL_TEXTURE_2D_ARRAY, true}}};

// Gives the bound texture one texel. One that compares says "lit" if the colour is bright.
void fill_with_texel(const Gl& gl, const SamplerKind& kind, glm::vec4 color) {
    const GLint inner = kind.compares ? GL_DEPTH_COMPONENT32F : GL_RGBA32F;
    const GLenum format = kind.compares ? GL_DEPTH_COMPONENT : GL_RGBA;
    const float* texel = kind.compares ? nullptr : glm::value_ptr(color);
    if (kind.target == GL_TEXTURE_1D) {
        gl.TexImage1D(kind.target, 0, inner, 1, 0, format, GL_FLOAT, texel);
    } else if (kind.target == GL_TEXTURE_3D || kind.target == GL_TEXTURE_2D_ARRAY) {
        gl.TexImage3D(kind.target, 0, inner, 1, 1, 1, 0, format, GL_FLOAT, texel);
    } else if (kind.target == GL_TEXTURE_CUBE_MAP) {
        for (GLenum face = 0; face < 6; ++face) {
            gl.TexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, inner, 1, 1, 0, format,
                          GL_FLOAT, texel);
        }
    } else {
        gl.TexImage2D(kind.target, 0, inner, 1, 1, 0, format, GL_FLOAT, texel);
    }
    gl.TexParameteri(kind.target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    gl.TexParameteri(kind.target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    if (!kind.compares) return;
    gl.TexParameteri(kind.target, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    gl.TexParameteri(kind.target, GL_TEXTURE_COMPARE_FUNC, color.r > 0.5F ? GL_ALWAYS : GL_NEVER);
}

// A matrix takes one location for each column.
void set_constant(const Gl& gl, const Variable& attribute, const std::vector<double>& numbers) {
    const std::size_t rows = std::max<std::size_t>(attribute.size() / attribute.columns(), 1);
    for (std::size_t first = 0; first + rows <= numbers.size(); first += rows) {
        const std::array<float, 16> x = fitted(std::span{numbers}.subspan(first, rows), 4);
        const GLuint location =
            static_cast<GLuint>(attribute.location) + static_cast<GLuint>(first / rows);
        if (attribute.is_float()) {
            gl.VertexAttrib4fv(location, x.data());
        } else if (attribute.is_unsigned()) {
            const glm::uvec4 natural{glm::clamp(glm::make_vec4(x.data()), 0.0F, 4e9F)};
            gl.VertexAttribI4uiv(location, glm::value_ptr(natural));
        } else {
            const glm::ivec4 whole{glm::clamp(glm::make_vec4(x.data()), -2e9F, 2e9F)};
            gl.VertexAttribI4iv(location, glm::value_ptr(whole));
        }
    }
}

// A mesh's arrays hold floats. Given those for an integer, OpenGL passes on their bits and WebGL
// refuses to draw.
void hold_integers_still(const Gl& gl, const Program& program, const Supplies& supplies) {
    for (const Variable& attribute : program.attributes()) {
        if (attribute.is_float()) continue;
        gl.DisableVertexAttribArray(static_cast<GLuint>(attribute.location));
        const auto supply = supplies.attributes.find(attribute.name);
        if (supply == supplies.attributes.end() ||
            !std::holds_alternative<std::vector<double>>(supply->second))
            set_constant(gl, attribute, std::vector<double>(attribute.size()));
    }
}

}  // namespace

void Supplier::point_at_array(const Gl& gl, GLuint location, const VertexValues& values) {
    std::erase_if(arrays_, [](const auto& entry) { return entry.second.source.expired(); });
    KeptArray& kept = arrays_[values.get()];
    if (kept.source.expired()) kept = {values, uploaded(gl, *values)};
    if (kept.buffer == 0) return;
    gl.BindBuffer(GL_ARRAY_BUFFER, kept.buffer);
    gl.VertexAttribPointer(location, 4, GL_FLOAT, GL_FALSE, 0, nullptr);
    gl.EnableVertexAttribArray(location);
}

void Supplier::feed_attributes(Device& device, const Program& program,
                               const std::shared_ptr<const Model>& model,
                               const Supplies& supplies) {
    const std::vector<Variable>& attributes = program.attributes();
    std::vector<Attribute> roles = roles_of(program);
    for (std::size_t i = 0; i < attributes.size(); ++i) {
        const auto supply = supplies.attributes.find(attributes[i].name);
        if (supply == supplies.attributes.end()) continue;
        const Attribute* own = std::get_if<Attribute>(&supply->second);
        roles[i] = own ? *own : Attribute::unknown;
    }
    device.bind_mesh(model, program, roles);
    // Edges come with vertices of their own, which an array for the mesh's would not fit.
    const bool has_own_vertices = std::ranges::any_of(roles, is_edges);
    for (const Variable& attribute : attributes) {
        const auto supply = supplies.attributes.find(attribute.name);
        if (supply == supplies.attributes.end()) continue;
        const auto* values = std::get_if<VertexValues>(&supply->second);
        if (values && !has_own_vertices)
            point_at_array(device.gl, static_cast<GLuint>(attribute.location), *values);
        if (const auto* numbers = std::get_if<std::vector<double>>(&supply->second))
            set_constant(device.gl, attribute, *numbers);
    }
}

void Supplier::bind_plain(const Gl& gl, GLuint unit, const Variable& sampler, glm::vec4 color) {
    const auto kind = std::ranges::find(sampler_kinds, sampler.type, &SamplerKind::type);
    if (kind == sampler_kinds.end()) return;
    KeptTexture& kept = textures_[sampler.name];
    const bool is_stale = kept.texture == 0 || kept.color != color;
    if (is_stale) kept = {color, GlTexture{gl}};
    bind_texture(gl, unit, kept.texture, 0, kind->target);
    if (is_stale) fill_with_texel(gl, *kind, color);
}

void Supplier::supply(Device& device, const Program& program,
                      const std::shared_ptr<const Model>& model, const Supplies& supplies) {
    program.set(supplies.uniforms);
    // Samplers of different kinds may not share a unit, so each gets its own, past the renderer's.
    GLuint unit = texture_units;
    for (const auto& [name, color] : supplies.plain_textures) {
        const auto sampler = program.uniforms().find(name);
        if (sampler == program.uniforms().end()) continue;
        bind_plain(device.gl, unit, sampler->second, color);
        program.set({{name, static_cast<int>(unit++)}});
    }
    if (model && !supplies.attributes.empty()) feed_attributes(device, program, model, supplies);
    hold_integers_still(device.gl, program, supplies);
}

}  // namespace phonglab
