#include "ui/window/value_rows.hpp"

#include <fmt/format.h>

#include <utility>

#include "lab/inspect/debugger/meaning.hpp"
#include "phonglab/io/text.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/window/theme.hpp"

namespace phonglab::ui {
namespace {

float code_width(std::string_view text) {
    return ImGui::CalcTextSize(text.data(), text.data() + text.size()).x;
}

// A swatch or a little arrow, in a square of one line's height.
void draw_meaning(const debug::Leaf& leaf, Vec2 corner) {
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    const auto at = [&](double x, double y) {
        return to_imgui(corner + Vec2{x, y} * double{em()});
    };
    const debug::Meaning meaning = debug::meaning_of(leaf);
    if (meaning == debug::Meaning::color) {
        const Color color{leaf.numbers[0], leaf.numbers[1], leaf.numbers[2]};
        draw.AddRectFilled(at(0.05, 0.05), at(0.95, 0.95), packed(color), em(0.15F));
        draw.AddRect(at(0.05, 0.05), at(0.95, 0.95), packed(Color{0.5}), em(0.15F));
    } else if (meaning == debug::Meaning::direction) {
        const ImU32 ink = packed(arrow_color(leaf.name));
        draw.AddLine(at(0.1, 0.85), at(0.6, 0.35), ink, em(0.12F));
        draw.AddTriangleFilled(at(0.9, 0.1), at(0.78, 0.62), at(0.38, 0.22), ink);
    }
}

// With as many decimals as there is room for.
std::string fitting_text(const debug::Leaf& leaf, float room) {
    for (const int decimals : {4, 3, 2}) {
        std::string text = debug::text_of(leaf, decimals);
        if (code_width(text) <= room && (decimals < 4 || leaf.numbers.size() == 1)) return text;
    }
    return leaf.type.columns > 1 ? glsl::name_of(leaf.type) : debug::text_of(leaf, 2);
}

std::string origin_hint(const debug::PixelTrace& trace, int run, const debug::Leaf& leaf) {
    const std::vector<debug::Origin> origins = debug::origins_of(trace, run, leaf);
    if (origins.empty()) return "It is " + debug::source_of(trace, leaf) + ".";
    const debug::Run& made_in = debug::item(trace.runs, origins[0].position.run);
    const glsl::Place place = debug::item(made_in.stops(), origins[0].position.stop).place;
    return fmt::format("Where did this come from? Click to go to line {}{}.", place.line,
                       origins[0].position.run == run ? "" : " of the vertex stage");
}

void value_menu(DebugSession& session, int run, const debug::Leaf& leaf) {
    if (!ImGui::BeginPopupContextItem("menu")) return;
    const bool has_origin = !debug::origins_of(*session.debugger.trace(), run, leaf).empty();
    if (ImGui::MenuItem("Where did this come from?", nullptr, false, has_origin))
        go_to_origin(session, run, leaf);
    if (ImGui::MenuItem("Watch", nullptr, false,
                        !contains(leaf.name, "()") && !contains(leaf.name, " ")))
        add_watch(session, leaf.name, session.debugger.line());
    if (ImGui::MenuItem("Copy")) ImGui::SetClipboardText(debug::text_of(leaf, 7).c_str());
    ImGui::EndPopup();
}

}  // namespace

// The letters of the equation have the colours that they have in the probe.
Color arrow_color(std::string_view name) {
    const std::string word = lower(name.substr(name.rfind('.') + 1));
    constexpr std::array<std::pair<char, std::string_view>, 7> hints{{{'n', "norm"},
                                                                      {'r', "refl"},
                                                                      {'h', "half"},
                                                                      {'l', "light"},
                                                                      {'v', "view"},
                                                                      {'v', "eye"},
                                                                      {'v', "cam"}}};
    if (!contains(name, "(")) {
        for (const auto& [letter, part] : hints) {
            if ((word.size() <= 2 && word.starts_with(letter)) || contains(word, part))
                return vector_color(letter);
        }
    }
    return {0.85, 0.6, 1};
}

bool plain_value_row(std::string_view name, const debug::Leaf& leaf, bool dim) {
    ImGui::PushFont(code_font());
    const Vec2 start = from_imgui(ImGui::GetCursorScreenPos());
    const float width = ImGui::GetContentRegionAvail().x;
    const bool clicked = ImGui::Selectable("##value", false, 0, {width, 0});
    if (ImGui::IsItemVisible()) {
        const float mark = debug::meaning_of(leaf) == debug::Meaning::numbers ? 0 : em(1.3F);
        const std::string numbers =
            fitting_text(leaf, width - mark - std::min(code_width(name), width * 0.45F) - em(0.6F));
        const double numbers_at = std::max(width - mark - code_width(numbers), em(3));
        const ImU32 ink = ImGui::GetColorU32(dim ? ImGuiCol_TextDisabled : ImGuiCol_Text);
        ImGui::PushClipRect(to_imgui(start),
                            to_imgui(start + Vec2{numbers_at - em(0.4F), em(1.2F)}), true);
        draw_text(start, ImGui::GetColorU32(dim ? ImGuiCol_TextDisabled : ImGuiCol_CheckMark),
                  name);
        ImGui::PopClipRect();
        draw_text(start + Vec2{numbers_at, 0},
                  debug::is_finite(leaf) ? ink : packed({1, 0.45, 0.4}), numbers);
        draw_meaning(leaf, start + Vec2{width - em(), 0});
    }
    ImGui::PopFont();
    return clicked;
}

void value_in_full(const debug::Leaf& leaf) {
    constexpr int decimals = 6;
    const auto rows = static_cast<std::size_t>(leaf.type.rows);
    ImGui::PushFont(code_font());
    heading(glsl::name_of(leaf.type) + " " + leaf.name);
    if (leaf.type.columns > 1) {
        // In rows, as a matrix is written on paper.
        for (std::size_t row = 0; row < rows; ++row) {
            std::string line;
            for (std::size_t i = row; i < leaf.numbers.size(); i += rows)
                line += fmt::format("{:10.4f}", leaf.numbers[i] + 0.0);
            label(line);
        }
    } else if (!leaf.numbers.empty()) {
        label(debug::text_of(leaf, decimals));
    }
    const debug::Meaning meaning = debug::meaning_of(leaf);
    if (meaning == debug::Meaning::color) {
        ImGui::SameLine();
        swatch({leaf.numbers[0], leaf.numbers[1], leaf.numbers[2]}, em());
    } else if (rows == 3 && leaf.type.columns == 1 && leaf.type.scalar == glsl::Scalar::real) {
        const double length = std::hypot(leaf.numbers[0], leaf.numbers[1], leaf.numbers[2]);
        ImGui::TextDisabled("length %.4f", length);
    }
    ImGui::PopFont();
}

void value_row(DebugSession& session, int run, std::string_view name, const debug::Leaf& leaf,
               bool dim) {
    ImGui::PushID(name.data(), name.data() + name.size());
    ImGui::PushID(leaf.step);
    const bool clicked = plain_value_row(name, leaf, dim);
    if (ImGui::IsItemHovered()) {
        if (run == session.debugger.position().run) session.pointed = leaf;
        begin_hint();
        value_in_full(leaf);
        label(origin_hint(*session.debugger.trace(), run, leaf));
        ImGui::EndTooltip();
    }
    value_menu(session, run, leaf);
    if (clicked) go_to_origin(session, run, leaf);
    ImGui::PopID();
    ImGui::PopID();
}

void value_tree(DebugSession& session, int run, const std::vector<debug::Node>& nodes) {
    constexpr std::size_t open_up_to = 4;
    for (const debug::Node& node : nodes) {
        if (node.leaf) {
            value_row(session, run, node.label, *node.leaf);
            continue;
        }
        ImGuiTreeNodeFlags flags = ImGuiTreeNodeFlags_SpanAvailWidth;
        if (node.parts.size() <= open_up_to && node.parts[0].leaf)
            flags |= ImGuiTreeNodeFlags_DefaultOpen;
        ImGui::PushFont(code_font());
        const bool open = ImGui::TreeNodeEx(node.label.c_str(), flags, "%s", node.label.c_str());
        ImGui::PopFont();
        if (!open) continue;
        value_tree(session, run, node.parts);
        ImGui::TreePop();
    }
}

void corner_popup(DebugSession& session) {
    CornerChoice& choice = session.corners;
    if (std::exchange(choice.opening, false)) ImGui::OpenPopup("corners");
    ImGui::SetNextWindowSize({em(24), 0});
    choice.is_open = ImGui::BeginPopup("corners");
    if (!choice.is_open) return;
    if (choice.origins.empty()) ImGui::CloseCurrentPopup();
    paragraph("The vertex stage made it at each corner, and the rasteriser mixed the three. Choose "
              "a corner to go on there.");
    for (const debug::Origin& origin : choice.origins) {
        ImGui::PushID(origin.position.run);
        if (plain_value_row(
                fmt::format("corner {}  {:.3f} x", origin.position.run, origin.weight.value_or(0)),
                origin.made))
            steer(session, [&](debug::Debugger& debugger) { debugger.jump(origin.position); });
        ImGui::PopID();
    }
    ImGui::Separator();
    plain_value_row(choice.varying.name, choice.varying);
    ImGui::EndPopup();
}

}  // namespace phonglab::ui
