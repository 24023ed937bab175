#include "phonglab/render/passes/inspection.hpp"

#include <array>
#include <utility>

#include "phonglab/render/uniforms.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab {
namespace {

// Where an arrow starts, and its normal, in the world.
struct Arrow {
    Vec3 start;
    Vec3 n;
};

// One for each vertex, or for each face. A dense mesh shows only every so many.
std::vector<Arrow> arrows_on(const Piece& piece, bool per_face) {
    constexpr std::size_t most_arrows = 6000;
    const Mesh& mesh = piece.model->mesh;
    const std::size_t count = per_face ? mesh.indices.size() / 3 : mesh.positions.size();
    const Mat3 for_normals = per_face ? normal_matrix(piece.matrix) : piece.normal_matrix;
    std::vector<Arrow> arrows;
    for (std::size_t i = 0; i < count; i += count / most_arrows + 1) {
        const Vec3 start = per_face ? Mat3{corner_values(mesh, mesh.positions, i)} * Vec3{1.0 / 3}
                                    : Vec3{mesh.positions[i]};
        const Vec3 n = per_face ? face_normal(mesh, i) : mesh.normals[i];
        arrows.push_back({transform_point(piece.matrix, start), unit(for_normals * n)});
    }
    return arrows;
}

// A shaft, and a head that is turned to the eye.
std::array<Vec3, 8> lines_of(const Arrow& arrow, double length, Vec3 eye) {
    const Vec3 tip = arrow.start + length * arrow.n;
    const Vec3 neck = arrow.start + 0.75 * length * arrow.n;
    const Vec3 barb = 0.1 * length * unit(glm::cross(arrow.n, eye - arrow.start));
    return {arrow.start, tip, tip, neck + barb, neck + barb, neck - barb, neck - barb, tip};
}

// The ends of the edges of the piece's triangles, without those that the bound state culls.
std::vector<std::uint32_t> edge_indices(const Pass& pass, const Piece& piece) {
    const Gl& gl = pass.device.gl;
    const bool culls = gl.IsEnabled(GL_CULL_FACE) != 0;
    const bool culls_clockwise = culls && (gl_integer(gl, GL_FRONT_FACE) == GL_CCW) ==
                                              (gl_integer(gl, GL_CULL_FACE_MODE) == GL_BACK);
    const Mat4 to_clip = pass.viewpoint.projection * pass.viewpoint.view * piece.matrix;
    const Mesh& mesh = piece.model->mesh;
    const auto xyw = [&](std::uint32_t vertex) {
        const glm::dvec4 clip = to_clip * glm::dvec4{mesh.positions[vertex], 1};
        return Vec3{clip.x, clip.y, clip.w};
    };
    std::vector<std::uint32_t> ends;
    for (std::size_t i = piece.part.first; i < piece.part.first + piece.part.count; i += 3) {
        const std::uint32_t a = mesh.indices[i];
        const std::uint32_t b = mesh.indices[i + 1];
        const std::uint32_t c = mesh.indices[i + 2];
        // The determinant is negative for corners that go clockwise (Olano and Greer 1997).
        if (culls && (glm::determinant(Mat3{xyw(a), xyw(b), xyw(c)}) < 0) == culls_clockwise)
            continue;
        ends.insert(ends.end(), {a, b, b, c, c, a});
    }
    return ends;
}

// ES has no polygon mode, and is given the lines themselves.
void draw_part_as_lines(const Pass& pass, const Piece& piece) {
    const Gl& gl = pass.device.gl;
    if (!gl.is_es) {
        gl.PolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        pass.device.draw_part(piece.part);
        gl.PolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    } else if (const std::vector<std::uint32_t> ends = edge_indices(pass, piece); !ends.empty()) {
        const GlBuffer buffer = uploaded(gl, ends, GL_ELEMENT_ARRAY_BUFFER);
        gl.DrawElements(GL_LINES, static_cast<GLsizei>(ends.size()), GL_UNSIGNED_INT, nullptr);
    }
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
            pass.draw(pass.device.programs.get(inked_surface), piece, {{"ink", scene.background}});
            continue;
        }
        pass.draw(pass.device.programs.get({"surface.vert", "inspect.frag"},
                                           variant_of(pass.stage, piece)),
                  piece, {{"shows_uvs", view.show == Show::uvs ? 1 : 0}});
    }
    return true;
}

void draw_edges(const Pass& pass) {
    const Scene& scene = *pass.stage.scene;
    if (scene.view.lines == Lines::off) return;
    const bool dark = scene.view.lines == Lines::overlay || largest(scene.background) > 0.5;
    for (const Piece& piece : pass.stage.pieces) {
        const Program& program = pass.device.programs.get(inked_surface);
        pass.prepare(program, piece, scene.view.lines != Lines::wireframe);
        program.set({{"ink", Color{dark ? 0.05 : 0.9}}});
        draw_part_as_lines(pass, piece);
    }
}

void draw_normal_arrows(const Pass& pass) {
    if (!pass.stage.scene->view.normal_arrows) return;
    const bool per_face = pass.stage.shading.interpolation == Interpolation::face;
    const Vec3 eye = pass.viewpoint.eye();
    std::vector<glm::vec3> points;
    std::optional<std::size_t> last_object;
    for (const Piece& piece : pass.stage.pieces) {
        if (std::exchange(last_object, piece.object) == piece.object) continue;
        const double length = 0.07 * transformed(piece.model->bounds, Mat3{piece.matrix}).radius();
        for (const Arrow& arrow : arrows_on(piece, per_face)) {
            for (const Vec3& point : lines_of(arrow, length, eye))
                points.emplace_back(point - pass.stage.origin);
        }
    }
    const Program& program = pass.device.programs.get(inked_surface);
    program.use();
    program.set(camera_uniforms(pass.stage, pass.viewpoint));
    program.set({{"model", Mat4{1}}, {"ink", Color{0.3, 0.85, 1}}});
    pass.device.draw_lines(points);
}

}  // namespace phonglab
