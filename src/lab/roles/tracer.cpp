#include "lab/roles/tracer.hpp"

#include <algorithm>
#include <utility>

#include "phonglab/io/text.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab::roles {
namespace {

void add_traits(Traits& traits, const Traits& more) {
    traits.input |= more.input;
    traits.position |= more.position;
    traits.attribute |= more.attribute;
    traits.texture |= more.texture;
    traits.measure |= more.measure;
}

bool is_one_number(const Triple& triple) {
    return std::ranges::all_of(triple, [&](const Source& source) {
        return source.value == triple[0].value && source.component == triple[0].component;
    });
}

// Also vec3(2.0), and its product with a number: they scale a vector as one number does.
bool acts_as_number(const Triple& triple, const Flow& flow, const Tracer& tracer, int depth = 0) {
    if (is_one_number(triple)) return true;
    const Vec3 numbers = flow.numbers(triple);
    if (numbers.x != numbers.y || numbers.y != numbers.z) return false;
    if (!tracer.traits(triple).input) return true;
    return depth < 4 && flow.made_alike(triple) && flow.operation(triple[0]) == "*" &&
           std::ranges::all_of(flow.value(triple[0].value).arguments,
                               [](const glsl::Argument& one) { return one.type.columns == 1; }) &&
           acts_as_number(flow.argument(triple, 0), flow, tracer, depth + 1) &&
           acts_as_number(flow.argument(triple, 1), flow, tracer, depth + 1);
}

bool is_vertex(const Legs& legs) {
    return legs.size() == 1 && legs[0].place() && !legs[0].normalised && !legs[0].measured;
}

}  // namespace

Tracer::Tracer(const glsl::Program& program, const Flow& flow, int position)
    : program_{program},
      flow_{flow},
      position_{position},
      placing_{flow.behind(flow.clip.sources)} {
    traits_.reserve(flow.recording.values.size());
    for (const glsl::Value& value : flow.recording.values) {
        Traits traits;
        for (const glsl::Argument& argument : effective_arguments(value)) {
            for (const Source& source : argument.sources) {
                if (source.value >= 0) add_traits(traits, item(traits_, source.value));
            }
        }
        if (value.operation == "input") {
            const glsl::Variable& variable = item(program.variables, value.variable);
            traits.input = true;
            traits.position = value.variable == position || variable.name == "gl_FragCoord";
            traits.attribute = variable.storage == glsl::Storage::attribute &&
                               variable.type.rows >= 3 && variable.type.columns == 1;
        } else if (!value.arguments.empty() &&
                   value.arguments[0].type.scalar == glsl::Scalar::sampler) {
            traits = {.input = true, .texture = true};
        } else if (value.operation == "dot" || value.operation == "length" ||
                   value.operation == "distance") {
            traits.measure = true;
        }
        traits_.push_back(traits);
    }
}

Traits Tracer::traits(const Triple& triple) const {
    Traits traits;
    for (const Source& source : triple) {
        if (source.value >= 0) add_traits(traits, item(traits_, source.value));
    }
    return traits;
}

Legs Tracer::legs(const Triple& triple) {
    const std::array<int, 6> key{triple[0].value,     triple[1].value,     triple[2].value,
                                 triple[0].component, triple[1].component, triple[2].component};
    auto known = known_.find(key);
    if (known == known_.end()) {
        ++depth_;
        Legs traced = depth_ < 100 ? trace(triple) : started(triple);
        --depth_;
        known = known_.emplace(key, std::move(traced)).first;
    }
    Legs result = known->second;
    if (result.size() != 1 || result[0].weight != 1) return result;
    Leg& leg = result[0];
    std::vector<int> stores = flow_.stores_of(triple[0]);
    std::ranges::reverse(stores);
    for (const int index : stores) {
        const glsl::Store& store = item(flow_.recording.stores, index);
        leg.name = store.name;
        leg.negated = false;
        leg.made_reversed = leg.place() && leg.place()->sign > 0;
        if (store.scope == glsl::Scope::parameter) continue;
        if (leg.made.line == 0) leg.made = store.at.place;
        if (leg.taken.line == 0 && index >= flow_.first_fragment_store) leg.taken = store.at.place;
    }
    return result;
}

