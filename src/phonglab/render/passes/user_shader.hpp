#pragma once

#include "phonglab/render/passes/user_program.hpp"

namespace phonglab {

// The shader without what can change and need no compile. Which uniforms have a value bears on how
// the others are bound, but what value does not.
Shader part_to_compile(Shader shader);

// Compiles and draws with the scene's own shaders. While they are broken, the last good ones stay.
class UserShaderPass {
public:
    // Compiles if the text changed, and says whether there is a program to draw with. It may leave
    // another framebuffer bound.
    bool update(const Pass& pass);

    void draw(const Pass& pass) const {
        if (last_good_) last_good_->draw(pass);
    }

    // The program that it draws with, or null.
    [[nodiscard]] UserProgram* program() const { return last_good_.get(); }

    [[nodiscard]] const std::vector<ShaderProblem>& problems() const { return problems_; }

    ShaderReader reader;  // may be empty

private:
    void compile(const Gl& gl, const Shader& shader);
    void try_loops(const Pass& pass);

    Shader compiled_;                      // without what needs no compiling
    Shader tried_;                         // as it was when its loops were last tried
    std::shared_ptr<UserProgram> newest_;  // null while the text does not compile
    std::shared_ptr<UserProgram> last_good_;
    std::vector<ShaderProblem> problems_;
};

}  // namespace phonglab
