// Draws a known shape with an unknown shader.
#pragma once

#include "lab/check/roles.hpp"
#include "phonglab/render/device.hpp"

namespace phonglab {

// Roles for the inputs, and the two conventions that no name reveals.
struct Wiring {
    std::vector<Input> inputs;
    bool transposed = false;          // it multiplies row vectors by matrices
    bool view_space_normals = false;  // its normal matrix includes the view

    // The first input with this role; `used` skips those that the compiler dropped.
    [[nodiscard]] const Input* find(Role role, bool used = false) const;
};

// The inputs of one drawing.
struct Setup {
    Mat4 model{1};
    Viewpoint viewpoint;
    Vec3 light{0};  // as the shader is given it, be that a direction or a position
    std::map<Role, Color> values;
};

// What lies under one pixel.
struct Sample {
    std::size_t pixel = 0;
    Mat3 positions{0};  // of the triangle's corners, in the model's own space
    Mat3 normals{0};
    Vec3 weights{0};
};

class Rig {
public:
    static constexpr std::size_t setups = 6;

    Rig(Device& device, const Program& program);

    // The n-th experiment, for the inputs that the shader has: a colour is grey if its uniform is
    // a float, and what has no uniform is left out.
    static Setup setup(std::size_t n, const Wiring& wiring);

    // Unclamped colours, row by row from the bottom. Pixels that were not drawn hold `undrawn`.
    std::vector<glm::vec4> draw(const Wiring& wiring, const Setup& setup, int side);
    static constexpr float undrawn = -1234;

    [[nodiscard]] std::vector<Sample> samples(const Setup& setup, int side) const;

private:
    void set_inputs(const Wiring& wiring, const Setup& setup);
    void bind_sampler(const Variable& sampler, GLuint unit, Color color);

    Device& device_;
    const Program& program_;
    std::shared_ptr<const Model> shape_;
    Target target_;
    std::map<GLuint, GlTexture> textures_;
    std::map<GLint, GlBuffer> blocks_;
    Uniforms initial_;
};

}  // namespace phonglab
