#pragma once

#include "phonglab/scene/parameter.hpp"

namespace phonglab {

// A value as it is typed on a command line: "true", "64", "1,0.5,0". What does not suit the
// description comes back as text, for checked() to refuse.
Value typed_value(const Description& description, std::string_view text);

// One, two or three numbers as the value that they spell; for a curve, any count.
Value value_from_numbers(const Description& description, const std::vector<double>& numbers);

}  // namespace phonglab
