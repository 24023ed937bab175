// What the code editor shows besides the text, and what it tells in return. Lines count from 1.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace phonglab::ui {

struct CodeProblem {
    enum class Weight { error, warning };

    int line = 0;  // 0 if it concerns the whole file
    std::string message;
    Weight weight = Weight::error;
};

struct CodeMarks {
    // An idle breakpoint is one that the run never reaches.
    enum class Breakpoint { plain, conditional, idle };

    std::vector<CodeProblem> problems;
    std::map<int, Breakpoint> breakpoints;
    std::map<int, std::string> notes;  // written after their lines
    int current_line = 0;              // where a run stands; 0 for nowhere
};

// Of one frame. A line of 0 means that it did not happen.
struct CodeEvents {
    int gutter_clicked = 0;
    int gutter_right_clicked = 0;
    std::string hovered;  // the variable that the pointer rests on, such as `lights[i].color`
    int hovered_line = 0;
};

}  // namespace phonglab::ui
