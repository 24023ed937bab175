// A colour's role follows from the terms that it is a factor of: the light's colour is in the
// diffuse term and the highlight, the surface's in the diffuse and the ambient term.
#include <algorithm>
#include <map>

#include "lab/roles/claims.hpp"
#include "lab/roles/names.hpp"

namespace phonglab::roles {
namespace {

// One input as a factor, and where it is one.
struct Use {
    Slot slot;
    bool grey = false;
    bool sampler = false;
    bool flat = false;
    bool diffuse = false;
    bool highlight = false;
    std::set<int> seats;
    std::vector<const Term*> terms;
    Role hint = Role::keep;
};

class ColorClaimer {
public:
    ColorClaimer(Claims& claims, const Reading& reading) : claims_{claims}, reading_{reading} {
        for (const Term& term : reading.color.terms) {
            const bool is_off = std::ranges::any_of(term.factors, [](const Factor& factor) {
                return factor.kind == Factor::Kind::other && factor.complement &&
                       factor.numbers == Color{0};
            });
            if (term.kind != Term::Kind::extra && !is_off) gather(term);
        }
        // What is sure goes first, and the rest takes the roles that are left.
        std::ranges::stable_sort(uses_, {}, [](const Use& use) {
            return std::tuple{!use.sampler, use.grey,       use.hint == Role::keep,
                              !use.diffuse, !use.highlight, use.flat == use.highlight};
        });
    }

    void claim() {
        for (const Use& use : uses_) {
            if (!claims_.has(use.slot)) claim(use);
        }
    }

private:
    // A colour in the struct that has a light's position or direction is that light's.
    [[nodiscard]] Role hint_for(int variable) const {
        const Role hint = claims_.hint(variable);
        const std::string& name = claims_.variable(variable).name;
        const std::string owner = name.substr(0, name.rfind('.') + 1);
        const bool is_lights =
            std::ranges::any_of(claims_.seats, [&](const std::vector<Leg>& legs) {
                const Slot end = input_at_end(legs[0]);
                const std::string other =
                    end.variable < 0 ? "" : claims_.variable(end.variable).name;
                return !owner.empty() && other.starts_with(owner) &&
                       Name{other.substr(owner.size())}.has_word("pos position dir direction") &&
                       !Name{other.substr(owner.size())}.has("light");
            });
        if (!is_lights || item(claims_.inputs, variable).chosen || is_light_color(hint) ||
            !Name{name}.has_word("color colour diffuse specular ambient") ||
            Name{name}.has("mat obj surf"))
            return hint;
        return Role::light_color;
    }

    void gather(const Term& term) {
        is_lit_ |= term.cosine >= 0;
        for (const Factor& factor : term.factors) {
            if (factor.slot.variable < 0) continue;
            const glsl::Variable& variable = claims_.variable(factor.slot.variable);
            const bool sampler = factor.kind == Factor::Kind::texture;
            if (!sampler && variable.type.scalar != glsl::Scalar::real) continue;
            const Slot slot{factor.slot.variable, factor.is_grey() ? factor.slot.component : 0};
            const auto [known, is_new] = places_.try_emplace(slot, uses_.size());
            if (is_new)
                uses_.push_back({.slot = slot,
                                 .grey = factor.is_grey(),
                                 .sampler = sampler,
                                 .hint = hint_for(slot.variable)});
            Use& use = uses_[known->second];
            use.flat |= term.kind == Term::Kind::flat;
            use.diffuse |= term.kind == Term::Kind::diffuse;
            use.highlight |= term.kind == Term::Kind::highlight;
            if (const std::optional<int> seat = claims_.seat_of(term, reading_))
                use.seats.insert(*seat);
            use.terms.push_back(&term);
        }
    }

    // Whether every term of this use has a factor of that role already.
    [[nodiscard]] bool is_taken(const Use& use, Role role) const {
        return std::ranges::all_of(use.terms,
                                   [&](const Term* term) { return claims_.has_role(*term, role); });
    }

    [[nodiscard]] bool has_light(const Use& use) const {
        return std::ranges::all_of(use.terms, [&](const Term* term) {
            return term->cosine < 0 || claims_.has_role(*term, Role::light_color) ||
                   claims_.has_role(*term, Role::light_diffuse) ||
                   claims_.has_role(*term, Role::light_specular);
        });
    }

    [[nodiscard]] Role first_free(const Use& use, std::initializer_list<Role> roles) const {
        for (const Role role : roles) {
            const bool of_light = role >= Role::light_color && role <= Role::light_specular;
            if (of_light ? !has_light(use) && use.seats.size() <= 1 : !is_taken(use, role))
                return role;
        }
        return Role::keep;
    }

