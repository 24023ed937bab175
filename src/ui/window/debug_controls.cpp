#include "ui/window/debug_controls.hpp"

#include <fmt/format.h>

#include "ui/widgets/controls.hpp"
#include "ui/widgets/spotlight.hpp"

namespace phonglab::ui {
namespace {

using Reach = DebugMove::Reach;

// The usual signs, with a dot for the statement. Backwards they are mirrored.
void draw_move_sign(const DebugMove& move) {
    const Vec2 centre =
        (from_imgui(ImGui::GetItemRectMin()) + from_imgui(ImGui::GetItemRectMax())) / 2.0;
    const auto at = [&](double x, double y) {
        return to_imgui(centre + Vec2{move.forward ? x : -x, y} * double{em(0.45F)});
    };
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    const ImU32 ink = move.forward ? ImGui::GetColorU32(ImGuiCol_Text) : packed({1, 0.8, 0.5});
    const auto arrow = [&](Vec2 from, Vec2 bend, Vec2 tip) {
        const Vec2 along = glm::normalize(tip - bend) * 0.75;
        const Vec2 base = tip - along;
        draw.AddBezierQuadratic(at(from.x, from.y), at(bend.x, bend.y), at(base.x, base.y), ink,
                                em(0.11F));
        draw.AddTriangleFilled(at(tip.x, tip.y), at(base.x - along.y * 0.6, base.y + along.x * 0.6),
                               at(base.x + along.y * 0.6, base.y - along.x * 0.6), ink);
    };
    const auto dot = [&](double x) { draw.AddCircleFilled(at(x, 0.8), em(0.14F), ink); };
    switch (move.reach) {
        case Reach::breakpoint:
            draw.AddTriangleFilled(at(-0.8, -0.85), at(0.5, 0), at(-0.8, 0.85), ink);
            return draw.AddLine(at(0.8, -0.85), at(0.8, 0.85), ink, em(0.13F));
        case Reach::over: arrow({-1.1, 0.3}, {-0.1, -1.7}, {1.15, 0.35}); return dot(-0.1);
        case Reach::into: arrow({-1, -0.9}, {0.35, -1.1}, {0.35, 0.35}); return dot(0.35);
        case Reach::out: arrow({-0.5, 0.3}, {-0.5, -0.65}, {1.1, -0.65}); return dot(-0.5);
    }
}

void move_button(DebugSession& session, const DebugMove& move) {
    ImGui::PushID(&move);
    ImGui::PushButtonRepeat(move.reach != Reach::breakpoint);
    if (ImGui::Button("##move", {em(1.7F), 0}))
        steer(session, [&](debug::Debugger& debugger) { move.apply(debugger); });
    ImGui::PopButtonRepeat();
    draw_move_sign(move);
    name_control(move.label);
    hint(fmt::format("{} ({})", move.label, move.keys));
    ImGui::PopID();
}

// The whole run from left to right. It hangs down as deep as the calls go.
void draw_track(DebugSession& session, Vec2 corner, Vec2 size) {
    const debug::Debugger& debugger = session.debugger;
    const std::vector<debug::Stop>& stops = debugger.run().stops();
    const int count = static_cast<int>(stops.size());
    const auto x_of = [&](double stop) { return std::floor(corner.x + size.x * stop / count); };
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    draw.AddRectFilled(to_imgui(corner), to_imgui(corner + size),
                       ImGui::GetColorU32(ImGuiCol_FrameBg));
    const int deepest = std::ranges::max(stops, {}, &debug::Stop::depth).depth;
    const int stride = std::max(count / static_cast<int>(size.x), 1);
    const double gap = size.x / count > em(0.25F) ? 1 : 0;
    for (int i = 0; i < count - 1; i += stride) {
        const double depth = (debug::item(stops, i).depth + 1.0) / std::max(deepest + 1, 2);
        draw.AddRectFilled(
            to_imgui({x_of(i), corner.y}),
            to_imgui({x_of(std::min(i + stride, count)) - gap, corner.y + size.y * depth}),
            ImGui::GetColorU32(i < debugger.position().stop ? ImGuiCol_SliderGrab
                                                            : ImGuiCol_Button));
    }
    for (const debug::Trouble& trouble : view_of(session).troubles) {
        if (trouble.position.run != debugger.position().run) continue;
        draw.AddCircleFilled(
            to_imgui({x_of(trouble.position.stop + 0.5), corner.y + size.y * 0.75}), em(0.22F),
            packed({1, 0.6, 0.25}));
    }
    const Vec2 knob{x_of(debugger.position().stop + 0.5), corner.y};
    draw.AddRectFilled(to_imgui(knob - Vec2{em(0.1F), 1}),
                       to_imgui(knob + Vec2{em(0.1F), size.y + 1}), packed({1, 0.85, 0.3}),
                       em(0.1F));
}

void run_track(DebugSession& session) {
    const Vec2 corner = from_imgui(ImGui::GetCursorScreenPos());
    const Vec2 size{std::max(ImGui::GetContentRegionAvail().x, em(3)), ImGui::GetFrameHeight()};
    ImGui::InvisibleButton("track", to_imgui(size));
    const debug::Run& run = session.debugger.run();
    const double share = std::clamp((ImGui::GetMousePos().x - corner.x) / size.x, 0.0, 1.0);
    const int under = std::min(static_cast<int>(share * (run.last_stop() + 1)), run.last_stop());
    const debug::Position wanted{session.debugger.position().run, under};
    if (ImGui::IsItemActive() && wanted != session.debugger.position())
        steer(session, [&](debug::Debugger& debugger) { debugger.go_to(wanted); });
    const debug::Stop& stop = debug::item(run.stops(), under);
    hint(fmt::format("Drag along the run. Here: {}(), line {}.", run.function_of(stop.call),
                     stop.place.line));
    draw_track(session, corner, size);
}

}  // namespace

void DebugMove::apply(debug::Debugger& debugger) const {
    using debug::Move;
    switch (reach) {
        case Reach::breakpoint: return debugger.resume(forward);
        case Reach::over: return debugger.step(forward ? Move::over : Move::back_over);
        case Reach::into: return debugger.step(forward ? Move::into : Move::back_into);
        case Reach::out: return debugger.step(forward ? Move::out : Move::back_out);
    }
}

void debug_controls(DebugSession& session) {
    // The backward ones mirror the forward ones about the middle.
    for (const std::size_t i : {7U, 6U, 5U, 4U, 0U, 1U, 2U, 3U}) {
        move_button(session, debug_moves.at(i));
        ImGui::SameLine(0, i == 4 || i == 3 ? em(0.45F) : em(0.12F));
    }
    run_track(session);
}

}  // namespace phonglab::ui
