#include "ui/window/background.hpp"

#include <imgui.h>

#include "phonglab/gl/target.hpp"

namespace phonglab::ui {

void clear_background(const Gl& gl) {
    const auto clear = [](const ImDrawList* /*list*/, const ImDrawCmd* command) {
        const Gl& functions = *static_cast<const Gl*>(command->UserCallbackData);
        const ImVec4 color = ImGui::GetStyleColorVec4(ImGuiCol_WindowBg);
        functions.Disable(GL_SCISSOR_TEST);
        clear_color(functions, {color.x, color.y, color.z});
        functions.Enable(GL_SCISSOR_TEST);
    };
    ImGui::GetBackgroundDrawList()->AddCallback(clear, const_cast<Gl*>(&gl));
}

}  // namespace phonglab::ui
