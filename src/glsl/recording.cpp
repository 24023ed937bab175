#include "glsl/recording.hpp"

#include "glsl/interpreter/code.hpp"

namespace phonglab::glsl {

const Store* Recording::last_store(const Variable& output, Stage stage) const {
    const int address = output.address[static_cast<std::size_t>(stage)];
    for (auto store = stores.rbegin(); store != stores.rend(); ++store)
        if (store->address == address) return &*store;
    return nullptr;
}

std::vector<bool> Recording::behind(std::span<const Source> sources, bool decisions) const {
    std::vector<bool> reached(values.size());
    std::vector<bool> decided(branches.size());
    std::vector<unsigned> passed(stores.size());  // a bit for each component
    std::vector<Source> open{sources.begin(), sources.end()};
    const auto follow = [&](const Argument& argument) {
        open.insert(open.end(), argument.sources.begin(), argument.sources.end());
    };
    const auto first_visit = [](std::vector<bool>& visited, int index) {
        if (index < 0 || visited[static_cast<std::size_t>(index)]) return false;
        visited[static_cast<std::size_t>(index)] = true;
        return true;
    };
    while (!open.empty()) {
        const Source source = open.back();
        open.pop_back();
        if (first_visit(reached, source.value)) {
            const Value& value = item(values, source.value);
            for (const Argument& argument : value.arguments) follow(argument);
            if (decisions) open.push_back({.branch = value.at.branch});
        }
        if (!decisions) continue;
        if (source.index >= 0) open.push_back({.value = source.index});
        if (first_visit(decided, source.branch)) {
            follow(item(branches, source.branch).condition);
            open.push_back({.branch = item(branches, source.branch).at.branch});
        }
        const unsigned bit = 1U << source.store_component;
        if (source.store >= 0 && (item(passed, source.store) & bit) == 0) {
            item(passed, source.store) |= bit;
            const Store& store = item(stores, source.store);
            open.push_back(item(store.content.sources, source.store_component));
            open.push_back({.branch = store.at.branch});
        }
    }
    return reached;
}

}  // namespace phonglab::glsl
