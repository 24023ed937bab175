#include "ui/widgets/controls.hpp"

#include <imgui_internal.h>

#include <algorithm>

#include "phonglab/io/encoding.hpp"
#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/pixels.hpp"
#include "ui/widgets/popups.hpp"
#include "ui/widgets/spotlight.hpp"

namespace phonglab::ui {
namespace {

ImVec2 size_of(std::string_view text) {
    return ImGui::CalcTextSize(valid_utf8(text).c_str(), nullptr, false);
}

// Text over the last item, cut off at its edges.
void draw_on_item(Vec2 at, std::string_view text, ImGuiCol color = ImGuiCol_Text) {
    ImGui::PushClipRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), true);
    draw_text(at, ImGui::GetColorU32(color), text);
    ImGui::PopClipRect();
}

bool reset_button() {
    const float side = ImGui::GetFrameHeight();
    const bool pressed = ImGui::InvisibleButton("reset", {em(1.1F), side});
    const Vec2 centre =
        (from_imgui(ImGui::GetItemRectMin()) + from_imgui(ImGui::GetItemRectMax())) / 2.0;
    const ImU32 ink =
        ImGui::GetColorU32(ImGui::IsItemHovered() ? ImGuiCol_Text : ImGuiCol_TextDisabled);
    const double r = em(0.32F);
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    draw.PathArcTo(to_imgui(centre), em(0.32F), -2.2F, 2.6F, 14);
    draw.PathStroke(ink, 0, em(0.1F));
    draw.AddTriangleFilled(to_imgui(centre + Vec2{-1.0, -1.45} * r),
                           to_imgui(centre + Vec2{-0.1, -0.3} * r),
                           to_imgui(centre + Vec2{-1.35, -0.15} * r), ink);
    return pressed;
}

}  // namespace

ImU32 packed(Color color, double alpha) {
    const glm::vec4 c{glm::clamp(color, 0.0, 1.0), alpha};
    return ImGui::ColorConvertFloat4ToU32({c.r, c.g, c.b, c.a});
}

Color vector_color(char name) {
    switch (name) {
        case 'n': return {0.45, 0.75, 1};
        case 'l': return {1, 0.85, 0.3};
        case 'v': return {1, 1, 1};
        case 'r': return {1, 0.5, 0.4};
        default: return {0.5, 0.95, 0.55};
    }
}

void hint(std::string_view text) {
    const ImGuiContext& context = *ImGui::GetCurrentContext();
    const bool rested = context.HoveredId == 0 || context.HoveredIdNotActiveTimer > 0.4F;
    // Who has just used a control wants to see the picture.
    const bool just_used = context.HoveredId != 0 && context.HoveredId == context.LastActiveId &&
                           context.HoveredIdTimer > context.HoveredIdNotActiveTimer;
    if (text.empty() || !ImGui::IsItemHovered() || !rested || just_used || ImGui::IsAnyItemActive())
        return;
    begin_hint();
    ImGui::PushTextWrapPos(em(20));
    label(text);
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
}

// A file's name need not be UTF-8, and ImGui drops the letters that follow a stray byte.
void label(std::string_view text) {
    ImGui::TextUnformatted(valid_utf8(text).c_str());
}

void paragraph(std::string_view text) {
    ImGui::PushTextWrapPos(0);
    label(text);
    ImGui::PopTextWrapPos();
}

void dim_paragraph(std::string_view text) {
    ImGui::PushStyleColor(ImGuiCol_Text, ImGui::GetStyleColorVec4(ImGuiCol_TextDisabled));
    paragraph(text);
    ImGui::PopStyleColor();
}

void heading(std::string_view text) {
    ImGui::PushStyleColor(ImGuiCol_Text, ImGui::GetStyleColorVec4(ImGuiCol_CheckMark));
    label(text);
    ImGui::PopStyleColor();
}

void draw_text(Vec2 at, ImU32 color, std::string_view text) {
    ImGui::GetWindowDrawList()->AddText(to_imgui(glm::floor(at)), color, valid_utf8(text).c_str());
}

void banner(const std::function<void()>& contents) {
    const ImVec2 padding = ImGui::GetStyle().WindowPadding;
    ImGui::SetCursorPos({padding.x, ImGui::GetCursorPosY() + padding.y * 0.6F});
    ImGui::BeginGroup();
    contents();
    ImGui::EndGroup();
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() + padding.y * 0.3F);
}

