// Going through the lessons: opening one, and laying the window out as it asks.
#pragma once

#include <map>

#include "phonglab/ui.hpp"
#include "ui/window/comparing.hpp"

namespace phonglab::ui {

struct Workspace;

// What the student had pointed out in each lesson. The Document keeps the lessons' scenes.
struct LessonPlaces {
    struct Place {
        Selection selection;
        Comparing comparing;
    };

    fs::path open;  // empty if the scene is no lesson
    std::map<fs::path, Place> left;
};

// Counted from 1. It comes back as it was left, in this run or in one that did not end properly.
// False if there is no such lesson.
bool open_lesson(Workspace& workspace, int number);

// Of the lesson that is open; 0 if none is.
int lesson_number(const Workspace& workspace);

// For a scene that has just arrived: the first notes the place in the lesson that it replaces, and
// the second sets the tab, drawer and selection for its own.
void leave_lesson(Workspace& workspace);
void lay_out_lesson(Workspace& workspace);

// Outlines the lesson's controls in the coming frame. For one that is hidden, it outlines the tab
// or the section that leads there.
void point_out_controls(Workspace& workspace);

// Asks about the lessons that a crashed run had changed, if there are any.
void offer_lesson_recovery(Workspace& workspace);

}  // namespace phonglab::ui
