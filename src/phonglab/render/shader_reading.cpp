#include "phonglab/render/shader_reading.hpp"

#include <fmt/format.h>

#include "phonglab/io/disk.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/render/surfaces.hpp"
#include "phonglab/render/user_uniforms.hpp"

namespace phonglab {
namespace {

StageText as_written(GLenum kind, const ShaderStage& stage, const char* without_file) {
    const std::string text = replaced(replaced(stage.source, "\r\n", "\n"), "\r", "\n");
    return {kind, stage.file.empty() ? without_file : utf8(stage.file),
            trimmed(text).empty() ? "" : text};
}

}  // namespace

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
    : stages{as_written(GL_VERTEX_SHADER, shader.vertex, "vertex shader"),
             as_written(GL_GEOMETRY_SHADER, shader.geometry, "geometry shader"),
             as_written(GL_FRAGMENT_SHADER, shader.fragment, "fragment shader")} {}

Supplies ShaderReading::supplies(const Pass& pass, const Piece& /*piece*/) {
    Supplies supplies{.uniforms = convenience_uniforms(pass.stage, pass.canvas.size)};
    for (const auto& [name, numbers] : pass.stage.scene->shader.uniforms) {
        if (!is_named_uniform(name)) supplies.uniforms.emplace_back(name, numbers);
    }
    return supplies;
}

}  // namespace phonglab
