// Writing the document's files, and what is asked on the way. Each function keeps its arguments
// until its prompts are answered.
#pragma once

#include "lab/document/document.hpp"
#include "lab/export/export.hpp"
#include "ui/widgets/prompts.hpp"
#include "ui/window/picture.hpp"

namespace phonglab::ui {

// Runs `action`, which opens another scene, now or after asking about unsaved changes. A lesson is
// kept, and needs no question.
void with_consent(Document& document, Prompts& prompts, const std::function<void()>& action);

// The same for quitting, which also loses what was typed in lessons.
void with_consent_to_quit(Document& document, Prompts& prompts, const std::function<void()>& quit);

// The same for an action that would lose only the shader.
void with_consent_for_shader(Document& document, Prompts& prompts,
                             const std::function<void()>& action);

// The same for a scene that has finished loading, while the present one was being edited.
void ask_again_to_open(Document& document, Prompts& prompts, const std::function<void()>& open);

// `next` runs once the scene is saved.
void save_document(Document& document, Prompts& prompts, const std::function<void()>& next = {});
void save_document_as(Document& document, Prompts& prompts, const std::function<void()>& next = {});

// Asks for a name only if a stage has no file of the user's own.
void save_shaders(Document& document, Prompts& prompts, const std::function<void()>& next = {});

void save_materials_as(Document& document, Prompts& prompts);
void save_screenshot(Document& document, Prompts& prompts, Picture& picture);
void ask_to_export(ExportOptions& options, Document& document, Prompts& prompts,
                   const Picture& picture);

}  // namespace phonglab::ui
