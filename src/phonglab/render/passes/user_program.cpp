#include "phonglab/render/passes/user_program.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/gl/state_guard.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/render/driver_limits.hpp"
#include "phonglab/render/user_uniforms.hpp"
#include "phonglab/render/watch.hpp"

namespace phonglab {
namespace {

// The primitive that the program's geometry stage takes, if it has one.
GLenum primitive_of(const Gl& gl, const Program& program, GLenum otherwise) {
    GLint stages = 0;
    gl.GetProgramiv(program.name(), GL_ATTACHED_SHADERS, &stages);
    auto primitive = static_cast<GLint>(otherwise);
    if (stages > 2) gl.GetProgramiv(program.name(), GL_GEOMETRY_INPUT_TYPE, &primitive);
    return static_cast<GLenum>(primitive);
}

// All samplers start on unit 0, and OpenGL draws nothing while two kinds share a unit.
void part_samplers(const Program& program) {
    int spare_unit = texture_units;
    for (const auto& [name, variable] : program.uniforms()) {
        if (variable.is_sampler() && variable.type != GL_SAMPLER_2D)
            program.set({{name, spare_unit++}});
    }
}

}  // namespace

UserProgram::UserProgram(const Gl& gl, std::shared_ptr<ShaderReading> reading, const Shader& shader)
    : reading_{std::move(reading)}, problems_{reading_->problems} {
    for (std::size_t stage = 0; stage < texts_.size(); ++stage)
        texts_.at(stage) = with_loop_budget(reading_->stages.at(stage).text);
    const ProgramSource source{texts_[0].text, texts_[1].text, texts_[2].text};
    program_ = compiled(gl, source);
    program_->use();
    if (gl.is_es) program_->set(reading_->initialisers);
    for (const auto& [name, variable] : program_->uniforms()) {
        if (variable.location < 0 || variable.size() == 0 || variable.is_sampler()) continue;
        initial_.emplace_back(name, program_->get(variable));
        if (!is_named_uniform(name)) free_.push_back({variable, initial_.back().values});
    }
    compile_trials(gl, source);
    if (!trimmed(shader.watch).empty()) compile_watch(gl, source, shader);
}

std::unique_ptr<Program> UserProgram::compiled(const Gl& gl, const ProgramSource& source) const {
    if (gl.is_es) {
        const Translation translation = reading_->for_es(source);
        return program_within_limits(gl, translation.source, translation.former_names);
    }
    return program_within_limits(
        gl, {suited_to_driver(gl, source.vertex), suited_to_driver(gl, source.geometry),
             suited_to_driver(gl, source.fragment)});
}

void UserProgram::compile_trials(const Gl& gl, const ProgramSource& source) {
    // WebGL draws nothing with a stage that has no output.
    const std::string any_colour =
        "#version 330\nout vec4 colour;\nvoid main() { colour = vec4(1); }\n";
    const std::array<ProgramSource, 3> trials{
        {{as_loop_trial(source.vertex, GL_VERTEX_SHADER), "", any_colour},
         {source.vertex, as_loop_trial(source.geometry, GL_GEOMETRY_SHADER), any_colour},
         {source.vertex, source.geometry, as_loop_trial(source.fragment, GL_FRAGMENT_SHADER)}}};
    for (std::size_t stage = 0; stage < trials.size(); ++stage) {
        if (texts_.at(stage).loop_lines.empty()) continue;
        try {
            trials_.at(stage) = compiled(gl, trials.at(stage));
        } catch (const CompileError&) {
            problems_.push_back(reading_->stages.at(stage).problem_at(
                0, fmt::format("its loops end without a message after {} turns", loop_budget)));
            problems_.back().warning = true;
        }
    }
}

void UserProgram::compile_watch(const Gl& gl, ProgramSource source, const Shader& shader) {
    const StageText& fragment = reading_->stages[2];
    const std::string marked =
        with_watch(fragment.text, shader.watch, fragment.line_from(shader.watch_line));
    source.fragment = with_loop_budget(marked).text;
    try {
        program_ = compiled(gl, source);
    } catch (const CompileError&) {
        problems_.push_back(
            problem_in(GL_FRAGMENT_SHADER, {fragment.file, shader.watch_line},
                       fmt::format("cannot watch \"{}\": no number or vector has that name here",
                                   excerpt(shader.watch))));
    }
}

bool UserProgram::has_open_loop() const {
    return std::ranges::any_of(texts_, &BudgetedText::has_open_loop);
}

void UserProgram::submit(const Pass& pass, const Program& program, const Uniforms& extra,
                         Sample sample) {
    const Gl& gl = pass.device.gl;
    const auto particles = static_cast<std::size_t>(pass.stage.scene->shader.particles);
    const auto count = [&](std::size_t all) {
        return static_cast<GLsizei>(std::min(all, sample.most_vertices));
    };
    const auto supply = [&](const Piece& piece) {
        supplier_.supply(pass.device, program, piece.model, reading_->supplies(pass, piece));
        program.set(extra);
    };
    const GLenum primitive =
        primitive_of(gl, program, particles > 0 || sample.as_points ? GL_POINTS : GL_TRIANGLES);
    program.use();
    part_samplers(program);
    program.set(initial_);  // a light that the scene no longer has goes dark
    if (particles > 0) {
        program.set(pass.shared);
        program.set(camera_uniforms(pass.stage, pass.viewpoint));
        program.set(transform_uniforms(pass.stage, {}));
        pass.device.bind_no_mesh();
        supply({});
        gl.Disable(GL_CULL_FACE);
        gl.DrawArrays(primitive, 0, count(particles));
        return;
    }
    for (const Piece& piece : pass.stage.pieces) {
        pass.prepare(program, piece, false);
        supply(piece);
        gl.DrawElements(primitive, count(piece.part.count), GL_UNSIGNED_INT,
                        buffer_offset(piece.part.first * sizeof(std::uint32_t)));
    }
}

void UserProgram::draw(const Pass& pass) {
    const Gl& gl = pass.device.gl;
    if (pass.stage.scene->shader.particles == 0) return submit(pass, *program_, {}, {});
    if (!gl.is_es) gl.Enable(GL_PROGRAM_POINT_SIZE);  // in ES it is always on
    gl.Enable(GL_BLEND);
    gl.BlendFuncSeparate(GL_ONE, GL_ONE, GL_ZERO, GL_ONE);  // light adds up, in any order
    gl.DepthMask(GL_FALSE);
    submit(pass, *program_, {}, {});
    gl.DepthMask(GL_TRUE);
    gl.BlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    gl.Disable(GL_BLEND);
}

bool UserProgram::runs_out(const Pass& pass, std::size_t stage, Sample sample, int from_loop) {
    constexpr float unlikely_depth = 573.0F / 4096;  // and one that no rounding changes
    const Gl& gl = pass.device.gl;
    pass.canvas.bind(gl);
    clear_depth(gl, unlikely_depth);
    gl.DepthFunc(GL_ALWAYS);
    return witness_.sees_any(
        pass.device, trial_target_, {0, 0, pass.canvas.size}, unlikely_depth, [&] {
            submit(pass, *trials_.at(stage), {{"phonglab_from", from_loop}}, sample);
        });
}

// By bisection; 0 if the budget holds everywhere.
int UserProgram::blamed_loop(const Pass& pass, std::size_t stage, Sample sample) {
    if (!runs_out(pass, stage, sample, 1)) return 0;
    int least = 1;
    auto most = static_cast<int>(texts_.at(stage).loop_lines.size());
    while (least < most) {
        const int middle = (least + most + 1) / 2;
        if (runs_out(pass, stage, sample, middle)) {
            least = middle;
        } else {
            most = middle - 1;
        }
    }
    return least;
}

std::optional<ShaderProblem> UserProgram::find_endless_loop(const Pass& pass) {
    constexpr int whole = std::numeric_limits<int>::max();
    for (std::size_t stage = 0; stage < trials_.size(); ++stage) {
        if (!trials_.at(stage)) continue;
        const bool is_fragment = stage == 2;
        trial_target_.reserve(pass.device.gl, pass.canvas.size);
        for (const int effort : {8, 48, whole}) {
            Pass trial = pass;
            trial.canvas = trial_target_.canvas();
            if (is_fragment) trial.canvas.size = glm::min(trial.canvas.size, effort);
            const Sample sample =
                is_fragment ? Sample{} : Sample{static_cast<std::size_t>(effort), stage == 0};
            const auto loop = static_cast<std::size_t>(blamed_loop(trial, stage, sample));
            if (loop == 0) continue;
            return reading_->stages.at(stage).problem_at(
                texts_.at(stage).loop_lines.at(loop - 1),
                fmt::format("this loop was stopped after {} turns; see that it can end",
                            loop_budget));
        }
    }
    return {};
}

}  // namespace phonglab
