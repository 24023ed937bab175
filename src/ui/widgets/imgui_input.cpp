#include "ui/widgets/imgui_input.hpp"

#include <imgui.h>
#include <imgui_internal.h>

#include <map>

namespace phonglab::ui {
namespace {

ImGuiIO& imgui_io() {
    ImGuiIO& io = ImGui::GetIO();
    io.ConfigMacOSXBehaviors = false;  // Command arrives as Ctrl already
#if IMGUI_VERSION_NUM >= 18700
    io.ConfigInputTrickleEventQueue = false;  // our queue has set the pace
#endif
    return io;
}

std::optional<ImGuiKey> imgui_key(std::string_view name) {
    static const std::map<std::string_view, ImGuiKey> keys{{"Tab", ImGuiKey_Tab},
                                                           {"Left", ImGuiKey_LeftArrow},
                                                           {"Right", ImGuiKey_RightArrow},
                                                           {"Up", ImGuiKey_UpArrow},
                                                           {"Down", ImGuiKey_DownArrow},
                                                           {"PageUp", ImGuiKey_PageUp},
                                                           {"PageDown", ImGuiKey_PageDown},
                                                           {"Home", ImGuiKey_Home},
                                                           {"End", ImGuiKey_End},
                                                           {"Insert", ImGuiKey_Insert},
                                                           {"Delete", ImGuiKey_Delete},
                                                           {"Backspace", ImGuiKey_Backspace},
                                                           {"Space", ImGuiKey_Space},
                                                           {"Enter", ImGuiKey_Enter},
                                                           {"Escape", ImGuiKey_Escape},
                                                           {"A", ImGuiKey_A},
                                                           {"C", ImGuiKey_C},
                                                           {"V", ImGuiKey_V},
                                                           {"X", ImGuiKey_X},
                                                           {"Y", ImGuiKey_Y},
                                                           {"Z", ImGuiKey_Z}};
    const auto found = keys.find(name);
    return found == keys.end() ? std::nullopt : std::optional{found->second};
}

}  // namespace

void set_pointer(std::optional<Vec2> place) {
    const glm::vec2 at = place ? glm::vec2{*place} : glm::vec2{-FLT_MAX};
#if IMGUI_VERSION_NUM >= 18700
    imgui_io().AddMousePosEvent(at.x, at.y);
#else
    imgui_io().MousePos = {at.x, at.y};
#endif
}

void set_button(int button, bool down, bool repeats) {
    ImGuiIO& io = imgui_io();
    // ImGui would go by the times of the frames, which say nothing about the hand.
    if (down) io.MouseDoubleClickTime = repeats ? 1e6F : 0;
#if IMGUI_VERSION_NUM >= 18700
    io.AddMouseButtonEvent(button, down);
#else
    io.MouseDown[button] = down;
#endif
}

void add_wheel(Vec2 notches) {
    const glm::vec2 turn{notches};
#if IMGUI_VERSION_NUM >= 18700
    imgui_io().AddMouseWheelEvent(turn.x, turn.y);
#else
    imgui_io().MouseWheelH += turn.x;
    imgui_io().MouseWheel += turn.y;
#endif
}

void set_modifiers(bool control, bool shift, bool alt) {
    ImGuiIO& io = imgui_io();
#if IMGUI_VERSION_NUM >= 18700
    io.AddKeyEvent(ImGuiMod_Ctrl, control);
    io.AddKeyEvent(ImGuiMod_Shift, shift);
    io.AddKeyEvent(ImGuiMod_Alt, alt);
#else
    io.KeyCtrl = control;
    io.KeyShift = shift;
    io.KeyAlt = alt;
#endif
}

void set_key(std::string_view name, bool down) {
    const std::optional<ImGuiKey> key = imgui_key(name);
    if (!key) return;
#if IMGUI_VERSION_NUM >= 18700
    imgui_io().AddKeyEvent(*key, down);
#else
    imgui_io().KeyMap[*key] = *key;
    imgui_io().KeysDown[*key] = down;
#endif
}

void add_character(char32_t character) {
    imgui_io().AddInputCharacter(character);
}

unsigned item_under_pointer() {
    return ImGui::GetCurrentContext()->HoveredId;
}

bool is_far_enough_to_drag(Vec2 offset) {
    return glm::length(offset) >= ImGui::GetIO().MouseDragThreshold;
}

}  // namespace phonglab::ui
