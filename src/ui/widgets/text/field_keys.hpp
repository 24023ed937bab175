// The keys that work alike in every text, of one line or of many.
#pragma once

#include <functional>

#include "ui/widgets/text/edited_text.hpp"
#include "ui/widgets/text/keystroke.hpp"

namespace phonglab::ui {

// The system's clipboard, in UTF-8.
struct Clipboard {
    std::function<std::string()> read;
    std::function<void(const std::string&)> write;
};

// Types, erases, moves along a line, selects, copies, pastes and undoes. False for any other key.
bool press_in_field(EditedText& text, const Keystroke& stroke, const Clipboard& clipboard);

}  // namespace phonglab::ui
