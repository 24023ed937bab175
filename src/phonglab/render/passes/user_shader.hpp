#pragma once

#include <algorithm>

#include "phonglab/render/glsl_text.hpp"
#include "phonglab/render/surfaces.hpp"

namespace phonglab {

// Compiles and draws with the scene's own shaders. While they are broken, the last good ones stay.
class UserShaderPass {
public:
    // Compiles if the text changed, and says whether there is a program to draw with.
    bool update(Device& device, const Scene& scene);

    void draw(const Pass& pass) const { draw_with(pass, *program_); }

    // Draws the same things with another program, such as one rewritten for a trace.
    void draw_with(const Pass& pass, const Program& program, const Uniforms& extra = {}) const;

    [[nodiscard]] const std::vector<ShaderProblem>& problems() const { return problems_; }
    [[nodiscard]] const std::vector<FreeUniform>& free_uniforms() const { return free_; }

private:
    void compile(const Gl& gl, const Shader& shader);

    Shader compiled_;
    std::unique_ptr<Program> program_;
    Uniforms initial_;
    std::vector<FreeUniform> free_;
    std::vector<ShaderProblem> problems_;
};

}  // namespace phonglab
