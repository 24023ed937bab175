#include "phonglab/render/passes/user_shader.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/io/text.hpp"
#include "phonglab/render/uniforms.hpp"
#include "phonglab/render/watch.hpp"
#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab {
namespace {

// What a user's shader gets beyond the built-in ones' names: the first light in the course's
// plain terms, and what an animation needs.
Uniforms convenience_uniforms(const Stage& stage, glm::ivec2 size) {
    PlacedLight light =
        stage.lights.empty() ? PlacedLight{{.diffuse = Color{0}}} : stage.lights.front();
    const Vec3 centre = stage.bounds.centre();
    if (light.type == LightType::point) light.direction = unit(centre - light.position);
    if (light.type == LightType::directional)
        light.position = centre - light.direction * 1e3 * stage.bounds.radius();
    return {{"light_direction", light.direction},
            {"light_position", light.position - stage.origin},
            {"light_color", light.diffuse},
            {"time", stage.scene->time},
            {"resolution", Vec2{size}}};
}

bool is_bound(const std::string& name) {
    static const Uniforms bound = [] {
        const Scene scene;
        const Stage stage = make_stage(scene, {});
        Uniforms all = convenience_uniforms(stage, {});
        for (const Uniforms& more : {camera_uniforms(stage, {}), lighting_uniforms(stage),
                                     transform_uniforms(stage, {}), material_uniforms({})}) {
            append(all, more);
        }
        return all;
    }();
    return contains(name, "_lights[") || name.starts_with("phonglab_") ||
           std::ranges::find(bound, name, &Uniform::name) != bound.end();
}

// The primitive that the program's geometry stage takes, if it has one.
GLenum primitive_of(const Gl& gl, const Program& program, GLenum otherwise) {
    GLint stages = 0;
    gl.GetProgramiv(program.name(), GL_ATTACHED_SHADERS, &stages);
    auto primitive = static_cast<GLint>(otherwise);
    if (stages > 2) gl.GetProgramiv(program.name(), GL_GEOMETRY_INPUT_TYPE, &primitive);
    return static_cast<GLenum>(primitive);
}

}  // namespace

void UserShaderPass::compile(const Gl& gl, const Shader& shader) {
    problems_.clear();
    try {
        program_ = std::make_unique<Program>(gl, source_of(gl, shader));
    } catch (const CompileError& error) {
        problems_ = problems_of(error, shader);
        return;
    }
    initial_.clear();
    free_.clear();
    for (const auto& [name, variable] : program_->uniforms()) {
        if (variable.location < 0 || variable.size() == 0 || variable.is_sampler()) continue;
        initial_.emplace_back(name, program_->get(variable));
        if (!is_bound(name)) free_.push_back({variable, initial_.back().values});
    }
    if (trimmed(shader.watch).empty()) return;
    try {
        Shader watching = shader;
        watching.fragment.source =
            with_marks(shader.fragment.source, {{shader.watch, shader.watch_line}}, true);
        program_ = std::make_unique<Program>(gl, source_of(gl, watching));
    } catch (const CompileError&) {
        problems_.push_back(
            {GL_FRAGMENT_SHADER, shader.watch_line,
             fmt::format("{}:{}: cannot watch \"{}\": no number or vector has that name here",
                         stage_name(shader, GL_FRAGMENT_SHADER), shader.watch_line,
                         excerpt(shader.watch))});
    }
}

bool UserShaderPass::update(Device& device, const Scene& scene) {
    if (!has_shader(scene)) {
        // One that is only switched off keeps its program; a scene without any starts afresh.
        if (scene.shader.vertex.source.empty() && scene.shader.fragment.source.empty()) *this = {};
        return false;
    }
    Shader text = scene.shader;
    text.uniforms.clear();
    text.particles = 0;
    if (text != compiled_) {
        compiled_ = text;
        compile(device.gl, text);
        for (const ShaderProblem& problem : problems_) device.warnings.push_back(problem.message);
    }
    return program_ != nullptr;
}

void UserShaderPass::draw_with(const Pass& pass, const Program& program,
                               const Uniforms& extra) const {
    const Gl& gl = pass.device.gl;
    const Shader& shader = pass.stage.scene->shader;
    Uniforms own = convenience_uniforms(pass.stage, pass.canvas.size);
    for (const FreeUniform& free : free_) {
        const auto tuned = shader.uniforms.find(free.variable.name);
        if (tuned != shader.uniforms.end()) own.emplace_back(tuned->first, tuned->second);
    }
    append(own, extra);
    program.use();
    program.set(initial_);  // a light that the scene no longer has goes dark
    program.set(own);
    if (shader.particles == 0) {
        const GLenum primitive = primitive_of(gl, program, GL_TRIANGLES);
        for (const Piece& piece : pass.stage.pieces) {
            pass.prepare(program, piece, false);
            gl.DrawElements(primitive, static_cast<GLsizei>(piece.part.count), GL_UNSIGNED_INT,
                            buffer_offset(piece.part.first * sizeof(std::uint32_t)));
        }
        return;
    }
    program.set(pass.shared);
    program.set(camera_uniforms(pass.stage, pass.viewpoint));
    program.set(transform_uniforms(pass.stage, {}));
    pass.device.bind_no_mesh();
    gl.Disable(GL_CULL_FACE);
    gl.Enable(GL_PROGRAM_POINT_SIZE);
    set_enabled(gl, GL_BLEND, extra.empty());
    gl.BlendFuncSeparate(GL_ONE, GL_ONE, GL_ZERO, GL_ONE);  // light adds up, in any order
    gl.DepthMask(GL_FALSE);
    gl.DrawArrays(primitive_of(gl, program, GL_POINTS), 0, shader.particles);
    gl.DepthMask(GL_TRUE);
    gl.BlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    gl.Disable(GL_BLEND);
}

}  // namespace phonglab
