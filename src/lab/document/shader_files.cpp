#include "lab/document/shader_files.hpp"

#include <algorithm>

#include "phonglab/io/encoding.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

// By its extension, or for ".glsl" by a word in its name.
ShaderStage Shader::*stage_for(const fs::path& file) {
    const std::string extension = extension_of(file);
    const std::string clue = extension == ".glsl" ? lower(utf8(file.stem())) : extension;
    if (contains(clue, "vert") || clue.ends_with("vs")) return &Shader::vertex;
    return contains(clue, "geom") || clue.ends_with("gs") ? &Shader::geometry : &Shader::fragment;
}

}  // namespace

std::array<ShaderStage*, 3> stages_of(Shader& shader) {
    return {&shader.vertex, &shader.geometry, &shader.fragment};
}

bool is_shader_name(const fs::path& file) {
    return std::ranges::count(words_of(shader_extensions), extension_of(file)) > 0;
}

Shader with_stages(Shader shader, std::vector<fs::path> files) {
    if (files.size() == 1) {
        for (const char* extension : {".vert", ".vs", ".geom", ".gs", ".frag", ".fs"}) {
            const fs::path sibling = fs::path{files.back()}.replace_extension(extension);
            if (is_file(sibling) && sibling != files.back()) files.insert(files.begin(), sibling);
        }
    }
    if (files.size() > 1) shader = {};
    for (const fs::path& file : files) shader.*stage_for(file) = {read_text(file), anchored(file)};
    shader.enabled = true;
    return shader;
}

}  // namespace phonglab
