#include "lab/inspect/debugger/driver_textures.hpp"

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

    // A sampler object overrules the texture's own settings.
    [[nodiscard]] GLint setting(GLenum what) const {
        GLint value = own(what);
        if (sampler_ != 0) gl_.GetSamplerParameteriv(sampler_, what, &value);
        return value;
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
        default: return Texels::Edge::repeat;
    }
}

Texels::Levels levels_of(GLint filter) {
    if (filter == GL_NEAREST || filter == GL_LINEAR) return Texels::Levels::first;
    const bool blends = filter == GL_NEAREST_MIPMAP_LINEAR || filter == GL_LINEAR_MIPMAP_LINEAR;
    return blends ? Texels::Levels::blended : Texels::Levels::nearest;
}

}  // namespace

Texels layout_on(const Gl& gl, TexelReader& reader, TextureUnit unit) {
    const BoundTexture texture{gl, unit};
    if (texture.name() == 0) return {.sizes = {}};
    const glm::ivec3 size = reader.size_on(unit);
    const GLint shrinking = texture.setting(GL_TEXTURE_MIN_FILTER);
    Texels texels{.sizes = {glm::ivec2{size}},
                  .layers = size.z,
                  .edges = {edge_of(texture.setting(GL_TEXTURE_WRAP_S)),
                            edge_of(texture.setting(GL_TEXTURE_WRAP_T))},
                  .smooth_when_enlarged = texture.setting(GL_TEXTURE_MAG_FILTER) == GL_LINEAR,
                  .smooth_when_shrunk = shrinking == GL_LINEAR ||
                                        shrinking == GL_LINEAR_MIPMAP_NEAREST ||
                                        shrinking == GL_LINEAR_MIPMAP_LINEAR,
                  .levels = levels_of(shrinking)};
    const int last = texels.levels == Texels::Levels::first ? 0 : texture.own(GL_TEXTURE_MAX_LEVEL);
    while (std::ssize(texels.sizes) <= last && texels.sizes.back() != glm::ivec2{1})
        texels.sizes.push_back(glm::max(texels.sizes.back() / 2, 1));
    return texels;
}

}  // namespace phonglab::debug
