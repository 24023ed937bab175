// A lesson's text, above the picture.
#pragma once

#include "lab/document/document.hpp"
#include "lab/document/lessons.hpp"
#include "ui/widgets/prompts.hpp"

namespace phonglab::ui {

struct LessonBanner {
    std::vector<LessonFile> lessons;
    bool expanded = true;
};

// Shows nothing if the scene is no lesson.
void lesson_banner(LessonBanner& state, Document& document, Prompts& prompts);

}  // namespace phonglab::ui
