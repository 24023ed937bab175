// What the commands share: loading from their arguments, and printing.
#pragma once

#include <nlohmann/json.hpp>

#include "app/commands.hpp"
#include "lab/document/load_together.hpp"
#include "phonglab/io/json/json_text.hpp"
#include "phonglab/render/renderer.hpp"

namespace phonglab {

// The scene that the files name, with --shading and --set applied.
Loaded scene_of(const Arguments& arguments, const Listener& listener);

// The same with warnings on standard error, and a progress bar if that is a terminal.
Scene load_on_terminal(const Arguments& arguments, std::vector<std::string>* warnings = nullptr);

// The same for a command that writes files, and must know which ones to leave alone.
Loaded load_with_inputs(const Arguments& arguments, std::vector<std::string>* warnings = nullptr);

// X and Y. Throws Error if they lie outside the picture.
glm::ivec2 pixel_in_picture(const Arguments& arguments);

void print_warning(const std::string& warning);

// Warns if --samples asks for more than the driver has.
void report_samples(Renderer& renderer, const Arguments& arguments);

// Prints what drawing had to say. Throws if the scene's own shaders are broken.
void report_drawing(Renderer& renderer);

OrderedJson json_of(Vec3 v);
void print_json(const OrderedJson& json);

}  // namespace phonglab
