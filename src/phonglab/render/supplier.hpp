// Hands Supplies to a program, and keeps the buffers and textures that this takes.
#pragma once

#include "phonglab/render/device.hpp"
#include "phonglab/render/supplies.hpp"

namespace phonglab {

class Supplier {
public:
    // The program must be in use. Without a model, no attribute is fed.
    void supply(Device& device, const Program& program, const std::shared_ptr<const Model>& model,
                const Supplies& supplies);

private:
    struct KeptArray {
        std::weak_ptr<const std::vector<glm::vec4>> source;
        GlBuffer buffer;
    };
    struct KeptTexture {
        glm::vec4 color{0};
        GlTexture texture;
    };

    void feed_attributes(Device& device, const Program& program,
                         const std::shared_ptr<const Model>& model, const Supplies& supplies);
    void point_at_array(const Gl& gl, GLuint location, const VertexValues& values);
    void bind_plain(const Gl& gl, GLuint unit, const Variable& sampler, glm::vec4 color);

    std::map<const void*, KeptArray> arrays_;
    std::map<std::string, KeptTexture> textures_;
};

}  // namespace phonglab
