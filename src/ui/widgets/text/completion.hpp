// What the name at the cursor could become.
#pragma once

#include "ui/widgets/text/text_buffer.hpp"

namespace phonglab::ui {

struct Completion {
    std::string name;
    std::string type;  // empty for GLSL's own words
};

struct Completions {
    TextRange typed;                // the start of the name, which a choice replaces
    std::vector<Completion> names;  // the user's own first, innermost first
    std::size_t chosen = 0;
};

// Names in scope that start as the one before `cursor` does, in any case; after a dot, the members
// of that struct. There are none in a comment or a directive, or where a new name is being
// declared. `included` is the code of other files that this text can use.
Completions completions_at(std::string_view text, std::size_t cursor,
                           std::string_view included = {});

}  // namespace phonglab::ui
