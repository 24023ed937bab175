// Keys and typed characters travel as one type, so that one queue keeps them in order.
#pragma once

#include <string>
#include <string_view>

namespace phonglab::ui {

// Either a key or a character. The A key gives both: first the key "A", then the character 'a'.
struct Keystroke {
    std::string_view key;  // "O", "1", "/", "F1", "Space", "Escape", "Left"; empty for a character
    bool control = false;  // or Command
    bool shift = false;
    bool alt = false;
    bool repeated = false;  // the key is being held down
    char32_t character = 0;

    // Such as "Ctrl+Shift+S".
    [[nodiscard]] std::string chord() const {
        return std::string{control ? "Ctrl+" : ""} + (alt ? "Alt+" : "") + (shift ? "Shift+" : "") +
               std::string{key};
    }

    [[nodiscard]] bool is_function_key() const { return key.size() > 1 && key[0] == 'F'; }
};

}  // namespace phonglab::ui
