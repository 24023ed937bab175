// Rewrites a fragment shader so that it outputs the value of one of its own variables. The
// uniform `phonglab_pick` chooses among several marks; with `phonglab_count` set, the output is
// how many components that value has, or 0 where the mark was never reached.
#pragma once

#include <string>
#include <vector>

namespace phonglab {

// An expression to read after the statement that ends on a line.
struct Mark {
    std::string expression;
    int line = 0;
    std::size_t statement = 0;  // the number of its last token, where known; else 0
};

// One mark for each assignment in main(), and for a struct, one for each member.
std::vector<Mark> assignments_in_main(std::string_view source);

// Lines keep their numbers. `as_picture` makes the output opaque, and a single number grey.
std::string with_marks(const std::string& source, const std::vector<Mark>& marks, bool as_picture);

}  // namespace phonglab
