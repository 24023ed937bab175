// A row of the panel for any described parameter: label, widget, tooltip and reset.
#pragma once

#include "phonglab/scene/parameter.hpp"
#include "ui/panels/panel_context.hpp"
#include "ui/widgets/controls.hpp"

namespace phonglab::ui {

struct RowStyle {
    double scale = 1;  // the scene's size, which sets how fast lengths drag
    bool rgb = false;
    Mat3 view{1};  // for directions
    PanelContext* context = nullptr;
    std::string owner;  // what the rows' controls are named after, such as "material."

    [[nodiscard]] std::string control(std::string_view key) const {
        return owner + std::string{key};
    }
    [[nodiscard]] Standing standing(std::string_view key) const {
        return context ? context->standing_of(control(key)) : Standing{};
    }
};

enum class Edit { none, changed, reset };

// On a reset, `value` becomes `initial`. There is no row unless it is offered, for which `applies`
// decides if the context does not.
Edit parameter_row(const Description& description, Value& value, const Value& initial,
                   const RowStyle& style = {}, bool applies = true);

// The same with a widget of the caller's, which says whether it changed the value.
Edit custom_row(const Description& description, Value& value, const Value& initial,
                const RowStyle& style, const std::function<bool(Value&)>& widget,
                bool applies = true);

// Shows `widget`: as it is, or disabled under the obstacle's reason and a button to remove it.
void unless_blocked(const std::optional<Obstacle>& obstacle, std::string_view name,
                    const std::string& control, PanelContext* context,
                    const std::function<void()>& widget);

// What a tooltip says of an obstacle.
std::string explanation(const Obstacle& obstacle);

// Rows for the owner's parameters that apply. `keys` is a blank-separated list; empty is all.
template <class Owner>
bool parameter_rows(Owner& owner, std::string_view keys = {}, const RowStyle& style = {},
                    const Owner& initial = {}) {
    bool changed = false;
    const std::string list = " " + std::string{keys} + " ";
    for (const Parameter<Owner>& parameter : parameters<Owner>()) {
        const bool listed =
            keys.empty() || list.find(" " + std::string{parameter.key} + " ") != std::string::npos;
        if (!listed) continue;
        Value value = parameter.get(owner);
        if (parameter_row(parameter, value, parameter.get(initial), style,
                          parameter.applies_to(owner)) == Edit::none)
            continue;
        parameter.write(owner, value, parameter);
        changed = true;
    }
    return changed;
}

// A texture's row, with its thumbnail and placement. `browse` asks for a new image; without it
// there is a box for a path.
Edit texture_row(const Description& description, Texture& texture, const Texture& initial,
                 const std::function<void()>& browse, const RowStyle& style = {});

}  // namespace phonglab::ui
