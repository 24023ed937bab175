#include "phonglab/gl/program.hpp"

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

void attach(const Gl& gl, GLuint program, GLenum stage, const std::string& source) {
    const GLuint shader = gl.CreateShader(stage);
    const char* text = source.c_str();
    gl.ShaderSource(shader, 1, &text, nullptr);
    gl.CompileShader(shader);
    gl.AttachShader(program, shader);
    gl.DeleteShader(shader);  // it lives on while it is attached
    GLint compiled = 0;
    gl.GetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    if (compiled == 0)
        throw CompileError{stage, info_log(shader, gl.GetShaderiv, gl.GetShaderInfoLog)};
}

GLuint linked(const Gl& gl, const ProgramSource& source) {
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

void upload(const Gl& gl, const Variable& variable, std::span<const double> values) {
    const std::size_t size = variable.size();
    const std::array<float, 16> x = fitted(values, size);
    const GLint at = variable.location;
    if (size == 0) return;
    if (variable.type == GL_FLOAT_MAT2) return gl.UniformMatrix2fv(at, 1, GL_FALSE, x.data());
    if (variable.type == GL_FLOAT_MAT3) return gl.UniformMatrix3fv(at, 1, GL_FALSE, x.data());
    if (variable.type == GL_FLOAT_MAT4) return gl.UniformMatrix4fv(at, 1, GL_FALSE, x.data());
    if (variable.is_float()) {
        return std::array{gl.Uniform1fv, gl.Uniform2fv, gl.Uniform3fv, gl.Uniform4fv}.at(size - 1)(
            at, 1, x.data());
    }
    const glm::ivec4 whole{glm::clamp(glm::make_vec4(x.data()), -2e9F, 2e9F)};
    if (variable.type == GL_UNSIGNED_INT)
        return gl.Uniform1ui(at, static_cast<GLuint>(std::max(whole.x, 0)));
    std::array{gl.Uniform1iv, gl.Uniform2iv, gl.Uniform3iv, gl.Uniform4iv}.at(size - 1)(
        at, 1, glm::value_ptr(whole));
}

}  // namespace

Uniform::Uniform(std::string name_, const Mat3& m)
    : Uniform{std::move(name_), std::vector<double>{glm::value_ptr(m), glm::value_ptr(m) + 9}} {}

Uniform::Uniform(std::string name_, const Mat4& m)
    : Uniform{std::move(name_), std::vector<double>{glm::value_ptr(m), glm::value_ptr(m) + 16}} {}

bool Variable::is_sampler() const {
    return (type >= GL_SAMPLER_1D && type <= GL_SAMPLER_2D_RECT_SHADOW) ||
           (type >= GL_SAMPLER_1D_ARRAY && type <= GL_SAMPLER_CUBE_SHADOW);
}

bool Variable::is_float() const {
    return type == GL_FLOAT || (type >= GL_FLOAT_VEC2 && type <= GL_FLOAT_VEC4) ||
           (type >= GL_FLOAT_MAT2 && type <= GL_FLOAT_MAT4);
}

std::size_t Variable::size() const {
    static const std::map<GLenum, std::size_t> sizes{
        {GL_FLOAT, 1},      {GL_INT, 1},        {GL_UNSIGNED_INT, 1}, {GL_BOOL, 1},
        {GL_FLOAT_VEC2, 2}, {GL_INT_VEC2, 2},   {GL_BOOL_VEC2, 2},    {GL_FLOAT_VEC3, 3},
        {GL_INT_VEC3, 3},   {GL_BOOL_VEC3, 3},  {GL_FLOAT_VEC4, 4},   {GL_INT_VEC4, 4},
        {GL_BOOL_VEC4, 4},  {GL_FLOAT_MAT2, 4}, {GL_FLOAT_MAT3, 9},   {GL_FLOAT_MAT4, 16}};
    const auto known = sizes.find(type);
    return known != sizes.end() ? known->second : is_sampler() ? 1 : 0;
}

std::array<float, 16> fitted(std::span<const double> values, std::size_t size) {
    std::array<float, 16> x{};
    if (size >= 9 && values.size() >= 9) {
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

Program::Program(const Gl& gl, const ProgramSource& source) : gl_{gl}, name_{linked(gl, source)} {
    list_variables();
}

Program::~Program() {
    gl_.DeleteProgram(name_);
}

void Program::list_variables() {
    std::array<char, 512> text{};
    GLint count = 0;
    GLint elements = 0;
    GLenum type = 0;
    gl_.GetProgramiv(name_, GL_ACTIVE_ATTRIBUTES, &count);
    for (GLuint i = 0; i < static_cast<GLuint>(count); ++i) {
        gl_.GetActiveAttrib(name_, i, text.size(), nullptr, &elements, &type, text.data());
        const GLint location = gl_.GetAttribLocation(name_, text.data());
        if (location >= 0) attributes_.push_back({text.data(), type, location});
    }
    gl_.GetProgramiv(name_, GL_ACTIVE_UNIFORMS, &count);
    for (GLuint i = 0; i < static_cast<GLuint>(count); ++i) {
        gl_.GetActiveUniform(name_, i, text.size(), nullptr, &elements, &type, text.data());
        const auto property = [&](GLenum which) {
            GLint value = 0;
            gl_.GetActiveUniformsiv(name_, 1, &i, which, &value);
            return value;
        };
        const std::string first = text.data();
        for (GLint element = 0; element < elements && !first.starts_with("gl_"); ++element) {
            const std::string name = element == 0 ? first
                                                  : first.substr(0, first.rfind('[')) + "[" +
                                                        std::to_string(element) + "]";
            uniforms_[name] = {
                name,
                type,
                gl_.GetUniformLocation(name_, name.c_str()),
                property(GL_UNIFORM_BLOCK_INDEX),
                property(GL_UNIFORM_OFFSET) + element * property(GL_UNIFORM_ARRAY_STRIDE),
                property(GL_UNIFORM_MATRIX_STRIDE),
                property(GL_UNIFORM_IS_ROW_MAJOR) != 0};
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
