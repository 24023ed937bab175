#include "phonglab/render/fragment_reader.hpp"

#include "phonglab/render/pipeline.hpp"
#include "phonglab/render/uniforms.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab {
namespace {

Variant unpeeled_variant(const Stage& stage, const Piece& piece) {
    Variant variant = variant_of(stage, piece);
    variant.is_peeled = false;
    return variant;
}

}  // namespace

FragmentReader::FragmentReader(Pipeline& pipeline, const Stage& stage, glm::ivec2 size,
                               glm::ivec2 pixel)
    : pipeline_{pipeline},
      pixel_{pixel},
      guard_{pipeline.device.gl},
      texels_{pipeline.device},
      alone_{stage} {
    target_.reserve(pipeline.device.gl, pixel + 1, 1, GL_RGBA32F);
    const Canvas canvas{target_.canvas().framebuffer, {0, 0}, size};
    pass_ = std::make_unique<const Pass>(pipeline.begin(stage, canvas));
}

FragmentReader::~FragmentReader() = default;

std::optional<Fragment> FragmentReader::nearest_of(const Piece& piece) {
    const Gl& gl = pipeline_.device.gl;
    const Stage& stage = pass_->stage;
    pass_->canvas.bind(gl);
    gl.Scissor(pixel_.x, pixel_.y, 1, 1);
    clear_color(gl, Color{0}, 0);
    clear_depth(gl);
    if (has_own_shader(stage, piece)) {
        alone_.pieces = {piece};
        pipeline_.user_shader.draw(
            {pass_->device, alone_, pass_->viewpoint, pass_->canvas, pass_->shared});
    } else {
        pass_->draw(pass_->device.programs.get(lit_surface, unpeeled_variant(stage, piece)), piece);
    }
    Fragment fragment{target_.read_floats(gl, pixel_, {1, 1}).front()};
    bind_texture(gl, 0, target_.depth());
    fragment.depth = texels_.texels_on({0}, 0, {pixel_, 0}, {1, 1}).front().r;
    if (fragment.depth >= 1) return {};
    return fragment;
}

Uniforms FragmentReader::uniforms_for(const Piece& piece) const {
    Uniforms uniforms = pass_->shared;
    append(uniforms, camera_uniforms(pass_->stage, pass_->viewpoint));
    append(uniforms, transform_uniforms(pass_->stage, piece));
    append(uniforms, material_uniforms(piece.material));
    return uniforms;
}

void FragmentReader::bind_textures(const Piece& piece) const {
    pipeline_.device.bind_maps(piece.material, pass_->stage.shading.color_space);
}

bool has_own_shader(const Stage& stage, const Piece& piece) {
    return has_shader(*stage.scene) && stage.scene->shader.particles == 0 && !piece.is_ground;
}

ProgramSource built_in_source(const Stage& stage, const Piece& piece) {
    return pruned_source(lit_surface, unpeeled_variant(stage, piece));
}

}  // namespace phonglab
