#include "lab/roles/terms.hpp"

#include <algorithm>

#include "phonglab/io/text.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab::roles {
namespace {

constexpr std::size_t most_terms = 2000;

Terms negated(Terms terms) {
    for (Term& term : terms) term.sign = -term.sign;
    return terms;
}

class Expander {
public:
    Expander(const Flow& flow, const Tracer& tracer, const Measurements& measurements)
        : flow_{flow}, tracer_{tracer}, measurements_{measurements} {}

    Terms terms(const Triple& triple) {
        if (depth_ > 600 || ++steps_ > 60'000) {
            result.whole = false;
            return single(triple, Factor::Kind::other);
        }
        ++depth_;
        Terms all = tracer_.traits(triple).input ? opened(aligned(triple)) : constant(triple);
        --depth_;
        return all;
    }

    Expansion result;

private:
    [[nodiscard]] bool has_cosine(const Triple& triple) const {
        return measurements_.cosine_of(triple[0]) >= 0;
    }
    [[nodiscard]] bool is_lit(const Triple& triple) const { return measurements_.lit(triple[0]); }
    [[nodiscard]] bool is_fixed(const Triple& triple) const {
        return !tracer_.traits(triple).input;
    }

    // In vec3(0.0, x, 0.0), x speaks for all.
    [[nodiscard]] Triple aligned(const Triple& triple) const {
        if (flow_.made_alike(triple)) return triple;
        const Source best = *std::ranges::max_element(triple, {}, [&](const Source& source) {
            return std::pair{measurements_.cosine_of(source) >= 0,
                             !is_fixed({source, source, source})};
        });
        // A colour of which one channel was clamped by hand is still that colour.
        const bool in_its_place = flow_.value(best.value).type.rows >= 3 && best.component < 3 &&
                                  item(triple, best.component) == best;
        if (in_its_place) return {{{best.value, 0}, {best.value, 1}, {best.value, 2}}};
        return {best, best, best};
    }

    [[nodiscard]] Terms single(const Triple& triple, Factor::Kind kind) const {
        Factor factor{.kind = kind, .sources = triple, .numbers = flow_.numbers(triple)};
        if (factor.shades()) factor.cosine = measurements_.cosine_of(triple[0]);
        if (kind == Factor::Kind::input) factor.slot = flow_.slot(triple[0]);
        if (kind == Factor::Kind::texture)
            factor.slot = flow_.slot(flow_.value(triple[0].value).arguments[0].sources.at(0));
        return {{.factors = {factor}}};
    }

    [[nodiscard]] Terms closed(const Triple& triple) const {
        return single(triple, has_cosine(triple) ? Factor::Kind::curve : Factor::Kind::other);
    }

    [[nodiscard]] Terms constant(const Triple& triple) const {
        if (flow_.numbers(triple) == Vec3{0}) return {};
        Terms one = single(triple, Factor::Kind::constant);
        if (largest(one[0].factors[0].numbers) > 0) return one;
        one[0].factors[0].numbers *= -1;
        return negated(std::move(one));
    }

    // A number that comes from the geometry or a shadow test, and is taken as one factor.
    [[nodiscard]] bool is_share(const Triple& triple) const {
        if (has_cosine(triple) || flow_.value(triple[0].value).type.rows >= 3) return false;
        const Traits traits = tracer_.traits(triple);
        return traits.measure || traits.position || traits.texture;
    }

