#include "lab/inspect/debugger/driver_textures.hpp"

#include <glm/gtc/type_ptr.hpp>

#include "phonglab/error.hpp"
#include "phonglab/scene/srgb.hpp"

namespace phonglab::debug {
namespace {

class BoundTexture {
public:
    BoundTexture(const Gl& gl, TextureUnit unit)
        : gl_{gl}, kind_{static_cast<GLenum>(unit.layered ? GL_TEXTURE_2D_ARRAY : GL_TEXTURE_2D)} {
        gl.ActiveTexture(GL_TEXTURE0 + static_cast<GLuint>(unit.number));
        name_ = static_cast<GLuint>(
            gl_integer(gl, unit.layered ? GL_TEXTURE_BINDING_2D_ARRAY : GL_TEXTURE_BINDING_2D));
        sampler_ = static_cast<GLuint>(gl_integer(gl, GL_SAMPLER_BINDING));
    }

    [[nodiscard]] GLuint name() const { return name_; }

    [[nodiscard]] GLint own(GLenum what) const {
        GLint value = 0;
        gl_.GetTexParameteriv(kind_, what, &value);
        return value;
    }

    [[nodiscard]] GLint of_level(int level, GLenum what) const {
        GLint value = 0;
        gl_.GetTexLevelParameteriv(kind_, level, what, &value);
        return value;
    }

    // A sampler object overrules the texture's own settings.
    [[nodiscard]] GLint setting(GLenum what) const {
        GLint value = own(what);
        if (sampler_ != 0) gl_.GetSamplerParameteriv(sampler_, what, &value);
        return value;
    }

    [[nodiscard]] glm::vec4 border() const {
        glm::vec4 color{0};
        if (sampler_ != 0)
            gl_.GetSamplerParameterfv(sampler_, GL_TEXTURE_BORDER_COLOR, glm::value_ptr(color));
        return color;
    }

private:
    const Gl& gl_;
    GLenum kind_;
    GLuint name_ = 0;
    GLuint sampler_ = 0;
};

Texels::Edge edge_of(GLint wrap) {
    switch (wrap) {
        case GL_MIRRORED_REPEAT: return Texels::Edge::mirror;
        case GL_CLAMP_TO_EDGE: return Texels::Edge::clamp;
        case GL_CLAMP_TO_BORDER: return Texels::Edge::border;
        default: return Texels::Edge::repeat;
    }
}

Texels::Levels levels_of(GLint filter) {
    if (filter == GL_NEAREST || filter == GL_LINEAR) return Texels::Levels::first;
    const bool blends = filter == GL_NEAREST_MIPMAP_LINEAR || filter == GL_LINEAR_MIPMAP_LINEAR;
    return blends ? Texels::Levels::blended : Texels::Levels::nearest;
}

std::vector<glm::vec4> read_depths(const Gl& gl, glm::ivec2 corner, glm::ivec2 size) {
    std::vector<float> depths(static_cast<std::size_t>(size.x) * static_cast<std::size_t>(size.y));
    gl.ReadPixels(corner.x, corner.y, size.x, size.y, GL_DEPTH_COMPONENT, GL_FLOAT, depths.data());
    std::vector<glm::vec4> texels(depths.size());
    std::ranges::transform(depths, texels.begin(), [](float depth) {
        return glm::vec4{depth, 0, 0, 1};
    });
    return texels;
}

std::vector<glm::vec4> read_colors(const Gl& gl, const BoundTexture& texture, glm::ivec2 corner,
                                   glm::ivec2 size) {
    std::vector<glm::vec4> texels(static_cast<std::size_t>(size.x) *
                                  static_cast<std::size_t>(size.y));
    gl.ReadPixels(corner.x, corner.y, size.x, size.y, GL_RGBA, GL_FLOAT, texels.data());
    const bool is_srgb = texture.of_level(0, GL_TEXTURE_INTERNAL_FORMAT) == GL_SRGB8_ALPHA8;
    const bool alpha_is_red = texture.own(GL_TEXTURE_SWIZZLE_A) == GL_RED;
    for (glm::vec4& texel : texels) {
        if (is_srgb) texel = {decode_srgb(Color{texel}), texel.a};
        if (alpha_is_red) texel.a = texel.r;
    }
    return texels;
}

}  // namespace

Texels layout_on(const Gl& gl, TextureUnit unit) {
    const BoundTexture texture{gl, unit};
    const GLint shrinking = texture.setting(GL_TEXTURE_MIN_FILTER);
    Texels texels{.layers = texture.of_level(0, GL_TEXTURE_DEPTH),
                  .edges = {edge_of(texture.setting(GL_TEXTURE_WRAP_S)),
                            edge_of(texture.setting(GL_TEXTURE_WRAP_T))},
                  .border = texture.border(),
                  .smooth_when_enlarged = texture.setting(GL_TEXTURE_MAG_FILTER) == GL_LINEAR,
                  .smooth_when_shrunk = shrinking == GL_LINEAR ||
                                        shrinking == GL_LINEAR_MIPMAP_NEAREST ||
                                        shrinking == GL_LINEAR_MIPMAP_LINEAR,
                  .levels = levels_of(shrinking)};
    texels.sizes.clear();
    for (int level = 0; level <= texture.own(GL_TEXTURE_MAX_LEVEL); ++level) {
        const glm::ivec2 size{texture.of_level(level, GL_TEXTURE_WIDTH),
                              texture.of_level(level, GL_TEXTURE_HEIGHT)};
        if (size.x == 0) break;
        texels.sizes.push_back(size);
        if (size == glm::ivec2{1}) break;
    }
    return texels;
}

// Through a framebuffer, since glGetTexImage gives only whole levels, with all their layers.
std::vector<glm::vec4> texels_on(const Gl& gl, TextureUnit unit, int level, glm::ivec3 corner,
                                 glm::ivec2 size) {
    const BoundTexture texture{gl, unit};
    const bool is_depth = texture.of_level(level, GL_TEXTURE_DEPTH_SIZE) > 0;
    const GLenum attachment = is_depth ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0;
    const GlFramebuffer framebuffer{gl};
    gl.BindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    if (unit.layered) {
        gl.FramebufferTextureLayer(GL_FRAMEBUFFER, attachment, texture.name(), level, corner.z);
    } else {
        gl.FramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, texture.name(), level);
    }
    gl.DrawBuffer(GL_NONE);
    gl.ReadBuffer(is_depth ? GL_NONE : attachment);
    if (gl.CheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE)
        throw Error{"this driver cannot read back a texture that the shader uses"};
    return is_depth ? read_depths(gl, glm::ivec2{corner}, size)
                    : read_colors(gl, texture, glm::ivec2{corner}, size);
}

}  // namespace phonglab::debug
