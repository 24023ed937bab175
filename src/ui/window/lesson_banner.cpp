#include "ui/window/lesson_banner.hpp"

#include <fmt/format.h>

#include "ui/widgets/controls.hpp"
#include "ui/window/saving.hpp"

namespace phonglab::ui {
namespace {

void title_row(LessonBanner& state, Document& document, Prompts& prompts) {
    const std::string& title = document.scene.lesson.title;
    const int number = number_among(state.lessons, document.source());
    const float buttons = em(3.4F + (document.is_lesson() ? 5.5F : 0));
    const float buttons_start = ImGui::GetWindowWidth() - buttons - em(0.9F);
    ImGui::AlignTextToFramePadding();
    ImGui::PushTextWrapPos(std::max(buttons_start - em(0.4F), em(8)));
    heading(number > 0 ? fmt::format("Lesson {} of {}: {}", number, state.lessons.size(), title)
                       : title);
    ImGui::PopTextWrapPos();
    ImGui::SameLine();
    ImGui::SetCursorPosX(std::max(buttons_start, em(8)));
    if (document.is_lesson()) {
        if (button("Start over", "Puts the lesson back as it began. Undo takes that back.", false,
                   em(5.2F)))
            with_consent_for_shader(document, prompts, [&] { document.start_lesson_over(); });
        ImGui::SameLine(0, em(0.3F));
    }
    if (button(state.expanded ? "Hide" : "Show", "", false, em(3.4F)))
        state.expanded = !state.expanded;
}

void headed_text(std::string_view head, std::string_view text) {
    if (text.empty()) return;
    heading(head);
    ImGui::SameLine();
    label(text);
}

std::string_view words_on(Repair repair) {
    switch (repair) {
        case Repair::untouched: return "Not repaired yet. This line will say when it is.";
        case Repair::replaced: return "That is not the lesson's shader. Start over brings it back.";
        case Repair::broken: return "Not yet: the shader does not compile.";
        case Repair::mistaken: return "Not yet: the shader still has a mistake.";
        case Repair::unlike:
            return "Not yet: with other lights and materials, it is not the equation.";
        case Repair::done: break;
    }
    return "Repaired.";
}

void judge(LessonBanner& state, const Document& document, Renderer& renderer, BusySign& sign) {
    const Shader& shader = document.scene.shader;
    if (state.judged == shader || ImGui::IsAnyItemActive()) return;
    // Work that was recovered without its file is all that is known of the lesson.
    const Shader& given = document.saved() ? document.saved()->shader : shader;
    const bool is_as_planted = document.is_lesson() && shader == given;
    if (!is_as_planted && !sign.announce("Checking...")) return;
    state.judged = shader;
    state.repair = is_as_planted
                       ? Repair::untouched
                       : judge_repair(renderer, given, document.scene, document.examples());
}

void progress_row(LessonBanner& state, const Lesson& lesson) {
    const bool done = state.repair == Repair::done;
    if (!lesson.hint.empty() && !done) {
        if (button("Hint", "", state.shows_hint)) state.shows_hint = !state.shows_hint;
        if (!lesson.solved.empty()) ImGui::SameLine();
    }
    if (!lesson.solved.empty()) {
        ImGui::PushStyleColor(ImGuiCol_Text,
                              packed(done ? Color{0.5, 0.85, 0.55} : Color{0.95, 0.8, 0.4}));
        label(fmt::format("{} {}", words_on(state.repair), done ? lesson.solved : ""));
        ImGui::PopStyleColor();
    }
    if (state.shows_hint && !done) label(lesson.hint);
}

void lesson_rows(LessonBanner& state, Document& document, Prompts& prompts) {
    title_row(state, document, prompts);
    const Lesson& lesson = document.scene.lesson;
    ImGui::PushTextWrapPos(ImGui::GetWindowWidth() - em(1.2F));
    if (state.expanded) {
        label(lesson.text);
        headed_text("Try", lesson.exercise);
    }
    if (state.expanded || !lesson.solved.empty()) progress_row(state, lesson);
    ImGui::PopTextWrapPos();
}

}  // namespace

void lesson_banner(LessonBanner& state, Document& document, Prompts& prompts, Renderer& renderer,
                   BusySign& sign) {
    if (document.scene.lesson.title.empty()) return;
    if (!document.scene.lesson.solved.empty()) judge(state, document, renderer, sign);
    banner([&] { lesson_rows(state, document, prompts); });
}

}  // namespace phonglab::ui
