#include "lab/check/built_matrix.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lab/roles/names.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab::check {
namespace {

// The upper left of the matrix, if the value is a matrix times a vector.
std::optional<Mat3> carrier_in(const glsl::Value& value) {
    if (value.operation != "*" || value.type.columns > 1) return {};
    const glsl::Argument& matrix = value.arguments[0];
    if (matrix.type.columns < 3 || matrix.type.rows < 3) return {};
    Mat3 corner{1};
    for (int column = 0; column < 3; ++column) {
        for (int row = 0; row < 3; ++row)
            corner[column][row] = roles::item(matrix.numbers, column * matrix.type.rows + row);
    }
    return corner;
}

bool carries_position(const roles::Reading& reading, const Mat3& matrix) {
    return std::ranges::any_of(reading.flow.recording.values, [&](const glsl::Value& value) {
        return carrier_in(value) == matrix &&
               reading.tracer.traits(roles::triple_of(value.arguments[1])).position;
    });
}

void judge_carriers(const roles::Reading& reading, const roles::Cosine& cosine,
                    const std::string& scale, Evidence& evidence) {
    const roles::Flow& flow = reading.flow;
    const glsl::Source n_dot_l{cosine.value};
    for (const int index : flow.behind({&n_dot_l, 1})) {
        const glsl::Value& value = flow.value(index);
        const std::optional<Mat3> matrix = carrier_in(value);
        if (!matrix) continue;
        const roles::Triple normal = roles::triple_of(value.arguments[1]);
        const int attribute = flow.slot(normal[0]).variable;
        if (attribute < 0 || attribute != cosine.normal.normal()->slot.variable) continue;
        if (!carries_position(reading, *matrix)) continue;
        const Vec3 yours = unit(*matrix * flow.numbers(normal));
        const Vec3 expected = unit(glm::transpose(glm::inverse(*matrix)) * flow.numbers(normal));
        const double likeness = std::abs(glm::dot(yours, expected));
        // The shader may set the normal right in a later step.
        const bool is_final = std::abs(glm::dot(yours, unit(cosine.normal.numbers))) > 0.9999;
        if (!(likeness < 0.9998) || !is_final) continue;
        evidence.add({"normal-matrix", value.at.place,
                      fmt::format("The normal is carried by the position's own matrix, which tilts "
                                  "it when {} is uneven: yours is {} where {} is expected. Carry "
                                  "it with the transpose of that matrix's inverse.",
                                  scale, shown(yours), shown(expected)),
                      1 - likeness});
    }
}

}  // namespace

void judge_built_matrices(Bench& bench, const Setup& setup, Evidence& evidence) {
    for (const roles::BoundInput& input : bench.inputs) {
        // Only a scale for each axis is meant to stretch; a guessed quaternion may do so by
        // accident.
        const glsl::Variable& scale = roles::item(bench.program.variables, input.variable);
        if (input.told_by != roles::ToldBy::trial || scale.type.rows < 3 ||
            scale.type.columns > 1 || !roles::Name{scale.name}.has("scal") || bench.is_spent())
            continue;
        const Case one = bench.run_with(
            setup, input.variable,
            {.role = roles::Role::constant, .numbers = {stretch.x, stretch.y, stretch.z, 1}});
        for (const roles::Cosine& cosine : one.reading->measurements.cosines)
            judge_carriers(*one.reading, cosine, scale.written, evidence);
    }
}

}  // namespace phonglab::check