Legs Tracer::trace(const Triple& triple) {
    const Traits from = traits(triple);
    if (!from.input) return flow_.numbers(triple) == Vec3{0} ? Legs{} : started(triple);
    const bool alike = flow_.made_alike(triple);
    Legs result = alike ? trace_operation(triple) : assembled(triple);
    if (from.position && !is_vertex(result) && places_vertex(triple)) return reshaped(triple);
    const bool is_texel =
        alike && from.texture && !from.attribute && !from.measure &&
        std::ranges::none_of(result, [](const Leg& leg) { return !leg.frame.empty(); });
    return is_texel ? started(triple) : result;
}

bool Tracer::places_vertex(const Triple& triple) const {
    return std::ranges::all_of(triple, [&](const Source& source) {
        return source.value < 0 ||
               std::ranges::binary_search(placing_, source.value, std::greater{});
    });
}

// Whatever else is done to a vertex on its way to gl_Position only changes the model's shape.
Legs Tracer::reshaped(const Triple& triple) {
    for (const int index : flow_.behind(triple)) {
        const Triple earlier{{{index, 0}, {index, 1}, {index, 2}}};
        const glsl::Type& type = flow_.value(index).type;
        const bool is_itself = std::ranges::count(triple, index, &Source::value) == 3;
        if (is_itself || type.rows < 3 || type.columns > 1 || !traits(earlier).position) continue;
        Legs result = legs(earlier);
        rescale(result, 1, flow_.numbers(triple));
        return result;
    }
    return started(triple);
}

Legs Tracer::trace_operation(const Triple& triple) {
    const glsl::Value& value = flow_.value(triple[0].value);
    const std::string_view operation = value.operation;
    if (operation == "interpolate") return passed_on(triple);
    if (operation == "+" || operation == "-") return summed(triple, operation == "+" ? 1 : -1);
    if (operation == "*" && value.type.columns == 1 &&
        (value.arguments[0].type.columns > 1 || value.arguments[1].type.columns > 1))
        return multiplied(triple);
    if ((operation == "*" || operation == "/") && value.type.columns == 1)
        return scaled(triple, operation == "/");
    if (operation == "reflect") return reflected(triple);
    if (operation == "cross") return crossed(triple);
    if (operation == "dot") return assembled(triple);
    if (operation == "select")
        return legs(
            flow_.argument(triple, flow_.number(flow_.argument(triple, 0)[0]) != 0 ? 1 : 2));
    if (operation == "mix") return mixed(triple);
    if (!is_one_of(operation, "negate normalize faceforward")) return started(triple);

    Legs result = legs(flow_.argument(triple, 0));
    const Vec3 before = flow_.numbers(flow_.argument(triple, 0));
    const bool was_position = result.size() == 1 && result[0].place() && !result[0].end() &&
                              !result[0].normalised && result[0].place()->sign > 0;
    if (operation == "normalize") {
        rescale(result, 1 / glm::length(before), flow_.numbers(triple));
        if (result.size() == 1) result[0].normalised = true;
    } else if (operation == "negate" || flow_.numbers(triple) != before) {
        std::ranges::for_each(result, reverse);
    }
    // A position becomes a direction here, if nothing is subtracted from it.
    if (result.size() == 1 && (result[0].made.line == 0 || was_position))
        result[0].made = value.at.place;
    return result;
}

// A vector that is not followed any further.
Legs Tracer::started(const Triple& triple) {
    using Kind = Origin::Kind;
    Origin origin{.carried = flow_.numbers(triple)};
    Leg leg{.numbers = origin.carried};
    const Traits from = traits(triple);
    if (flow_.operation(triple[0]) == "input" && triple[0].value == triple[1].value) {
        origin.slot = flow_.slot(triple[0]);
        const glsl::Variable& variable = item(program_.variables, origin.slot.variable);
        leg.name = variable.written;
        if (from.position) {
            origin.kind = origin.slot.variable == position_ ? Kind::position : Kind::pixel;
        } else {
            origin.kind = from.attribute ? Kind::surface : Kind::input;
        }
    } else if (from.texture && !from.attribute) {
        origin.kind = Kind::map;
        for (const Slot& slot : flow_.slots_behind(triple)) {
            if (item(program_.variables, slot.variable).type.scalar == glsl::Scalar::sampler)
                origin.slot = {slot.variable};
        }
    }
    if (triple[0].value >= 0 && flow_.value(triple[0].value).type.columns > 1) {
        const glsl::Value& matrix = flow_.value(triple[0].value);
        glsl::Argument whole{.type = matrix.type};
        for (int i = 0; i < matrix.type.size(); ++i) whole.sources.push_back({triple[0].value, i});
        origin = {.kind = Kind::matrix, .chain = chain_of(whole), .carried = origin.carried};
    }
    leg.origins = {origin};
    return {leg};
}

