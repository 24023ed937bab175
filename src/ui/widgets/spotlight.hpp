// Finding a control by its name, to point it out. A name is a path of what the window shows:
// "Material/Kd", "Material/More/Side", or for a control in no tab, its label alone.
#pragma once

#include <imgui.h>

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace phonglab::ui {

struct ControlBox {
    ImVec2 min;  // in screen pixels, and without a row's label
    ImVec2 max;
    bool visible = false;  // not scrolled out of view
};

struct Spotlight {
    std::vector<std::string> lit;  // these get an outline
    // For this many frames, only sections with a lit control are open, and it is scrolled into
    // view.
    int seeking = 0;
    std::map<std::string, ControlBox> seen;  // every named control of the last frame
};

// While one lives, controls report to its spotlight. Without one, as in a host, they report to
// nobody. Make one for each frame.
class SpotlightFrame {
public:
    explicit SpotlightFrame(Spotlight& spotlight);
    ~SpotlightFrame();
    SpotlightFrame(const SpotlightFrame&) = delete;
    SpotlightFrame& operator=(const SpotlightFrame&) = delete;
    SpotlightFrame(SpotlightFrame&&) = delete;
    SpotlightFrame& operator=(SpotlightFrame&&) = delete;
};

// Starts the names of the controls that follow in this ImGui window with `title`.
void name_region(std::string_view title);

// Names the last item. Rows, buttons and list entries do so themselves.
void name_control(std::string_view name);

// For an item that starts with its label: call the first where the label ends, and the second
// after the item.
void begin_named_row(std::string_view name);
void end_named_row();

// A heading that folds, and is part of the names that follow. Says whether it is open.
bool section(const char* title);

}  // namespace phonglab::ui
