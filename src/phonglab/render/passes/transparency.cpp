#include "phonglab/render/passes/transparency.hpp"

#include <algorithm>

#include "phonglab/render/uniforms.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab {
namespace {

// The pixels that see-through pieces can touch: left, bottom, width, height.
glm::ivec4 covered_pixels(const Pass& pass) {
    Bounds seen;
    for (const Piece& piece : pass.stage.pieces) {
        if (!piece.blends()) continue;
        const Mat4 to_clip = pass.viewpoint.projection * pass.viewpoint.view * piece.matrix;
        for (const Vec3& corner : corners(piece.model->bounds)) {
            const glm::dvec4 clip = to_clip * glm::dvec4{corner - piece.model->origin, 1};
            if (clip.w <= 0) return {0, 0, pass.canvas.size};
            seen.add(Vec3{clip} / clip.w);
        }
    }
    const auto pixel = [&](Vec3 at, double margin) {
        return glm::ivec2{glm::clamp((Vec2{at} * 0.5 + 0.5) * Vec2{pass.canvas.size} + margin,
                                     Vec2{0}, Vec2{pass.canvas.size})};
    };
    return {pixel(seen.min, -1), pixel(seen.max, 2) - pixel(seen.min, -1)};
}

// OpenGL 3.3 cannot compare depth sample by sample. So for a multisampled canvas the layers are
// drawn at twice the size, and each of a pixel's four subpixels goes to a quarter of its samples.
// ES can choose only halves, which get the two subpixels on a diagonal.
void lay_over(const Pass& pass, const Target& layer, int scale, glm::ivec4 area) {
    const Gl& gl = pass.device.gl;
    const Program& program = pass.device.programs.get({"screen.vert", "layer.frag"});
    pass.canvas.bind(gl);
    gl.Scissor(pass.canvas.corner.x + area.x, pass.canvas.corner.y + area.y, area.z, area.w);
    bind_texture(gl, 0, layer.color());
    bind_texture(gl, 1, layer.depth());
    program.use();
    program.set({{"layer_color", 0},
                 {"layer_depth", 1},
                 {"layer_scale", scale},
                 {"viewport_corner", Vec2{pass.canvas.corner}}});
    gl.Enable(GL_BLEND);
    gl.DepthMask(GL_FALSE);
    const GLenum choice_of_samples = gl.is_es ? GL_SAMPLE_COVERAGE : GL_SAMPLE_MASK;
    set_enabled(gl, choice_of_samples, scale > 1);
    for (int subpixel = 0; subpixel < scale * scale; subpixel += gl.is_es ? 3 : 1) {
        if (gl.is_es) {
            gl.SampleCoverage(0.5F, subpixel == 0 ? GL_FALSE : GL_TRUE);
        } else {
            gl.SampleMaski(0, 0x11111111U << static_cast<unsigned>(subpixel));
        }
        program.set({{"subpixel", Vec2{subpixel % 2, subpixel / 2}}});
        pass.device.draw_screen();
    }
    gl.Disable(choice_of_samples);
    gl.DepthMask(GL_TRUE);
    gl.Disable(GL_BLEND);
}

}  // namespace

void TransparencyPass::draw(const Pass& pass) {
    if (std::ranges::none_of(pass.stage.pieces, &Piece::blends)) return;
    // A program past the driver's limits throws, and must not do so while a query is open.
    for (const Piece& piece : pass.stage.pieces) {
        if (piece.blends()) pass.lit_program(piece);
    }
    const Gl& gl = pass.device.gl;
    const bool fits_doubled =
        2 * std::max(pass.canvas.size.x, pass.canvas.size.y) <= longest_side(gl);
    const int scale = pass.canvas.samples >= 4 && fits_doubled ? 2 : 1;
    const glm::ivec4 area = covered_pixels(pass);
    for (Target& layer : layers_) layer.reserve(gl, pass.canvas.size * scale);
    const auto open = [&](const Target& layer, float depth) {
        layer.canvas().bind(gl);
        gl.Scissor(area.x * scale, area.y * scale, area.z * scale, area.w * scale);
        clear_color(gl, Color{0}, 0);
        clear_depth(gl, depth);
    };
    open(layers_[1], 1);
    for (int count = 1; count <= most_layers; ++count, std::swap(layers_[0], layers_[1])) {
        const float cleared_depth = count < most_layers ? 0 : 1;
        open(layers_[0], cleared_depth);
        // Out of layers, the last one shows the nearest surface and not just the next.
        gl.DepthFunc(count < most_layers ? GL_GREATER : GL_LESS);
        bind_texture(gl, unit_peeled, layers_[1].depth());
        const bool any_left =
            witness_.sees_any(pass.device, layers_[0], area * scale, cleared_depth, [&] {
                for (const Piece& piece : pass.stage.pieces) {
                    if (piece.blends()) pass.draw_lit(piece);
                }
            });
        if (!any_left) break;
        lay_over(pass, layers_[0], scale, area);
    }
    pass.canvas.bind(gl);
}

}  // namespace phonglab
