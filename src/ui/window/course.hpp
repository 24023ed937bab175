// Going through the lessons: opening one, and laying the window out as it asks.
#pragma once

namespace phonglab::ui {

struct Workspace;

// Counted from 1. It comes back as it was left, in this run or in one that did not end properly.
// False if there is no such lesson.
bool open_lesson(Workspace& workspace, int number);

// Of the lesson that is open; 0 if none is.
int lesson_number(const Workspace& workspace);

// For a scene that has just arrived: its lesson's tab, drawer and selection.
void lay_out_lesson(Workspace& workspace);

// Outlines the lesson's controls in the coming frame. For one that is hidden, it outlines the tab
// or the section that leads there.
void point_out_controls(Workspace& workspace);

// Asks about the lessons that a crashed run had changed, if there are any.
void offer_lesson_recovery(Workspace& workspace);

}  // namespace phonglab::ui
