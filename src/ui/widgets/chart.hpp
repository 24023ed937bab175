#pragma once

#include "ui/widgets/controls.hpp"

namespace phonglab::ui {

struct Curve {
    std::string name;
    Color color{1};
    std::vector<Vec2> points;
    bool bold = false;
};

// `function` at even steps of x from 0 to `last`.
std::vector<Vec2> sampled(double last, const std::function<double(double)>& function);

// Axes from 0 to `top_right`, with a legend.
void line_chart(const std::vector<Curve>& curves, Vec2 top_right, std::string_view x_label,
                Vec2 size);

// The half plane over a surface. Points are (degrees from the normal, length); the light comes in
// at -`incidence`.
void polar_chart(const std::vector<Curve>& curves, double incidence, Vec2 size);

}  // namespace phonglab::ui
