#include "lab/check/rig.hpp"

#include <algorithm>
#include <cstring>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

#include "lab/inspect/rays.hpp"
#include "phonglab/gl/state_guard.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab {
namespace {

std::optional<Mat4> matrix_for(Role role, const Wiring& wiring, const Setup& setup) {
    const auto& [view, projection] = setup.viewpoint;
    switch (role) {
        case Role::model: return setup.model;
        case Role::view: return view;
        case Role::projection: return projection;
        case Role::model_view: return view * setup.model;
        case Role::view_projection: return projection * view;
        case Role::model_view_projection: return projection * view * setup.model;
        case Role::inverse_view: return glm::inverse(view);
        case Role::inverse_model: return glm::inverse(setup.model);
        case Role::normal_matrix:
            return Mat4{glm::transpose(
                glm::inverse(Mat3{wiring.view_space_normals ? view * setup.model : setup.model}))};
        default: return {};
    }
}

Uniform value_for(const Input& input, const Wiring& wiring, const Setup& setup) {
    const std::string& name = input.variable.name;
    if (const std::optional<Mat4> matrix = matrix_for(input.role, wiring, setup)) {
        return {name, wiring.transposed ? glm::transpose(*matrix) : *matrix};
    }
    if (input.role == Role::one && input.variable.size() >= 9) return {name, Mat4{1}};
    switch (input.role) {
        case Role::light_direction: return {name, glm::dvec4{unit(setup.light), 0}};
        case Role::light_position: return {name, setup.light};
        case Role::eye: return {name, setup.viewpoint.eye()};
        case Role::camera_backward: return {name, setup.viewpoint.backward()};
        case Role::flat_normal_map: return {name, Color{0.5, 0.5, 1}};
        case Role::zero: return {name, glm::dvec4{0}};
        default: break;
    }
    // Two inputs of one role, such as a colour and an intensity, multiply: one carries the value.
    const bool carries = wiring.find(input.role) == &input && setup.values.contains(input.role);
    return {name, carries ? setup.values.at(input.role) : Color{1}};
}

void write_in_block(std::vector<char>& bytes, const Variable& variable, const Uniform& uniform) {
    const std::size_t size = variable.size();
    const std::array<float, 16> values = fitted(uniform.values, size);
    const std::size_t rows = size == 16 ? 4 : size == 9 ? 3 : size;
    for (std::size_t i = 0; i < size; ++i) {
        const std::size_t major = variable.row_major ? i % rows : i / rows;
        const std::size_t minor = variable.row_major ? i / rows : i % rows;
        const std::size_t at = static_cast<std::size_t>(variable.offset) +
                               major * static_cast<std::size_t>(variable.matrix_stride) + 4 * minor;
        const auto whole = static_cast<std::int32_t>(values.at(i));
        if (at + 4 <= bytes.size())
            std::memcpy(&bytes[at],
                        variable.is_float() ? static_cast<const void*>(&values.at(i)) : &whole, 4);
    }
}

Attribute attribute_for(Role role) {
    if (role == Role::position) return Attribute::position;
    if (role == Role::normal) return Attribute::normal;
    if (role == Role::uv) return Attribute::uv;
    return role == Role::one ? Attribute::color : Attribute::unknown;
}

}  // namespace

const Input* Wiring::find(Role role, bool used) const {
    const auto found = std::ranges::find_if(
        inputs, [&](const Input& input) { return input.role == role && (input.used || !used); });
    return found == inputs.end() ? nullptr : &*found;
}

// The sphere is coarse, so that interpolation visibly shortens its normals.
Rig::Rig(Device& device, const Program& program)
    : device_{device}, program_{program}, shape_{make_primitive("sphere", {.tessellation = 9})} {
    for (const auto& [name, variable] : program.uniforms()) {
        if (!variable.is_sampler()) initial_.emplace_back(name, program.get(variable));
    }
}

