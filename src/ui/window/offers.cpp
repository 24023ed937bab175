// The strips above the picture: a lesson's text, and offers to mend a model that was just opened.
#include <fmt/format.h>
#include <algorithm>

#include "ui/window/actions.hpp"

namespace phonglab::ui {
namespace {

void banner(const std::function<void()>& contents) {
    const ImVec2 padding = ImGui::GetStyle().WindowPadding;
    ImGui::SetCursorPos({padding.x, ImGui::GetCursorPosY() + padding.y * 0.6F});
    ImGui::BeginGroup();
    contents();
    ImGui::EndGroup();
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() + padding.y * 0.3F);
}

void lesson_banner(Workspace& workspace) {
    const Lesson lesson = workspace.scene.lesson;
    const std::vector<LessonFile>& lessons = workspace.lessons;
    const auto index = static_cast<std::size_t>(
        std::ranges::find(lessons, workspace.document.source(), &LessonFile::file) -
        lessons.begin());
    const bool listed = index < lessons.size();
    ImGui::AlignTextToFramePadding();
    heading(listed ? fmt::format("Lesson {} of {}: {}", index + 1, lessons.size(), lesson.title)
                   : lesson.title);
    ImGui::SameLine(ImGui::GetWindowWidth() - em(listed ? 16 : 5.6F));
    if (listed) {
        ImGui::BeginDisabled(index == 0);
        if (button("Previous", "", false, em(4.8F))) open_lesson(workspace, index - 1);
        ImGui::EndDisabled();
        ImGui::SameLine(0, em(0.3F));
        ImGui::BeginDisabled(index + 1 == lessons.size());
        if (button("Next", "", false, em(4.8F))) open_lesson(workspace, index + 1);
        ImGui::EndDisabled();
        ImGui::SameLine(0, em(0.3F));
    }
    if (button(workspace.show_lesson ? "Hide" : "Show", "", false, em(4)))
        workspace.show_lesson = !workspace.show_lesson;
    if (!workspace.show_lesson) return;
    ImGui::PushTextWrapPos(ImGui::GetWindowWidth() - em(1.5F));
    label(lesson.text);
    if (!lesson.exercise.empty()) {
        heading("Try");
        ImGui::SameLine();
        label(lesson.exercise);
    }
    ImGui::PopTextWrapPos();
}

void texture_offer(Workspace& workspace) {
    const PlaceImage place = [object = workspace.offered_to](Scene& scene, const Texture& image) {
        override_selected(scene, {.object = object}, "texture", image);
    };
    ImGui::AlignTextToFramePadding();
    label("This model has UVs but no texture. Use");
    for (const fs::path& image : std::vector{workspace.offered_images}) {
        const std::string name = utf8(image.filename());
        ImGui::SameLine();
        if (ImGui::GetContentRegionAvail().x < ImGui::CalcTextSize(name.c_str()).x + em(13)) break;
        if (button(name, utf8(image), true)) place_image(workspace, image, place);
    }
    ImGui::SameLine();
    if (button("Another...", "Choose any image.")) choose_image(workspace, place);
    ImGui::SameLine();
    if (button("No texture", "")) workspace.offered_images.clear();
}

void upright_offer(Workspace& workspace) {
    ImGui::AlignTextToFramePadding();
    label("An FBX file's nodes may lay its model on its back.");
    ImGui::SameLine();
    if (button("Stand it upright", "Takes -z as its up axis. The Objects tab has the others.",
               true)) {
        workspace.scene.objects[0].up = Axis::minus_z;
        run_action(workspace, "Frame all");
    }
    ImGui::SameLine();
    if (button("It stands", "")) workspace.offers_upright = false;
}

}  // namespace

void banners(Workspace& workspace) {
    if (!workspace.scene.lesson.title.empty()) banner([&] { lesson_banner(workspace); });
    const std::vector<Object>& objects = workspace.scene.objects;
    if (workspace.offers_upright && !objects.empty() && objects[0].up == Axis::y)
        banner([&] { upright_offer(workspace); });
    if (workspace.offered_images.empty() || workspace.offered_to >= objects.size()) return;
    if (!selected_material(workspace.scene, {.object = workspace.offered_to}).texture.image)
        banner([&] { texture_offer(workspace); });
}

}  // namespace phonglab::ui
