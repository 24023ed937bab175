#include "ui/window/status_line.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "ui/widgets/controls.hpp"

namespace phonglab::ui {

void status_line(Document& document, const Picture& picture) {
    if (const Job* job = document.job()) {
        ImGui::ProgressBar(static_cast<float>(job->progress()), {em(9), 0});
        ImGui::SameLine();
        const std::string title = "Loading " + job->title();
        if (button("Cancel", "Stops loading, and leaves the scene as it is.")) document.cancel();
        ImGui::SameLine();
        return label(title);
    }
    std::size_t triangles = 0;
    for (const Object& object : document.scene.objects)
        triangles += object.visible ? object.model->mesh.indices.size() / 3 : 0;
    std::string text = fmt::format("{}{:.0f} ms{}",
                                   document.scene.compare.layout == Layout::off
                                       ? fmt::format("{} triangles    ", triangles)
                                       : "",
                                   picture.milliseconds(), picture.is_draft() ? " (draft)" : "");
    const std::string with_help = text + "    F1 for help";
    if (ImGui::CalcTextSize(with_help.c_str()).x < ImGui::GetContentRegionAvail().x)
        text = with_help;
    ImGui::SetCursorPosX(
        std::max(ImGui::GetWindowWidth() - ImGui::CalcTextSize(text.c_str()).x - em(0.8F),
                 ImGui::GetCursorPosX()));
    ImGui::TextDisabled("%s", text.c_str());
    hint("How long the last picture took to draw. A draft has fewer pixels and triangles.");
}

}  // namespace phonglab::ui
