// Where the lines of an old text are in a new one, so that marks can follow them.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace phonglab {

// A line is followed when others come and go around it, and when it is itself indented, edited or
// moved. Lines count from 1.
class LineMap {
public:
    LineMap(std::string_view old_text, std::string_view new_text);

    // Nothing if the line was deleted, or never was.
    [[nodiscard]] std::optional<int> find(int old_line) const;

    // For a deleted line, the one that now stands in its place.
    [[nodiscard]] int nearest(int old_line) const;

private:
    std::vector<int> new_lines_;  // by old line; 0 for none
    int new_count_ = 1;
};

}  // namespace phonglab
