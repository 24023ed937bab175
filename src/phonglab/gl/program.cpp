#include "phonglab/gl/program.hpp"

#include <algorithm>
#include <glm/gtc/type_ptr.hpp>

namespace phonglab {
namespace {

template <class Getter, class Reader>
std::string info_log(GLuint object, Getter get, Reader read) {
    GLint length = 0;
    get(object, GL_INFO_LOG_LENGTH, &length);
    std::string log(static_cast<std::size_t>(length) + 1, '\0');
    read(object, length, &length, log.data());
    log.resize(static_cast<std::size_t>(length));
    return log;
}

// The built-in shaders stay within what GLSL 330 and GLSL ES 300 share, so all that they need is
// another first line. The other lines keep their numbers.
std::string with_es_version(const std::string& source) {
    if (!source.starts_with("#version 330")) return source;
    std::string head = "#version 300 es\n";
    for (const char* type :
         {"float", "int", "sampler2D", "sampler3D", "samplerCube", "sampler2DArray",
          "sampler2DShadow", "samplerCubeShadow", "sampler2DArrayShadow"}) {
        head.append("precision highp ").append(type).append("; ");
    }
    return head + "\n#line 2" + source.substr(std::min(source.find('\n'), source.size()));
}

void attach(const Gl& gl, GLuint program, GLenum stage, const std::string& source) {
    const std::string suited = gl.is_es ? with_es_version(source) : source;
    const char* text = suited.c_str();
    const GLuint shader = gl.CreateShader(stage);
    gl.ShaderSource(shader, 1, &text, nullptr);
    gl.CompileShader(shader);
    gl.AttachShader(program, shader);
    GLint compiled = 0;
    gl.GetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    const std::string log =
        compiled == 0 ? info_log(shader, gl.GetShaderiv, gl.GetShaderInfoLog) : "";
    gl.DeleteShader(shader);  // it lives on while it is attached
    if (compiled == 0) throw CompileError{stage, log};
}

GLuint linked(const Gl& gl, const ProgramSource& source) {
    if (gl.is_es && !source.geometry.empty()) {
        throw CompileError{GL_GEOMETRY_SHADER,
                           "WebGL 2 has no geometry shaders; this one needs the desktop program"};
    }
    const GLuint program = gl.CreateProgram();
    try {
        attach(gl, program, GL_VERTEX_SHADER, source.vertex);
        if (!source.geometry.empty()) attach(gl, program, GL_GEOMETRY_SHADER, source.geometry);
        attach(gl, program, GL_FRAGMENT_SHADER, source.fragment);
        gl.LinkProgram(program);
        GLint done = 0;
        gl.GetProgramiv(program, GL_LINK_STATUS, &done);
        if (done == 0)
            throw CompileError{0, info_log(program, gl.GetProgramiv, gl.GetProgramInfoLog)};
    } catch (const CompileError&) {
        gl.DeleteProgram(program);
        throw;
    }
    return program;
}

// Such as "lights[1].step" for "lights[1]._step".
std::string former_name(std::string_view path, const FormerNames& former_names) {
    std::string name;
    while (!path.empty()) {
        const std::size_t length = std::max<std::size_t>(path.find_first_of(".[]"), 1);
        const std::string word{path.substr(0, length)};
        const auto former = former_names.find(word);
        name += former == former_names.end() ? word : former->second;
        path.remove_prefix(word.size());
    }
    return name;
}

enum class Number { real, integer, natural };

struct Shape {
    GLenum type;
    Number number;
    std::size_t rows;
    std::size_t columns = 1;
    PFNGLUNIFORMMATRIX2FVPROC Gl::*upload_matrix = nullptr;
};

constexpr std::array<Shape, 25> shapes{
    {{GL_FLOAT, Number::real, 1},
     {GL_FLOAT_VEC2, Number::real, 2},
     {GL_FLOAT_VEC3, Number::real, 3},
     {GL_FLOAT_VEC4, Number::real, 4},
     {GL_INT, Number::integer, 1},
     {GL_INT_VEC2, Number::integer, 2},
     {GL_INT_VEC3, Number::integer, 3},
     {GL_INT_VEC4, Number::integer, 4},
     {GL_BOOL, Number::integer, 1},
     {GL_BOOL_VEC2, Number::integer, 2},
     {GL_BOOL_VEC3, Number::integer, 3},
     {GL_BOOL_VEC4, Number::integer, 4},
     {GL_UNSIGNED_INT, Number::natural, 1},
     {GL_UNSIGNED_INT_VEC2, Number::natural, 2},
     {GL_UNSIGNED_INT_VEC3, Number::natural, 3},
     {GL_UNSIGNED_INT_VEC4, Number::natural, 4},
     {GL_FLOAT_MAT2, Number::real, 2, 2, &Gl::UniformMatrix2fv},
     {GL_FLOAT_MAT2x3, Number::real, 3, 2, &Gl::UniformMatrix2x3fv},
     {GL_FLOAT_MAT2x4, Number::real, 4, 2, &Gl::UniformMatrix2x4fv},
     {GL_FLOAT_MAT3x2, Number::real, 2, 3, &Gl::UniformMatrix3x2fv},
     {GL_FLOAT_MAT3, Number::real, 3, 3, &Gl::UniformMatrix3fv},
     {GL_FLOAT_MAT3x4, Number::real, 4, 3, &Gl::UniformMatrix3x4fv},
     {GL_FLOAT_MAT4x2, Number::real, 2, 4, &Gl::UniformMatrix4x2fv},
     {GL_FLOAT_MAT4x3, Number::real, 3, 4, &Gl::UniformMatrix4x3fv},
     {GL_FLOAT_MAT4, Number::real, 4, 4, &Gl::UniformMatrix4fv}}};

// A sampler is set like an int. What is left has no rows.
Shape shape_of(const Variable& variable) {
    const auto known = std::ranges::find(shapes, variable.type, &Shape::type);
    if (known != shapes.end()) return *known;
    return {variable.type, Number::integer, variable.is_sampler() ? 1U : 0U};
}

void upload(const Gl& gl, const Variable& variable, std::span<const double> values) {
    const Shape shape = shape_of(variable);
    const std::array<float, 16> x = fitted(values, shape.rows * shape.columns);
    const GLint at = variable.location;
    if (shape.rows == 0) return;
    if (shape.upload_matrix) return (gl.*shape.upload_matrix)(at, 1, GL_FALSE, x.data());
    const std::size_t by_size = shape.rows - 1;
    if (shape.number == Number::real) {
        return std::array{gl.Uniform1fv, gl.Uniform2fv, gl.Uniform3fv, gl.Uniform4fv}.at(by_size)(
            at, 1, x.data());
    }
    const glm::ivec4 whole{glm::clamp(glm::make_vec4(x.data()), -2e9F, 2e9F)};
    if (shape.number == Number::natural) {
        const glm::uvec4 natural{glm::max(whole, 0)};
        return std::array{gl.Uniform1uiv, gl.Uniform2uiv, gl.Uniform3uiv, gl.Uniform4uiv}.at(
            by_size)(at, 1, glm::value_ptr(natural));
    }
    std::array{gl.Uniform1iv, gl.Uniform2iv, gl.Uniform3iv, gl.Uniform4iv}.at(by_size)(
        at, 1, glm::value_ptr(whole));
}

}  // namespace

Uniform::Uniform(std::string name_, const Mat3& m)
    : Uniform{std::move(name_), std::vector<double>{glm::value_ptr(m), glm::value_ptr(m) + 9}} {}

Uniform::Uniform(std::string name_, const Mat4& m)
    : Uniform{std::move(name_), std::vector<double>{glm::value_ptr(m), glm::value_ptr(m) + 16}} {}

bool Variable::is_sampler() const {
    return (type >= GL_SAMPLER_1D && type <= GL_SAMPLER_2D_RECT_SHADOW) ||
           (type >= GL_SAMPLER_1D_ARRAY && type <= GL_SAMPLER_CUBE_SHADOW) ||
           (type >= GL_INT_SAMPLER_1D && type <= GL_UNSIGNED_INT_SAMPLER_BUFFER) ||
           (type >= GL_SAMPLER_2D_MULTISAMPLE &&
            type <= GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY);
}

bool Variable::is_float() const {
    return shape_of(*this).number == Number::real;
}

bool Variable::is_unsigned() const {
    return shape_of(*this).number == Number::natural;
}

std::size_t Variable::size() const {
    const Shape shape = shape_of(*this);
    return shape.rows * shape.columns;
}

std::size_t Variable::columns() const {
    return shape_of(*this).columns;
}

std::array<float, 16> fitted(std::span<const double> values, std::size_t size) {
    std::array<float, 16> x{};
    if (size >= 9 && values.size() >= 9 && values.size() != size) {
        const std::size_t from = values.size() == 9 ? 3 : 4;
        const std::size_t to = size == 9 ? 3 : 4;
        for (std::size_t i = 0; i < size; ++i) {
            const std::size_t at = i / to * from + i % to;
            const bool given = i / to < from && i % to < from && at < values.size();
            x.at(i) = given ? static_cast<float>(values[at]) : i == 15 ? 1.0F : 0.0F;
        }
        return x;
    }
    for (std::size_t i = 0; i < size && !values.empty(); ++i) {
        x.at(i) = static_cast<float>(i < values.size()    ? values[i]
                                     : i == 3             ? 1
                                     : values.size() == 1 ? values[0]
                                                          : 0);
    }
    return x;
}

Program::Program(const Gl& gl, const ProgramSource& source, const FormerNames& former_names)
    : gl_{gl}, name_{linked(gl, source)} {
    list_variables(former_names);
}

Program::~Program() {
    gl_.DeleteProgram(name_);
}

void Program::list_variables(const FormerNames& former_names) {
    std::array<char, 512> text{};
    GLint count = 0;
    GLint elements = 0;
    GLenum type = 0;
    gl_.GetProgramiv(name_, GL_ACTIVE_ATTRIBUTES, &count);
    for (GLuint i = 0; i < static_cast<GLuint>(count); ++i) {
        gl_.GetActiveAttrib(name_, i, text.size(), nullptr, &elements, &type, text.data());
        const GLint location = gl_.GetAttribLocation(name_, text.data());
        if (location >= 0)
            attributes_.push_back({former_name(text.data(), former_names), type, location});
    }
    gl_.GetProgramiv(name_, GL_ACTIVE_UNIFORMS, &count);
    for (GLuint i = 0; i < static_cast<GLuint>(count); ++i) {
        gl_.GetActiveUniform(name_, i, text.size(), nullptr, &elements, &type, text.data());
        const std::string first = text.data();
        for (GLint element = 0; element < elements && !first.starts_with("gl_"); ++element) {
            const std::string name = element == 0 ? first
                                                  : first.substr(0, first.rfind('[')) + "[" +
                                                        std::to_string(element) + "]";
            const std::string known_as = former_name(name, former_names);
            uniforms_[known_as] = {known_as, type, gl_.GetUniformLocation(name_, name.c_str())};
        }
    }
}

void Program::set(const Uniforms& uniforms) const {
    for (const Uniform& uniform : uniforms) {
        const auto found = uniforms_.find(uniform.name);
        if (found != uniforms_.end() && found->second.location >= 0)
            upload(gl_, found->second, uniform.values);
    }
}

std::vector<double> Program::get(const Variable& uniform) const {
    std::array<float, 16> values{};
    if (uniform.location >= 0 && uniform.size() > 0)
        gl_.GetUniformfv(name_, uniform.location, values.data());
    return {values.begin(), values.begin() + static_cast<std::ptrdiff_t>(uniform.size())};
}

}  // namespace phonglab
