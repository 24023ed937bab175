// A shader as it draws one piece: its program, and the inputs that the GPU gets.
#pragma once

#include "lab/inspect/debugger/shot.hpp"
#include "lab/shading/bound_shader.hpp"

namespace phonglab::debug {

// What the built-in shaders' stages are called in places and messages.
inline constexpr std::string_view built_in_vertex = "built-in.vert";
inline constexpr std::string_view built_in_fragment = "built-in.frag";

struct Subject {
    std::shared_ptr<Shot> shot;
    const Piece* piece = nullptr;  // of the shot's stage
    bool is_built_in = false;
    glsl::Sources sources;
    std::shared_ptr<const BoundShader> shader;
    std::vector<InputValue> uniforms;
    std::map<int, int> units;      // of the samplers that have an image, by their variable
    glsl::TextureReader textures;  // keeps the shot alive

    [[nodiscard]] const glsl::Program& program() const { return *shader->program; }
    [[nodiscard]] bool has_geometry_stage() const;

    // With its uniforms and textures set.
    [[nodiscard]] glsl::Machine machine(glsl::Stage stage) const;

    // `index` is a place in the piece's Mesh::indices, or a particle's number.
    [[nodiscard]] std::vector<double> attribute(const ShaderInput& input, std::size_t index) const;
    void set_vertex(glsl::Machine& machine, std::size_t index) const;
};

// Sets gl_FragCoord or the like, if the program has it.
void set_built_in(glsl::Machine& machine, const glsl::Program& program, std::string_view name,
                  std::initializer_list<double> numbers);

// Keeps the last programs, since compiling one takes longer than tracing a pixel.
class Subjects {
public:
    // Each throws Error if the scene's own shader is needed and does not compile.
    std::shared_ptr<const BoundShader> own_shader(const Shot& shot);
    Subject of_piece(const std::shared_ptr<Shot>& shot, const Piece& piece);
    Subject of_particles(const std::shared_ptr<Shot>& shot);

private:
    Subject built_in(const std::shared_ptr<Shot>& shot, const Piece& piece);
    Subject own(const std::shared_ptr<Shot>& shot, const Piece& piece);

    std::map<std::string, std::shared_ptr<const BoundShader>> built_in_;  // by their text
    Shader bound_from_;
    std::shared_ptr<const BoundShader> bound_;
};

}  // namespace phonglab::debug