    // Whether the shader has other lights, which this factor is not shared with.
    [[nodiscard]] bool is_of_one_light(const Use& use) const {
        return use.seats.size() == 1 && std::ranges::any_of(uses_, [&](const Use& other) {
                   return other.seats.size() > 1 && other.diffuse == use.diffuse;
               });
    }

    [[nodiscard]] Binding sampler_role(const Use& use) const {
        const Binding& hint = item(claims_.inputs, use.slot.variable).hint;
        const Binding white{.role = Role::constant, .numbers = {1}};
        if (hint.role == Role::constant && !(use.diffuse && hint.numbers.size() > 1)) return hint;
        if (use.diffuse || !is_lit_)
            return is_taken(use, Role::texture) ? white : Binding{.role = Role::texture};
        if (use.highlight) return {.role = Role::specular_map};
        const bool glows =
            hint.role != Role::ka && has_other_flat_term(use) && !is_taken(use, Role::ambient);
        return glows ? Binding{.role = Role::constant, .numbers = {0, 0, 0, 1}}
                     : Binding{.role = Role::texture};
    }

    [[nodiscard]] bool has_other_flat_term(const Use& use) const {
        return std::ranges::any_of(reading_.color.terms, [&](const Term& term) {
            return term.kind == Term::Kind::flat && std::ranges::count(use.terms, &term) == 0 &&
                   term.factors.size() > use.terms[0]->factors.size();
        });
    }

    [[nodiscard]] Role flat_role(const Use& use) const {
        if (use.hint == Role::ke) return is_taken(use, Role::ke) ? Role::keep : Role::ke;
        if (is_taken(use, Role::ke)) return Role::keep;
        if (!is_lit_ && use.hint != Role::ambient && use.hint != Role::ka)
            return use.grey ? Role::keep : first_free(use, {Role::diffuse_color});
        if (use.hint == Role::keep && !use.grey && use.terms[0]->factors.size() == 1 &&
            has_other_flat_term(use))
            return Role::ke;
        if (use.hint == Role::diffuse_color && !has_surface_color()) return Role::diffuse_color;
        const bool of_material =
            use.hint == Role::ka || use.hint == Role::kd || use.hint == Role::diffuse_color;
        if (of_material || is_taken(use, Role::ambient) || is_taken(use, Role::light_ambient))
            return first_free(use, {Role::ka});
        // The scene's own ambient light goes to the first term that can take it.
        return has_ambient() ? Role::light_ambient : Role::ambient;
    }

    [[nodiscard]] bool has_surface_color() const {
        return std::ranges::any_of(uses_, [&](const Use& use) {
            const Claim* claim = claims_.find(use.slot);
            return use.diffuse && !use.grey &&
                   !is_light_color(claim ? claim->binding.role : use.hint);
        });
    }

    [[nodiscard]] bool has_ambient() const {
        return std::ranges::any_of(reading_.color.terms, [&](const Term& term) {
            return claims_.has_role(term, Role::ambient);
        });
    }

    // For a factor of both the diffuse term and the highlight.
    [[nodiscard]] Role shared_role(const Use& use, bool of_light) const {
        const bool of_surface = use.hint == Role::diffuse_color || use.hint == Role::kd;
        if (use.grey)
            return of_surface ? first_free(use, {Role::kd}) : first_free(use, {Role::light_color});
        if (of_light)
            return use.seats.size() > 1 || !has_light(use) ? Role::light_color : Role::keep;
        if (!use.flat && is_light_by_default(use) && !has_light(use)) return Role::light_color;
        if (of_surface && !((is_of_one_light(use) || is_light_by_default(use)) && !has_light(use)))
            return first_free(use, {Role::diffuse_color, Role::kd});
        return first_free(use, {Role::light_color, Role::diffuse_color, Role::kd});
    }

    [[nodiscard]] Role lit_role(const Use& use) const {
        const bool of_light =
            is_light_color(use.hint) || (use.hint == Role::keep && is_of_one_light(use));
        if (use.diffuse && use.highlight) return shared_role(use, of_light);
        if (use.highlight)
            return of_light ? first_free(use, {Role::light_specular, Role::ks})
                            : first_free(use, {Role::ks, Role::light_specular});
        if (of_light) return first_free(use, {use.flat ? Role::light_color : Role::light_diffuse});
        if (use.grey)
            return use.flat ? Role::keep : first_free(use, {Role::kd, Role::light_diffuse});
        if (use.hint == Role::kd && !use.flat)
            return first_free(use, {Role::kd, Role::diffuse_color});
        if (use.flat || use.hint == Role::diffuse_color || has_grey_partner(use))
            return first_free(use, {Role::diffuse_color, Role::kd, Role::light_diffuse});
        return first_free(use, {Role::kd, Role::light_diffuse, Role::diffuse_color});
    }

