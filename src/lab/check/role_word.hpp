// The one word for a role that scripts match on.
#pragma once

#include <string>
#include <string_view>

namespace phonglab {

// Drops the light's number, the space and the further factors: "light_position@1:view" is
// "light_position". "0", "1" and a flat normal map get their words, and other numbers stay.
std::string role_word(std::string_view binding_text);

}  // namespace phonglab
