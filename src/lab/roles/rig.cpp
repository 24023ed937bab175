#include "lab/roles/rig.hpp"

#include <algorithm>

#include "lab/roles/respell.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab::roles {

using End = glsl::Outcome::End;

Patch patch_at(const Corner& corner) {
    Patch patch{{corner, corner, corner}};
    const Vec3 tangent = perpendicular(corner.normal);
    patch.corners[1].position += 0.2 * tangent;
    patch.corners[2].position += 0.2 * glm::cross(corner.normal, tangent);
    patch.corners[1].uv.x += 0.2;
    patch.corners[2].uv.y += 0.2;
    return patch;
}

bool is_input(const glsl::Variable& variable) {
    return variable.used && (variable.storage == glsl::Storage::attribute ||
                             variable.storage == glsl::Storage::uniform);
}

Rig::Rig(const glsl::Program& program)
    : program_{program}, clip_{program.find("gl_Position")}, texels_(program.variables.size()) {
    const auto start = [&](std::vector<glsl::Machine>& machines, glsl::Stage stage,
                           std::size_t count) {
        if (!program.code.at(static_cast<std::size_t>(stage))) return;
        glsl::Machine machine{program, stage};
        machine.read_textures_with(
            [this](const glsl::TextureQuery& query) { return texel(query); });
        if (const glsl::Variable* facing = program.find("gl_FrontFacing"))
            machine.set(*facing, {1});
        if (const glsl::Variable* pixel = program.find("gl_FragCoord"))
            machine.set(*pixel, {320.5, 240.5, 0.5, 0.5});
        machines.assign(count, machine);
    };
    start(vertex_, glsl::Stage::vertex, 1);
    start(fragments_, glsl::Stage::fragment, program.uses_derivatives ? 4 : 1);
    const auto rank = [](const glsl::Variable& output) {
        return std::tuple{!output.used, output.type.rows < 3, std::max(output.location, 0)};
    };
    for (const glsl::Variable& variable : program.variables) {
        if (variable.storage == glsl::Storage::varying && variable.is_in(glsl::Stage::vertex) &&
            variable.is_in(glsl::Stage::fragment))
            varyings_.push_back(&variable);
        if (variable.storage == glsl::Storage::output &&
            (!output_ || rank(variable) < rank(*output_)))
            output_ = &variable;
    }
}

std::array<double, 4> Rig::texel(const glsl::TextureQuery& query) const {
    using Kind = glsl::TextureQuery::Kind;
    const std::array<double, 4>& color = item(texels_, query.variable);
    if (query.kind == Kind::size) return {256, 256, 1, 1};
    if (query.kind == Kind::levels) return {1, 1, 1, 1};
    if (query.kind == Kind::lod) return {};
    if (query.kind != Kind::gather) return color;
    const double one = item(color, std::clamp(query.component, 0, 3));
    return {one, one, one, one};
}

void Rig::set(const std::vector<Binding>& bindings, const Situation& situation) {
    situation_ = situation;
    attributes_.clear();
    for (std::size_t i = 0; i < bindings.size(); ++i) {
        const glsl::Variable& variable = program_.variables[i];
        if (!is_input(variable)) continue;
        if (variable.storage == glsl::Storage::attribute) {
            attributes_.emplace_back(&variable, bindings[i]);
            continue;
        }
        const std::vector<double> numbers = numbers_for(bindings[i], variable, situation);
        if (variable.type.scalar == glsl::Scalar::sampler)
            std::ranges::copy(numbers, texels_[i].begin());
        for (glsl::Machine& machine : vertex_) machine.set(variable, numbers);
        for (glsl::Machine& machine : fragments_) machine.set(variable, numbers);
    }
}

glsl::Outcome Rig::run_corner(const Corner& corner, std::size_t which, glsl::Recording* recording) {
    glsl::Machine& machine = vertex_.front();
    situation_.corner = corner;
    for (const auto& [variable, binding] : attributes_)
        machine.set(*variable, numbers_for(binding, *variable, situation_));
    glsl::Outcome outcome = machine.run(recording);
    std::vector<double>& written = written_.at(which);
    written.clear();
    for (const glsl::Variable* varying : varyings_) {
        std::ranges::copy(machine.get(*varying), std::back_inserter(written));
    }
    return outcome;
}