    // A plain `color` is the light's, if the surface has another and its own lights have none.
    [[nodiscard]] bool is_light_by_default(const Use& use) const {
        const auto is_plain = [&](const Use& one) {
            return !Name{claims_.variable(one.slot.variable).name}.has(
                "mat obj surf albedo base diff tint");
        };
        const auto is_light = [&](const Use& other) {
            return &other != &use && !other.grey && other.diffuse &&
                   std::ranges::find_first_of(other.terms, use.terms) != other.terms.end() &&
                   (is_light_color(other.hint) || (other.hint == Role::keep && other.highlight));
        };
        return (use.hint == Role::diffuse_color || use.hint == Role::keep) && is_plain(use) &&
               !item(claims_.inputs, use.slot.variable).chosen &&
               std::ranges::none_of(uses_, is_light) &&
               std::ranges::any_of(uses_, [&](const Use& other) {
                   return !other.grey && other.diffuse && !other.highlight &&
                          (other.sampler || other.hint == Role::vertex_color ||
                           other.hint == Role::diffuse_color || other.hint == Role::kd ||
                           other.hint == Role::keep || !is_plain(other));
               });
    }

    // Beside a single number for kd, a vector is the surface's colour.
    [[nodiscard]] bool has_grey_partner(const Use& use) const {
        return std::ranges::any_of(uses_, [&](const Use& other) {
            return other.grey && other.terms == use.terms && !is_light_color(other.hint);
        });
    }

    // A light's ambient colour is not in a lit term, so its name or its falloff tells its seat.
    [[nodiscard]] int seat_for(const Use& use) const {
        if (!use.seats.empty()) return *use.seats.begin();
        const std::string& name = claims_.variable(use.slot.variable).name;
        const auto likeness = [&](const std::vector<Leg>& legs) {
            const Slot end = input_at_end(legs[0]);
            const std::string other = end.variable < 0 ? "" : claims_.variable(end.variable).name;
            return std::pair{element_of(name).index == element_of(other).index,
                             std::ranges::mismatch(name, other).in1 - name.begin()};
        };
        return static_cast<int>(std::ranges::max_element(claims_.seats, {}, likeness) -
                                claims_.seats.begin());
    }

    // Colours from 0 to 255 are divided by that before all else.
    [[nodiscard]] static bool is_in_bytes(const Use& use) {
        const std::vector<Factor>& factors = use.terms[0]->factors;
        const auto own = std::ranges::find(
            factors, use.slot.variable, [](const Factor& factor) { return factor.slot.variable; });
        return !own->products.empty() && std::ranges::any_of(factors, [&](const Factor& factor) {
            return factor.kind == Factor::Kind::constant &&
                   std::abs(factor.numbers.r * 255 - 1) < 0.01 &&
                   factor.products.front() == own->products.front();
        });
    }

    void claim(const Use& use) {
        const glsl::Variable& variable = claims_.variable(use.slot.variable);
        if (use.sampler) return claims_.add({use.slot.variable}, 4, sampler_role(use));
        if (variable.storage == glsl::Storage::attribute) {
            if (use.grey) return;
            const bool tints = use.diffuse || !is_lit_ || use.hint == Role::vertex_color;
            Binding binding{.role =
                                tints ? Role::vertex_color : (use.highlight ? Role::ks : Role::ka)};
            if (is_in_bytes(use)) binding.numbers = {255};
            return claims_.add(use.slot, variable.type.size(), binding);
        }
        if (use.grey && Name{variable.name}.has("exposure gamma")) return;
        Binding binding{.role = use.diffuse || use.highlight ? lit_role(use) : flat_role(use)};
        if (is_of_light(binding.role)) binding.light = seat_for(use);
        if (is_in_bytes(use)) binding.numbers = {255};
        if (binding.role == Role::keep && use.grey) return;
        if (binding.role == Role::keep) binding = {.role = Role::constant, .numbers = {1, 1, 1, 1}};
        claims_.add(use.slot, use.grey ? 1 : 3, binding,
                    use.hint == Role::keep || use.grey ? ToldBy::use : ToldBy::name);
    }

    Claims& claims_;
    const Reading& reading_;
    std::vector<Use> uses_;
    std::map<Slot, std::size_t> places_;  // in uses_, while they are gathered
    bool is_lit_ = false;
};

}  // namespace

void claim_colors(Claims& claims, const Reading& reading) {
    ColorClaimer{claims, reading}.claim();
    claim_surface(claims, reading);
}

}  // namespace phonglab::roles
