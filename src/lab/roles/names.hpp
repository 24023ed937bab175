// What the name of an input suggests. That only breaks ties among the roles that its use allows.
#pragma once

#include "glsl/program.hpp"
#include "lab/roles/binding.hpp"

namespace phonglab::roles {

// A name taken apart, so that `u_lightDir`, `light.direction` and `LIGHT_DIR` look alike.
class Name {
public:
    explicit Name(std::string_view name);

    // Each takes a blank-separated list, of which any one will do.
    [[nodiscard]] bool has(std::string_view parts) const;
    [[nodiscard]] bool has_word(std::string_view words) const;

private:
    std::string words_;  // with a blank before and after each
    std::string joined_;
};

// Its role is `keep` if the name suggests nothing.
Binding suggested_by(std::string_view name, const glsl::Type& type, glsl::Storage storage);

// From light_color to light_ambient.
inline bool is_light_color(Role role) {
    return role >= Role::light_color && role <= Role::light_ambient;
}

// The space that a name states, as `lightPosEye` and `light_dir_world` do.
Space space_named(std::string_view name);

// Whether a matrix is named as one that only turns, or only moves. Neither stretches.
bool names_a_rotation(std::string_view name);
bool names_a_translation(std::string_view name);

// Whether a switch is for something beyond the equation, such as fog, shadows or skinning.
bool names_an_extra(std::string_view name);

// "lights[2].color" is element 2 of the family "lights[].color". Only the first index counts.
struct Element {
    std::string family;
    int index = 0;
};

Element element_of(std::string_view name);

}  // namespace phonglab::roles
