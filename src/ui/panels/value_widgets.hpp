// The widget for each kind of parameter.
#pragma once

#include "ui/panels/parameter_rows.hpp"

namespace phonglab::ui {

// Says whether it changed the value.
bool value_widget(const Description& description, Value& value, const RowStyle& style);

}  // namespace phonglab::ui
