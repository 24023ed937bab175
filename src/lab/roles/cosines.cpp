#include "lab/roles/cosines.hpp"

#include <algorithm>

#include "phonglab/io/text.hpp"

namespace phonglab::roles {
namespace {

// Weights that add up to 1 turn a colour into its brightness.
bool are_grey_weights(const Tracer& tracer, const glsl::Argument& argument) {
    const std::vector<double>& w = argument.numbers;
    return !tracer.traits(triple_of(argument)).input && w[0] > 0 && w[1] >= w[0] && w[2] > 0 &&
           std::abs(w[0] + w[1] + w[2] - 1) < 0.02;
}

// Lighting in a tangent frame has the normal map's vector, or (0, 0, 1), where the normal would be.
void find_normal_in_frame(std::array<Legs, 2>& sides) {
    std::vector<Origin> frame;
    Leg* mapped = nullptr;
    for (Legs& side : sides) {
        for (Leg& leg : side) {
            if (leg.normal()) return;
            if (!leg.frame.empty()) frame = leg.frame;
            const Origin::Kind kind = leg.origins.front().kind;
            if (leg.frame.empty() && (kind == Origin::Kind::map || kind == Origin::Kind::fixed))
                mapped = &leg;
        }
    }
    if (!mapped || frame.empty()) return;
    mapped->frame = mapped->origins;
    mapped->origins = frame;
}

std::optional<Cosine> cosine_between(std::array<Legs, 2> sides,
                                     const std::vector<Binding>& bindings) {
    find_normal_in_frame(sides);
    const auto is_normal = [&](const Leg& leg) {
        const Origin* normal = leg.normal();
        return normal && (normal->slot.variable < 0 ||
                          item(bindings, normal->slot.variable).role != Role::vertex_color);
    };
    if (std::ranges::none_of(sides[0], is_normal)) std::swap(sides[0], sides[1]);
    const auto normal = std::ranges::find_if(sides[0], is_normal);
    if (normal == sides[0].end()) return {};
    Cosine cosine{.normal = *normal};
    const bool mirrors = std::ranges::any_of(sides, [&](const Legs& side) {
        return std::ranges::any_of(side, is_normal) && !std::ranges::all_of(side, is_normal);
    });
    for (const Legs& side : sides)
        std::ranges::remove_copy_if(side, std::back_inserter(cosine.others), is_normal);
    if (cosine.others.empty()) return {};
    if (cosine.others.size() > 1) cosine.kind = Cosine::Kind::half;
    if (mirrors) cosine.kind = Cosine::Kind::mirror;
    return cosine;
}

std::optional<Span> span_between(std::array<Legs, 2> sides, bool alike) {
    if (sides[0].size() != 1 || sides[1].size() != 1) return {};
    if (!sides[0][0].place()) std::swap(sides[0], sides[1]);
    if (!sides[0][0].place()) return {};
    if (alike) return Span{.kind = Span::Kind::squared_distance, .way = sides[0][0]};
    if (sides[1][0].place()) return {};
    return Span{.kind = Span::Kind::cone, .way = sides[0][0], .axis = sides[1][0]};
}

class Surveyor {
public:
    Surveyor(const Flow& flow, Tracer& tracer, const std::vector<Binding>& bindings)
        : flow_{flow}, tracer_{tracer}, bindings_{bindings} {}

    Measurements all() {
        for (int index = 0; index < flow_.size(); ++index) {
            const glsl::Value& value = flow_.value(index);
            inherit(index);
            if (value.operation == "-" && value.type.size() == 1) unmirrored(index);
            if (value.arguments.empty() || value.arguments[0].type.rows < 3) continue;
            if (value.operation == "dot") dot(index);
            if (value.operation == "length" || value.operation == "distance") distance(index);
        }
        return std::move(found_);
    }

private:
    [[nodiscard]] int rank(int cosine) const {
        if (cosine < 0) return 0;
        return item(found_.cosines, cosine).kind == Cosine::Kind::facing ? 1 : 2;
    }

    void inherit(int index) {
        const glsl::Value& value = flow_.value(index);
        int cosine = -1;
        bool lit = false;
        bool textured = false;
        for (const glsl::Argument& argument : effective_arguments(value)) {
            textured |= argument.type.scalar == glsl::Scalar::sampler;
            for (const Source& source : argument.sources) {
                const int other = found_.cosine_of(source);
                if (rank(other) > rank(cosine)) cosine = other;
                lit |= found_.lit(source);
            }
        }
        // A shadow test may take its bias from n.l, and is no shading for all that.
        const Source self{index};
        const bool tests_texture = tracer_.traits({self, self, self}).texture && !lit &&
                                   is_one_of(value.operation, "< > <= >= step");
        if (textured || tests_texture) cosine = -1;
        found_.cosine_behind.push_back(cosine);
        found_.is_lit.push_back(cosine >= 0 && (lit || value.type.rows >= 3));
    }

