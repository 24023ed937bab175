// The roles that follow from what meets the normal in a dot product.
#include <algorithm>

#include "lab/roles/claims.hpp"
#include "lab/roles/names.hpp"

namespace phonglab::roles {
namespace {

class VectorClaimer {
public:
    VectorClaimer(Claims& claims, const Reading& reading)
        : claims_{claims}, reading_{reading}, flow_{reading.flow} {}

    void claim() {
        if (reading_.position >= 0) whole(reading_.position, {.role = Role::position});
        for (const Term& term : reading_.color.terms) {
            if (term.kind == Term::Kind::diffuse) light(term);
        }
        for (const Term& term : reading_.color.terms) {
            if (term.kind == Term::Kind::highlight) highlight(term);
            if (term.kind == Term::Kind::extra && term.cosine >= 0)
                surface(reading_.cosine(term.cosine));
        }
    }

private:
    void whole(int variable, Binding binding) {
        if (variable < 0) return;
        claims_.add({variable}, static_cast<int>(item(claims_.inputs, variable).values.size()),
                    std::move(binding));
    }

    void surface(const Cosine& cosine) {
        whole(cosine.normal.normal()->slot.variable, {.role = Role::normal});
        for (const Origin& origin : cosine.normal.frame) {
            if (origin.kind == Origin::Kind::map)
                whole(origin.slot.variable, {.role = Role::normal_map});
        }
    }

    // A light in the eye is one input for both.
    [[nodiscard]] bool is_headlight(const Leg& leg) const {
        const Slot end = input_at_end(leg);
        return end.variable >= 0 && claims_.hint(end.variable) == Role::eye &&
               std::ranges::any_of(reading_.color.terms, [&](const Term& term) {
                   const Leg* viewer =
                       term.kind == Term::Kind::highlight ? reading_.viewer_of(term) : nullptr;
                   return viewer && same_end(*viewer, leg);
               });
    }

    void light(const Term& term) {
        surface(reading_.cosine(term.cosine));
        const Leg& leg = reading_.light_of(term);
        // Only the strongest use of a cosine tells its sign: mix() also makes a negative term.
        const bool is_counterweight =
            std::ranges::any_of(reading_.color.terms, [&](const Term& other) {
                return other.cosine == term.cosine && other.sign > term.sign;
            });
        if (!is_counterweight && !is_headlight(leg)) light(leg, sense_of(reading_, term));
    }

    void light(const Leg& leg, double sense) {
        const int seat = claims_.seat_of(leg, reading_);
        const Slot slot = input_at_end(leg);
        if (slot.variable < 0) return;
        // Old OpenGL's light points toward the light, whatever the shader makes of it.
        const bool is_old = claims_.variable(slot.variable).name.starts_with("gl_");
        const bool toward = is_old || sense * leg.end()->sign > 0;
        Claim* known = claims_.find(slot);
        const Role other_kind = leg.place() ? Role::light_direction : Role::light_position;
        if (known && known->binding.role == other_kind) {
            known->binding.reversed = leg.place() ? !known->binding.reversed : !toward;
            known->binding.role = Role::light_place;
            ++claims_.count;
        }
        claims_.add(slot, 3,
                    {.role = leg.place() ? Role::light_position : Role::light_direction,
                     .light = seat,
                     .reversed = !leg.place() && toward});
    }

    void highlight(const Term& term) {
        const Cosine& cosine = reading_.cosine(term.cosine);
        surface(cosine);
        const Leg& leg = reading_.light_of(term);
        if (cosine.kind == Cosine::Kind::facing && !leg.place() && term.facing >= 0) {
            const int seat = claims_.seat_of(reading_.cosine(term.facing).others[0], reading_);
            claims_.add(input_at_end(leg), 3, {.role = Role::half_vector, .light = seat});
        } else if (cosine.kind == Cosine::Kind::facing) {
            claims_.add(input_at_end(leg), 3, {.role = Role::eye});
        } else if (leg.end() && leg.place() && !is_headlight(leg)) {
            light(leg, 1);
        } else if (leg.end() && term.facing < 0) {
            light(leg, cosine.kind == Cosine::Kind::mirror ? -1 : 1);
        }
        if (const Leg* viewer = reading_.viewer_of(term)) eye(*viewer, term);
        if (const Factor* power = term.find(Factor::Kind::power)) shininess(*power);
    }

    void eye(const Leg& viewer, const Term& term) {
        const Slot slot = input_at_end(viewer);
        if (slot.variable < 0) return;
        const Role hint = claims_.hint(slot.variable);
        if (viewer.place() || (hint != Role::camera_backward && hint != Role::light_direction))
            return claims_.add(slot, 3, {.role = Role::eye});
        const bool is_mirrored =
            reading_.cosine(term.cosine).kind == Cosine::Kind::mirror && term.light == 1;
        claims_.add(
            slot, 3,
            {.role = Role::camera_backward, .reversed = (viewer.end()->sign < 0) != is_mirrored},
            ToldBy::name);
    }

    void shininess(const Factor& power) {
        const Source exponent = flow_.argument(power.sources, 1)[0];
        std::vector<Slot> slots;
        for (const Slot& slot : flow_.slots_behind({&exponent, 1})) {
            const glsl::Variable& variable = claims_.variable(slot.variable);
            if (variable.type.scalar != glsl::Scalar::sampler && variable.type.rows != 2 &&
                !Name{variable.name}.has("rough"))
                slots.push_back(slot);
        }
        if (slots.empty()) return;
        const Slot slot = *std::ranges::max_element(slots, {}, [&](const Slot& one) {
            return claims_.hint(one.variable) == Role::shininess;
        });
        // An input that is scaled far, as from 0..1 to 0..128, is no exponent itself.
        const double ratio = flow_.number(exponent) /
                             item(item(claims_.inputs, slot.variable).values, slot.component);
        if (flow_.slot(exponent) == slot || (ratio >= 0.05 && ratio <= 8))
            claims_.add(slot, 1, {.role = Role::shininess});
    }

    Claims& claims_;
    const Reading& reading_;
    const Flow& flow_;
};

}  // namespace

void claim_vectors(Claims& claims, const Reading& reading) {
    VectorClaimer{claims, reading}.claim();
    claim_reach(claims, reading);
}

}  // namespace phonglab::roles
