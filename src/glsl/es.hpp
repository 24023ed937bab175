// Desktop GLSL for WebGL 2.
#pragma once

#include <map>

#include "glsl/source.hpp"

namespace phonglab::glsl {

// A stage in GLSL ES 300. Its #line directives give the lines of the text that it was made from.
struct EsText {
    std::string text;
    // By each name of the interface that had to change, what it was before.
    std::map<std::string, std::string> former_names;
};

// For a vertex or fragment stage from Program::for_driver, which may have been added to. Uniforms
// lose their initialisers. Throws a SourceError whose line counts in `text`.
EsText in_glsl_es(const std::string& text, Stage stage);

}  // namespace phonglab::glsl
