#pragma once

#include <array>
#include <map>
#include <span>
#include <vector>

#include "phonglab/error.hpp"
#include "phonglab/gl/api.hpp"
#include "phonglab/scene/space.hpp"

namespace phonglab {

// A value for a uniform. Matrices are column by column.
struct Uniform {
    Uniform(std::string name_, std::vector<double> values_)
        : name{std::move(name_)}, values{std::move(values_)} {}
    Uniform(std::string name_, double x) : Uniform{std::move(name_), std::vector{x}} {}
    Uniform(std::string name_, int x) : Uniform{std::move(name_), double(x)} { is_integer = true; }
    Uniform(std::string name_, Vec2 v) : Uniform{std::move(name_), std::vector{v.x, v.y}} {}
    Uniform(std::string name_, Vec3 v) : Uniform{std::move(name_), std::vector{v.x, v.y, v.z}} {}
    Uniform(std::string name_, glm::dvec4 v)
        : Uniform{std::move(name_), std::vector{v.x, v.y, v.z, v.w}} {}
    Uniform(std::string name_, const Mat3& m);
    Uniform(std::string name_, const Mat4& m);

    std::string name;
    std::vector<double> values;
    bool is_integer = false;
};

using Uniforms = std::vector<Uniform>;

struct ProgramSource {
    std::string vertex;
    std::string geometry;  // may be empty
    std::string fragment;

    bool operator==(const ProgramSource&) const = default;
};

// For text that was translated: by each name that had to change, what it was before.
using FormerNames = std::map<std::string, std::string>;

class CompileError : public Error {
public:
    // `stage` is GL_VERTEX_SHADER and so on, or 0 if linking failed. `log` is the driver's.
    CompileError(GLenum stage, const std::string& log) : Error{log}, stage_{stage} {}
    [[nodiscard]] GLenum stage() const { return stage_; }

private:
    GLenum stage_;
};

// An attribute or uniform that the linked program really uses.
struct Variable {
    std::string name;
    GLenum type = 0;
    GLint location = -1;  // -1 inside a uniform block

    // How many numbers it holds: 9 for a mat3. 0 for a type that cannot be set here.
    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] std::size_t columns() const;  // 1 unless it is a matrix
    [[nodiscard]] bool is_sampler() const;
    [[nodiscard]] bool is_float() const;
    [[nodiscard]] bool is_unsigned() const;
};

class Program {
public:
    // Its variables go by their former names. Throws CompileError.
    Program(const Gl& gl, const ProgramSource& source, const FormerNames& former_names = {});
    Program(const Program&) = delete;
    Program& operator=(const Program&) = delete;
    ~Program();

    [[nodiscard]] GLuint name() const { return name_; }
    [[nodiscard]] const std::vector<Variable>& attributes() const { return attributes_; }
    [[nodiscard]] const std::map<std::string, Variable>& uniforms() const { return uniforms_; }

    void use() const { gl_.UseProgram(name_); }

    // The program must be in use. Skips names that it lacks, and fits each value to the declared
    // type, so a `float kd` takes an RGB's red and a `vec4 color` gets an alpha of 1.
    void set(const Uniforms& uniforms) const;

    // The program must be in use.
    [[nodiscard]] std::vector<double> get(const Variable& uniform) const;

private:
    void list_variables(const FormerNames& former_names);

    const Gl& gl_;
    GLuint name_;
    std::vector<Variable> attributes_;
    std::map<std::string, Variable> uniforms_;
};

// `values` as `size` floats, by the rules of Program::set().
std::array<float, 16> fitted(std::span<const double> values, std::size_t size);

}  // namespace phonglab