    Terms opened(const Triple& triple) {
        const glsl::Value& value = flow_.value(triple[0].value);
        const std::string_view operation = value.operation;
        const auto argument = [&](int which) { return flow_.argument(triple, which); };
        if (value.type.columns > 1) return closed(triple);  // a column has no role of its own
        if (operation == "input") return single(triple, Factor::Kind::input);
        if (value.arguments.empty()) return closed(triple);
        if (value.arguments[0].type.scalar == glsl::Scalar::sampler)
            return single(triple, Factor::Kind::texture);
        const int cosine = measurements_.cosine_of(triple[0]);
        if (cosine >= 0 && item(measurements_.cosines, cosine).value == triple[0].value)
            return single(triple, Factor::Kind::cosine);
        if (operation == "interpolate" ||
            (operation == "float" && flow_.slot(triple[0]).variable >= 0))
            return terms(argument(0));
        if (operation == "negate") return negated(terms(argument(0)));
        if (operation == "select")
            return terms(argument(flow_.number(argument(0)[0]) != 0 ? 1 : 2));
        const bool of_vectors = std::ranges::all_of(
            value.arguments, [](const glsl::Argument& one) { return one.type.columns == 1; });
        if (operation == "*" && of_vectors) return product(triple);
        if (operation == "*" && weighs_columns(value)) return columns(triple);
        if (operation == "/") return quotient(triple);
        if (is_share(triple)) return closed(triple);
        if (operation == "+" || operation == "-") return sum(triple);
        if (operation == "mix") return mixture(triple);
        if (is_one_of(operation, "max min clamp abs")) return limited(triple);
        if (operation == "pow" && has_cosine(argument(0)) && !is_lit(argument(0)) &&
            (flow_.number(argument(1)[0]) >= 1 || !raises_sum(triple)))
            return single(triple, Factor::Kind::power);
        return toned(triple);
    }

    // Whether a power below 1 is taken of a whole brightness, and not of one cosine.
    [[nodiscard]] bool raises_sum(const Triple& power) const {
        return flow_.operation(flow_.argument(power, 0)[0]) == "+";
    }

    Terms toned(const Triple& triple) {
        const glsl::Value& value = flow_.value(triple[0].value);
        const bool is_gamma = is_one_of(value.operation, "pow sqrt");
        for (int i = 0; i < std::ssize(value.arguments); ++i) {
            const Triple argument = flow_.argument(triple, i);
            const Traits traits = tracer_.traits(argument);
            const bool decodes = is_gamma && i == 0 && !traits.measure && !traits.position &&
                                 (value.type.rows >= 3 || traits.texture);
            // A brightness that sums the terms has gamma applied as one number.
            const bool is_sum =
                is_gamma && i == 0 && has_cosine(argument) && flow_.operation(argument[0]) == "+";
            if (!decodes && !is_sum &&
                (!is_lit(argument) || value.type.scalar != glsl::Scalar::real))
                continue;
            if (is_one_of(value.operation, "dot length step float sign")) break;
            result.tones.push_back({triple[0].value, has_cosine(argument)});
            return terms(argument);
        }
        return closed(triple);
    }

    Terms multiplied(const Terms& left, const Terms& right, int value) {
        Terms all;
        if (left.size() * right.size() > most_terms) {
            result.whole = false;
            return all;
        }
        for (const Term& a : left) {
            for (const Term& b : right) {
                Term& term = all.emplace_back(a.added || !b.added ? a : b);
                term.sign = a.sign * b.sign;
                std::ranges::copy((a.added || !b.added ? b : a).factors,
                                  std::back_inserter(term.factors));
                if (!term.added) term.made = flow_.value(value).at.place;
                for (Factor& factor : term.factors) factor.products.push_back(value);
                ++steps_;
            }
        }
        return all;
    }

    Terms product(const Triple& triple) {
        return multiplied(terms(flow_.argument(triple, 0)), terms(flow_.argument(triple, 1)),
                          triple[0].value);
    }

    // As in mat3(Kd, Ks, Ka) * vec3(n.l, peak, 1), and unlike a matrix that filters a colour.
    [[nodiscard]] bool weighs_columns(const glsl::Value& product) const {
        if (product.arguments[0].type.columns != 3 || product.arguments[0].type.rows != 3 ||
            product.arguments[1].type.size() != 3)
            return false;
        const Triple weights = triple_of(product.arguments[1]);
        return std::ranges::none_of(weights, [&](Source one) { return measurements_.lit(one); }) &&
               std::ranges::any_of(weights,
                                   [&](Source one) { return measurements_.cosine_of(one) >= 0; });
    }

    Terms columns(const Triple& triple) {
        const int value = triple[0].value;
        const std::vector<glsl::Argument>& sides = flow_.value(value).arguments;
        Terms all;
        for (std::size_t i = 0; i < 3; ++i) {
            const std::vector<Source>& cells = sides[0].sources;
            const Triple column{cells[3 * i], cells[3 * i + 1], cells[3 * i + 2]};
            const Source weight = sides[1].sources[i];
            all = added(std::move(all),
                        multiplied(terms(column), terms({weight, weight, weight}), value), value);
        }
        return all;
    }