    void dot(int index) {
        const std::vector<glsl::Argument>& arguments = flow_.value(index).arguments;
        if (are_grey_weights(tracer_, arguments[0]) || are_grey_weights(tracer_, arguments[1]))
            return;
        std::array<Legs, 2> sides{tracer_.legs(arguments[0]), tracer_.legs(arguments[1])};
        for (Legs& side : sides) {
            for (Leg& leg : side) {
                if (leg.taken.line == 0) leg.taken = flow_.value(index).at.place;
                if (leg.made.line == 0) leg.made = flow_.value(index).at.place;
            }
        }
        const auto kind_of = [](const Legs& side) {
            return std::tuple{side.size(), !side.empty() && side[0].place(),
                              !side.empty() && side[0].normal()};
        };
        const bool alike =
            arguments[0].numbers == arguments[1].numbers && kind_of(sides[0]) == kind_of(sides[1]);
        if (std::optional<Cosine> cosine =
                alike ? std::nullopt : cosine_between(sides, bindings_)) {
            cosine->value = index;
            cosine->sides = {flow_.numbers(triple_of(arguments[0])),
                             flow_.numbers(triple_of(arguments[1]))};
            add(std::move(*cosine));
        } else if (std::optional<Span> span = span_between(sides, alike)) {
            span->value = index;
            add(*span);
        } else if (alike) {
            forget_shading(sides[0]);
        }
    }

    void add(Cosine cosine) {
        if (cosine.kind == Cosine::Kind::facing && !cosine.others[0].place())
            tracer_.take_as_direction(input_at_end(cosine.others[0]));
        found_.cosine_behind.back() = static_cast<int>(found_.cosines.size());
        found_.is_lit.back() = false;
        found_.cosines.push_back(std::move(cosine));
    }

    // r.v can be had without r, as 2(n.l)(n.v) - l.v.
    void unmirrored(int index) {
        const glsl::Value& value = flow_.value(index);
        const Source last = value.arguments[1].sources[0];
        if (flow_.operation(last) != "dot" || found_.cosine_of(last) >= 0 ||
            found_.cosine_of({index}) < 0)
            return;
        Legs others = tracer_.legs(flow_.value(last.value).arguments[0]);
        std::ranges::copy(tracer_.legs(flow_.value(last.value).arguments[1]),
                          std::back_inserter(others));
        const Leg normal = item(found_.cosines, found_.cosine_of({index})).normal;
        if (others.size() != 2) return;
        const std::array<Vec3, 2> sides{glm::reflect(-others[0].numbers, normal.numbers),
                                        others[1].numbers};
        if (std::abs(glm::dot(sides[0], sides[1]) - value.numbers[0]) > 1e-4) return;
        others[0].joined = value.at.place;
        std::erase_if(found_.spans, [&](const Span& span) { return span.value == last.value; });
        add(Cosine{Cosine::Kind::mirror, index, normal, std::move(others), sides});
    }

    void distance(int index) {
        const glsl::Value& value = flow_.value(index);
        Legs way = tracer_.legs(value.arguments[0]);
        if (value.arguments.size() == 2) {
            Legs from = tracer_.legs(value.arguments[1]);
            std::ranges::for_each(from, reverse);
            way = sum_of(std::move(way), std::move(from), Vec3{0}, value.at.place);
        }
        if (way.size() == 1 && way[0].place()) {
            add(Span{.value = index, .way = way[0]});
        } else {
            forget_shading(way);
        }
    }

    // The dot products that take a vector into a tangent frame shade nothing.
    void add(const Span& span) {
        found_.spans.push_back(span);
        found_.cosine_behind.back() = -1;
        found_.is_lit.back() = false;
    }

    // Nor does the length of a reflection.
    void forget_shading(const Legs& legs) {
        if (std::ranges::none_of(legs, [](const Leg& leg) { return leg.normal() && leg.measured; }))
            return;
        found_.cosine_behind.back() = -1;
        found_.is_lit.back() = false;
    }

    const Flow& flow_;
    Tracer& tracer_;
    const std::vector<Binding>& bindings_;
    Measurements found_;
};

}  // namespace

Measurements measure(const Flow& flow, Tracer& tracer, const std::vector<Binding>& bindings) {
    return Surveyor{flow, tracer, bindings}.all();
}

}  // namespace phonglab::roles
