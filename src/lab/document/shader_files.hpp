// A user's shaders as files.
#pragma once

#include <array>

#include "phonglab/io/disk.hpp"
#include "phonglab/render/shader_reading.hpp"
#include "phonglab/scene/scene.hpp"

namespace phonglab {

inline constexpr std::string_view shader_extensions = ".vert .frag .geom .vs .fs .gs .glsl";

struct StageFile {
    ShaderStage Shader::*member;
    std::string_view extension;  // that a new file gets
};

inline constexpr std::array<StageFile, 3> stage_files{
    {{&Shader::vertex, ".vert"}, {&Shader::geometry, ".geom"}, {&Shader::fragment, ".frag"}}};

std::array<ShaderStage*, 3> stages_of(Shader& shader);

// The stages, and then the files that they include.
std::vector<ShaderStage*> texts_of(Shader& shader);
std::vector<const ShaderStage*> texts_of(const Shader& shader);

// The one of those with this name_of_text().
ShaderStage* text_named(Shader& shader, std::string_view name);

// Lists in `includes` the files that the stages include, directly or not, reading those that are
// new. One with edits stays even when nothing includes it any more.
void follow_includes(Shader& shader);

// Fills each empty stage from a text that holds it too, and follows the includes.
void complete_stages(Shader& shader);

bool is_shader_name(const fs::path& file);

// `shader` with the stages in `files`. One file brings the others of the same name beside it, and
// several stages start a new shader. A file with several stages in it becomes each of them.
Shader with_stages(Shader shader, std::vector<fs::path> files);

}  // namespace phonglab