// A vector whose components were worked out one by one.
Legs Tracer::assembled(const Triple& triple) {
    if (flow_.made_alike(triple) && !is_one_number(triple)) {
        // Three dot products take a vector into a tangent frame.
        const std::vector<glsl::Argument>& first = flow_.value(triple[0].value).arguments;
        const std::vector<glsl::Argument>& last = flow_.value(triple[2].value).arguments;
        for (std::size_t i = 0; i < 4; ++i) {
            if (first[i / 2].numbers != last[i % 2].numbers) continue;
            Legs result = legs(last[i % 2]);
            rescale(result, 1, flow_.numbers(triple));
            for (Leg& leg : result) leg.frame = normal_among(legs(last[1 - i % 2]));
            return result;
        }
    }
    // Otherwise it is mostly one vector, with a component negated or replaced.
    for (const Source& source : triple) {
        if (source.value < 0 || !traits({source, source, source}).input) continue;
        const glsl::Value& value = flow_.value(source.value);
        if (value.type.rows < 3 || value.type.columns > 1 || !traits(triple).attribute) continue;
        Legs result = legs(Triple{{{source.value, 0}, {source.value, 1}, {source.value, 2}}});
        rescale(result, 1, flow_.numbers(triple));
        return result;
    }
    Legs result = started(triple);
    if (traits(triple).position && !traits(triple).measure) {
        result[0].origins[0].kind = Origin::Kind::position;
        result[0].origins[0].slot = {position_};
    }
    return result;
}

Legs Tracer::passed_on(const Triple& triple) {
    const Triple sent = flow_.argument(triple, 0);
    Legs result = legs(sent);
    if (result.size() != 1) return result;
    const Place place = item(flow_.recording.stores, sent[0].store).at.place;
    rescale(result, 1, flow_.numbers(triple));
    result[0].taken = {};
    result[0].negated = false;
    result[0].name = item(program_.variables, flow_.value(triple[0].value).variable).written;
    if (result[0].origins.size() == 1 && result[0].origins[0].sign > 0) result[0].made = {};
    for (Origin& origin : result[0].origins) {
        if (origin.chain.empty()) origin.carried_at = place;
    }
    return result;
}

Legs Tracer::summed(const Triple& triple, double sign) {
    Legs second = legs(flow_.argument(triple, 1));
    if (sign < 0) std::ranges::for_each(second, reverse);
    const Place place = flow_.value(triple[0].value).at.place;
    Legs first = legs(flow_.argument(triple, 0));
    // Whatever is added to a vertex on its way to gl_Position only moves it.
    for (Legs* side : {&first, &second}) {
        for (Leg& leg : *side)
            leg.normalised |= !leg.place() && input_at_end(leg).variable >= 0 &&
                              directions_.contains(input_at_end(leg));
        if (side->size() != 1 || !side->front().place() || !places_vertex(triple)) continue;
        side->front().weight = 1;
        side->front().numbers = flow_.numbers(triple);
        return *side;
    }
    if (sign < 0 && is_vertex(first) && is_vertex(second)) {
        if (Legs normal = from_foot_to_tip(triple, first[0]); !normal.empty()) return normal;
    }
    Legs result = sum_of(std::move(first), std::move(second), flow_.numbers(triple), place);
    if (result.size() == 1 && sign < 0) result[0].made = place;
    return result;
}

