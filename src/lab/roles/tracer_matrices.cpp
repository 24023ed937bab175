// The Tracer's way through matrices: those that are inputs, and tangent frames.
#include <algorithm>
#include <utility>

#include "lab/roles/tracer.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab::roles {
namespace {

Triple line_of(const glsl::Argument& matrix, int which, bool row) {
    Triple line;
    for (int i = 0; i < 3; ++i) {
        const int rows = matrix.type.rows;
        item(line, i) = item(matrix.sources, row ? i * rows + which : which * rows + i);
    }
    return line;
}

}  // namespace

std::vector<Link> Tracer::chain_of(const glsl::Argument& matrix) const {
    const Source first = matrix.sources.at(0);
    const Source second = matrix.sources.at(1);
    const Source diagonal = item(matrix.sources, matrix.type.rows + 1);
    std::vector<Link> chain;
    const bool whole = first.value >= 0 && first.value == second.value &&
                       first.value == diagonal.value && flow_.value(first.value).type.columns > 1;
    const glsl::Value* value = whole ? &flow_.value(first.value) : nullptr;
    const auto turn = [&](bool Link::*flag) {
        std::ranges::reverse(chain);
        for (Link& link : chain) link.*flag = !(link.*flag);
    };
    const auto is_matrix = [](const glsl::Argument& argument) { return argument.type.columns > 1; };
    if (value && value->operation == "input") {
        chain = {{value->variable}};
    } else if (value && is_one_of(value->operation, "interpolate inverse transpose")) {
        chain = chain_of(value->arguments[0]);
        if (value->operation == "inverse") turn(&Link::inverse);
        if (value->operation == "transpose") turn(&Link::transposed);
    } else if (value && value->operation == "*" &&
               std::ranges::all_of(value->arguments, is_matrix) && matrix.sources.size() <= 16 &&
               chain_budget_-- > 0) {
        chain = chain_of(value->arguments[1]);
        std::ranges::copy(chain_of(value->arguments[0]), std::back_inserter(chain));
    } else {
        for (const Slot& slot : flow_.slots_behind(matrix.sources)) {
            if (item(program_.variables, slot.variable).type.columns > 1 &&
                (chain.empty() || chain.back().variable != slot.variable))
                chain.push_back({.variable = slot.variable, .reworked = true});
        }
        return chain;
    }
    // A transpose written by hand only moves numbers.
    if (second.component != first.component + 1) turn(&Link::transposed);
    return chain;
}

Legs Tracer::multiplied(const Triple& triple) {
    const glsl::Value& value = flow_.value(triple[0].value);
    const bool from_left = value.arguments[0].type.columns > 1;
    const glsl::Argument& matrix = value.arguments[from_left ? 0 : 1];
    const glsl::Argument& vector = value.arguments[from_left ? 1 : 0];
    if (matrix.type.rows < 3 || matrix.type.columns < 3) return started(triple);
    Legs result = legs(vector);
    const Vec3 numbers = flow_.numbers(triple);
    const auto transformed = [&](Vec3 v) {
        Vec3 sum{0};
        for (int i = 0; i < 3; ++i) sum += v[i] * flow_.numbers(line_of(matrix, i, !from_left));
        return sum;
    };
    for (Leg& leg : result) leg.numbers = transformed(leg.numbers);
    rescale(result, 1, numbers);

    if (traits(line_of(matrix, 2, false)).attribute && framed(matrix, from_left, result))
        return result;

    std::vector<Link> chain = chain_of(matrix);
    if (!from_left) {
        std::ranges::reverse(chain);
        for (Link& link : chain) link.transposed = !link.transposed;
    }
    const bool translated = vector.numbers.size() == 4 && vector.numbers[3] != 0;
    if (result.empty() && !translated) return result;
    if (result.empty())
        result = {{.origins = {{.kind = Origin::Kind::matrix}}, .numbers = numbers}};
    for (Leg& leg : result) {
        for (Origin& origin : leg.origins) {
            std::ranges::copy(chain, std::back_inserter(origin.chain));
            const bool alone = result.size() == 1 && leg.origins.size() == 1;
            origin.carried = alone ? origin.sign * numbers : transformed(origin.carried);
            origin.translated |= translated && alone;
            if (!chain.empty()) origin.carried_at = value.at.place;
        }
    }
    return result;
}

// A matrix of tangent, bitangent and normal takes a normal map's vector out of the tangent frame,
// and any other vector into it.
bool Tracer::framed(const glsl::Argument& matrix, bool from_left, Legs& vector) {
    glsl::Argument columns = matrix;
    while (is_one_of(flow_.operation(columns.sources[0]), "interpolate transpose inverse") &&
           flow_.value(columns.sources[0].value).type.columns > 1) {
        const glsl::Value& value = flow_.value(columns.sources[0].value);
        if (value.operation != "interpolate") from_left = !from_left;
        columns = value.arguments[0];
    }
    const bool by_rows = columns.sources[0].value != columns.sources[1].value;
    std::vector<Origin> normal = normal_among(legs(line_of(columns, 2, by_rows)));
    if (!by_rows && flow_.operation(columns.sources[0]) == "*" &&
        flow_.value(columns.sources[0].value).type.columns > 1) {
        // The whole frame was carried by a matrix.
        const glsl::Value& product = flow_.value(columns.sources[0].value);
        if (product.arguments[0].type.columns == 1 || product.arguments[1].type.columns < 3)
            return false;
        normal = normal_among(legs(line_of(product.arguments[1], 2, false)));
        for (Origin& origin : normal) {
            std::ranges::copy(chain_of(product.arguments[0]), std::back_inserter(origin.chain));
            origin.carried = flow_.numbers(line_of(columns, 2, false));
            origin.carried_at = product.at.place;
        }
    }
    if (normal.empty()) return false;
    const bool leaves = from_left != by_rows && vector.size() == 1 &&
                        vector[0].origins.size() == 1 &&
                        (vector[0].origins[0].kind == Origin::Kind::map ||
                         vector[0].origins[0].kind == Origin::Kind::fixed);
    if (leaves) {
        vector[0].frame = std::exchange(vector[0].origins, normal);
        vector[0].normalised = false;
        return true;
    }
    for (Leg& leg : vector) leg.frame = normal;
    return true;
}

}  // namespace phonglab::roles
