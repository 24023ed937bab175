// Errors, warnings, offers and news. None of them lies over the picture or moves a control: news
// takes the empty end of the menu bar, and the rest a tray at the foot of the right column.
#pragma once

#include "lab/document/document.hpp"

namespace phonglab::ui {

struct NoticeTray {
    float contents_height = 0;  // in the last frame
};

// Ages the news, which fades by itself, and shows the newest. Call it in the menu bar's window.
void show_news(std::vector<Notice>& all);

// `failure` is why there is no picture, and shows for as long as it is given.
bool has_tray_notices(const std::vector<Notice>& all, const std::string& failure);
void tray_notices(std::vector<Notice>& all, const std::string& failure);

// The room that a tray with something in it takes of a column this high.
float tray_height(const NoticeTray& state, float column_height);

// At the cursor, and as wide as the window.
void notice_tray(NoticeTray& state, float height, const std::function<void()>& contents);

}  // namespace phonglab::ui