void modal(const char* id, bool open, const std::function<void()>& contents) {
    if (open && !ImGui::IsPopupOpen(id)) ImGui::OpenPopup(id);
    ImGui::SetNextWindowPos(ImGui::GetMainViewport()->GetCenter(), ImGuiCond_Always, {0.5F, 0.5F});
    if (!ImGui::BeginPopupModal(id, nullptr,
                                ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_AlwaysAutoResize |
                                    ImGuiWindowFlags_NoMove))
        return;
    open ? contents() : ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

bool button(std::string_view text, std::string_view tooltip, bool lit, float width) {
    const ImVec2 padding = ImGui::GetStyle().FramePadding;
    ImGui::PushID(text.data(), text.data() + text.size());
    const ImVec4 accent = ImGui::GetStyleColorVec4(ImGuiCol_ButtonActive);
    ImGui::PushStyleColor(ImGuiCol_Button,
                          lit ? accent : ImGui::GetStyleColorVec4(ImGuiCol_Button));
    ImGui::PushStyleColor(ImGuiCol_ButtonHovered,
                          lit ? accent : ImGui::GetStyleColorVec4(ImGuiCol_ButtonHovered));
    const bool pressed =
        ImGui::Button("##button", {width > 0 ? width : size_of(text).x + 2 * padding.x, 0});
    ImGui::PopStyleColor(2);
    ImGui::PopID();
    draw_on_item(
        from_imgui(ImGui::GetItemRectMin()) +
            Vec2{std::max((ImGui::GetItemRectSize().x - size_of(text).x) / 2, 2.0F), padding.y},
        text);
    name_control(text);
    hint(tooltip);
    return pressed;
}

bool selectable(std::string_view text, bool selected, int id) {
    const Vec2 at = from_imgui(ImGui::GetCursorScreenPos());
    ImGui::PushID(id);
    const bool pressed = ImGui::Selectable("##item", selected);
    ImGui::PopID();
    draw_on_item(at, text);
    name_control(text);
    return pressed;
}

int choose(const char* id, std::string_view current, int count,
           const std::function<std::string(int)>& name) {
    const Vec2 at = from_imgui(ImGui::GetCursorScreenPos());
    const Vec2 size{ImGui::CalcItemWidth() - ImGui::GetFrameHeight(), ImGui::GetFrameHeight()};
    int picked = -1;
    if (ImGui::BeginCombo(id, "", ImGuiComboFlags_HeightLarge)) {
        for (int i = 0; i < count; ++i) {
            if (selectable(name(i), name(i) == current, i)) picked = i;
        }
        ImGui::EndCombo();
    }
    ImGui::PushClipRect(to_imgui(at), to_imgui(at + size), true);
    draw_text(at + from_imgui(ImGui::GetStyle().FramePadding), ImGui::GetColorU32(ImGuiCol_Text),
              current);
    ImGui::PopClipRect();
    return picked;
}

bool text_box(const char* id, std::string& text, ImGuiInputTextFlags flags,
              const char* placeholder) {
    const auto grow = [](ImGuiInputTextCallbackData* data) {
        std::string& edited = *static_cast<std::string*>(data->UserData);
        edited.resize(static_cast<std::size_t>(data->BufTextLen));
        data->Buf = edited.data();
        return 0;
    };
    return ImGui::InputTextWithHint(id, placeholder, text.data(), text.capacity() + 1,
                                    flags | ImGuiInputTextFlags_CallbackResize, grow, &text);
}

void focus_next_box() {
#if IMGUI_VERSION_NUM == 19010
    ImGui::SetWindowFocus();  // this version leaves the focus in whichever child window has it
#endif
    ImGui::SetKeyboardFocusHere();
}

bool is_in_text_box() {
    const ImGuiContext& context = *ImGui::GetCurrentContext();
    return context.ActiveId != 0 && context.ActiveId == context.InputTextState.ID &&
           context.IO.WantTextInput;
}

bool is_window_clicked() {
    return (ImGui::IsMouseClicked(ImGuiMouseButton_Left) ||
            ImGui::IsMouseClicked(ImGuiMouseButton_Right)) &&
           ImGui::IsWindowHovered(ImGuiHoveredFlags_ChildWindows |
                                  ImGuiHoveredFlags_NoPopupHierarchy |
                                  ImGuiHoveredFlags_AllowWhenBlockedByPopup |
                                  ImGuiHoveredFlags_AllowWhenBlockedByActiveItem);
}

void begin_row(std::string_view text, ImGuiCol color) {
    ImGui::PushID(text.data(), text.data() + text.size());
    ImGui::BeginGroup();
    const Vec2 at = from_imgui(ImGui::GetCursorScreenPos());
    ImGui::Dummy({em(6.9F), ImGui::GetFrameHeight()});
    draw_on_item(at + Vec2{0, ImGui::GetStyle().FramePadding.y}, text, color);
    ImGui::SameLine(0, em(0.2F));
    begin_named_row(text);
    ImGui::PushItemWidth(std::max(ImGui::GetContentRegionAvail().x - em(1.3F), em(6)));
}

bool end_row(std::string_view tooltip, bool resettable) {
    ImGui::PopItemWidth();
    ImGui::EndGroup();
    end_named_row();
    hint(tooltip);
    bool pressed = false;
    if (resettable) {
        ImGui::SameLine(0, 0);
        ImGui::SetCursorPosX(ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x - em(1.1F));
        pressed = reset_button();
        hint("Back to the value that it was opened with");
    }
    ImGui::PopID();
    return pressed;
}

bool direction_ball(Vec3& direction, const Mat3& view) {
    const double radius = em(2.3F);
    const Vec2 centre = from_imgui(ImGui::GetCursorScreenPos()) + radius;
    ImGui::InvisibleButton("ball", to_imgui(Vec2{2 * radius}));
    const bool dragged = ImGui::IsItemActive();
    // The middle is toward the viewer and the rim straight away, so every direction has a place.
    if (dragged) {
        const Vec2 at = (from_imgui(ImGui::GetMousePos()) - centre) / radius;
        const double angle = std::min(glm::length(at), 1.0) * pi;
        const Vec3 seen = unit({at.x, -at.y, 0}) * std::sin(angle) + Vec3{0, 0, std::cos(angle)};
        direction = glm::round(-(seen * view) * 1e3) / 1e3;
    }
    const Vec3 seen = view * -unit(direction, {0, -1, 0});
    const Vec2 spot = centre + Vec2{unit({seen.x, -seen.y, 0})} *
                                   std::acos(std::clamp(seen.z, -1.0, 1.0)) / pi * radius;
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    draw.AddCircleFilled(to_imgui(centre), em(2.3F), ImGui::GetColorU32(ImGuiCol_FrameBg), 48);
    draw.AddCircleFilled(to_imgui(centre), em(1.15F), ImGui::GetColorU32(ImGuiCol_FrameBgHovered),
                         48);
    draw.AddLine(to_imgui(centre), to_imgui(spot), ImGui::GetColorU32(ImGuiCol_TextDisabled));
    draw.AddCircleFilled(to_imgui(spot), em(0.3F), packed({1, 0.85, 0.4}));
    return dragged;
}

// Drawn as a mesh of coloured squares, which needs no texture from the host's renderer.
void thumbnail(const Image& image, float side) {
    constexpr int cells = 32;
    const Vec2 corner = from_imgui(ImGui::GetCursorScreenPos());
    ImGui::Dummy({side, side});
    if (!ImGui::IsItemVisible() ||
        image.rgba.size() < std::max<std::size_t>(pixel_count(image), 1) * 4)
        return;
    for (int i = 0; i < cells * cells; ++i) {
        const Vec2 cell{i % cells, i / cells};
        Color mean{0};
        for (int tap = 0; tap < 9; ++tap) {
            const glm::ivec2 at{(cell + (Vec2{tap % 3, tap / 3} + 0.5) / 3.0) / double{cells} *
                                Vec2{image.width, image.height}};
            mean += color_at(image, at.x, image.height - 1 - at.y) / 9.0;
        }
        const double step = side / cells;
        ImGui::GetWindowDrawList()->AddRectFilled(
            to_imgui(corner + cell * step), to_imgui(corner + (cell + 1.0) * step), packed(mean));
    }
}

void swatch(Color color, float side) {
    ImGui::Dummy({side, side});
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    draw.AddRectFilled(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), packed(color), em(0.2F));
    draw.AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
                 ImGui::GetColorU32(ImGuiCol_Border), em(0.2F));
}

}  // namespace phonglab::ui
