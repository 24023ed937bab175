#include "lab/inspect/debugger/statement.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cctype>

namespace phonglab::debug {
namespace {

// No variable can have it.
constexpr std::string_view condition_name = "the condition";

// A returned struct has no names for its members, until it is assigned or passed on. Where it is
// neither, they go by their numbers.
std::vector<std::string> member_names(const Run& run, const glsl::Call& call) {
    if (call.result.size() == 1) return {""};
    constexpr std::ptrdiff_t most_tried = 200;
    const std::vector<glsl::Store>& stores = run.recording.stores;
    const auto next = std::ranges::partition_point(
        stores, [&](const glsl::Store& store) { return store.at.time < call.end_time; });
    const auto last = next + std::min(stores.end() - next, most_tried);
    auto store = std::search(next, last, call.result.begin(), call.result.end(),
                             [](const glsl::Store& kept, const glsl::Argument& part) {
                                 return kept.content.sources == part.sources;
                             });
    const bool found = store != last;
    std::vector<std::string> names;
    while (names.size() < call.result.size()) {
        const std::string name = found ? (store++)->name : fmt::format(".{}", names.size() + 1);
        names.push_back(name.substr(root_of(name).size()));
    }
    return names;
}

std::vector<Leaf> result_of(const Run& run, int index) {
    const glsl::Call& call = item(run.recording.calls, index);
    std::vector<Leaf> leaves;
    for (const std::string& member : member_names(run, call)) {
        const glsl::Argument& part = call.result[leaves.size()];
        leaves.push_back(
            {call.function + "()" + member, part.type, part.numbers, run.last_step_of(index)});
    }
    return leaves;
}

class Ingredients {
public:
    Ingredients(const Run& run, int step) : run_{run}, step_{step} {
        const glsl::Recording& recording = run.recording;
        for (const int value : run.made_in(step, recording.values)) {
            for (const glsl::Argument& argument : item(recording.values, value).arguments)
                add(argument);
        }
        for (const int store : run.made_in(step, recording.stores))
            add(item(recording.stores, store).content);
        for (const int branch : run.made_in(step, recording.branches))
            add(item(recording.branches, branch).condition);
        if (run.last_step_of(call_) == step) {
            for (const glsl::Argument& part : item(recording.calls, call_).result) add(part);
        }
        for (const int call : run.made_in(step, recording.calls)) {
            for (const Slot& slot : run.slots_of(call)) {
                const glsl::Store& first = item(recording.stores, slot.stores.front());
                if (first.at.step < 0) add(first.content);  // an argument
            }
            for (const Leaf& leaf : result_of(run, call)) add(leaf);
        }
    }

    std::vector<Leaf> leaves;

private:
    void add(const Leaf& leaf) {
        if (std::ranges::none_of(leaves, [&](const Leaf& other) {
                return other.name == leaf.name && other.step == leaf.step;
            }))
            leaves.push_back(leaf);
    }

    void add(const glsl::Argument& argument) {
        for (const glsl::Source& source : argument.sources) {
            if (source.store >= 0) {
                // What a function returned of its own locals is listed as that function's result.
                const glsl::Store& store = item(run_.recording.stores, source.store);
                const bool foreign = store.scope == glsl::Scope::local && store.owner != call_;
                const Leaf leaf = leaf_of(run_, store);
                if (leaf.step != step_ && !foreign) add(leaf);
            } else if (source.value >= 0) {
                const int variable = item(run_.recording.values, source.value).variable;
                if (variable >= 0) add(leaf_of_input(run_, variable));
            }
        }
    }

