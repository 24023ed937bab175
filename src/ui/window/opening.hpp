// Bringing files into the document, and what is asked on the way.
#pragma once

#include "lab/document/document.hpp"
#include "phonglab/ui.hpp"
#include "ui/widgets/prompts.hpp"

namespace phonglab::ui {

// Models, scenes, images and shaders, each to its place. An image goes to the selected material.
void open_files(Document& document, Prompts& prompts, const Selection& selection,
                const std::vector<fs::path>& files);

void open_example(Document& document, Prompts& prompts, const fs::path& file);
void open_lesson(Document& document, Prompts& prompts, const fs::path& file);
void place_image(Document& document, const fs::path& file, const PlaceImage& place);

// It keeps its arguments until it is answered.
FileRequest request_to_open(Document& document, Prompts& prompts, const Selection& selection);

// Each opens the file dialog, and keeps its arguments until that is answered.
void ask_to_open(Document& document, Prompts& prompts, const Selection& selection);
void ask_for_shader(Document& document, Prompts& prompts, const Selection& selection);
void ask_for_model(Document& document, Prompts& prompts, Selection& selection);
void choose_image(Document& document, Prompts& prompts, const PlaceImage& place);

// Asks about the unsaved scene that a crashed run left, if there is one.
void offer_recovery(Document& document, Prompts& prompts);

}  // namespace phonglab::ui
