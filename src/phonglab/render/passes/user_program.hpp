// One text of a user's shader on the GPU, with its loops on a budget.
#pragma once

#include "phonglab/render/loop_budget.hpp"
#include "phonglab/render/passes/witness.hpp"
#include "phonglab/render/shader_reading.hpp"
#include "phonglab/render/supplier.hpp"
#include "phonglab/render/surfaces.hpp"

namespace phonglab {

class UserProgram {
public:
    // Throws CompileError. A watch that cannot be had is left out, and becomes a problem.
    UserProgram(const Gl& gl, std::shared_ptr<ShaderReading> reading, const Shader& shader);

    void draw(const Pass& pass);

    // Tries each stage off screen, in a few pixels first, since a whole picture of spent budgets
    // could take minutes. It leaves another framebuffer bound.
    std::optional<ShaderProblem> find_endless_loop(const Pass& pass);

    [[nodiscard]] bool has_open_loop() const;
    [[nodiscard]] const std::shared_ptr<ShaderReading>& reading() const { return reading_; }
    [[nodiscard]] const std::vector<FreeUniform>& free_uniforms() const { return free_; }
    [[nodiscard]] const std::vector<ShaderProblem>& problems() const { return problems_; }

private:
    // How much of the scene a trial draws, and as what.
    struct Sample {
        std::size_t most_vertices = std::numeric_limits<std::size_t>::max();
        bool as_points = false;
    };

    [[nodiscard]] std::unique_ptr<Program> compiled(const Gl& gl,
                                                    const ProgramSource& source) const;
    void compile_trials(const Gl& gl, const ProgramSource& source);
    void compile_watch(const Gl& gl, ProgramSource source, const Shader& shader);
    void submit(const Pass& pass, const Program& program, const Uniforms& extra, Sample sample);
    bool runs_out(const Pass& pass, std::size_t stage, Sample sample, int from_loop);
    int blamed_loop(const Pass& pass, std::size_t stage, Sample sample);

    std::shared_ptr<ShaderReading> reading_;
    std::array<BudgetedText, 3> texts_;
    std::unique_ptr<Program> program_;
    std::array<std::unique_ptr<Program>, 3> trials_;  // for the stages that have loops
    Uniforms initial_;
    std::vector<FreeUniform> free_;
    std::vector<ShaderProblem> problems_;
    Supplier supplier_;
    Target trial_target_;
    Witness witness_;
};

}  // namespace phonglab
