// What web/keyboard.js, mouse.js and touch.js call. Places are in the canvas's pixels.
#include <emscripten/bind.h>
#include <imgui.h>

#include <set>

#include "app/platform/browser_tab.hpp"
#include "phonglab/io/text.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/widgets/imgui_input.hpp"

namespace phonglab {
namespace {

ui::InputQueue& input_queue() {
    return browser_tab().browser.input;
}

void hold_modifiers(bool control, bool shift, bool alt) {
    input_queue().hold({control, shift, alt});
}

void move_pointer(double x, double y) {
    input_queue().move(glm::floor(Vec2{x, y}));
}

void leave_canvas() {
    input_queue().leave();
}

void change_button(int button, bool down, double milliseconds) {
    input_queue().change({button, down, milliseconds / 1000});
}

void release_everything(double milliseconds) {
    input_queue().release_all(milliseconds / 1000);
}

void turn_wheel(double left, double up) {
    input_queue().turn_wheel({left, up});
}

// As of the last turn: "picture", "control" or "panel".
std::string what_is_under_pointer() {
    const ui::Workspace& workspace = browser_tab().workspace;
    const ui::PictureArea& area = workspace.viewport.area;
    const Vec2 place = ui::from_imgui(ImGui::GetMousePos()) - area.corner;
    const bool covered = workspace.help.open || ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
    if (!covered && place == glm::clamp(place, Vec2{0}, area.size)) return "picture";
    return ui::item_under_pointer() != 0 ? "control" : "panel";
}

bool wants_text() {
    return ImGui::GetIO().WantTextInput || browser_tab().workspace.shader.has_keyboard;
}

// Whether the window has a use for a key that a browser may also have one for.
bool has_use_for(const ui::Keystroke& stroke) {
    constexpr std::string_view in_editor =
        "Ctrl+D Ctrl+F Ctrl+G Ctrl+H Ctrl+K Ctrl+Shift+K Ctrl+M Ctrl+R Ctrl+/ Ctrl+Shift+7 "
        "Ctrl+Space F3 Shift+F3 F8 Shift+F8";
    const ui::Workspace& workspace = browser_tab().workspace;
    const std::string chord = stroke.chord();
    if (chord == "Ctrl+A" || (workspace.shader.has_keyboard && is_one_of(chord, in_editor)))
        return true;
    if (is_one_of(stroke.key, "Left Right Up Down Home End Backspace Delete") && wants_text())
        return true;
    return action_for(workspace.actions, stroke, false) != nullptr;
}

// Says whether the browser should leave the key alone.
bool press_key(const std::string& name, bool control, bool shift, bool alt, bool repeated) {
    static std::set<std::string> names;  // a Keystroke only points to its name
    const std::string_view key = *names.insert(name).first;
    input_queue().type({key, control, shift, alt, repeated});
    return has_use_for({key, control, shift, alt});
}

void type_character(unsigned code_point) {
    input_queue().type({.character = code_point});
}

void paste_text(const std::string& text) {
    browser_tab().browser.pasted = text;
    input_queue().type({.key = "V", .control = true});
}

}  // namespace

EMSCRIPTEN_BINDINGS(input) {
    emscripten::function("holdModifiers", hold_modifiers);
    emscripten::function("movePointer", move_pointer);
    emscripten::function("leaveCanvas", leave_canvas);
    emscripten::function("changeButton", change_button);
    emscripten::function("releaseEverything", release_everything);
    emscripten::function("turnWheel", turn_wheel);
    emscripten::function("whatIsUnderPointer", what_is_under_pointer);
    emscripten::function("wantsText", wants_text);
    emscripten::function("pressKey", press_key);
    emscripten::function("typeCharacter", type_character);
    emscripten::function("paste", paste_text);
}

}  // namespace phonglab
