// What the renderer needs to know of a user's shader to draw with it. The library itself reads no
// GLSL: it takes the text as written, and feeds it by name. The program has a reader that knows
// more.
#pragma once

#include "phonglab/render/glsl_text.hpp"
#include "phonglab/render/supplies.hpp"

namespace phonglab {

struct Pass;
struct Piece;

struct SourceLine {
    std::string file;
    int line = 0;
};

// What messages call a stage or an include: its path, or such as "vertex shader" if it has none.
std::string name_of_text(const Shader& shader, const ShaderStage& text);

struct StageText {
    GLenum kind = 0;                  // GL_VERTEX_SHADER and so on
    std::string file;                 // what messages call it
    std::string text;                 // empty for a stage that the shader lacks
    std::vector<SourceLine> origins;  // of each line; empty if the text is the user's own

    [[nodiscard]] SourceLine origin_of(int line) const;

    // The last line of the text that comes from that line of `file`, or from one before it.
    [[nodiscard]] int line_from(int own_line) const;

    [[nodiscard]] ShaderProblem problem_at(int line, std::string_view cause) const;
};

struct Translation {
    ProgramSource source;
    FormerNames former_names;
};

class ShaderReading {
public:
    explicit ShaderReading(const Shader& shader);
    ShaderReading(const ShaderReading&) = delete;
    ShaderReading& operator=(const ShaderReading&) = delete;
    virtual ~ShaderReading() = default;

    // What the shader gets for a piece, on top of the built-in shaders' uniforms and attributes.
    virtual Supplies supplies(const Pass& pass, const Piece& piece);

    // For an ES driver, from `stages` or from a text made of them. A line keeps its number in the
    // driver's log. Throws CompileError.
    [[nodiscard]] virtual Translation for_es(const ProgramSource& source) const { return {source}; }

    std::array<StageText, 3> stages;  // vertex, geometry, fragment
    std::vector<ShaderProblem> problems;
    Uniforms initialisers;  // which a translation loses, since ES has none
};

// A reading with errors among its problems is given up for the text as written, if the driver takes
// that. An Error that the reader throws is final.
using ShaderReader = std::function<std::shared_ptr<ShaderReading>(const Shader&)>;

// "file:line: cause", or "file: cause" for line 0.
ShaderProblem problem_in(GLenum stage, const SourceLine& place, std::string_view cause);

}  // namespace phonglab
