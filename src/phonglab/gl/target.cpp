#include "phonglab/gl/target.hpp"

#include <fmt/format.h>

#include <glm/gtc/type_ptr.hpp>

#include <algorithm>
#include <tuple>

#include "phonglab/error.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

GlTexture attached_texture(const Gl& gl, GLenum attachment, GLenum format, glm::ivec2 size) {
    GlTexture texture{gl};
    const GLint bound = gl_integer(gl, GL_TEXTURE_BINDING_2D);
    gl.BindTexture(GL_TEXTURE_2D, texture);
    gl.TexImage2D(GL_TEXTURE_2D, 0, static_cast<GLint>(format), size.x, size.y, 0,
                  attachment == GL_DEPTH_ATTACHMENT ? GL_DEPTH_COMPONENT : GL_RGBA,
                  format == GL_RGBA8 ? GL_UNSIGNED_BYTE : GL_FLOAT, nullptr);
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    gl.BindTexture(GL_TEXTURE_2D, static_cast<GLuint>(bound));
    gl.FramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, texture, 0);
    return texture;
}

GlRenderbuffer attached_samples(const Gl& gl, GLenum attachment, GLenum format, glm::ivec2 size,
                                int samples) {
    GlRenderbuffer buffer{gl};
    gl.BindRenderbuffer(GL_RENDERBUFFER, buffer);
    gl.RenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, size.x, size.y);
    gl.FramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
    return buffer;
}

}  // namespace

void Canvas::bind(const Gl& gl) const {
    gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    gl.Viewport(corner.x, corner.y, size.x, size.y);
    gl.Scissor(corner.x, corner.y, size.x, size.y);
    set_enabled(gl, GL_SCISSOR_TEST, true);
    set_depth_range(gl, reversed_depth ? 1.0F : 0.0F, reversed_depth ? 0.0F : 1.0F);
    gl.DepthFunc(reversed_depth ? GL_GREATER : GL_LESS);
}

int longest_side(const Gl& gl) {
    return std::min(gl_integer(gl, GL_MAX_RENDERBUFFER_SIZE), gl_integer(gl, GL_MAX_TEXTURE_SIZE));
}

void clear_color(const Gl& gl, Color color, double alpha) {
    const glm::vec4 value{glm::clamp(color, 0.0, 1.0), alpha};
    gl.ClearBufferfv(GL_COLOR, 0, glm::value_ptr(value));
}

void clear_depth(const Gl& gl, float depth) {
    gl.ClearBufferfv(GL_DEPTH, 0, &depth);
}

void bind_texture(const Gl& gl, GLuint unit, GLuint texture, GLuint sampler, GLenum kind) {
    gl.ActiveTexture(GL_TEXTURE0 + unit);
    gl.BindTexture(kind, texture);
    gl.BindSampler(unit, sampler);
}

void Target::reserve(const Gl& gl, glm::ivec2 size, int samples, GLenum format) {
    samples = std::clamp(samples, 1, std::max(gl_integer(gl, GL_MAX_SAMPLES), 1));
    if (size == size_ && samples == samples_ && format == format_) return;
    const int longest = longest_side(gl);
    if (std::min(size.x, size.y) < 1 || std::max(size.x, size.y) > longest) {
        throw Error{fmt::format("cannot draw {} x {} pixels: this driver takes 1 to {} a side ({})",
                                size.x, size.y, longest,
                                longest == gl_integer(gl, GL_MAX_TEXTURE_SIZE)
                                    ? "GL_MAX_TEXTURE_SIZE"
                                    : "GL_MAX_RENDERBUFFER_SIZE")};
    }
    if (format != GL_RGBA8 && !gl.draws_floats) {
        throw Error{"this needs pixels of floats, which WebGL 2 does not offer on this device "
                    "(EXT_color_buffer_float)"};
    }
    *this = {};
    plain_ = GlFramebuffer{gl};
    gl.BindFramebuffer(GL_FRAMEBUFFER, plain_);
    color_ = attached_texture(gl, GL_COLOR_ATTACHMENT0, format, size);
    if (samples == 1) {
        depth_ = attached_texture(gl, GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F, size);
    } else {
        multisampled_ = GlFramebuffer{gl};
        gl.BindFramebuffer(GL_FRAMEBUFFER, multisampled_);
        color_samples_ = attached_samples(gl, GL_COLOR_ATTACHMENT0, format, size, samples);
        depth_samples_ =
            attached_samples(gl, GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F, size, samples);
    }
    if (gl.CheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        throw Error{fmt::format("the driver has no room for {} x {} pixels with {} samples", size.x,
                                size.y, samples)};
    }
    size_ = size;
    samples_ = samples;
    format_ = format;
}

void Target::resolve_into(const Gl& gl, const Target& same_size) const {
    if (canvas().framebuffer == same_size.plain_) return;
    gl.BindFramebuffer(GL_READ_FRAMEBUFFER, canvas().framebuffer);
    Canvas{same_size.plain_, {0, 0}, size_}.bind(gl);
    gl.BlitFramebuffer(0, 0, size_.x, size_.y, 0, 0, size_.x, size_.y, GL_COLOR_BUFFER_BIT,
                       GL_NEAREST);
}

Image Target::read(const Gl& gl) const {
    Image image{.width = size_.x, .height = size_.y};
    image.rgba.resize(pixel_count(image) * 4);
    gl.BindFramebuffer(GL_READ_FRAMEBUFFER, plain_);
    gl.ReadPixels(0, 0, size_.x, size_.y, GL_RGBA, GL_UNSIGNED_BYTE, image.rgba.data());
    // A user's shader may write any alpha, and a picture is still opaque.
    for (std::size_t i = 3; i < image.rgba.size(); i += 4) image.rgba[i] = 255;
    return image;
}

std::vector<glm::vec4> Target::read_floats(const Gl& gl, glm::ivec2 corner, glm::ivec2 size) const {
    std::vector<glm::vec4> values(static_cast<std::size_t>(size.x) *
                                  static_cast<std::size_t>(size.y));
    gl.BindFramebuffer(GL_READ_FRAMEBUFFER, plain_);
    if (format_ != GL_RGBA8) {
        gl.ReadPixels(corner.x, corner.y, size.x, size.y, GL_RGBA, GL_FLOAT, values.data());
        return values;
    }
    // ES gives pixels only in the type that they are kept in.
    std::vector<glm::u8vec4> bytes(values.size());
    gl.ReadPixels(corner.x, corner.y, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE, bytes.data());
    std::ranges::transform(bytes, values.begin(),
                           [](glm::u8vec4 pixel) { return glm::vec4{pixel} / 255.0F; });
    return values;
}

void Target::make_opaque(const Gl& gl) const {
    Canvas{plain_, {0, 0}, size_}.bind(gl);
    gl.ColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_TRUE);
    clear_color(gl, Color{0});
    gl.ColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
}

// WebGL's glFinish returns at once, but a pixel cannot be read before it is drawn.
void Target::wait(const Gl& gl) const {
    gl.Finish();
    if (gl.is_es) std::ignore = read_floats(gl, {0, 0}, {1, 1});
}

}  // namespace phonglab
