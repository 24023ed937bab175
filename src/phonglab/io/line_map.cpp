#include "phonglab/io/line_map.hpp"

#include <algorithm>
#include <span>
#include <unordered_map>

#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

struct NumberedLine {
    std::string_view text;  // without the blanks around it
    int number = 0;
};

using LineSpan = std::span<const NumberedLine>;

std::vector<NumberedLine> numbered_lines(std::string_view text) {
    const bool ends_empty = text.empty() || text.back() == '\n' || text.back() == '\r';
    std::vector<NumberedLine> lines;
    int number = 1;
    while (!text.empty()) lines.push_back({trimmed(take_line(text)), number++});
    if (ends_empty) lines.push_back({"", number});
    return lines;
}

void pair_lines(std::vector<int>& map, const NumberedLine& from, const NumberedLine& to) {
    map[static_cast<std::size_t>(from.number - 1)] = to.number;
}

// How much pairing two lines is worth: most if they are equal, less if they only start or end
// alike. Blank lines and lone braces are everywhere, so they say little.
float likeness(std::string_view a, std::string_view b) {
    if (a == b) return a.size() > 1 ? 2 : 0.25F;
    const std::size_t shorter = std::min(a.size(), b.size());
    std::size_t head = 0;
    while (head < shorter && a[head] == b[head]) ++head;
    std::size_t tail = 0;
    while (head + tail < shorter && a[a.size() - 1 - tail] == b[b.size() - 1 - tail]) ++tail;
    const float share =
        static_cast<float>(2 * (head + tail)) / static_cast<float>(a.size() + b.size());
    return share >= 0.4F ? share : 0;
}

// The pairing, in order, of the greatest total likeness (Needleman and Wunsch 1970).
void pair_best(std::vector<int>& map, LineSpan from, LineSpan to) {
    std::vector<std::vector<float>> best(from.size() + 1, std::vector<float>(to.size() + 1));
    for (std::size_t i = from.size(); i-- > 0;) {
        for (std::size_t j = to.size(); j-- > 0;) {
            best[i][j] = std::max({best[i + 1][j], best[i][j + 1],
                                   best[i + 1][j + 1] + likeness(from[i].text, to[j].text)});
        }
    }
    for (std::size_t i = 0, j = 0; i < from.size() && j < to.size();) {
        if (best[i][j] == best[i + 1][j]) {
            ++i;
        } else if (best[i][j] == best[i][j + 1]) {
            ++j;
        } else {
            pair_lines(map, from[i++], to[j++]);
        }
    }
}

// Where to cut two long stretches in two: at the middle one of the lines that each has just once.
std::pair<std::size_t, std::size_t> cut_between(LineSpan from, LineSpan to) {
    std::unordered_map<std::string_view, int> count;
    std::unordered_map<std::string_view, std::vector<std::size_t>> places;
    for (const NumberedLine& line : from) ++count[line.text];
    for (std::size_t j = 0; j < to.size(); ++j) places[to[j].text].push_back(j);
    std::vector<std::pair<std::size_t, std::size_t>> shared;
    for (std::size_t i = 1; i < from.size(); ++i) {
        const std::vector<std::size_t>& found = places[from[i].text];
        if (count[from[i].text] == 1 && found.size() == 1) shared.emplace_back(i, found[0]);
    }
    return shared.empty() ? std::pair{from.size() / 2, to.size() / 2} : shared[shared.size() / 2];
}

void pair_in_order(std::vector<int>& map, LineSpan from, LineSpan to) {
    constexpr std::size_t largest_table = 250'000;
    while (!from.empty() && !to.empty() && from.front().text == to.front().text) {
        pair_lines(map, from.front(), to.front());
        from = from.subspan(1);
        to = to.subspan(1);
    }
    while (!from.empty() && !to.empty() && from.back().text == to.back().text) {
        pair_lines(map, from.back(), to.back());
        from = from.first(from.size() - 1);
        to = to.first(to.size() - 1);
    }
    if (from.size() < 2 || to.size() <= largest_table / from.size())
        return pair_best(map, from, to);
    const auto [i, j] = cut_between(from, to);
    pair_in_order(map, from.first(i), to.first(j));
    pair_in_order(map, from.subspan(i), to.subspan(j));
}

// Of the lines left over, one has moved if its text turns up elsewhere, and has been rewritten if
// a new line stands in its place.
void pair_leftovers(std::vector<int>& map, LineSpan from, LineSpan to) {
    std::vector<bool> taken(to.size() + 1);
    for (const int number : map) taken[static_cast<std::size_t>(number)] = true;
    const auto take = [&](std::size_t old_index, int number) {
        const auto index = static_cast<std::size_t>(number);
        if (map[old_index] != 0 || index > to.size() || taken[index]) return;
        taken[index] = true;
        map[old_index] = number;
    };
    std::unordered_map<std::string_view, int> unpaired;
    for (const NumberedLine& line : to) {
        if (!taken[static_cast<std::size_t>(line.number)]) unpaired.emplace(line.text, line.number);
    }
    for (std::size_t i = 0; i < from.size(); ++i) {
        const auto moved = unpaired.find(from[i].text);
        if (moved != unpaired.end() && from[i].text.size() > 1) take(i, moved->second);
    }
    take(0, 1);
    for (std::size_t i = 1; i < from.size(); ++i) {
        if (map[i - 1] != 0) take(i, map[i - 1] + 1);
    }
}

}  // namespace

LineMap::LineMap(std::string_view old_text, std::string_view new_text) {
    const std::vector<NumberedLine> from = numbered_lines(old_text);
    const std::vector<NumberedLine> to = numbered_lines(new_text);
    new_lines_.resize(from.size());
    new_count_ = static_cast<int>(to.size());
    pair_in_order(new_lines_, from, to);
    pair_leftovers(new_lines_, from, to);
}

std::optional<int> LineMap::find(int old_line) const {
    if (old_line < 1 || old_line > std::ssize(new_lines_)) return {};
    const int line = new_lines_[static_cast<std::size_t>(old_line - 1)];
    return line == 0 ? std::nullopt : std::optional{line};
}

int LineMap::nearest(int old_line) const {
    if (const std::optional<int> line = find(old_line)) return *line;
    for (int above = std::min(old_line, static_cast<int>(new_lines_.size())); above >= 1; --above) {
        if (const std::optional<int> line = find(above)) return std::min(*line + 1, new_count_);
    }
    return 1;
}

}  // namespace phonglab
