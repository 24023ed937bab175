// The roles that follow from what is measured along the way to a light: its cone and its falloff.
#include <algorithm>

#include "lab/roles/claims.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab::roles {
namespace {

class ReachClaimer {
public:
    ReachClaimer(Claims& claims, const Reading& reading)
        : claims_{claims}, reading_{reading}, flow_{reading.flow} {}

    void claim() {
        for (const Span& span : reading_.measurements.spans) {
            if (span.kind == Span::Kind::cone && is_to_light(span.way)) cone(span);
            // Fog is by the distance to the eye.
            const Slot end = input_at_end(span.way);
            if (end.variable >= 0 && claims_.hint(end.variable) == Role::eye &&
                !reading_.leads_to_light(span.way))
                claims_.add(end, 3, {.role = Role::eye});
        }
        for (const glsl::Value& value : flow_.recording.values) {
            if (value.operation != "/") continue;
            const Factor divisor{.sources = triple_of(value.arguments[1])};
            if (flow_.operation(divisor.sources[0]) != "length" &&
                !reading_.spans_behind(divisor).empty())
                falloff(divisor);
        }
    }

private:
    // A spot's cone may keep its light from shading at all, so names help here.
    [[nodiscard]] bool is_to_light(const Leg& way) const {
        const Slot end = input_at_end(way);
        if (reading_.leads_to_light(way)) return true;
        if (end.variable < 0) return false;
        const Claim* claim = claims_.find(end);
        return claim ? claim->binding.role != Role::eye : claims_.hint(end.variable) != Role::eye;
    }

    // How a number follows from a cone's cosine, if it is that cosine or its angle.
    [[nodiscard]] std::optional<Angle> angle_from(Source source, int cone) const {
        if (source.value == cone) return Angle::cosine;
        const std::string_view operation = flow_.operation(source);
        if (source.value < cone ||
            !is_one_of(operation, "negate max min clamp abs acos degrees * /"))
            return {};
        const std::optional<Angle> inner = angle_from(varying_argument(source), cone);
        if (!inner) return {};
        if (operation == "acos") return Angle::radians;
        if (!is_one_of(operation, "degrees * /")) return inner;
        return *inner == Angle::cosine ? std::nullopt : std::optional{Angle::degrees};
    }

    [[nodiscard]] Source varying_argument(Source source) const {
        for (const glsl::Argument& argument : flow_.value(source.value).arguments) {
            if (reading_.tracer.traits(triple_of(argument)).position) return argument.sources[0];
        }
        return {};
    }

    // The unit of the inputs behind `bound`, which is compared with an angle of the unit `met`.
    [[nodiscard]] Angle unit_of(Source bound, Angle met) const {
        Angle angle = met;
        for (const int index : flow_.behind({&bound, 1})) {
            const glsl::Value& value = flow_.value(index);
            if (value.operation == "cos") angle = Angle::radians;
            const bool converts =
                value.operation == "constant" &&
                (value.numbers[0] == 180 || std::abs(value.numbers[0] - pi / 180) < 1e-4);
            if (value.operation == "radians" || converts) return Angle::degrees;
        }
        return angle;
    }

    void cutoff(Source bound, Angle met, Role role, int seat) {
        std::set<Slot> slots = flow_.slots_behind({&bound, 1});
        std::erase_if(slots, [&](const Slot& slot) { return claims_.has(slot); });
        if (!slots.empty())
            claims_.add(*slots.begin(), 1,
                        {.role = role, .light = seat, .angle = unit_of(bound, met)});
    }

    void cone(const Span& span) {
        const int seat = claims_.seat_of(span.way, reading_);
        claims_.add(input_at_end(span.way), 3, {.role = Role::light_position, .light = seat});
        double sense = span.way.place()->sign * span.axis.origins[0].sign;
        for (int index = span.value + 1; index < flow_.size() && index < span.value + 200;
             ++index) {
            const glsl::Value& value = flow_.value(index);
            if (value.operation == "negate" && value.arguments[0].sources[0].value == span.value)
                sense = -sense;
            if (is_one_of(value.operation, "- < > <= >= step smoothstep pow"))
                cone_use(index, span.value, seat);
        }
        const Slot axis = input_at_end(span.axis);
        Claim* known = claims_.find(axis);
        if (known && known->binding.role == Role::light_direction)
            known->binding.role = Role::spot_direction;
        claims_.add(axis, 3, {.role = Role::spot_direction, .light = seat, .reversed = sense < 0});
    }

