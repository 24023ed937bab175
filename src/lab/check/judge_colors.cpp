// The surface's colour belongs in the ambient and the diffuse term, and not in the highlight.
#include <fmt/format.h>

#include <algorithm>

#include "lab/check/judges.hpp"
#include "lab/roles/names.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/geometry.hpp"

namespace phonglab::check {
namespace {

using roles::Factor;
using roles::Name;
using roles::Reading;
using roles::Role;
using roles::Term;

bool same_hue(Color a, Color b) {
    return glm::dot(unit(a), unit(b)) > 1 - 1e-9;
}

// The compiler folds a global constant and forgets its name, so that is looked for in the text:
// it is the word before a vector of these numbers.
std::string constant_in(std::string_view text, Color color) {
    for (std::size_t at = text.find("vec"); at != std::string_view::npos;
         at = text.find("vec", at + 1)) {
        std::string_view rest = trimmed(text.substr(std::min(at + 4, text.size()), 80));
        Color written{0};
        for (int i = 0; i < 3 && !rest.empty() && (rest[0] == '(' || rest[0] == ','); ++i) {
            rest = trimmed(rest.substr(1));
            written[i] = take_number(rest).value_or(0);
            rest = trimmed(rest.substr(rest.starts_with('f') ? 1 : 0));
        }
        if (!same_hue(written, color)) continue;
        const std::size_t start = text.rfind('\n', at) + 1;
        const std::string before = replaced(text.substr(start, at - start), "=", " ");
        const std::vector<std::string_view> words = words_of(before);
        if (words.size() >= 2 && is_one_of(words.front(), "const #define"))
            return std::string{words.back()};
    }
    return {};
}

class ColorJudge {
public:
    ColorJudge(const Bench& bench, const Reading& reading) : bench_{bench}, reading_{reading} {}

    [[nodiscard]] std::vector<const Factor*> surface_colors(const Term& term) const {
        std::vector<const Factor*> colors;
        for (const Factor& factor : term.factors) {
            if (is_surface(factor, term)) colors.push_back(&factor);
        }
        return colors;
    }

    void judge(Evidence& evidence) const {
        for (const Term& term : reading_.color.terms) {
            if (term.kind != Term::Kind::diffuse || !is_foremost(reading_, term)) continue;
            const std::vector<const Factor*> colors = surface_colors(term);
            for (const Term& other : reading_.color.terms) {
                if (other.kind == Term::Kind::highlight && other.facing == term.cosine &&
                    is_foremost(reading_, other))
                    highlight(other, colors, evidence);
            }
            if (!colors.empty()) ambient(term, colors, evidence);
            if (colors.empty()) colorless(term, evidence);
            repeats(term, colors, evidence);
        }
    }

private:
    // The input's name, or that of the first variable that held a constant.
    [[nodiscard]] std::string name_of(const Factor& factor) const {
        if (factor.slot.variable >= 0)
            return roles::item(bench_.program.variables, factor.slot.variable).written;
        const std::vector<int> stores = reading_.flow.stores_of(factor.sources[0]);
        if (!stores.empty()) {
            const glsl::Store& first = roles::item(reading_.flow.recording.stores, stores.back());
            if (first.content.type.rows >= 3) return first.name;
        }
        for (const glsl::SourceFile& file : bench_.program.files) {
            std::string name = factor.is_grey() ? "" : constant_in(file.text, factor.numbers);
            if (!name.empty()) return name;
        }
        return {};
    }

    // The name that the term's own line is likely to use.
    [[nodiscard]] std::string shown_name(const Factor& factor) const {
        const std::vector<int> stores = reading_.flow.stores_of(factor.sources[0]);
        if (!stores.empty())
            return roles::item(reading_.flow.recording.stores, stores.front()).name;
        return name_of(factor).empty() ? "vec3" + shown(factor.numbers) : name_of(factor);
    }

    [[nodiscard]] Role role_of(const Factor& factor) const {
        const bool is_bound_to_numbers = factor.kind == Factor::Kind::input &&
                                         bench_.role_of(factor.slot) == Role::constant &&
                                         factor.numbers != Color{1};
        if (factor.kind != Factor::Kind::constant && !is_bound_to_numbers)
            return bench_.role_of(factor.slot);
        return roles::suggested_by(name_of(factor), {.rows = 3}, glsl::Storage::uniform).role;
    }

    [[nodiscard]] bool same_color(const Factor& a, const Factor& b) const {
        if (!b.is_color() || a.kind != b.kind || a.divides != b.divides) return false;
        if (a.kind != Factor::Kind::constant)
            return a.slot.variable == b.slot.variable && a.is_grey() == b.is_grey();
        return a.is_grey() ? a.numbers == b.numbers && name_of(a) == name_of(b)
                           : same_hue(a.numbers, b.numbers);
    }

