// Finding and replacing plain text.
#pragma once

#include "ui/widgets/text/edited_text.hpp"

namespace phonglab::ui {

struct SearchPattern {
    std::string text;
    bool match_case = false;
    bool whole_words = false;

    bool operator==(const SearchPattern&) const = default;
};

// In order, and none overlapping. An empty pattern has none.
std::vector<TextRange> matches_of(std::string_view text, const SearchPattern& pattern);

// Selects the first match that starts at or after `from`, or the last that starts before it, going
// round the ends.
void select_match(EditedText& text, const std::vector<TextRange>& matches, std::size_t from,
                  bool backward);

// As one step of undo.
void replace_matches(EditedText& text, const std::vector<TextRange>& matches,
                     std::string_view with);

}  // namespace phonglab::ui
