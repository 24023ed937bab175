#include "lab/document/shader_files.hpp"

#include <algorithm>
#include <utility>

#include "glsl/source.hpp"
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

// Empty unless it holds several.
std::vector<ShaderStage Shader::*> stages_sharing(const fs::path& file) {
    std::vector<ShaderStage Shader::*> members;
    for (const glsl::Stage stage : glsl::stages_in(glsl::read_source(file)))
        members.push_back(stage_files.at(static_cast<std::size_t>(stage)).member);
    if (members.size() < 2) members.clear();
    return members;
}

// What its #include lines name, whichever branches of #if they are in.
std::vector<std::string> names_included_by(std::string_view text) {
    std::vector<std::string> names;
    while (!text.empty()) {
        std::string_view line = trimmed(take_line(text));
        if (!line.starts_with('#') || !trimmed(line.substr(1)).starts_with("include")) continue;
        line.remove_prefix(std::min(line.find_first_of("\"<"), line.size() - 1) + 1);
        if (!line.empty()) names.emplace_back(line.substr(0, line.find_first_of("\">")));
    }
    return names;
}

bool has_text_for(const Shader& shader, const fs::path& file) {
    return std::ranges::any_of(texts_of(shader), [&](const ShaderStage* text) {
        return text->file == file || same_file(text->file, file);
    });
}

void add_include(Shader& shader, const std::vector<ShaderStage>& held, const std::string& wanted,
                 const std::string& from) {
    try {
        const fs::path file =
            anchored(path_from_utf8(glsl::includes_from_disk()(wanted, from).name));
        if (has_text_for(shader, file)) return;
        const auto former = std::ranges::find_if(
            held, [&](const ShaderStage& text) { return same_file(text.file, file); });
        shader.includes.push_back(former == held.end() ? ShaderStage{read_text(file), file}
                                                       : *former);
    } catch (const Error&) {
        return;  // compiling says so, at its line
    }
}

}  // namespace

std::vector<ShaderStage*> texts_of(Shader& shader) {
    std::vector<ShaderStage*> texts{&shader.vertex, &shader.fragment, &shader.geometry};
    for (ShaderStage& include : shader.includes) texts.push_back(&include);
    return texts;
}

std::vector<const ShaderStage*> texts_of(const Shader& shader) {
    std::vector<const ShaderStage*> texts{&shader.vertex, &shader.fragment, &shader.geometry};
    for (const ShaderStage& include : shader.includes) texts.push_back(&include);
    return texts;
}

ShaderStage* text_named(Shader& shader, std::string_view name) {
    const std::vector<ShaderStage*> texts = texts_of(shader);
    const auto found = std::ranges::find_if(
        texts, [&](const ShaderStage* text) { return name_of_text(shader, *text) == name; });
    return found == texts.end() ? nullptr : *found;
}

void follow_includes(Shader& shader) {
    const std::vector<ShaderStage> held = std::exchange(shader.includes, {});
    for (std::size_t i = 0; i < texts_of(shader).size(); ++i) {
        const ShaderStage& includer = *texts_of(shader)[i];
        const std::string from = name_of_text(shader, includer);
        for (const std::string& wanted : names_included_by(includer.source))
            add_include(shader, held, wanted, from);
    }
    for (const ShaderStage& text : held) {
        if (text.edited && !has_text_for(shader, text.file)) shader.includes.push_back(text);
    }
}

std::array<ShaderStage*, 3> stages_of(Shader& shader) {
    return {&shader.vertex, &shader.geometry, &shader.fragment};
}

void complete_stages(Shader& shader) {
    const std::array<ShaderStage*, 3> stages = stages_of(shader);
    for (const ShaderStage* given : stages) {
        if (given->source.empty()) continue;
        const std::vector<glsl::Stage> held =
            glsl::stages_in({name_of_text(shader, *given), given->source});
        for (const glsl::Stage stage : held) {
            ShaderStage& other = *stages.at(static_cast<std::size_t>(stage));
            if (held.size() > 1 && other == ShaderStage{}) other = *given;
        }
    }
    follow_includes(shader);
}

bool is_shader_name(const fs::path& file) {
    return std::ranges::count(words_of(shader_extensions), extension_of(file)) > 0;
}

Shader with_stages(Shader shader, std::vector<fs::path> files) {
    if (files.size() == 1 && stages_sharing(files[0]).empty()) {
        for (const char* extension : {".vert", ".vs", ".geom", ".gs", ".frag", ".fs"}) {
            const fs::path sibling = fs::path{files.back()}.replace_extension(extension);
            if (is_file(sibling) && sibling != files.back()) files.insert(files.begin(), sibling);
        }
    }
    if (files.size() > 1) shader = {};
    for (const fs::path& file : files) {
        std::vector<ShaderStage Shader::*> members = stages_sharing(file);
        if (files.size() == 1 && !members.empty()) shader = {};
        if (members.empty()) members = {stage_for(file)};
        for (const auto member : members) shader.*member = {read_text(file), anchored(file)};
    }
    follow_includes(shader);
    shader.enabled = true;
    return shader;
}

}  // namespace phonglab