void Rig::interpolate(glsl::Machine& fragment, Vec3 weights) {
    std::size_t at = 0;
    for (const glsl::Variable* varying : varyings_) {
        const bool flat = varying->flat || varying->type.scalar != glsl::Scalar::real;
        std::array<double, 16> numbers{};
        for (std::size_t i = 0; i < vertex_.front().get(*varying).size(); ++i, ++at) {
            numbers.at(i) =
                flat || weights.x == 1
                    ? written_[0][at]
                    : glm::dot(weights, {written_[0][at], written_[1][at], written_[2][at]});
        }
        fragment.set(*varying, numbers);
    }
}

glsl::Outcome Rig::run(const Patch& patch, glsl::Recording* vertex, glsl::Recording* fragment) {
    const std::size_t corners = patch.weights.x == 1 && fragments_.size() < 4 ? 1 : 3;
    for (std::size_t i = 0; i < corners && !vertex_.empty(); ++i) {
        glsl::Outcome outcome = run_corner(patch.corners.at(i), i, i == 0 ? vertex : nullptr);
        if (outcome.end != End::finished) return outcome;
    }
    if (fragments_.empty()) return {};
    constexpr double pixel = 0.02;  // as a share of the triangle's sides
    for (std::size_t i = 0; i < fragments_.size(); ++i) {
        const double right = i % 2 == 1 ? pixel : 0;
        const double up = i >= 2 ? pixel : 0;
        interpolate(fragments_[i], patch.weights + Vec3{-right - up, right, up});
    }
    if (fragments_.size() == 1) return fragments_.front().run(fragment);
    return run_quad(std::span<glsl::Machine, 4>{fragments_.data(), 4}, 0, fragment);
}

Flow Rig::record(const Patch& patch) {
    Flow flow;
    glsl::Recording fragment;
    // An endless loop is found much sooner without recording it.
    flow.outcome = run(patch, nullptr, nullptr);
    if (flow.outcome.end == End::out_of_steps) {
        work_ += 20'000;
        for (glsl::Machine& machine : vertex_) machine.limit_steps(5'000);
        for (glsl::Machine& machine : fragments_) machine.limit_steps(5'000);
    }
    run(patch, &flow.recording, &fragment);
    for (glsl::Machine& machine : vertex_) machine.limit_steps(500'000);
    for (glsl::Machine& machine : fragments_) machine.limit_steps(500'000);
    if (const glsl::Store* store =
            clip_ ? flow.recording.last_store(*clip_, glsl::Stage::vertex) : nullptr)
        flow.clip = store->content;
    join(flow, std::move(fragment), program_, output_);
    respell(flow);
    work_ += flow.recording.values.size() + program_.variables.size() / 4;
    return flow;
}

std::optional<Color> Rig::shade(const Patch& patch) {
    if (run(patch, nullptr, nullptr).end != End::finished || !output_) return {};
    const std::span<const double> numbers = fragments_.front().get(*output_);
    Color color{0};
    for (int i = 0; i < 3 && i < std::ssize(numbers); ++i) color[i] = item(numbers, i);
    return color;
}

std::optional<Color> Rig::shade_with(const Patch& patch, const Flow& flow, int value,
                                     double number) {
    const glsl::Moment at = flow.value(value).at;
    glsl::Machine& machine =
        value < flow.first_fragment_value ? vertex_.front() : fragments_.front();
    machine.intercept(at.instruction,
                      [&](int occurrence, auto /*arguments*/, std::span<double> result) {
                          if (occurrence == at.occurrence) std::ranges::fill(result, number);
                      });
    const std::optional<Color> color = shade(patch);
    machine.clear_interceptors();
    return color;
}

}  // namespace phonglab::roles
