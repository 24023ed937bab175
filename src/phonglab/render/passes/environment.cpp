#include "phonglab/render/passes/environment.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/lighting/panorama.hpp"
#include "phonglab/render/uniforms.hpp"

namespace phonglab {
namespace {

Panorama within_limit(Device& device, Panorama panorama) {
    const int longest = gl_integer(device.gl, GL_MAX_TEXTURE_SIZE);
    if (panorama.width > longest) {
        device.warnings.push_back(
            fmt::format("the environment is {} texels wide, over this driver's limit of {} "
                        "(GL_MAX_TEXTURE_SIZE); scaled down",
                        panorama.width, longest));
    }
    while (panorama.width > longest) panorama = blurred_half(panorama);
    return panorama;
}

GlTexture uploaded_levels(const Gl& gl, Panorama level) {
    GlTexture texture{gl};
    bind_texture(gl, unit_environment, texture);
    for (GLint i = 0;; ++i, level = blurred_half(level)) {
        gl.TexImage2D(GL_TEXTURE_2D, i, GL_RGB16F, level.width, level.height, 0, GL_RGB, GL_FLOAT,
                      level.texels.data());
        gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, i);
        if (level.width <= 8) break;
    }
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    return texture;
}

}  // namespace

Uniforms EnvironmentPass::update(Device& device, const Stage& stage) {
    const Gl& gl = device.gl;
    const Environment& environment = stage.scene->environment;
    const auto shows_it = [](const Piece& piece) {
        return piece.material.reflectivity != Color{0} || piece.material.transmission > 0;
    };
    if (!environment.visible && std::ranges::none_of(stage.pieces, shows_it)) return {};

    std::vector<std::shared_ptr<const Image>> images{environment.panorama.image};
    for (const Texture& face : environment.faces) images.push_back(face.image);
    if (images != made_from_ || stage.shading.color_space != space_) {
        map_ = uploaded_levels(
            gl, within_limit(device, make_panorama(environment, stage.shading.color_space)));
        made_from_ = images;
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
