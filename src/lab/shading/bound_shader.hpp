// A scene's own shader, compiled, with a source for each of its inputs. Drawing, the table of
// inputs and the debugger all take their values from here, so they cannot disagree.
#pragma once

#include "lab/roles/roles.hpp"
#include "phonglab/lighting/stage.hpp"

namespace phonglab {

class Renderer;

struct ShaderInput : roles::BoundInput {
    // If not empty, it gets what the built-in shaders get under this name, and `binding` is unused.
    std::string own_name;
    bool has_saved_value = false;  // in Shader::uniforms, which then wins over `binding`
};

struct BoundShader {
    std::shared_ptr<const glsl::Program> program;
    std::vector<ShaderInput> inputs;    // the attributes, uniforms and samplers that it uses
    bool takes_world_vertices = false;  // it has a camera and no model matrix
    bool fades_with_distance = false;   // so a directional light's stand-in must be near
    bool speaks_own_names = false;      // it places the model and the lights by phonglab's names

    [[nodiscard]] const glsl::Variable& variable_of(const ShaderInput& input) const {
        return program->variables.at(static_cast<std::size_t>(input.variable));
    }
};

// "time" and "resolution", which Shader::bindings may name as it does roles.
bool is_animation_name(std::string_view name);

// The texts as the scene has them; an include that it lacks is read from disk.
glsl::Sources sources_of(const Shader& shader);

// Throws glsl::SourceError if it does not compile, and Error for a binding that makes no sense.
BoundShader bind_shader(const Shader& shader);

// From now on, the renderer binds users' shaders this way, and not by their names alone.
void bind_by_roles(Renderer& renderer);

// What the renderer last drew the scene's own shader with. Null if there is none, or if only the
// driver could read it.
std::shared_ptr<const BoundShader> bound_shader_in(Renderer& renderer);

struct InputValue {
    int variable = 0;                  // in Program::variables
    std::vector<double> numbers;       // as many as its type holds; for a sampler, RGBA all over
    Texture Material::*map = nullptr;  // for a sampler that gets this image of the material's
};

// For each uniform and sampler, when the piece is drawn into a picture of `size`.
std::vector<InputValue> uniform_values(const BoundShader& shader, const Stage& stage,
                                       const Viewpoint& viewpoint, const Piece& piece,
                                       glm::ivec2 size);

// The lights that the shader has no inputs for, by their places in Scene::lights.
std::vector<std::size_t> lights_left_out(const BoundShader& shader, const Stage& stage);

// What an attribute holds at one place in the piece's Mesh::indices.
std::vector<double> attribute_value(const BoundShader& shader, const ShaderInput& input,
                                    const Stage& stage, const Piece& piece, std::size_t index);

}  // namespace phonglab