    [[nodiscard]] const Factor* find_in(const Term& term, const Factor& color) const {
        const auto found = std::ranges::find_if(
            term.factors, [&](const Factor& one) { return same_color(color, one); });
        return found == term.factors.end() ? nullptr : &*found;
    }

    [[nodiscard]] bool is_in(Term::Kind kind, const Factor& color) const {
        return std::ranges::any_of(reading_.color.terms, [&](const Term& term) {
            return term.kind == kind && find_in(term, color);
        });
    }

    static bool is_surface_role(Role role) {
        return role == Role::texture || role == Role::vertex_color || role == Role::diffuse_color ||
               role == Role::kd;
    }

    // A colour that is called no more than a colour is its light's, if that light has no other, the
    // surface has one, and the ambient term goes without it.
    [[nodiscard]] bool may_be_lights(const Factor& color, const Term& term) const {
        const bool is_guess =
            color.kind == Factor::Kind::constant ||
            std::ranges::any_of(bench_.inputs, [&](const roles::BoundInput& input) {
                return input.variable == color.slot.variable &&
                       input.told_by == roles::ToldBy::idle;
            });
        if (!is_guess || Name{name_of(color)}.has("mat obj surf albedo base diff tint") ||
            is_in(Term::Kind::flat, color))
            return false;
        bool has_surface = false;
        for (const Factor& other : term.factors) {
            if (&other == &color || !other.is_color() || other.is_grey()) continue;
            if (roles::is_light_color(role_of(other))) return false;
            has_surface |= is_surface_role(role_of(other)) && !is_in(Term::Kind::highlight, other);
        }
        return has_surface;
    }

    [[nodiscard]] bool is_surface(const Factor& factor, const Term& term) const {
        if (!factor.is_color() || factor.divides) return false;
        const Role role = role_of(factor);
        if (role == Role::diffuse_color && may_be_lights(factor, term)) return false;
        if (factor.kind != Factor::Kind::constant)
            return !factor.is_grey() && is_surface_role(role);
        if (factor.numbers == Color{1} || roles::is_light_color(role)) return false;
        if (is_surface_role(role) || factor.is_grey()) return is_surface_role(role);
        // A colour without a telling name is the light's, unless something else is.
        const auto has_other = [&](bool (*fits)(Role)) {
            return std::ranges::any_of(term.factors, [&](const Factor& other) {
                return &other != &factor && other.is_color() && !other.is_grey() &&
                       fits(role_of(other));
            });
        };
        if (has_other(is_surface_role)) return false;
        return has_other(roles::is_light_color) || is_in(Term::Kind::flat, factor) ||
               !is_in(Term::Kind::highlight, factor);
    }

    void highlight(const Term& term, const std::vector<const Factor*>& colors,
                   Evidence& evidence) const {
        const auto peak = std::ranges::find(term.factors, term.cosine, &Factor::cosine);
        for (const Factor* color : colors) {
            const Factor* tint = find_in(term, *color);
            if (!tint || !(term.shading() > 0)) continue;
            Term untinted = term;
            untinted.factors.erase(untinted.factors.begin() + (tint - term.factors.data()));
            return evidence.add(
                {"specular-tinted", reading_.flow.value(meeting_of(*tint, *peak)).at.place,
                 fmt::format("The highlight is multiplied by the surface's colour, {0}. With {1} "
                             "for that, the highlight is {2} where "
                             "{3} is expected. Multiply only the ambient and diffuse terms by {0}, "
                             "and add the highlight afterwards.",
                             shown_name(*tint), shown(tint->numbers), shown(term.value()),
                             shown(untinted.value())),
                 -std::abs(term.shading() - 0.7)});
        }
    }

    [[nodiscard]] bool has_specular_color() const {
        return std::ranges::any_of(reading_.color.terms, [&](const Term& term) {
            return std::ranges::any_of(term.factors, [&](const Factor& factor) {
                return factor.kind == Factor::Kind::input && !factor.is_grey() &&
                       Name{name_of(factor)}.has("spec");
            });
        });
    }