// Some books carry a normal as two points: M * (p + n) - M * p. Empty for any other difference.
Legs Tracer::from_foot_to_tip(const Triple& triple, const Leg& tip) {
    const std::set<Slot> of_foot = flow_.slots_behind(flow_.argument(triple, 1));
    for (const Slot& slot : flow_.slots_behind(flow_.argument(triple, 0))) {
        const glsl::Variable& variable = item(program_.variables, slot.variable);
        if (of_foot.contains(slot) || variable.storage != glsl::Storage::attribute ||
            variable.type.rows < 3 || tip.end())
            continue;
        const Origin normal{.kind = Origin::Kind::surface,
                            .slot = slot,
                            .chain = tip.place()->chain,
                            .carried = flow_.numbers(triple),
                            .carried_at = tip.place()->carried_at};
        return {{.origins = {normal}, .numbers = normal.carried}};
    }
    return {};
}

// Halfway between two directions is their sum. Any other mixture counts as its larger part.
Legs Tracer::mixed(const Triple& triple) {
    const double share = flow_.number(flow_.argument(triple, 2)[0]);
    const auto is_direction = [&](int side) {
        const Legs one = legs(flow_.argument(triple, side));
        return one.size() == 1 && one[0].normalised && !one[0].normal();
    };
    if (share != 0.5 || !is_direction(0) || !is_direction(1))
        return legs(flow_.argument(triple, share < 0.5 ? 0 : 1));
    Legs result = summed(triple, 1);
    rescale(result, share, flow_.numbers(triple));
    return result;
}

Legs Tracer::scaled(const Triple& triple, bool divides) {
    Triple vector = flow_.argument(triple, 0);
    Triple factor = flow_.argument(triple, 1);
    const auto rank = [&](const Triple& side) {
        // A constant with three equal components may just as well be a direction.
        const bool is_number =
            traits(side).input ? acts_as_number(side, flow_, *this) : is_one_number(side);
        return std::tuple{!is_number, traits(side).attribute, traits(side).input};
    };
    if (!divides && rank(factor) > rank(vector)) std::swap(vector, factor);
    Legs result = legs(vector);
    const Vec3 numbers = flow_.numbers(triple);
    const double number = divides ? 1 / flow_.number(factor[0]) : flow_.number(factor[0]);
    const bool measured = traits(factor).measure;
    // A division by its own length is a normalisation by hand, also with a guard against zero
    // added.
    const bool normalises = measured && number > 0 && std::abs(glm::length(numbers) - 1) < 0.004 &&
                            (divides || flow_.operation(factor[0]) == "/" ||
                             flow_.operation(factor[0]) == "inversesqrt");
    const bool is_even = acts_as_number(factor, flow_, *this);
    if (normalises || !is_even || (std::abs(number) == 1 && !measured)) {
        rescale(result, is_even ? number : 1, numbers);
        if (result.size() == 1) result[0].normalised |= normalises;
        return result;
    }
    for (Leg& leg : result) {
        leg.weight *= number;
        leg.measured |= measured;
    }
    return result;
}

Legs Tracer::reflected(const Triple& triple) {
    const glsl::Value& value = flow_.value(triple[0].value);
    Legs result = legs(value.arguments[0]);
    const double weight = -2 * glm::dot(flow_.numbers(triple_of(value.arguments[0])),
                                        flow_.numbers(triple_of(value.arguments[1])));
    for (Leg& leg : legs(value.arguments[1])) {
        leg.weight *= weight;
        leg.measured = true;
        result.push_back(std::move(leg));
    }
    result.resize(std::min<std::size_t>(result.size(), 8));
    for (Leg& leg : result) {
        leg.joined = value.at.place;
        if (leg.taken.line == 0) leg.taken = value.at.place;
    }
    return result;
}

Legs Tracer::crossed(const Triple& triple) {
    Legs result = started(triple);
    Triple edge = triple_of(flow_.value(triple[0].value).arguments[0]);
    if (flow_.operation(edge[0]) == "normalize") edge = flow_.argument(edge, 0);
    if (!flow_.operation(edge[0]).starts_with("dFd")) return result;
    const Legs point = legs(flow_.argument(edge, 0));
    if (point.size() != 1 || !point[0].place()) return result;
    Origin& origin = result[0].origins[0];
    origin.kind = Origin::Kind::face;
    origin.chain = point[0].place()->chain;
    origin.carried_at = flow_.value(triple[0].value).at.place;
    return result;
}

}  // namespace phonglab::roles
