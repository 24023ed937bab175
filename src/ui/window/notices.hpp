// Errors, warnings and news, over the picture's bottom left corner.
#pragma once

#include "lab/document/document.hpp"
#include "ui/window/overlay.hpp"

namespace phonglab::ui {

// News fades by itself. `failure` is why there is no picture, and shows for as long as it is given.
void notices(std::vector<Notice>& all, const std::string& failure, const PictureArea& area);

}  // namespace phonglab::ui
