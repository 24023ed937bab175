// The debugger as the window has it: what was recorded, and what its parts show of that.
#pragma once

#include "lab/inspect/debugger/debugger.hpp"
#include "lab/inspect/debugger/statement.hpp"
#include "ui/window/code_link.hpp"
#include "ui/window/probed_pixel.hpp"

namespace phonglab::ui {

// Worked out once for each move, and not in every frame.
struct DebugView {
    std::vector<debug::Leaf> results;
    std::vector<debug::Leaf> ingredients;
    std::vector<debug::Operation> operations;
    std::vector<debug::Node> locals;
    std::vector<debug::Node> globals;
    std::vector<debug::Node> inputs;
    std::vector<debug::Node> uniforms;
    std::vector<debug::Reading> watches;
    std::vector<debug::Trouble> troubles;
    std::vector<debug::Leaf> directions;  // to draw as arrows
    std::map<std::string, CodeMarks> marks;
};

// The corners that a varying came from, to choose among.
struct CornerChoice {
    debug::Leaf varying;
    std::vector<debug::Origin> origins;
    bool opening = false;
    bool is_open = false;
};

struct DebugSession {
    debug::Debugger debugger;
    debug::Tracer tracer;
    std::string failure;                 // why there is no trace
    std::optional<std::size_t> layer;    // the user's choice of what lies under the pixel
    bool in_view_space = false;          // the shader's vectors, for their arrows
    std::optional<debug::Leaf> pointed;  // the value under the pointer, in this frame

    // Which picture, place and layer the trace is of, and the picture of the frame before.
    std::tuple<std::size_t, std::optional<Vec2>, std::optional<std::size_t>> made_for;
    std::size_t picture_before = 0;
    bool is_stale = false;

    DebugView view;
    std::pair<int, std::vector<debug::Watch>> view_made_for{-1, {}};
    std::tuple<int, std::string, int> hover_of;
    debug::Reading hover;
    CornerChoice corners;
    std::string new_watch;
    std::optional<debug::Line> asking_condition;
    std::optional<debug::Line> shown_line;  // the last that the editor was sent to
    bool editor_follows = false;            // the user has moved, and the editor is to go along
};

// Records the probed pixel when it is chosen, and again once a changed picture has come to rest.
void record(DebugSession& session, const ProbedPixel& probed, Picture& picture, Renderer& renderer);

// For where the debugger stands now.
const DebugView& view_of(DebugSession& session);

// Lets `move` loose on the debugger if it has a trace, and has the editor go along.
void steer(DebugSession& session, const std::function<void(debug::Debugger&)>& move);

// "Where did this come from?", of a value in one of the trace's runs.
void go_to_origin(DebugSession& session, int run, const debug::Leaf& leaf);

// The same of a name in the code. Where there is no statement to go to, it says why.
std::string trace_back(DebugSession& session, const std::string& name, const debug::Line& line);

void add_watch(DebugSession& session, std::string_view expression, const debug::Line& line);

}  // namespace phonglab::ui
