#include "phonglab/render/surfaces.hpp"

#include <algorithm>

#include "phonglab/render/uniforms.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab {
namespace {

// A solid shows its back faces only where the near plane cuts it open, or from inside.
bool hides_its_back(const Piece& piece, const Mat4& world_to_clip) {
    const Bounds& box = piece.model->bounds;
    const Mat4 to_clip = world_to_clip * piece.matrix;
    return piece.solid && std::ranges::all_of(corners(box), [&](Vec3 corner) {
               const glm::dvec4 clip = to_clip * glm::dvec4{corner - piece.model->origin, 1};
               return clip.z > -clip.w && clip.w > 0;
           });
}

// So that one batch's pixels are drawn while the next one's vertices are worked out. It is only for
// the built-in shaders, since gl_PrimitiveID starts again in each batch.
void draw_in_batches(const Device& device, Part part) {
    constexpr std::size_t batch = std::size_t{3} * 8192;  // indices
    while (device.habits.waits_for_flush && part.count > batch) {
        device.draw_part({.first = part.first, .count = batch});
        device.gl.Flush();
        part.first += batch;
        part.count -= batch;
    }
    device.draw_part(part);
}

}  // namespace

// Carrying costs something at each vertex, and saves something at each pixel.
bool pays_to_carry(const Variant& variant, const Model& model) {
    constexpr std::size_t most_triangles = 250'000;
    return variant.interpolation == Interpolation::fragment &&
           model.mesh.indices.size() / 3 <= most_triangles;
}

void Pass::prepare(const Program& program, const Piece& piece, bool may_cull) const {
    const Gl& gl = device.gl;
    program.use();
    program.set(shared);
    program.set(camera_uniforms(stage, viewpoint));
    program.set(transform_uniforms(stage, piece));
    program.set(material_uniforms(piece.material));
    program.set({{"viewport_corner", Vec2{canvas.corner}}});
    device.bind_maps(piece.material, stage.shading.color_space);
    device.bind_mesh(piece.model, program);

    // An ordinary projection has a negative determinant; a mirror in the view or model flips it.
    const Mat4 world_to_clip = viewpoint.projection * viewpoint.view;
    const bool flipped = (glm::determinant(world_to_clip) > 0) != mirrors(piece.matrix);
    gl.FrontFace(flipped ? GL_CW : GL_CCW);
    gl.CullFace(piece.faces == Faces::back ? GL_FRONT : GL_BACK);
    set_enabled(gl, GL_CULL_FACE,
                piece.faces != Faces::both || (may_cull && hides_its_back(piece, world_to_clip)));
}

void Pass::draw(const Program& program, const Piece& piece, const Uniforms& extra) const {
    prepare(program, piece);
    program.set(extra);
    draw_in_batches(device, piece.part);
}

const Program& Pass::lit_program(const Piece& piece) const {
    const Variant variant = variants.widened(variant_of(stage, piece));
    const bool pays = pays_to_carry(variant, device.shortcuts.original_of(*piece.model));
    return device.programs.get(lit_surface, variant,
                               pays ? device.habits.route_of_uniforms : UniformRoute::direct);
}

void Pass::draw_lit(Piece piece) const {
    const Program& program = lit_program(piece);
    const Variant variant = variants.widened(variant_of(stage, piece));
    piece.material = with_idle_maps(std::move(piece.material), variant);
    draw(program, piece, {{"peeled_depth", int{unit_peeled}}});
}

}  // namespace phonglab
