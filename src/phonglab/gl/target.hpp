#pragma once

#include "phonglab/gl/api.hpp"
#include "phonglab/scene/material.hpp"

namespace phonglab {

// A rectangle of some framebuffer, ours or the host's.
struct Canvas {
    GLuint framebuffer = 0;
    glm::ivec2 corner{0};
    glm::ivec2 size{0};
    int samples = 1;
    bool reversed_depth = false;  // it holds 1 for near and 0 for far

    // Also confines drawing and clearing to the rectangle, and lets the nearest surface win.
    void bind(const Gl& gl) const;
};

// The most pixels that a Target can have along a side.
int longest_side(const Gl& gl);

void clear_color(const Gl& gl, Color color, double alpha = 1);
void clear_depth(const Gl& gl, float depth = 1);

void bind_texture(const Gl& gl, GLuint unit, GLuint texture, GLuint sampler = 0,
                  GLenum kind = GL_TEXTURE_2D);

// A picture off screen: colour and depth textures, behind multisampled buffers if asked for.
class Target {
public:
    // Makes the storage anew only if something changed. Throws Error if the driver cannot.
    void reserve(const Gl& gl, glm::ivec2 size, int samples = 1, GLenum format = GL_RGBA8);

    [[nodiscard]] Canvas canvas() const {
        return {samples_ > 1 ? multisampled_ : plain_, {0, 0}, size_, samples_};
    }

    // Averages the samples into color(). Call it after drawing.
    void resolve(const Gl& gl) const { resolve_into(gl, *this); }
    void resolve_into(const Gl& gl, const Target& same_size) const;

    // Sets the alpha of what was resolved to 1.
    void make_opaque(const Gl& gl) const;

    // Returns once all that was drawn and resolved is there.
    void wait(const Gl& gl) const;

    [[nodiscard]] GLuint color() const { return color_; }
    [[nodiscard]] GLuint depth() const { return depth_; }  // only with one sample

    // These read what was resolved.
    [[nodiscard]] Image read(const Gl& gl) const;
    [[nodiscard]] std::vector<glm::vec4> read_floats(const Gl& gl, glm::ivec2 corner,
                                                     glm::ivec2 size) const;

private:
    glm::ivec2 size_{0};
    int samples_ = 0;
    GLenum format_ = 0;
    GlTexture color_;
    GlTexture depth_;
    GlFramebuffer plain_;
    GlRenderbuffer color_samples_;
    GlRenderbuffer depth_samples_;
    GlFramebuffer multisampled_;
};

}  // namespace phonglab
