// The values inside a user's fragment shader, at the probed pixel.
#pragma once

#include "lab/inspect/trace.hpp"

namespace phonglab::ui {

// `cursor` is the editor's, in bytes.
void watch_rows(Shader& shader, const Trace& trace, std::size_t cursor);

// What to write after each line of the shader, by its number.
std::map<int, std::string> traced_notes(const Trace& trace);

}  // namespace phonglab::ui
