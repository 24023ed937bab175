#include "ui/window/lesson_banner.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "ui/widgets/controls.hpp"
#include "ui/window/opening.hpp"

namespace phonglab::ui {
namespace {

void lesson_rows(LessonBanner& state, Document& document, Prompts& prompts) {
    const Lesson& lesson = document.scene.lesson;
    const std::vector<LessonFile>& lessons = state.lessons;
    const auto index = static_cast<std::size_t>(
        std::ranges::find(lessons, document.source(), &LessonFile::file) - lessons.begin());
    const bool listed = index < lessons.size();
    ImGui::AlignTextToFramePadding();
    heading(listed ? fmt::format("Lesson {} of {}: {}", index + 1, lessons.size(), lesson.title)
                   : lesson.title);
    ImGui::SameLine(ImGui::GetWindowWidth() - em(listed ? 16 : 5.6F));
    if (listed) {
        ImGui::BeginDisabled(index == 0);
        if (button("Previous", "", false, em(4.8F)))
            open_example(document, prompts, lessons[index - 1].file);
        ImGui::EndDisabled();
        ImGui::SameLine(0, em(0.3F));
        ImGui::BeginDisabled(index + 1 == lessons.size());
        if (button("Next", "", false, em(4.8F)))
            open_example(document, prompts, lessons[index + 1].file);
        ImGui::EndDisabled();
        ImGui::SameLine(0, em(0.3F));
    }
    if (button(state.expanded ? "Hide" : "Show", "", false, em(4)))
        state.expanded = !state.expanded;
    if (!state.expanded) return;
    ImGui::PushTextWrapPos(ImGui::GetWindowWidth() - em(1.5F));
    label(lesson.text);
    if (!lesson.exercise.empty()) {
        heading("Try");
        ImGui::SameLine();
        label(lesson.exercise);
    }
    ImGui::PopTextWrapPos();
}

}  // namespace

void lesson_banner(LessonBanner& state, Document& document, Prompts& prompts) {
    if (!document.scene.lesson.title.empty())
        banner([&] { lesson_rows(state, document, prompts); });
}

}  // namespace phonglab::ui