    // A material may have an ambient colour of its own, beside a diffuse one that stands for kd
    // too.
    [[nodiscard]] bool has_own_color(const Term& flat, const Term& diffuse,
                                     const Factor& color) const {
        const Role role = role_of(color);
        if (color.kind == Factor::Kind::texture) return flat.find(Factor::Kind::texture) != nullptr;
        if (role == Role::vertex_color) {
            return std::ranges::any_of(flat.factors, [&](const Factor& own) {
                return own.kind == Factor::Kind::input &&
                       reading_.tracer.traits(own.sources).attribute;
            });
        }
        const bool has_kd_besides = std::ranges::any_of(diffuse.factors, [&](const Factor& other) {
            return &other != &color && other.kind == Factor::Kind::input &&
                   role_of(other) == Role::kd;
        });
        const bool has_ka_besides = std::ranges::any_of(flat.factors, [](const Factor& other) {
            return other.kind == Factor::Kind::input && other.is_grey();
        });
        if (has_kd_besides && !(has_ka_besides && has_specular_color())) return false;
        const bool is_one_of_three = role == Role::kd || Name{name_of(color)}.has("diff") ||
                                     color.kind == Factor::Kind::constant;
        return std::ranges::any_of(flat.factors, [&](const Factor& own) {
            const std::string name = own.is_color() ? name_of(own) : "";
            const bool is_vector =
                !own.is_grey() || (own.kind == Factor::Kind::constant && color.kind == own.kind &&
                                   Name{name_of(color)}.has("diff"));
            if (!own.is_color() || !is_vector) return false;
            const Role named = roles::suggested_by(name, {.rows = 3}, glsl::Storage::uniform).role;
            if (role_of(own) == Role::ka || role_of(own) == Role::diffuse_color) return true;
            const bool is_light = roles::is_light_color(named) ||
                                  role_of(own) == Role::light_color ||
                                  Name{name}.has_word("la ia ca intensity");
            const bool may_be_folded = own.kind == Factor::Kind::constant && color.kind == own.kind;
            return !is_light && (color.kind == Factor::Kind::constant
                                     ? may_be_folded || Name{name_of(color)}.has("diff")
                                     : is_one_of_three);
        });
    }

    void ambient(const Term& diffuse, const std::vector<const Factor*>& colors,
                 Evidence& evidence) const {
        // A texture says the most about what the surface's colour is, and kd the least.
        const Factor& color = **std::ranges::max_element(colors, {}, [&](const Factor* one) {
            return std::tuple{one->kind == Factor::Kind::texture, role_of(*one) != Role::kd,
                              !one->is_grey()};
        });
        if (color.is_grey()) return;
        const Term* bare = nullptr;
        for (const Term& term : reading_.color.terms) {
            if (term.kind != Term::Kind::flat || !(largest(term.value()) > 0)) continue;
            const bool shares = std::ranges::any_of(colors, [&](const Factor* one) {
                return find_in(term, *one) &&
                       (one == &color || color.kind != Factor::Kind::texture);
            });
            if (shares || has_own_color(term, diffuse, color)) return;
            if (!bare) bare = &term;
        }
        if (!bare) return;
        evidence.add(
            {"ambient-untinted", bare->made,
             fmt::format("The ambient term is not multiplied by the surface's colour, {0}, "
                         "so shadows lose their hue. With {1} for that, "
                         "the term is {2} where {3} is expected. Multiply it by {0}.",
                         shown_name(color), shown(color.numbers), shown(bare->value()),
                         shown(bare->value() * color.numbers))});
    }

    // The ambient term shows that the surface has a colour, and the diffuse term lacks it.
    void colorless(const Term& diffuse, Evidence& evidence) const {
        for (const Term& term : reading_.color.terms) {
            if (term.kind != Term::Kind::flat || !(largest(term.value()) > 0)) continue;
            for (const Factor* color : surface_colors(term)) {
                const bool is_plainly_so = role_of(*color) == Role::diffuse_color &&
                                           color->kind == Factor::Kind::input &&
                                           term.factors.size() > 1;
                if (!is_plainly_so || is_in(Term::Kind::diffuse, *color)) continue;
                evidence.add(
                    {"differs", diffuse.made,
                     fmt::format("The diffuse term is not multiplied by the surface's colour: it "
                                 "is {1} where {2} is expected. Multiply it by {0}.",
                                 shown_name(*color), shown(diffuse.value()),
                                 shown(diffuse.value() * color->numbers)),
                     diffuse.shading(), "colourless"});
            }
        }
    }

    void repeats(const Term& term, const std::vector<const Factor*>& colors,
                 Evidence& evidence) const {
        for (const Factor* color : colors) {
            const Factor* first = find_in(term, *color);
            if (first == color || color->is_grey() || color->kind == Factor::Kind::constant)
                continue;
            evidence.add({"differs", reading_.flow.value(meeting_of(*color, *first)).at.place,
                          fmt::format("The diffuse term is multiplied by {} twice: it has {} of it "
                                      "where {} is expected. Multiply by it once.",
                                      shown_name(*color), shown(color->numbers * color->numbers),
                                      shown(color->numbers)),
                          0, "twice"});
        }
    }

    const Bench& bench_;
    const Reading& reading_;
};

}  // namespace

std::vector<const Factor*> surface_colors(const Bench& bench, const Reading& reading,
                                          const Term& term) {
    return ColorJudge{bench, reading}.surface_colors(term);
}

void judge_colors(const Bench& bench, const Case& one, Evidence& evidence) {
    ColorJudge{bench, *one.reading}.judge(evidence);
}

}  // namespace phonglab::check
