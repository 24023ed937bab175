#include "phonglab/mesh/triangulate.hpp"

#include <algorithm>

#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/objects.hpp"
#include "support/catch.hpp"
#include "support/chance.hpp"

namespace phonglab {
namespace {

// Triangles that stray outside the outline or overlap add up to more than the shoelace formula.
void check_covers(const std::vector<Vec2>& outline, const Mat4& placement) {
    double shoelace = 0;
    std::vector<Vec3> placed;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Vec2 next = outline[(i + 1) % outline.size()];
        shoelace += (outline[i].x * next.y - next.x * outline[i].y) / 2;
        placed.push_back(transform_point(placement, {outline[i], 0}));
    }
    std::vector<IndexTriple> triangles;
    triangulate(placed, triangles);
    double covered = 0;
    for (const auto& [a, b, c] : triangles)
        covered += glm::length(glm::cross(placed[b] - placed[a], placed[c] - placed[a])) / 2;
    CHECK(triangles.size() == outline.size() - 2);
    CHECK(covered == Approx(std::abs(shoelace)).epsilon(1e-6));
}

std::vector<Vec2> star(Chance& chance, std::size_t corners, double inner, double outer) {
    std::vector<Vec2> outline;
    for (std::size_t i = 0; i < corners; ++i) {
        const double angle = 2 * pi * double(i) / double(corners);
        outline.push_back(Vec2{std::cos(angle), std::sin(angle)} * chance.between(inner, outer));
    }
    return outline;
}

Mat4 anywhere(Chance& chance) {
    return model_matrix(
        {.translate = chance.triple(-100, 100), .rotate = chance.triple(-180, 180)});
}

}  // namespace

TEST_CASE("triangles cover exactly a concave polygon's area") {
    Chance chance{3};
    for (int i = 0; i < 300; ++i) {
        std::vector<Vec2> outline = star(chance, 4 + chance.below(40), 0.1, 1);
        if (chance.toss()) std::ranges::reverse(outline);
        check_covers(outline, anywhere(chance));
    }
}

TEST_CASE("triangles leave a keyhole open") {
    Chance chance{4};
    for (int i = 0; i < 200; ++i) {
        std::vector<Vec2> outline = star(chance, 5 + chance.below(12), 2, 3);
        const std::vector<Vec2> hole = star(chance, 3 + chance.below(12), 0.5, 1);
        outline.insert(outline.end(), {outline.front(), hole.front()});
        outline.insert(outline.end(), hole.rbegin(), hole.rend());
        std::rotate(outline.begin(),
                    outline.begin() + static_cast<std::ptrdiff_t>(chance.below(outline.size())),
                    outline.end());
        check_covers(outline, anywhere(chance));
    }
}

TEST_CASE("a comb with corners in a straight line is covered") {
    std::vector<Vec2> comb{{0, -1}, {50, -1}, {100, -1}};
    for (int x = 100; x > 0; x -= 2)
        comb.insert(comb.end(), {{x, 5}, {x - 1, 5}, {x - 1, 0}, {x - 2, 0}});
    check_covers(comb, Mat4{1});
}

TEST_CASE("a face of 100000 corners is cut") {
    Chance chance{5};
    check_covers(star(chance, 100'000, 0.99, 1), Mat4{1});
}

}  // namespace phonglab
