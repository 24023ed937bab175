#include "lab/roles/respell.hpp"

namespace phonglab::roles {
namespace {

// Gathers the summands of a sum of at most three products.
bool gather_products(const Flow& flow, Source source, std::vector<const glsl::Value*>& products,
                     int depth = 0) {
    const std::string_view operation = flow.operation(source);
    if (operation == "*") products.push_back(&flow.value(source.value));
    if (operation != "+" || depth == 2)
        return operation == "*" && products.back()->type.size() == 1;
    const std::vector<glsl::Argument>& sides = flow.value(source.value).arguments;
    return gather_products(flow, sides[0].sources[0], products, depth + 1) &&
           gather_products(flow, sides[1].sources[0], products, depth + 1);
}

void respell_dot(Flow& flow, int index) {
    std::vector<const glsl::Value*> products;
    if (!gather_products(flow, {index}, products) || products.size() != 3) return;
    std::vector<glsl::Argument> sides(2, {.type = {.rows = 3}});
    for (int component = 0; component < 3; ++component) {
        for (std::size_t side = 0; side < 2; ++side) {
            const Source source = item(products, component)->arguments[side].sources[0];
            const bool follows = component == 0 || source.value == sides[side].sources[0].value;
            if (source.value < 0 || source.component != component || !follows) return;
            sides[side].sources.push_back(source);
            sides[side].numbers.push_back(flow.number(source));
        }
    }
    item(flow.recording.values, index).operation = "dot";
    item(flow.recording.values, index).arguments = std::move(sides);
}

void respell_power(Flow& flow, int index) {
    glsl::Value& value = item(flow.recording.values, index);
    const Source product = value.arguments[0].sources[0];
    if (flow.operation(product) != "*") return;
    const std::vector<glsl::Argument>& factors = flow.value(product.value).arguments;
    for (std::size_t side = 0; side < 2; ++side) {
        const Source logarithm = factors[side].sources[0];
        if (flow.operation(logarithm) != (value.operation == "exp" ? "log" : "log2")) continue;
        value.operation = "pow";
        value.arguments = {flow.value(logarithm.value).arguments[0], factors[1 - side]};
        return;
    }
}

// The cosine of the angle whose cosine is x.
void respell_cosine(Flow& flow, int index) {
    glsl::Value& value = item(flow.recording.values, index);
    const Source angle = value.arguments[0].sources[0];
    if (flow.operation(angle) != "acos") return;
    const glsl::Argument x = flow.value(angle.value).arguments[0];
    value.operation = "min";
    value.arguments = {x, x};
}

}  // namespace

void respell(Flow& flow) {
    for (int index = 0; index < flow.size(); ++index) {
        const glsl::Value& value = flow.value(index);
        if (value.type != glsl::Type{}) continue;
        if (value.operation == "+") respell_dot(flow, index);
        if (value.operation == "exp" || value.operation == "exp2") respell_power(flow, index);
        if (value.operation == "cos") respell_cosine(flow, index);
    }
}

}  // namespace phonglab::roles