    void cone_use(int index, int cone, int seat) {
        const glsl::Value& value = flow_.value(index);
        const auto source = [&](std::size_t which) { return value.arguments[which].sources[0]; };
        const std::size_t last = value.arguments.size() - 1;
        const std::size_t own = angle_from(source(0), cone) ? 0 : last;
        const std::optional<Angle> met = angle_from(source(own), cone);
        if (!met) return;
        if (value.operation == "pow") {
            if (own == 0)
                claims_.add(flow_.slot(source(1)), 1, {.role = Role::spot_exponent, .light = seat});
        } else if (value.operation == "smoothstep") {
            cutoff(source(*met == Angle::cosine ? 0 : 1), *met, Role::spot_cutoff, seat);
            cutoff(source(*met == Angle::cosine ? 1 : 0), *met, Role::spot_inner_cutoff, seat);
        } else {
            const Source bound = source(last - own);
            const Slot slot = flow_.slot(bound);
            const bool is_inner =
                slot.variable >= 0 && claims_.hint(slot.variable) == Role::spot_inner_cutoff;
            cutoff(bound, *met, is_inner ? Role::spot_inner_cutoff : Role::spot_cutoff, seat);
            if (!is_inner) partner_of(bound, *met, seat);
        }
    }

    // The width of a soft edge is the difference of the two cutoffs.
    void partner_of(Source outer, Angle met, int seat) {
        const std::set<Slot> slots = flow_.slots_behind({&outer, 1});
        if (slots.size() != 1) return;
        for (int index = std::max(0, outer.value - 100);
             index < std::min(flow_.size(), outer.value + 100); ++index) {
            const glsl::Value& value = flow_.value(index);
            if (value.operation != "-" || value.type.rows > 1 ||
                reading_.tracer.traits(Triple{{{index}}}).measure)
                continue;
            for (std::size_t side = 0; side < 2; ++side) {
                if (flow_.slots_behind(value.arguments[side].sources) == slots)
                    cutoff(value.arguments[1 - side].sources[0], met, Role::spot_inner_cutoff,
                           seat);
            }
        }
    }

    struct Monomial {
        double degree = 0;  // in the distance
        std::vector<Slot> inputs;
    };

    [[nodiscard]] std::vector<Monomial> polynomial(Source source, int depth = 0) const {
        const std::vector<Span>& spans = reading_.measurements.spans;
        if (const auto span = std::ranges::find(spans, source.value, &Span::value);
            span != spans.end())
            return {{span->kind == Span::Kind::distance ? 1.0 : 2.0}};
        if (flow_.slot(source).variable >= 0) return {{.inputs = {flow_.slot(source)}}};
        const std::string_view operation = flow_.operation(source);
        if (operation == "constant") return {{}};
        if (depth > 8 || !is_one_of(operation, "+ * dot max pow sqrt interpolate")) return {};
        const std::vector<glsl::Argument>& arguments = flow_.value(source.value).arguments;
        std::vector<Monomial> all;
        for (std::size_t i = 0; i < (operation == "dot" ? arguments[0].sources.size() : 1); ++i) {
            const auto part = [&](std::size_t which) {
                return polynomial(arguments[which].sources[i], depth + 1);
            };
            std::vector<Monomial> left = part(0);
            if (operation == "*" || operation == "dot") left = product(left, part(1));
            if (operation == "+" || operation == "max")
                std::ranges::copy(part(1), std::back_inserter(left));
            for (Monomial& one : left)
                one.degree *=
                    operation == "pow" ? arguments[1].numbers[0] : (operation == "sqrt" ? 0.5 : 1);
            std::ranges::copy(left, std::back_inserter(all));
        }
        all.resize(std::min<std::size_t>(all.size(), 8));
        return all;
    }

    static std::vector<Monomial> product(const std::vector<Monomial>& a,
                                         const std::vector<Monomial>& b) {
        std::vector<Monomial> all;
        for (const Monomial& left : a) {
            for (Monomial right : b) {
                right.degree += left.degree;
                std::ranges::copy(left.inputs, std::back_inserter(right.inputs));
                all.push_back(right);
            }
        }
        return all;
    }

    // kc + kl*d + kq*d*d, or any part of it that has more than one summand.
    void falloff(const Factor& divisor) {
        if (!falloffs_.insert(divisor.sources[0].value).second) return;
        const Leg& way = reading_.spans_behind(divisor).front()->way;
        const std::vector<Monomial> summands = polynomial(divisor.sources[0]);
        if (summands.size() < 2 || !reading_.leads_to_light(way)) return;
        for (const Monomial& summand : summands) {
            if (summand.inputs.size() != 1 || summand.degree > 2 || summand.degree < 0) continue;
            const auto role = static_cast<Role>(static_cast<int>(Role::constant_attenuation) +
                                                static_cast<int>(summand.degree));
            claims_.add(summand.inputs[0], 1,
                        {.role = role, .light = claims_.seat_of(way, reading_)});
        }
    }

    Claims& claims_;
    const Reading& reading_;
    const Flow& flow_;
    std::set<int> falloffs_;
};

}  // namespace

void claim_reach(Claims& claims, const Reading& reading) {
    ReachClaimer{claims, reading}.claim();
}

}  // namespace phonglab::roles
