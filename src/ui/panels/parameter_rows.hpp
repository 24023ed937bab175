// A row of the panel for any described parameter: label, widget, tooltip and reset.
#pragma once

#include "phonglab/scene/parameter.hpp"
#include "ui/widgets/controls.hpp"

namespace phonglab::ui {

struct RowStyle {
    double scale = 1;  // the scene's size, which sets how fast lengths drag
    bool rgb = false;
    Mat3 view{1};  // for directions
};

enum class Edit { none, changed, reset };

// On a reset, `value` becomes `initial`.
Edit parameter_row(const Description& description, Value& value, const Value& initial,
                   const RowStyle& style = {});

// Rows for the owner's parameters that apply. `keys` is a blank-separated list; empty is all.
template <class Owner>
bool parameter_rows(Owner& owner, std::string_view keys = {}, const RowStyle& style = {},
                    const Owner& initial = {}) {
    bool changed = false;
    const std::string list = " " + std::string{keys} + " ";
    for (const Parameter<Owner>& parameter : parameters<Owner>()) {
        const bool listed =
            keys.empty() || list.find(" " + std::string{parameter.key} + " ") != std::string::npos;
        if (!listed || !parameter.applies_to(owner)) continue;
        Value value = parameter.get(owner);
        if (parameter_row(parameter, value, parameter.get(initial), style) == Edit::none) continue;
        parameter.write(owner, value, parameter);
        changed = true;
    }
    return changed;
}

// A texture's row, with its thumbnail and placement. `browse` asks for a new image; without it
// there is a box for a path.
Edit texture_row(const Description& description, Texture& texture, const Texture& initial,
                 const std::function<void()>& browse);

}  // namespace phonglab::ui
