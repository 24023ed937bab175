// Several stages in one file: marks such as `#type vertex`, or `#ifdef VERTEX`.
#pragma once

#include "glsl/text/tokens.hpp"

namespace phonglab::glsl {

struct Section {
    std::vector<std::string> lines;   // without comments; those of other stages are empty
    std::vector<std::string> macros;  // to define, so that the stage's #ifdef sections count
};

// Both take decoded text. A file without sections is all one section, of any stage.
Section section_of(std::string_view text, Stage stage);
std::vector<Stage> stages_with_sections(std::string_view text);

}  // namespace phonglab::glsl