// Nothing here is symmetric, centred, evenly scaled or of length 1, so no mistake can cancel out.
// Lights come in opposite pairs, so either sign lights the front in some drawings and the back in
// others. The terms stay under 1 together, in case the shader clamps.
Setup Rig::setup(std::size_t n, const Wiring& wiring) {
    const double pair = std::floor(double(n) / 2);
    // In the last pair the origin lies toward the eye, so that mistaking one for the other shows.
    const Vec3 centre = n / 2 == 2 ? Vec3{0.1, -0.5, -0.9} : Vec3{0.31, -0.22, 0.17};
    const Vec3 eye = centre + Vec3{0.75 - 0.55 * pair, 0.35 + 0.1 * pair, 1.35};
    Setup setup;
    setup.model = glm::scale(
        glm::rotate(glm::translate(Mat4{1}, centre), 0.9 + 0.7 * pair, unit({0.4, 1, 0.6})),
        {0.55, 0.3, 0.42});
    setup.viewpoint = {glm::lookAt(eye, centre, unit({0.15, 1, 0})),
                       glm::perspective(0.75, 1.0, 0.5, 4.0)};
    const Vec3 toward = n / 2 == 0   ? Vec3{-0.25, 0.6, 0.75}
                        : n / 2 == 1 ? unit(eye - centre) + Vec3{0.1, -0.2, 0}
                                     : Vec3{0.8, 0.45, 0.3};
    setup.light =
        unit(toward) * (n % 2 == 0 ? 1.0 : -1.0) * (wiring.find(Role::light_position) ? 3.0 : 1.0);
    const std::map<Role, Color> all{
        {Role::ambient, {0.3, 0.26, 0.34}},
        {Role::light_color, {0.95, 0.85, 0.7}},
        {Role::light_diffuse, {0.9, 0.8, 0.95}},
        {Role::light_specular, {0.8, 0.95, 0.9}},
        {Role::texture, n % 2 == 0 ? Color{0.8, 0.45, 0.3} : Color{0.4, 0.6, 0.8}},
        {Role::diffuse_color, {0.85, 0.7, 0.55}},
        {Role::ka, {0.7, 0.8, 0.6}},
        {Role::kd, Color{0.5, 0.45, 0.55} + 0.03 * pair},
        {Role::ks, Color{0.33, 0.3, 0.36} - 0.04 * pair},
        {Role::shininess, Color{n / 2 == 0   ? 12.0
                                : n / 2 == 1 ? 3.0
                                             : 6.0}}};
    for (const auto& [role, value] : all) {
        const Input* input = wiring.find(role);
        if (input)
            setup.values[role] = input->variable.size() >= 3 || input->variable.is_sampler()
                                     ? value
                                     : Color{value.r};
    }
    return setup;
}

void Rig::bind_sampler(const Variable& sampler, GLuint unit, Color color) {
    const Gl& gl = device_.gl;
    const glm::vec3 texel{color};
    bind_texture(gl, unit, textures_.try_emplace(unit, gl).first->second);
    gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGB32F, 1, 1, 0, GL_RGB, GL_FLOAT, glm::value_ptr(texel));
    program_.set({{sampler.name, static_cast<int>(unit)}});
}

void Rig::set_inputs(const Wiring& wiring, const Setup& setup) {
    const Gl& gl = device_.gl;
    program_.set(initial_);
    std::map<GLint, std::vector<char>> blocks;
    std::vector<Attribute> attributes;
    GLuint unit = 0;
    for (const Input& input : wiring.inputs) {
        const Variable& variable = input.variable;
        if (input.is_attribute) attributes.push_back(attribute_for(input.role));
        if (input.is_attribute || !input.used) continue;
        if (variable.block >= 0) {
            GLint size = 0;
            gl.GetActiveUniformBlockiv(program_.name(), static_cast<GLuint>(variable.block),
                                       GL_UNIFORM_BLOCK_DATA_SIZE, &size);
            blocks[variable.block].resize(static_cast<std::size_t>(size));
        }
        if (input.role == Role::unknown || input.role == Role::keep) continue;
        const Uniform value = value_for(input, wiring, setup);
        if (variable.is_sampler()) {
            bind_sampler(variable, unit++ % texture_units,
                         glm::make_vec3(fitted(value.values, 3).data()));
        } else if (variable.block >= 0) {
            write_in_block(blocks[variable.block], variable, value);
        } else {
            program_.set({value});
        }
    }
    for (const auto& [block, bytes] : blocks) {
        const auto index = static_cast<GLuint>(block);
        gl.UniformBlockBinding(program_.name(), index, index);
        gl.BindBufferBase(GL_UNIFORM_BUFFER, index, blocks_.try_emplace(block, gl).first->second);
        gl.BufferData(GL_UNIFORM_BUFFER, std::ssize(bytes), bytes.data(), GL_STREAM_DRAW);
    }
    device_.bind_mesh(shape_, program_, attributes);
}

std::vector<glm::vec4> Rig::draw(const Wiring& wiring, const Setup& setup, int side) {
    const Gl& gl = device_.gl;
    target_.reserve(gl, {side, side}, 1, GL_RGBA32F);
    target_.canvas().bind(gl);
    const glm::vec4 blank{undrawn};
    gl.ClearBufferfv(GL_COLOR, 0, glm::value_ptr(blank));
    clear_depth(gl);
    gl.Enable(GL_DEPTH_TEST);
    program_.use();
    set_inputs(wiring, setup);
    device_.draw_part(shape_->mesh.parts.front());
    return target_.read_floats(gl, {0, 0}, {side, side});
}

std::vector<Sample> Rig::samples(const Setup& setup, int side) const {
    const Stage stage{.pieces = {{.model = shape_,
                                  .part = shape_->mesh.parts.front(),
                                  .matrix = setup.model,
                                  .faces = Faces::front}}};
    std::vector<Sample> samples;
    for (int i = 0; i < side * side; ++i) {
        for (const Hit& hit : hits_along(
                 stage,
                 segment_through(setup.viewpoint, Vec2{i % side, i / side} + 0.5, {side, side}))) {
            samples.push_back({static_cast<std::size_t>(i),
                               hit.corner_values(shape_->mesh.positions),
                               hit.corner_values(shape_->mesh.normals), hit.weights});
        }
    }
    return samples;
}

}  // namespace phonglab
