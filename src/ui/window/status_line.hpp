#pragma once

#include "lab/document/document.hpp"
#include "ui/window/picture.hpp"

namespace phonglab::ui {

// A load's progress with its Cancel button, or else what the picture cost.
void status_line(Document& document, const Picture& picture);

}  // namespace phonglab::ui
