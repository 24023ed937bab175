// Drives the editor's text as hands would. In a marked text `|` is the cursor, and `^` is where
// the selection starts.
#pragma once

#include "phonglab/io/encoding.hpp"
#include "phonglab/io/text.hpp"
#include "ui/widgets/text/code_text.hpp"

namespace phonglab::ui {

class Typist {
public:
    explicit Typist(const std::string& marked)
        : code{replaced(replaced(marked, "|", ""), "^", "")} {
        const std::size_t cursor = std::min(replaced(marked, "^", "").find('|'), marked.size());
        const std::size_t anchor = replaced(marked, "|", "").find('^');
        code.text.select({anchor == std::string::npos ? cursor : anchor, cursor});
    }

    // Blank-separated chords, such as "Ctrl+Shift+Left Delete".
    Typist& press(std::string_view chords) {
        for (const std::string_view chord : words_of(chords)) {
            taken = code.press({split(chord, '+').back(), contains(chord, "Ctrl+"),
                                contains(chord, "Shift+"), contains(chord, "Alt+")},
                               board());
        }
        return *this;
    }

    Typist& type(std::string_view text) {
        for (const char32_t character : code_points(text))
            taken = code.press({.character = character}, board());
        return *this;
    }

    [[nodiscard]] std::string marked() const {
        const Caret caret = code.text.caret();
        std::string text = code.text.text();
        text.insert(caret.cursor, "|");
        if (caret.anchor != caret.cursor)
            text.insert(caret.anchor + (caret.anchor > caret.cursor ? 1 : 0), "^");
        return text;
    }

    // The completions that are showing, with a blank after each.
    std::string offered() {
        std::string names;
        for (const Completion& one : code.completions().names) names += one.name + ' ';
        return names;
    }

    CodeText code;
    std::string clipboard;
    bool taken = false;  // the last key was the editor's

private:
    Clipboard board() {
        return {[this] { return clipboard; },
                [this](const std::string& text) { clipboard = text; }};
    }
};

inline std::string after_keys(const std::string& marked, std::string_view chords) {
    return Typist{marked}.press(chords).marked();
}

}  // namespace phonglab::ui
