// JSON holds only Unicode, while a file's name or a shader's comments may be in any code page. Such
// text is written as a list of pieces, with each stray byte as its number: ["caf", 233, ".png"].
#pragma once

#include <optional>

#include "phonglab/io/json/json_text.hpp"

namespace phonglab {

// A plain string if the text is UTF-8.
OrderedJson whole_text(std::string_view text);

// None unless it is a string or such a list.
std::optional<std::string> text_in(const Json& json);

}  // namespace phonglab