    const Run& run_;
    int step_;
    int call_ = item(run_.recording.steps, step_).call;
};

}  // namespace

std::vector<Leaf> assigned_by(const Run& run, int step) {
    std::vector<Leaf> leaves;
    for (const int index : run.made_in(step, run.recording.stores)) {
        const glsl::Store& store = item(run.recording.stores, index);
        const auto earlier = std::ranges::find(leaves, store.name, &Leaf::name);
        (earlier == leaves.end() ? leaves.emplace_back() : *earlier) = leaf_of(run, store);
    }
    return leaves;
}

std::vector<Leaf> returned_by(const Run& run, int step) {
    const int call = item(run.recording.steps, step).call;
    return run.last_step_of(call) == step ? result_of(run, call) : std::vector<Leaf>{};
}

std::optional<Leaf> condition_of(const Run& run, int step) {
    const std::vector<int> branches = run.made_in(step, run.recording.branches);
    // The decisions of `?:`, `&&` and `||` are a part of something else.
    if (branches.empty() || !assigned_by(run, step).empty() || !returned_by(run, step).empty())
        return {};
    const glsl::Argument& condition = item(run.recording.branches, branches.back()).condition;
    return Leaf{std::string{condition_name}, condition.type, condition.numbers, step};
}

std::vector<Leaf> results_of(const Run& run, int step) {
    std::vector<Leaf> leaves = assigned_by(run, step);
    for (Leaf& leaf : returned_by(run, step)) leaves.push_back(std::move(leaf));
    if (std::optional<Leaf> condition = condition_of(run, step))
        leaves.push_back(std::move(*condition));
    return leaves;
}

std::string text_of(const std::vector<Leaf>& results, int decimals) {
    std::string text;
    for (const Leaf& leaf : results) {
        text += text.empty() ? "" : "   ";
        text += leaf.name == condition_name ? "" : leaf.name + " = ";
        text += text_of(leaf, decimals);
    }
    return text;
}

std::map<std::pair<int, int>, std::vector<Leaf>> results_by_line(const Run& run, int time) {
    // A line may hold several statements, and of those only the latest run in the latest call
    // count.
    constexpr std::size_t most_steps = 4;
    std::map<std::pair<int, int>, std::vector<int>> latest;
    for (int i = 0; const glsl::Step& step : run.recording.steps) {
        if (step.end_time > time) break;
        std::vector<int>& steps = latest[{step.place.file, step.place.line}];
        if (!steps.empty() && item(run.recording.steps, steps.back()).call != step.call)
            steps.clear();
        if (steps.size() == most_steps) steps.erase(steps.begin());
        steps.push_back(i++);
    }
    std::map<std::pair<int, int>, std::vector<Leaf>> results;
    for (const auto& [line, steps] : latest) {
        std::vector<Leaf>& leaves = results[line];
        for (const int step : steps) {
            for (const Leaf& leaf : results_of(run, step)) {
                const auto earlier = std::ranges::find(leaves, leaf.name, &Leaf::name);
                (earlier == leaves.end() ? leaves.emplace_back() : *earlier) = leaf;
            }
        }
    }
    return results;
}

std::vector<Leaf> ingredients_of(const Run& run, int step) {
    return Ingredients{run, step}.leaves;
}

std::vector<Operation> operations_of(const Run& run, int step) {
    std::vector<Operation> operations;
    for (const int index : run.made_in(step, run.recording.values)) {
        const glsl::Value& value = item(run.recording.values, index);
        if (value.arguments.empty()) continue;
        operations.push_back({{std::string{value.operation}, value.type, value.numbers}});
        for (const glsl::Argument& argument : value.arguments)
            operations.back().arguments.push_back({"", argument.type, argument.numbers});
    }
    return operations;
}

std::string text_of(const Operation& operation, int decimals) {
    std::vector<std::string> texts;
    texts.reserve(operation.arguments.size());
    for (const Leaf& argument : operation.arguments) {
        texts.push_back(argument.type.columns > 1 ? glsl::name_of(argument.type)
                                                  : text_of(argument, decimals));
    }
    const std::string& name = operation.result.name;
    if (name == "negate") return "-" + texts[0];
    if (name == "select" && texts.size() == 3)
        return fmt::format("{} ? {} : {}", texts[0], texts[1], texts[2]);
    if (texts.size() == 2 && std::isalpha(static_cast<unsigned char>(name.at(0))) == 0)
        return fmt::format("{} {} {}", texts[0], name, texts[1]);
    return fmt::format("{}({})", name, fmt::join(texts, ", "));
}

}  // namespace phonglab::debug
