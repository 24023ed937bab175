// A user's shaders as files.
#pragma once

#include <array>

#include "phonglab/io/disk.hpp"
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

bool is_shader_name(const fs::path& file);

// `shader` with the stages in `files`. One file brings the others of the same name beside it, and
// several stages start a new shader.
Shader with_stages(Shader shader, std::vector<fs::path> files);

}  // namespace phonglab
