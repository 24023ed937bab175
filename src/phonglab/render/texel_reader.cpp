#include "phonglab/render/texel_reader.hpp"

namespace phonglab {

TexelReader::TexelReader(Device& device) : device_{device}, sampler_{device.gl} {
    device.gl.SamplerParameteri(sampler_, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
}

glm::ivec3 TexelReader::size_on(TextureUnit unit) {
    return glm::ivec3{texels_on(unit, -1, glm::ivec3{0}, {1, 1}).front()};
}

std::vector<glm::vec4> TexelReader::texels_on(TextureUnit unit, int level, glm::ivec3 corner,
                                              glm::ivec2 size) {
    const Gl& gl = device_.gl;
    const Program& program =
        device_.programs.get({"screen.vert", unit.layered ? "array_texels.frag" : "texels.frag"});
    target_.reserve(gl, size, 1, GL_RGBA32F);
    target_.canvas().bind(gl);
    clear_depth(gl);
    program.use();
    program.set({{"texels", unit.number}, {"level", level}, {"corner", Vec3{corner}}});

    // The unit's own sampler may compare. A texture without mipmaps must not be asked for them.
    const auto number = static_cast<GLuint>(unit.number);
    gl.ActiveTexture(GL_TEXTURE0 + number);
    const auto own_sampler = static_cast<GLuint>(gl_integer(gl, GL_SAMPLER_BINDING));
    gl.SamplerParameteri(sampler_, GL_TEXTURE_MIN_FILTER,
                         level > 0 ? GL_NEAREST_MIPMAP_NEAREST : GL_NEAREST);
    gl.BindSampler(number, sampler_);
    device_.draw_screen();
    gl.BindSampler(number, own_sampler);
    return target_.read_floats(gl, {0, 0}, size);
}

}  // namespace phonglab
