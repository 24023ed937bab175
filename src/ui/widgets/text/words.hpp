// Moving by words. A word is a run of letters and digits, or a run of other signs.
#pragma once

#include "ui/widgets/text/text_buffer.hpp"

namespace phonglab::ui {

// Past the blanks and the word that follow. A line's end is a stop of its own.
std::size_t word_end_after(const TextBuffer& buffer, std::size_t offset);
std::size_t word_start_before(const TextBuffer& buffer, std::size_t offset);

// The word, or the run of blanks, at a cursor. Between a name and a sign it is the name.
TextRange word_around(const TextBuffer& buffer, std::size_t offset);

}  // namespace phonglab::ui
