#include "phonglab/render/shader_reading.hpp"

#include <fmt/format.h>

#include "phonglab/io/disk.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/render/surfaces.hpp"
#include "phonglab/render/user_uniforms.hpp"

namespace phonglab {
namespace {

StageText as_written(GLenum kind, const Shader& shader, const ShaderStage& stage) {
    const std::string text = replaced(replaced(stage.source, "\r\n", "\n"), "\r", "\n");
    return {kind, name_of_text(shader, stage), trimmed(text).empty() ? "" : text};
}

}  // namespace

std::string name_of_text(const Shader& shader, const ShaderStage& text) {
    if (!text.file.empty()) return utf8(text.file);
    if (&text == &shader.vertex) return "vertex shader";
    return &text == &shader.geometry ? "geometry shader" : "fragment shader";
}

SourceLine StageText::origin_of(int line) const {
    if (origins.empty()) return {file, line};
    const bool known = line > 0 && line <= std::ssize(origins);
    return known ? origins[static_cast<std::size_t>(line - 1)] : SourceLine{file, 0};
}

int StageText::line_from(int own_line) const {
    int found = origins.empty() ? own_line : 1;
    for (int line = 1; line <= std::ssize(origins); ++line) {
        const SourceLine origin = origin_of(line);
        if (origin.file == file && origin.line > 0 && origin.line <= own_line) found = line;
    }
    return found;
}

ShaderProblem StageText::problem_at(int line, std::string_view cause) const {
    return problem_in(kind, origin_of(line), cause);
}

ShaderProblem problem_in(GLenum stage, const SourceLine& place, std::string_view cause) {
    const std::string name = utf8(path_from_utf8(place.file).filename());
    return {.stage = stage,
            .line = place.line,
            .message = place.line > 0 ? fmt::format("{}:{}: {}", name, place.line, cause)
                                      : fmt::format("{}: {}", name, cause),
            .file = place.file};
}

ShaderReading::ShaderReading(const Shader& shader)
    : stages{as_written(GL_VERTEX_SHADER, shader, shader.vertex),
             as_written(GL_GEOMETRY_SHADER, shader, shader.geometry),
             as_written(GL_FRAGMENT_SHADER, shader, shader.fragment)} {}

Supplies ShaderReading::supplies(const Pass& pass, const Piece& /*piece*/) {
    Supplies supplies{.uniforms = convenience_uniforms(pass.stage, pass.canvas.size)};
    for (const auto& [name, numbers] : pass.stage.scene->shader.uniforms) {
        if (!is_named_uniform(name)) supplies.uniforms.emplace_back(name, numbers);
    }
    return supplies;
}

}  // namespace phonglab
