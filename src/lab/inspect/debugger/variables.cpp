#include "lab/inspect/debugger/variables.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <map>

#include "phonglab/io/text.hpp"

namespace phonglab::debug {
namespace {

const glsl::Store* latest_store(const Run& run, const Slot& slot, int time) {
    const auto later = std::partition_point(slot.stores.begin(), slot.stores.end(), [&](int store) {
        return item(run.recording.stores, store).at.time < time;
    });
    return later == slot.stores.begin() ? nullptr : &item(run.recording.stores, *(later - 1));
}

// Whether a loop has come round to the variable's declaration, where its old value is gone.
bool is_declared_anew(const Run& run, const Slot& slot, const Instant& instant) {
    const glsl::Store& first = item(run.recording.stores, slot.stores.front());
    if (instant.step < 0 || first.declared != instant.place) return false;
    return std::ranges::any_of(run.made_in(instant.step, run.recording.stores), [&](int index) {
        const glsl::Store& store = item(run.recording.stores, index);
        return store.at.instruction == first.at.instruction && store.at.time >= instant.time;
    });
}

bool is_in_scope(const glsl::Store& store, glsl::Place place) {
    if (store.scope == glsl::Scope::parameter || store.declared.file != place.file) return true;
    return store.declared.line <= place.line && place.line <= store.last_line;
}

bool is_input(const glsl::Variable& variable, glsl::Stage stage) {
    if (variable.storage == glsl::Storage::built_in) {
        return is_one_of(variable.name, "gl_VertexID gl_InstanceID gl_FragCoord gl_FrontFacing "
                                        "gl_PointCoord gl_PrimitiveID");
    }
    if (variable.storage == glsl::Storage::varying) return stage == glsl::Stage::fragment;
    return variable.storage != glsl::Storage::output;
}

void insert_leaf(std::vector<Node>& nodes, std::string_view path, const Leaf& leaf) {
    const std::string_view label = path.substr(0, path.find_first_of(".[", 1));
    auto node = std::ranges::find(nodes, label, &Node::label);
    if (node == nodes.end()) {
        // Elements go by their numbers, whatever the order in which they were assigned.
        const auto comes_later = [&](const Node& other) {
            return label.starts_with('[') &&
                   std::pair{label.size(), label} <
                       std::pair{other.label.size(), std::string_view{other.label}};
        };
        node = nodes.insert(std::ranges::find_if(nodes, comes_later), {std::string{label}});
    }
    path.remove_prefix(label.size());
    if (path.starts_with('.')) path.remove_prefix(1);
    if (path.empty()) {
        node->leaf = leaf;
    } else {
        insert_leaf(node->parts, path, leaf);
    }
}

std::string number_text(double x, glsl::Scalar scalar, int decimals) {
    if (scalar == glsl::Scalar::boolean) return x != 0 ? "true" : "false";
    if (std::isnan(x)) return "NaN";
    if (std::isinf(x)) return x > 0 ? "inf" : "-inf";
    if (scalar != glsl::Scalar::real || x == 0) return fmt::format("{:.0f}", x + 0.0);
    if (std::abs(x) < std::pow(10.0, -decimals) || std::abs(x) >= 1e7)
        return replaced(fmt::format("{:.{}g}", x, std::max(decimals - 2, 1)), "e-0", "e-");
    std::string text = fmt::format("{:.{}f}", x, decimals);
    text.erase(text.find_last_not_of('0') + 1);
    if (text.ends_with('.')) text.pop_back();
    return text;
}

}  // namespace

Leaf leaf_of(const Run& run, const glsl::Store& store) {
    const int step =
        store.at.step < 0 ? item(run.recording.calls, store.at.call).at.step : store.at.step;
    return {store.name, store.content.type, store.content.numbers, step};
}

Leaf leaf_of_input(const Run& run, int variable) {
    const glsl::Variable& input = item(run.program->variables, variable);
    Leaf leaf{.name = input.written, .type = input.type, .input = variable};
    if (input.type.scalar == glsl::Scalar::sampler) return leaf;
    const std::span<const double> numbers = run.machine.get(input);
    leaf.numbers.assign(numbers.begin(), numbers.end());
    return leaf;
}

std::vector<Leaf> locals_at(const Run& run, const Instant& instant) {
    std::vector<const glsl::Store*> stores;
    std::map<std::string_view, int> innermost;  // the line that declares each name
    for (const Slot& slot : run.slots_of(instant.call)) {
        const glsl::Store* store = latest_store(run, slot, instant.time);
        if (!store || !is_in_scope(*store, instant.place) || is_declared_anew(run, slot, instant))
            continue;
        stores.push_back(store);
        int& line = innermost[root_of(store->name)];
        line = std::max(line, store->declared.line);
    }
    std::vector<Leaf> leaves;
    for (const glsl::Store* store : stores) {
        if (store->declared.line == innermost[root_of(store->name)])
            leaves.push_back(leaf_of(run, *store));
    }
    return leaves;
}

std::vector<Leaf> globals_at(const Run& run, const Instant& instant) {
    std::vector<Leaf> leaves;
    for (const Slot& slot : run.global_slots()) {
        if (const glsl::Store* store = latest_store(run, slot, instant.time))
            leaves.push_back(leaf_of(run, *store));
    }
    return leaves;
}

std::vector<Leaf> inputs_of(const Run& run, bool uniforms) {
    std::vector<Leaf> leaves;
    for (int i = 0; i < std::ssize(run.program->variables); ++i) {
        const glsl::Variable& variable = item(run.program->variables, i);
        if (variable.used && variable.is_in(run.stage) && is_input(variable, run.stage) &&
            (variable.storage == glsl::Storage::uniform) == uniforms)
            leaves.push_back(leaf_of_input(run, i));
    }
    return leaves;
}

std::string_view root_of(std::string_view name) {
    return name.substr(0, name.find_first_of(".["));
}

std::vector<Leaf> leaves_named(const Run& run, const Instant& instant, std::string_view name) {
    const auto has_root = [&](const Leaf& leaf) { return root_of(leaf.name) == root_of(name); };
    std::vector<Leaf> leaves = locals_at(run, instant);
    if (std::ranges::none_of(leaves, has_root)) leaves = globals_at(run, instant);
    if (std::ranges::none_of(leaves, has_root)) leaves = inputs_of(run, false);
    if (std::ranges::none_of(leaves, has_root)) leaves = inputs_of(run, true);
    std::erase_if(leaves, [&](const Leaf& leaf) {
        return !leaf.name.starts_with(name) || !root_of(leaf.name.substr(name.size())).empty();
    });
    return leaves;
}

std::vector<Node> tree_of(const std::vector<Leaf>& leaves) {
    std::vector<Node> nodes;
    for (const Leaf& leaf : leaves) insert_leaf(nodes, leaf.name, leaf);
    return nodes;
}

std::string text_of(const Leaf& leaf, int decimals) {
    if (leaf.type.scalar == glsl::Scalar::sampler) return glsl::name_of(leaf.type);
    std::vector<std::string> columns;
    std::vector<std::string> column;
    for (const double x : leaf.numbers) {
        column.push_back(number_text(x, leaf.type.scalar, decimals));
        if (std::ssize(column) < leaf.type.rows) continue;
        columns.push_back(column.size() == 1 ? column[0]
                                             : fmt::format("({})", fmt::join(column, ", ")));
        column.clear();
    }
    return fmt::format("{}", fmt::join(columns, " "));
}

bool is_finite(const Leaf& leaf) {
    return std::ranges::all_of(leaf.numbers, [](double x) { return std::isfinite(x); });
}

}  // namespace phonglab::debug
