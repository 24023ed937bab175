#include "phonglab/mesh/back_to_back.hpp"

#include "lab/drafts/coarse.hpp"
#include "support/drawing.hpp"

namespace phonglab {
namespace {

const std::string red_and_green =
    "newmtl red\nKd 0 0 0\nKe 1 0 0\nnewmtl green\nKd 0 0 0\nKe 0 1 0\n";

std::size_t one_sided_triangles(const Model& model) {
    std::size_t count = 0;
    for (const Part& part : model.mesh.parts) count += part.one_sided ? part.count / 3 : 0;
    return count;
}

// Half a tube, with each quad repeated for the inside along its other diagonal.
std::string lined_half_tube(int quads) {
    std::string obj = "s 1\n";
    for (int i = 0; i <= quads; ++i)
        obj += fmt::format("v {0} 0 {1}\nv {0} 1 {1}\n", std::sin(3.0 * i / quads),
                           std::cos(3.0 * i / quads));
    for (int a = 1; a < 2 * quads; a += 2)
        obj += fmt::format("f {0} {2} {3}\nf {0} {3} {1}\nf {1} {3} {2}\nf {1} {2} {0}\n", a, a + 1,
                           a + 2, a + 3);
    return obj;
}

}  // namespace

TEST_CASE("of two faces back to back, the one that faces the eye shows") {
    const std::string corners = "v -1 -1 0.3\nv 1 -1 0.1\nv 1 1 -0.3\nv -1 1 -0.1\n";
    Studio studio;
    for (const std::string& back :
         {std::string{"f 3 2 1\nf 4 3 1"}, std::string{"f 4 3 2\nf 4 2 1"},
          corners + "f 8 7 6\nf 8 6 5", std::string{"f 4//1 3//1 2//1\nf 4//1 2//1 1//1"}}) {
        CAPTURE(back);
        const auto model = Scratch{}.model(
            fmt::format(
                "mtllib m.mtl\nvn 0 0 1\n{}usemtl green\n{}\nusemtl red\nf 1 2 3\nf 1 3 4\n",
                corners, back),
            red_and_green);
        CHECK(model->warnings.empty());
        for (const double side : {1, -1}) {
            const Scene scene{.camera = Camera{.eye = {0.3, 0.2, 1.5 * side}, .fov_y = 30},
                              .objects = {{.model = model}}};
            CHECK(color_at(shrunk(studio.draw(scene), 1), 0, 0) ==
                  (side > 0 ? Color{1, 0, 0} : Color{0, 1, 0}));
        }
    }
}

TEST_CASE("only a triangle whose whole back is covered becomes one-sided") {
    const std::string points = "v 0 0 0\nv 2 0 0\nv 2 2 0\nv 0 2 0\nv 1 3 0\nv 2 2 0.2\nv 1 0 2\n";
    for (const auto& [faces, count] : std::vector<std::pair<std::string, std::size_t>>{
             {"f 1 2 3\nf 1 4 3", 0},                    // neighbours wound against each other
             {"f 1 2 3\nf 1 2 3", 0},                    // the same side twice
             {"f 1 2 3\nf 2 1 6", 0},                    // a sharp fold
             {"f 1 2 3\nf 1 3 4\nf 3 2 1\nf 1 2 7", 2},  // half of a square is lined
             {"f 1 2 3\nf 1 3 4\nf 4 3 2", 1},           // and across the other diagonal
             {"f 1 2 3\nf 1 3 5\nf 1 5 4\nf 2 1 4\nf 2 4 5\nf 2 5 3", 6}}) {
        CAPTURE(faces);
        CHECK(one_sided_triangles(*Scratch{}.model(points + faces + "\n")) == count);
    }
}

TEST_CASE("each side of a smooth sheet keeps its own normals, also when simplified or remade") {
    const auto model = Scratch{}.model(lined_half_tube(200));
    const Mesh& mesh = model->mesh;
    REQUIRE(one_sided_triangles(*model) == 800);
    double worst = 1;
    for (std::size_t i = 0; i < mesh.indices.size(); ++i) {
        const glm::vec3 outward = mesh.positions[mesh.indices[i]] * glm::vec3{1, 0, 1};
        worst = std::min<double>(
            worst, glm::dot(mesh.normals[mesh.indices[i]], i % 12 < 6 ? outward : -outward));
    }
    CHECK(worst > 0.999);
    CHECK(coarse_model(*model, 100)->mesh.parts.at(0).one_sided);
    Mesh outside = mesh;
    outside.parts = {{.count = 6, .one_sided = true}};
    CHECK(make_model(outside)->mesh.parts == outside.parts);
}

}  // namespace phonglab
