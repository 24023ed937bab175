#include "lab/inspect/debugger/facet.hpp"

#include "lab/inspect/debugger/run.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab::debug {
namespace {

// A flat varying comes from the last corner alone.
std::vector<double> interpolated(const Facet& facet, int index, const glsl::Variable& varying,
                                 const RasterPoint& point) {
    const auto of_corner = [&](std::size_t k) -> const std::vector<double>& {
        return facet.corners.at(k).varyings.at(index);
    };
    std::vector<double> numbers = of_corner(2);
    if (varying.flat || facet.is_point) return numbers;
    const Vec3 weights = varying.no_perspective ? point.screen_weights : point.weights;
    for (std::size_t i = 0; i < numbers.size(); ++i)
        numbers[i] = glm::dot(weights, Vec3{of_corner(0)[i], of_corner(1)[i], of_corner(2)[i]});
    return numbers;
}

}  // namespace

std::vector<int> fragment_varyings(const glsl::Program& program) {
    std::vector<int> varyings;
    for (int i = 0; const glsl::Variable& variable : program.variables) {
        if (variable.storage == glsl::Storage::varying && variable.is_in(glsl::Stage::fragment))
            varyings.push_back(i);
        ++i;
    }
    return varyings;
}

ShadedVertex outputs_of(const glsl::Machine& vertex_stage, const glsl::Program& program) {
    const auto built_in = [&](std::string_view name) {
        const glsl::Variable* variable = program.find(name);
        return variable ? vertex_stage.get(*variable) : std::span<const double>{};
    };
    ShadedVertex vertex;
    if (const auto at = built_in("gl_Position"); at.size() == 4)
        vertex.position = {at[0], at[1], at[2], at[3]};
    if (const auto size = built_in("gl_PointSize"); !size.empty())
        vertex.point_size = std::max(size[0], 1.0);
    for (const int index : fragment_varyings(program)) {
        const std::span<const double> numbers = vertex_stage.get(item(program.variables, index));
        vertex.varyings[index].assign(numbers.begin(), numbers.end());
    }
    return vertex;
}

RasterPoint Facet::at(Vec2 place, glm::ivec2 size) const {
    return rasterise({corners[0].position, corners[1].position, corners[2].position}, place, size);
}

bool Facet::covers(const Shot& shot) const {
    const RasterPoint point = at(shot.centre(), shot.size);
    return point.is_covered() && (!is_point || std::max(point.weights.y, point.weights.z) < 0.5);
}

// Counter-clockwise is the front, also under a transform that mirrors.
bool Facet::faces_front(const Subject& subject) const {
    const Shot& shot = *subject.shot;
    return is_point ||
           at(shot.centre(), shot.size).counter_clockwise != mirrors(subject.piece->matrix);
}

std::array<glsl::Machine, 4> Facet::quad(const Subject& subject) const {
    const Shot& shot = *subject.shot;
    const glsl::Program& program = subject.program();
    glsl::Machine first = subject.machine(glsl::Stage::fragment);
    set_built_in(first, program, "gl_FrontFacing", {faces_front(subject) ? 1.0 : 0.0});
    std::array<glsl::Machine, 4> machines{first, first, first, first};
    for (int i = 0; glsl::Machine & machine : machines) {
        const RasterPoint point =
            at(Vec2{shot.pixel / 2 * 2 + glm::ivec2{i % 2, i / 2}} + 0.5, shot.size);
        const glm::dvec4& place = point.coordinate;
        set_built_in(machine, program, "gl_FragCoord", {place.x, place.y, place.z, place.w});
        if (is_point) {
            set_built_in(machine, program, "gl_PointCoord",
                         {2 * point.weights.y, 1 - 2 * point.weights.z});
        }
        for (const auto& [index, ignored] : corners[2].varyings) {
            const glsl::Variable& varying = item(program.variables, index);
            machine.set(varying, interpolated(*this, index, varying, point));
        }
        ++i;
    }
    return machines;
}

Facet facet_of_point(const ShadedVertex& point, glm::ivec2 size) {
    const Vec2 half = point.point_size / Vec2{size} * point.position.w;
    Facet facet{{point, point, point}, true};
    facet.corners[0].position += glm::dvec4{-half.x, -half.y, 0, 0};
    facet.corners[1].position += glm::dvec4{3 * half.x, -half.y, 0, 0};
    facet.corners[2].position += glm::dvec4{-half.x, 3 * half.y, 0, 0};
    return facet;
}

}  // namespace phonglab::debug
