// A shader with fewer inputs than the equation has factors takes them multiplied together.
// A term is never given a colour that the shader has an input for, and left out of that term.
#include <algorithm>

#include "lab/roles/claims.hpp"
#include "lab/roles/names.hpp"

namespace phonglab::roles {
namespace {

class Completer {
public:
    Completer(Claims& claims, const Reading& reading) : claims_{claims}, reading_{reading} {
        for (const Knowledge& input : claims.inputs) {
            for (const Claim& claim : input.claims)
                has_color_ |= claim.binding.role == Role::diffuse_color;
        }
    }

    void complete() {
        const Terms& terms = reading_.color.terms;
        const bool is_lit =
            std::ranges::any_of(terms, [](const Term& term) { return term.cosine >= 0; });
        for (const Term& term : terms) {
            if (term.kind == Term::Kind::diffuse) diffuse(term);
            if (term.kind == Term::Kind::highlight) highlight(term);
        }
        for (const Term& term : terms) {
            if (term.kind == Term::Kind::flat && is_lit) ambient(term);
            if (term.kind == Term::Kind::flat && !is_lit)
                give(term, Role::kd, {Role::diffuse_color});
        }
    }

private:
    [[nodiscard]] bool is_only_in(const Factor& factor, Term::Kind kind) const {
        return std::ranges::none_of(reading_.color.terms, [&](const Term& term) {
            return term.kind != kind &&
                   std::ranges::count(term.factors, factor.slot, &Factor::slot) > 0;
        });
    }

    // Whether another light's term has this factor too.
    [[nodiscard]] bool is_shared(const Factor& factor, const Term& own) const {
        return std::ranges::any_of(reading_.color.terms, [&](const Term& term) {
            return std::ranges::count(term.factors, factor.slot, &Factor::slot) > 0 &&
                   claims_.seat_of(term, reading_) != claims_.seat_of(own, reading_);
        });
    }

    [[nodiscard]] int seat_by_index(const Factor& factor) const {
        const int index = element_of(claims_.variable(factor.slot.variable).name).index;
        return index < std::ssize(claims_.seats) ? index : 0;
    }

    // Multiplies it into the first of `hosts` that is a factor of this kind of term alone.
    void give(const Term& term, Role missing, std::initializer_list<Role> hosts) {
        if (claims_.has_role(term, missing)) return;
        for (const Role host : hosts) {
            for (const Factor& factor : term.factors) {
                Claim* claim = claims_.find(factor);
                if (!claim || claim->binding.role != host || !is_only_in(factor, term.kind))
                    continue;
                if (is_of_light(missing) && is_shared(factor, term)) continue;
                claim->binding.times.push_back(missing);
                if (is_of_light(missing))
                    claim->binding.light =
                        claims_.seat_of(term, reading_).value_or(seat_by_index(factor));
                return;
            }
        }
    }

    [[nodiscard]] bool lacks_light(const Term& term) const {
        return !claims_.has_role(term, Role::light_color) &&
               !claims_.has_role(term, Role::light_diffuse) &&
               !claims_.has_role(term, Role::light_specular);
    }

    [[nodiscard]] bool is_mapped(const Term& term) const {
        return claims_.has_role(term, Role::texture) || claims_.has_role(term, Role::vertex_color);
    }

    // Whether each light's diffuse term has a vector of its own, to carry the surface's colour.
    [[nodiscard]] bool all_can_carry_color() const {
        const auto carries = [&](const Factor& factor) {
            const Claim* claim = claims_.find(factor);
            return claim && !factor.is_grey() && is_only_in(factor, Term::Kind::diffuse) &&
                   (claim->binding.role == Role::kd || claim->binding.role == Role::light_diffuse);
        };
        return std::ranges::all_of(reading_.color.terms, [&](const Term& term) {
            return term.kind != Term::Kind::diffuse || std::ranges::any_of(term.factors, carries);
        });
    }

    void diffuse(const Term& term) {
        give(term, Role::kd, {Role::light_diffuse, Role::diffuse_color});
        // Where the colour would lose its hue or miss a light, it is left to the map.
        if (!has_color_ && (!is_mapped(term) || all_can_carry_color()))
            give(term, Role::diffuse_color, {Role::kd, Role::light_diffuse});
        if (lacks_light(term)) give(term, Role::light_diffuse, {Role::kd, Role::diffuse_color});
    }

    void highlight(const Term& term) {
        give(term, Role::ks, {Role::light_specular});
        if (lacks_light(term)) give(term, Role::light_specular, {Role::ks});
    }

    void ambient(const Term& term) {
        const bool has_ambient = std::ranges::any_of(reading_.color.terms, [&](const Term& one) {
            return claims_.has_role(one, Role::ambient);
        });
        const bool has_light = claims_.has_role(term, Role::ambient) ||
                               claims_.has_role(term, Role::light_color) ||
                               claims_.has_role(term, Role::light_ambient);
        if (!has_ambient || !has_light)
            give(term, has_ambient ? Role::light_ambient : Role::ambient, {Role::ka});
        give(term, Role::ka, {Role::ambient, Role::light_ambient});
        if (is_colored_like_diffuse(term))
            give(term, Role::diffuse_color, {Role::ka, Role::ambient, Role::light_ambient});
    }

    // Whether this term has the diffuse term's texture and vertex colour, or else an ambient
    // colour that is the material's own, beside a diffuse colour that stands for kd too.
    [[nodiscard]] bool is_colored_like_diffuse(const Term& flat) const {
        const auto diffuse =
            std::ranges::find(reading_.color.terms, Term::Kind::diffuse, &Term::kind);
        if (diffuse == reading_.color.terms.end() ||
            !claims_.has_role(*diffuse, Role::diffuse_color))
            return false;
        if (is_mapped(*diffuse)) return is_mapped(flat) && !has_color_;
        const auto has_own = [&](const Term& term, Role role) {
            return std::ranges::any_of(term.factors, [&](const Factor& factor) {
                const Claim* claim = claims_.find(factor);
                return claim && claim->binding.role == role &&
                       !is_light_color(claims_.hint(factor.slot.variable)) &&
                       (role == Role::kd || !factor.is_grey());
            });
        };
        if (has_color_) return has_own(flat, Role::ka) && !has_own(*diffuse, Role::kd);
        return has_own(flat, Role::ka) || has_own(flat, Role::ambient);
    }

    Claims& claims_;
    const Reading& reading_;
    bool has_color_ = false;  // whether an input of its own has the surface's colour
};

}  // namespace

void complete_terms(Claims& claims, const Reading& reading) {
    Completer{claims, reading}.complete();
}

}  // namespace phonglab::roles