    // Tone mapping divides one function of the lit colour by another.
    std::optional<Triple> shared_color(const Triple& top, const Triple& bottom) const {
        const std::vector<int> below = flow_.behind(bottom);
        for (const int index : flow_.behind(top)) {
            if (measurements_.lit({index}) && flow_.value(index).type.rows >= 3 &&
                std::ranges::binary_search(below, index, std::greater{}))
                return Triple{{{index, 0}, {index, 1}, {index, 2}}};
        }
        return {};
    }

    Terms quotient(const Triple& triple) {
        const Triple top = flow_.argument(triple, 0);
        const Triple bottom = flow_.argument(triple, 1);
        if (is_lit(top) && is_lit(bottom)) {
            result.tones.push_back({triple[0].value});
            return terms(shared_color(top, bottom).value_or(top));
        }
        Terms divisor = is_fixed(bottom) ? single(bottom, Factor::Kind::constant) : closed(bottom);
        divisor[0].factors[0].numbers = 1.0 / divisor[0].factors[0].numbers;
        divisor[0].factors[0].divides = true;
        return multiplied(terms(top), divisor, triple[0].value);
    }

    // A term of one factor is made where a local variable takes it, or else in the sum.
    [[nodiscard]] Place first_held(const Factor& factor, int sum) const {
        for (const int index : flow_.stores_of(factor.sources[0])) {
            const glsl::Store& store = item(flow_.recording.stores, index);
            if (store.scope != glsl::Scope::parameter) return store.at.place;
        }
        return flow_.value(sum).at.place;
    }

    Terms added(Terms left, Terms right, int value) {
        const bool joins = !left.empty() && !right.empty();
        std::ranges::move(right, std::back_inserter(left));
        for (Term& term : left) {
            if (term.made.line == 0) term.made = first_held(term.factors.front(), value);
            term.added |= joins;
        }
        if (left.size() > most_terms) result.whole = false;
        left.resize(std::min(left.size(), most_terms));
        return left;
    }

    // Half-Lambert's (1 + n.l) / 2 and a rim's 1 - n.v are curves, and no sums of light.
    [[nodiscard]] bool bends_cosine(const Triple& triple, bool subtracts) const {
        const int cosine = measurements_.cosine_of(triple[0]);
        const Triple left = flow_.argument(triple, 0);
        if (cosine < 0 || is_lit(triple) ||
            (!is_fixed(left) && !is_fixed(flow_.argument(triple, 1))))
            return false;
        const double c = flow_.number({item(measurements_.cosines, cosine).value});
        const double number = flow_.number(triple[0]);
        const double fixed = flow_.number(flow_.argument(triple, is_fixed(left) ? 0 : 1)[0]);
        return fixed != 0 &&
               (subtracts ||
                ((fixed == 1 || fixed == 0.5) &&
                 std::abs(std::abs(number / fixed - 1) - std::abs(c)) < 1e-5 && unclamped(triple)));
    }

    [[nodiscard]] bool unclamped(const Triple& triple) const {
        const int cosine = item(measurements_.cosines, measurements_.cosine_of(triple[0])).value;
        return std::ranges::none_of(flow_.behind(triple), [&](int index) {
            return index > cosine && is_one_of(flow_.value(index).operation, "max clamp");
        });
    }

    Terms sum(const Triple& triple) {
        const bool subtracts = flow_.operation(triple[0]) == "-";
        const Triple left = flow_.argument(triple, 0);
        const Triple right = flow_.argument(triple, 1);
        if (bends_cosine(triple, subtracts)) return closed(triple);
        // 1 - exp(-x) is tone mapping, and 1 - x a share.
        if (subtracts && is_fixed(left) && flow_.numbers(left) != Vec3{0}) {
            if (!is_lit(right)) return closed(triple);
            if (flow_.operation(right[0]).starts_with("exp")) return negated(terms(right));
        }
        return added(terms(left), subtracts ? negated(terms(right)) : terms(right),
                     triple[0].value);
    }

    // Terrain is coloured by a smooth step in the normal's cosine with an axis, which is no light.
    [[nodiscard]] bool is_slope(const Triple& share) const {
        const Cosine& cosine = item(measurements_.cosines, measurements_.cosine_of(share[0]));
        const Leg& other = cosine.others[0];
        return cosine.kind == Cosine::Kind::facing && !other.place() && other.end() &&
               other.end()->kind == Origin::Kind::fixed &&
               flow_.operation(share[0]) == "smoothstep" &&
               std::ranges::count(std::array{other.numbers.x, other.numbers.y, other.numbers.z},
                                  0) == 2;
    }

