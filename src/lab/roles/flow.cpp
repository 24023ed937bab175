#include "lab/roles/flow.hpp"

#include <algorithm>

#include "phonglab/io/text.hpp"

namespace phonglab::roles {
namespace {

// Whether each component of its result needs only that component of its arguments.
bool works_by_component(const glsl::Value& value) {
    return value.type.columns == 1 && value.type.rows > 1 &&
           std::ranges::all_of(
               value.arguments,
               [&](const glsl::Argument& argument) {
                   return argument.type.columns == 1 &&
                          argument.type.scalar != glsl::Scalar::sampler &&
                          (argument.type.rows == value.type.rows || argument.type.rows == 1);
               }) &&
           !is_one_of(value.operation, "normalize reflect refract cross faceforward");
}

Source component_of(const glsl::Argument& argument, int component) {
    if (argument.sources.empty()) return {};
    return item(argument.sources,
                std::min(component, static_cast<int>(argument.sources.size()) - 1));
}

// For each value, a bit for each of its components that `sources` need.
std::vector<unsigned> needed_by(const Flow& flow, std::span<const Source> sources) {
    int last = -1;
    for (const Source& source : sources) last = std::max(last, source.value);
    std::vector<unsigned> needed(static_cast<std::size_t>(last) + 1);
    const auto need = [&](Source source) {
        if (source.value >= 0) item(needed, source.value) |= 1U << source.component;
    };
    std::ranges::for_each(sources, need);
    for (int index = last; index >= 0; --index) {
        const unsigned wanted = item(needed, index);
        if (wanted == 0) continue;
        const glsl::Value& value = flow.value(index);
        const bool by_component = works_by_component(value);
        for (const glsl::Argument& argument : value.arguments) {
            for (std::size_t i = 0; i < argument.sources.size(); ++i) {
                if (!by_component || argument.sources.size() == 1 || (wanted >> i & 1U) != 0)
                    need(argument.sources[i]);
            }
        }
    }
    return needed;
}

}  // namespace

Triple triple_of(const glsl::Argument& argument) {
    return {component_of(argument, 0), component_of(argument, 1), component_of(argument, 2)};
}

std::span<const glsl::Argument> effective_arguments(const glsl::Value& value) {
    if (value.operation != "select") return value.arguments;
    return {&value.arguments[value.arguments[0].numbers[0] != 0 ? 1 : 2], 1};
}

std::string_view Flow::operation(Source source) const {
    return source.value < 0 ? std::string_view{} : value(source.value).operation;
}

double Flow::number(Source source) const {
    if (source.value < 0 || source.component >= std::ssize(value(source.value).numbers)) return 0;
    return item(value(source.value).numbers, source.component);
}

Vec3 Flow::numbers(const Triple& triple) const {
    return {number(triple[0]), number(triple[1]), number(triple[2])};
}

Slot Flow::slot(Source source) const {
    while (is_one_of(operation(source), "interpolate float int uint bool"))
        source = component_of(value(source.value).arguments.at(0), source.component);
    if (operation(source) != "input") return {};
    return {value(source.value).variable, source.component};
}

bool Flow::made_alike(const Triple& triple) const {
    return std::ranges::all_of(triple, [&](const Source& source) {
        return source.value >= 0 && triple[0].value >= 0 &&
               operation(source) == operation(triple[0]) &&
               value(source.value).arguments.size() == value(triple[0].value).arguments.size();
    });
}

Triple Flow::argument(const Triple& triple, int which) const {
    const bool alike = made_alike(triple);
    Triple result;
    for (std::size_t i = 0; i < 3; ++i) {
        const Source& source = triple[alike ? i : 0];
        result[i] = component_of(item(value(source.value).arguments, which), source.component);
    }
    return result;
}

std::vector<int> Flow::behind(std::span<const Source> sources) const {
    const std::vector<unsigned> needed = needed_by(*this, sources);
    std::vector<int> values;
    for (int index = static_cast<int>(needed.size()) - 1; index >= 0; --index) {
        if (item(needed, index) != 0) values.push_back(index);
    }
    return values;
}

std::set<Slot> Flow::slots_behind(std::span<const Source> sources) const {
    const std::vector<unsigned> needed = needed_by(*this, sources);
    std::set<Slot> slots;
    for (int index = 0; index < std::ssize(needed); ++index) {
        if (item(needed, index) == 0 || value(index).operation != "input") continue;
        for (int component = 0; component < 16; ++component) {
            if ((item(needed, index) >> component & 1U) != 0)
                slots.insert({value(index).variable, component});
        }
    }
    return slots;
}

std::vector<int> Flow::stores_of(Source source) const {
    std::vector<int> stores;
    while (source.store >= 0 && (stores.empty() || source.store < stores.back())) {
        stores.push_back(source.store);
        source = component_of(item(recording.stores, source.store).content, source.store_component);
    }
    return stores;
}

void join(Flow& flow, glsl::Recording fragment, const glsl::Program& program,
          const glsl::Variable* output) {
    glsl::Recording& all = flow.recording;
    flow.first_fragment_value = flow.size();
    flow.first_fragment_store = static_cast<int>(all.stores.size());
    const auto shift = [&](glsl::Argument& argument) {
        for (Source& source : argument.sources) {
            if (source.value >= 0) source.value += flow.first_fragment_value;
            if (source.index >= 0) source.index += flow.first_fragment_value;
            if (source.store >= 0) source.store += flow.first_fragment_store;
        }
    };
    if (const glsl::Store* store =
            output ? fragment.last_store(*output, glsl::Stage::fragment) : nullptr) {
        flow.color = store->content;
        flow.color_place = store->at.place;
        shift(flow.color);
    }
    for (glsl::Value& value : fragment.values) {
        std::ranges::for_each(value.arguments, shift);
        if (value.variable < 0) continue;
        const glsl::Variable& variable = item(program.variables, value.variable);
        if (variable.storage != glsl::Storage::varying) continue;
        const glsl::Store* store = all.last_store(variable, glsl::Stage::vertex);
        if (!store) continue;
        value.operation = "interpolate";
        value.arguments = {store->content};
        for (int i = 0; Source & source : value.arguments[0].sources) {
            source.store = static_cast<int>(store - all.stores.data());
            source.store_component = i++;
        }
    }
    for (glsl::Store& store : fragment.stores) shift(store.content);
    for (glsl::Branch& branch : fragment.branches) shift(branch.condition);
    for (glsl::Note& note : fragment.notes)
        note.value += note.value >= 0 ? flow.first_fragment_value : 0;
    std::ranges::move(fragment.values, std::back_inserter(all.values));
    std::ranges::move(fragment.stores, std::back_inserter(all.stores));
    std::ranges::move(fragment.branches, std::back_inserter(all.branches));
    std::ranges::move(fragment.notes, std::back_inserter(all.notes));
}

}  // namespace phonglab::roles
