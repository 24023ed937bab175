// A compiled and linked shader: what goes in, what comes out, and code for a Machine to run.
#pragma once

#include <array>
#include <memory>
#include <span>

#include "glsl/source.hpp"

namespace phonglab::glsl {

enum class Scalar { real, integer, natural, boolean, sampler };  // natural is GLSL's uint
enum class TextureShape { line, plane, volume, cube, rectangle, buffer, multisample };

// A scalar, vector, matrix or sampler. Structs, arrays and blocks are flattened into these.
struct Type {
    Scalar scalar = Scalar::real;
    int rows = 1;     // a vector's size
    int columns = 1;  // over 1 only for a matrix, whose numbers go column by column
    TextureShape shape = TextureShape::plane;  // this and the rest describe a sampler
    bool layered = false;
    bool shadow = false;

    [[nodiscard]] int size() const { return rows * columns; }
    bool operator==(const Type&) const = default;
};

// As GLSL spells it: "vec3", "mat4", "sampler2DShadow".
std::string name_of(const Type& type);

enum class Storage {
    attribute,  // also gl_Vertex, gl_Normal and the other old attributes
    uniform,    // also samplers, members of blocks, and old state such as gl_LightSource[0].diffuse
    varying,    // from one stage to the next
    output,     // of the fragment stage; also gl_FragColor and gl_FragData[i]
    built_in,   // gl_Position, gl_VertexID, gl_FragCoord, gl_FrontFacing, gl_FragDepth and the like
};

// One leaf of the program's interface, shared by the stages that declare it.
struct Variable {
    std::string name;         // OpenGL's: "lights[1].color", "weights[0]", "Block.member"
    std::string written;      // the shader's, which differs in a block: "instance.member"
    std::string driver_name;  // in Program::for_driver, where blocks of uniforms are plain uniforms
    std::string block;        // the name of its block, if it is in one
    Storage storage = Storage::uniform;
    Type type;
    Place place;                  // of the declaration; a member has that of its whole variable
    int location = -1;            // if the shader gives one
    int binding = -1;             // if the shader gives one
    bool flat = false;            // a varying that is not interpolated
    bool no_perspective = false;  // a varying that is interpolated on the screen
    bool used = false;            // whether any code names it, or the array or struct around it
    std::vector<double> initial;  // a uniform's initialiser; empty without one
    std::array<int, 3> address{-1, -1, -1};  // in each Stage's Machine; -1 where it is not declared

    [[nodiscard]] bool is_in(Stage stage) const {
        return address[static_cast<std::size_t>(stage)] >= 0;
    }
};

// A stage in GLSL 330 core, with includes, macros and comments resolved. Its only directives are
// the lines at its head.
struct DriverText {
    std::string text;          // empty for a stage that the program lacks
    std::vector<Place> lines;  // lines[0] is where the text's first line came from
};

struct Code;

struct Program {
    std::vector<SourceFile> files;    // the stages' files and all they include, in UTF-8 with LF
    std::vector<Variable> variables;  // in the order of the stages, then of declaration
    std::array<DriverText, 3> for_driver;             // by Stage
    std::array<std::shared_ptr<const Code>, 3> code;  // by Stage; null for one that is absent
    bool uses_derivatives = false;  // dFdx, dFdy or fwidth, which only run_quad can compute

    // By Variable::name, or null.
    [[nodiscard]] const Variable* find(std::string_view name) const;

    // "file:line"
    [[nodiscard]] std::string where(Place place) const;
};

// Throws a SourceError. A vertex or fragment stage may be absent, and nothing is linked then.
// A geometry stage is compiled and linked, but no Machine runs it.
Program compile(const Sources& sources);

}  // namespace phonglab::glsl