    Terms mixture(const Triple& triple) {
        const Triple share = flow_.argument(triple, 2);
        const int value = triple[0].value;
        if (is_lit(share) ||
            (is_fixed(share) && (flow_.number(share[0]) == 0 || flow_.number(share[0]) == 1)))
            return terms(flow_.argument(triple, flow_.number(share[0]) < 0.5 ? 0 : 1));
        const Terms from = terms(flow_.argument(triple, 0));
        const Terms to = terms(flow_.argument(triple, 1));
        if (has_cosine(share) && !is_slope(share)) {
            const Terms shading = terms(share);
            return added(added(from, multiplied(to, shading, value), value),
                         negated(multiplied(from, shading, value)), value);
        }
        const Terms part = single(share, Factor::Kind::other);
        Terms rest = part;
        rest[0].factors[0].numbers = 1.0 - rest[0].factors[0].numbers;
        rest[0].factors[0].complement = true;
        return added(multiplied(from, rest, value), multiplied(to, part, value), value);
    }

    Terms limited(const Triple& triple) {
        const glsl::Value& value = flow_.value(triple[0].value);
        Triple inner = flow_.argument(triple, 0);
        if (value.arguments.size() > 1) {
            Triple bound = flow_.argument(triple, 1);
            const auto rank = [&](const Triple& side) {
                return std::pair{has_cosine(side), !is_fixed(side)};
            };
            if (rank(bound) > rank(inner)) std::swap(inner, bound);
            // Of two lit colours the larger one counts; a floor under one stands for ambient light.
            if (has_cosine(bound) && flow_.numbers(triple) == flow_.numbers(bound)) inner = bound;
            if (value.operation != "min" && has_cosine(inner) &&
                largest(flow_.numbers(bound)) > 0.01) {
                result.floors.push_back(triple[0].value);
                if (is_lit(inner) && !has_cosine(bound))
                    return added(terms(inner), terms(bound), triple[0].value);
            }
        }
        Terms all = terms(inner);
        const Color before = flow_.numbers(inner);
        const int channel = before.r != 0 ? 0 : (before.g != 0 ? 1 : 2);
        const double ratio = flow_.numbers(triple)[channel] / before[channel];
        const bool of_one_light = std::ranges::all_of(all, [](const Term& term) {
            return std::ranges::any_of(term.factors, &Factor::shades);
        });
        if (ratio == 1 || before[channel] == 0 || !of_one_light || (ratio > 0 && is_lit(inner)))
            return all;
        for (Term& term : all) {
            term.factors.push_back({.kind = Factor::Kind::limit,
                                    .sources = triple,
                                    .numbers = Color{std::isfinite(ratio) ? ratio : 0}});
        }
        return all;
    }

    const Flow& flow_;
    const Tracer& tracer_;
    const Measurements& measurements_;
    int depth_ = 0;
    int steps_ = 0;
};

}  // namespace

bool Factor::is_grey() const {
    if (kind == Kind::constant) return numbers.r == numbers.g && numbers.g == numbers.b;
    return sources[0].value == sources[1].value && sources[0].component == sources[1].component;
}

Color Term::value() const {
    return gain() * shading();
}

double Term::shading() const {
    double product = sign;
    for (const Factor& factor : factors) product *= factor.shades() ? factor.numbers.r : 1;
    return product;
}

Color Term::gain() const {
    Color product{1};
    for (const Factor& factor : factors) product *= factor.shades() ? Color{1} : factor.numbers;
    return product;
}

const Factor* Term::find(Factor::Kind wanted) const {
    const auto found = std::ranges::find(factors, wanted, &Factor::kind);
    return found == factors.end() ? nullptr : &*found;
}

Expansion expand(const Triple& color, const Flow& flow, const Tracer& tracer,
                 const Measurements& measurements) {
    Expander expander{flow, tracer, measurements};
    Terms terms = expander.terms(color);
    expander.result.terms = std::move(terms);
    return std::move(expander.result);
}

}  // namespace phonglab::roles
