#include "phonglab/scene/geometry.hpp"

#include <algorithm>

#include "phonglab/lighting/stage.hpp"
#include "phonglab/scene/camera.hpp"
#include "phonglab/scene/objects.hpp"
#include "support/catch.hpp"
#include "support/chance.hpp"
#include "support/files.hpp"

namespace phonglab {

TEST_CASE("each primitive has the area of its ideal shape") {
    const std::map<std::string, double> areas{{"sphere", 4 * pi},
                                              {"cube", 24},
                                              {"plane", 4},
                                              {"cylinder", 6 * pi},
                                              {"cone", pi + pi * std::sqrt(5)},
                                              {"torus", 4 * pi * pi * 0.7 * 0.3}};
    for (const auto& [name, area] : areas) {
        const auto model = make_primitive(name, {.tessellation = 128});
        CHECK(area_of(*model) == Approx(area).epsilon(0.002));
        CHECK(model->closed == (name != "plane"));
    }
}

TEST_CASE("a mesh with a hole or turned inside out is not closed") {
    Mesh mesh = make_primitive("sphere", {.tessellation = 8})->mesh;
    mesh.parts.clear();
    mesh.normals.clear();  // or they would put the winding right again
    CHECK(make_model(mesh)->closed);
    Mesh holed = mesh;
    holed.indices.resize(holed.indices.size() - 3);
    CHECK_FALSE(make_model(holed)->closed);
    std::ranges::reverse(mesh.indices);
    CHECK_FALSE(make_model(mesh)->closed);
}

TEST_CASE("normals stay perpendicular under non-uniform scale") {
    Chance chance{2};
    for (int i = 0; i < 100; ++i) {
        const Mat4 matrix =
            model_matrix({.rotate = chance.triple(-180, 180), .scale = chance.triple(-3, 3)});
        const Vec3 n = chance.direction();
        const Vec3 carried = unit(normal_matrix(matrix) * n);
        CHECK(glm::dot(carried, Mat3{matrix} * perpendicular(n)) == Approx(0).margin(1e-9));
        CHECK(glm::dot(carried, Mat3{matrix} * n) > 0);
    }
}

TEST_CASE("an object is stood up, scaled, turned about X, Y and Z, then moved") {
    const Object object{
        .translate = {10, 0, 0}, .rotate = {90, 90, 0}, .scale = {1, 2, 1}, .up = Axis::z};
    CHECK(gap(transform_point(model_matrix(object), {0, 0, 1}), {12, 0, 0}) < 1e-12);
}

TEST_CASE("framing and clip planes hold a model of any size") {
    for (const double size : {0.01, 1.0, 10'000.0}) {
        const Scene scene{
            .objects = {{.model = make_primitive("cube"), .scale = Vec3{size, size / 3, size}}}};
        const Viewpoint viewpoint = viewpoint_of(scene, 0.6);
        double widest = 0;
        for (const Vec3& corner : corners(scene_bounds(scene))) {
            widest = std::max(
                widest,
                largest(glm::abs(transform_point(viewpoint.projection * viewpoint.view, corner))));
        }
        CHECK(widest < 1);
        CHECK(widest > 0.9);
    }
}

TEST_CASE("a glide turns along the shortest arc at a steady distance") {
    const Camera halfway = glide({.eye = {0, 0, 2}}, {.eye = {2, 0, 0}}, 0.5);
    CHECK(gap(halfway.eye, {std::sqrt(2), 0, std::sqrt(2)}) < 1e-9);
    CHECK(gap(orbited({.eye = {0, 0, 2}}, 0, -90).eye, {0, 2, 0}) < 1e-9);
}

}  // namespace phonglab
