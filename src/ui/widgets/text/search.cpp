#include "ui/widgets/text/search.hpp"

#include "phonglab/io/text.hpp"
#include "ui/widgets/text/characters.hpp"

namespace phonglab::ui {

std::vector<TextRange> matches_of(std::string_view text, const SearchPattern& pattern) {
    if (pattern.text.empty()) return {};
    const std::string searched = pattern.match_case ? std::string{text} : lower(text);
    const std::string wanted = pattern.match_case ? pattern.text : lower(pattern.text);
    const auto splits_word = [&](std::size_t at) {
        return at > 0 && at < text.size() && is_word_byte(text[at - 1]) && is_word_byte(text[at]);
    };
    std::vector<TextRange> matches;
    for (std::size_t at = searched.find(wanted); at != std::string::npos;) {
        const TextRange match{at, at + wanted.size()};
        const bool counts = !pattern.whole_words || (!splits_word(at) && !splits_word(match.end));
        if (counts) matches.push_back(match);
        at = searched.find(wanted, counts ? match.end : at + 1);
    }
    return matches;
}

void select_match(EditedText& text, const std::vector<TextRange>& matches, std::size_t from,
                  bool backward) {
    if (matches.empty()) return;
    const auto next = static_cast<std::size_t>(
        std::ranges::lower_bound(matches, from, {}, &TextRange::begin) - matches.begin());
    const TextRange match = matches[(next + matches.size() - (backward ? 1 : 0)) % matches.size()];
    text.select({match.begin, match.end});
}

void replace_matches(EditedText& text, const std::vector<TextRange>& matches,
                     std::string_view with) {
    if (matches.empty()) return;
    std::string rewritten;
    std::size_t copied = matches.front().begin;
    for (const TextRange match : matches) {
        rewritten += TextRange{copied, match.begin}.in(text.text());
        rewritten += with;
        copied = match.end;
    }
    text.replace({matches.front().begin, copied}, rewritten);
}

}  // namespace phonglab::ui
