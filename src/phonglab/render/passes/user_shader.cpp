#include "phonglab/render/passes/user_shader.hpp"

#include <algorithm>

#include "phonglab/scene/objects.hpp"

namespace phonglab {
namespace {

std::vector<ShaderProblem> driver_problems(const CompileError& error,
                                           const ShaderReading& reading) {
    const auto stage = std::ranges::find(reading.stages, error.stage(), &StageText::kind);
    std::vector<ShaderProblem> problems;
    for (const auto& [line, cause] : errors_in_log(error.what())) {
        problems.push_back(stage != reading.stages.end()
                               ? stage->problem_at(line, cause)
                               : reading.stages[2].problem_at(0, "linking: " + cause));
    }
    return problems;
}

ShaderProblem as_warning(ShaderProblem problem) {
    problem.message += ". This driver takes it as it is, so its inputs go by their names alone";
    problem.warning = true;
    return problem;
}

}  // namespace

Shader part_to_compile(Shader shader) {
    for (auto& [name, numbers] : shader.uniforms) numbers.clear();
    shader.particles = std::min(shader.particles, 1);
    return shader;
}

void UserShaderPass::compile(const Gl& gl, const Shader& shader) {
    newest_.reset();
    problems_.clear();
    std::vector<std::shared_ptr<ShaderReading>> readings;
    try {
        if (reader) readings.push_back(reader(shader));
    } catch (const Error& error) {
        problems_.push_back({.message = error.what()});
        return;
    }
    readings.push_back(std::make_shared<ShaderReading>(shader));
    for (const std::shared_ptr<ShaderReading>& reading : readings) {
        if (!std::ranges::all_of(reading->problems, &ShaderProblem::warning)) {
            problems_ = reading->problems;
            continue;
        }
        if (!problems_.empty()) reading->problems.push_back(as_warning(problems_.front()));
        try {
            newest_ = std::make_shared<UserProgram>(gl, reading, shader);
            return;
        } catch (const CompileError& error) {
            if (problems_.empty()) problems_ = driver_problems(error, *reading);
        }
    }
}

void UserShaderPass::try_loops(const Pass& pass) {
    problems_ = newest_->problems();
    const std::optional<ShaderProblem> endless = newest_->find_endless_loop(pass);
    if (endless) problems_.push_back(*endless);
    if (!endless) last_good_ = newest_;
    if (endless && last_good_ == newest_) last_good_.reset();
    // With nothing to draw, the trial has shown nothing.
    const bool shown = !pass.stage.pieces.empty() || pass.stage.scene->shader.particles > 0;
    tried_ = shown && !endless ? pass.stage.scene->shader : Shader{};
}

bool UserShaderPass::update(const Pass& pass) {
    const Shader& shader = pass.stage.scene->shader;
    if (!has_shader(*pass.stage.scene)) {
        // One that is only switched off keeps its program; a scene without any starts afresh.
        if (shader.vertex.source.empty() && shader.fragment.source.empty()) {
            compiled_ = tried_ = {};
            newest_ = last_good_ = nullptr;
            problems_.clear();
        }
        return false;
    }
    const std::vector<ShaderProblem> known = problems_;
    if (Shader text = part_to_compile(shader); text != compiled_) {
        compiled_ = std::move(text);
        tried_ = {};
        compile(pass.device.gl, shader);
    }
    if (newest_ && (shader != tried_ || newest_->has_open_loop())) try_loops(pass);
    for (const ShaderProblem& problem : problems_) {
        if (std::ranges::find(known, problem.message, &ShaderProblem::message) == known.end())
            pass.device.warnings.push_back(problem.message);
    }
    return last_good_ != nullptr;
}

}  // namespace phonglab
