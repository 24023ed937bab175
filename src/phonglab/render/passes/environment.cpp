#include "phonglab/render/passes/environment.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/background.hpp"
#include "phonglab/render/uniforms.hpp"

namespace phonglab {
namespace {

bool is_shown(const Stage& stage) {
    return stage.scene->environment.visible ||
           std::ranges::any_of(stage.pieces, [](const Piece& piece) {
               return piece.material.reflectivity != Color{0} || piece.material.transmission > 0;
           });
}

std::vector<std::shared_ptr<const Image>> images_of(const Environment& environment) {
    std::vector<std::shared_ptr<const Image>> images{environment.panorama.image};
    for (const Texture& face : environment.faces) images.push_back(face.image);
    return images;
}

std::vector<Panorama> levels_of(const Environment& environment, ColorSpace space) {
    std::vector<Panorama> levels;
    levels.push_back(make_panorama(environment, space));
    while (levels.back().width > 8) levels.push_back(blurred_half(levels.back()));
    return levels;
}

std::vector<Panorama> within_limit(Device& device, std::vector<Panorama> levels) {
    const int longest = gl_integer(device.gl, GL_MAX_TEXTURE_SIZE);
    if (levels.front().width > longest) {
        device.warnings.push_back(
            fmt::format("the environment is {} texels wide, over this driver's limit of {} "
                        "(GL_MAX_TEXTURE_SIZE); scaled down",
                        levels.front().width, longest));
    }
    std::erase_if(levels, [&](const Panorama& level) { return level.width > longest; });
    return levels;
}

GlTexture uploaded_levels(const Gl& gl, const std::vector<Panorama>& levels) {
    GlTexture texture{gl};
    bind_texture(gl, unit_environment, texture);
    GLint count = 0;
    for (const Panorama& level : levels) {
        gl.TexImage2D(GL_TEXTURE_2D, count++, GL_RGB16F, level.width, level.height, 0, GL_RGB,
                      GL_FLOAT, level.texels.data());
    }
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, count - 1);
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    return texture;
}

}  // namespace

EnvironmentPass::Painting EnvironmentPass::start_painting(const Stage& stage) const {
    const Environment& environment = stage.scene->environment;
    const ColorSpace space = stage.shading.color_space;
    if (!is_shown(stage) || (images_of(environment) == made_from_ && space == space_)) return {};
    return std::async(in_background, levels_of, environment, space);
}

Uniforms EnvironmentPass::update(Device& device, const Stage& stage, Painting painting) {
    const Gl& gl = device.gl;
    const Environment& environment = stage.scene->environment;
    if (!is_shown(stage)) return {};
    if (painting.valid()) {
        map_ = uploaded_levels(gl, within_limit(device, painting.get()));
        made_from_ = images_of(environment);
        space_ = stage.shading.color_space;
    }
    bind_texture(gl, unit_environment, map_);
    return {{"environment_map", int{unit_environment}},
            {"environment_strength", environment.strength},
            {"environment_turn", environment.rotate / 360}};
}

void draw_sky(const Pass& pass) {
    // From (x, y, 1) on the screen to the direction of that pixel's ray.
    const Mat4& lens = pass.viewpoint.projection;
    const Mat3 to_view{{1 / lens[0][0], 0, 0},
                       {0, 1 / lens[1][1], 0},
                       {lens[2][0] / lens[0][0], lens[2][1] / lens[1][1], -1}};
    const Program& program =
        pass.device.programs.get({"screen.vert", "sky.frag"},
                                 {.is_srgb = pass.stage.shading.color_space == ColorSpace::srgb},
                                 pass.device.habits.route_of_uniforms);
    program.use();
    program.set(pass.shared);
    program.set({{"screen_to_world", glm::inverse(Mat3{pass.viewpoint.view}) * to_view}});
    pass.device.gl.Disable(GL_DEPTH_TEST);
    pass.device.draw_screen();
    pass.device.gl.Enable(GL_DEPTH_TEST);
}

}  // namespace phonglab
