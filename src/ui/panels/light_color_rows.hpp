#pragma once

#include "ui/panels/parameter_rows.hpp"

namespace phonglab::ui {

// A light's diffuse and specular colours as two rows: a hue, and a strength that multiplies it.
bool light_color_rows(Light& light, const Light& initial, const RowStyle& style);

}  // namespace phonglab::ui
