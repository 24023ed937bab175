// The characters of a text that is mostly UTF-8, and the room that each takes on the screen.
#pragma once

#include <string>
#include <string_view>

namespace phonglab::ui {

constexpr int tab_cells = 4;

struct Character {
    char32_t code = 0;
    std::size_t bytes = 0;  // 0 at the end of the text
};

// A byte that is no part of a UTF-8 sequence is a character of its own, read as Latin-1.
Character character_at(std::string_view text, std::size_t offset);

// Where the character that holds this byte starts.
std::size_t character_start(std::string_view text, std::size_t offset);

std::string utf8_of(char32_t code);

// Letters, digits, the underscore, and every byte beyond ASCII.
bool is_word_byte(char byte);

// What a character that leaves no ink is called, as in "no-break space". Empty for all others,
// and for the plain space and the tab.
std::string_view invisible_name(char32_t code);

// The cells that a character takes when it starts at `column`. An invisible one takes four,
// for its number.
int cells_of(char32_t code, int column);

}  // namespace phonglab::ui
