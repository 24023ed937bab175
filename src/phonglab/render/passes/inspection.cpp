#include "phonglab/render/passes/inspection.hpp"

#include <utility>

#include "phonglab/scene/geometry.hpp"

namespace phonglab {
namespace {

const Program& ink_program(const Pass& pass, const Piece& piece) {
    return pass.device.program({"phong.vert", "", "passes/plain.frag"},
                               shape_features(pass.stage, piece));
}

}  // namespace

bool draw_unlit_view(const Pass& pass) {
    const Scene& scene = *pass.stage.scene;
    const View& view = scene.view;
    if (view.lines == Lines::wireframe) return true;
    if (view.lines != Lines::hidden_line && view.show != Show::normals && view.show != Show::uvs)
        return false;
    for (const Piece& piece : pass.stage.pieces) {
        if (view.lines == Lines::hidden_line) {
            pass.draw(ink_program(pass, piece), piece, {{"ink", scene.background}});
            continue;
        }
        Features features = features_of(pass.stage, piece);
        features["SHOW_UVS"] = view.show == Show::uvs ? 1 : 0;
        features["UVS"] = 1;
        pass.draw(pass.device.program({"phong.vert", "", "passes/inspect.frag"}, features), piece);
    }
    return true;
}

void draw_edges(const Pass& pass) {
    const Scene& scene = *pass.stage.scene;
    if (scene.view.lines == Lines::off) return;
    const bool dark = scene.view.lines == Lines::overlay || largest(scene.background) > 0.5;
    pass.device.gl.PolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    for (const Piece& piece : pass.stage.pieces) {
        const Program& program = ink_program(pass, piece);
        pass.prepare(program, piece, scene.view.lines != Lines::wireframe);
        program.set({{"ink", Color{dark ? 0.05 : 0.9}}});
        pass.device.draw_part(piece.part);
    }
    pass.device.gl.PolygonMode(GL_FRONT_AND_BACK, GL_FILL);
}

void draw_normal_arrows(const Pass& pass) {
    if (!pass.stage.scene->view.normal_arrows) return;
    constexpr std::size_t most_arrows = 6000;
    const bool per_face = pass.stage.shading.interpolation == Interpolation::face;
    std::optional<std::size_t> last_object;
    for (const Piece& piece : pass.stage.pieces) {
        if (std::exchange(last_object, piece.object) == piece.object) continue;
        Features features = shape_features(pass.stage, piece);
        features[per_face ? "PER_FACE" : "PER_VERTEX"] = 1;
        const Program& program = pass.device.program(
            {"corners.vert", "passes/arrows.geom", "passes/plain.frag"}, features);
        const Mesh& mesh = piece.model->mesh;
        const std::size_t count = per_face ? mesh.indices.size() / 3 : mesh.positions.size();
        pass.prepare(program, piece);
        program.set(
            {{"ink", Color{0.3, 0.85, 1}},
             {"arrow_length", 0.07 * transformed(piece.model->bounds, Mat3{piece.matrix}).radius()},
             {"arrow_stride", static_cast<int>(count / most_arrows + 1)}});
        if (per_face) {
            pass.device.draw_part({.count = mesh.indices.size()});
        } else {
            pass.device.gl.DrawArrays(GL_POINTS, 0, static_cast<GLsizei>(count));
        }
    }
}

}  // namespace phonglab
