#pragma once

#include "phonglab/render/inspector.hpp"

namespace phonglab::ui {

struct NumberKind {
    bool is_flag = false;
    bool is_whole = false;
    int in_a_row = 1;  // a matrix shows one column to a row
};

// A tick box, a colour if the name says so, or numbers to drag. True if they changed.
bool number_fields(std::string_view name, NumberKind kind, std::vector<double>& values);

// A row for each uniform of a user's shader that the scene does not set. Its value goes in `tuned`.
void uniform_rows(std::map<std::string, std::vector<double>>& tuned,
                  const std::vector<FreeUniform>& uniforms);

}  // namespace phonglab::ui
