// A lesson's text, above the picture or the editor.
#pragma once

#include "lab/check/repair.hpp"
#include "lab/document/document.hpp"
#include "lab/document/lessons.hpp"
#include "ui/widgets/prompts.hpp"
#include "ui/window/busy_sign.hpp"

namespace phonglab::ui {

struct LessonBanner {
    std::vector<LessonFile> lessons;
    bool expanded = true;
    bool shows_hint = false;

    // For a lesson with a shader to repair.
    std::optional<Shader> judged;
    Repair repair = Repair::untouched;
};

// Shows nothing if the scene is no lesson.
void lesson_banner(LessonBanner& state, Document& document, Prompts& prompts, Renderer& renderer,
                   BusySign& sign);

}  // namespace phonglab::ui
