// Rewrites a user's shader so that no loop in it can run for ever. Every line keeps its number.
#pragma once

#include <string>
#include <vector>

#include "phonglab/gl/api.hpp"

namespace phonglab {

// How often all of a stage's loops together may go round for one vertex or pixel. llvmpipe ends
// loops in silence after 65,535 tests of their conditions, and this must come first.
inline constexpr int loop_budget = 32000;

struct BudgetedText {
    std::string text;
    std::vector<int> loop_lines;  // loops are numbered from 1, in this order
    // Some loop does not plainly count up to a name or a number, so any frame might make it
    // endless.
    bool has_open_loop = false;
};

BudgetedText with_loop_budget(const std::string& source);

// From a BudgetedText, a stage that draws something only where the budget ran out, and only if the
// number of the loop to blame is at least the uniform `phonglab_from`. A vertex or geometry stage
// draws a point in the middle.
std::string as_loop_trial(const std::string& budgeted, GLenum stage);

}  // namespace phonglab
