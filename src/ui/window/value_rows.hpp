// A shader's values, one to a row. A click on one asks where it came from.
#pragma once

#include "ui/window/debug_session.hpp"

namespace phonglab::ui {

// The colour that a vector's arrow has, and the mark beside its name.
Color arrow_color(std::string_view name);

// The name on the left and the numbers on the right. True if it was clicked.
bool plain_value_row(std::string_view name, const debug::Leaf& leaf, bool dim = false);

// `run` is the one among the trace's that has the value.
void value_row(DebugSession& session, int run, std::string_view name, const debug::Leaf& leaf,
               bool dim = false);

// Structs and arrays fold.
void value_tree(DebugSession& session, int run, const std::vector<debug::Node>& nodes);

// All its digits, for a tooltip.
void value_in_full(const debug::Leaf& leaf);

// Lists a varying's three corners once go_to_origin() has asked for that. Call it every frame.
void corner_popup(DebugSession& session);

}  // namespace phonglab::ui
