#include "lab/inspect/debugger/geometry_stage.hpp"

#include <bit>

#include "lab/inspect/debugger/run.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/render/loop_budget.hpp"
#include "phonglab/render/mesh_buffers.hpp"

namespace phonglab::debug {
namespace {

ProgramSource driver_source(const glsl::Program& program) {
    const auto text = [&](glsl::Stage stage) {
        return with_loop_budget(program.for_driver.at(static_cast<std::size_t>(stage)).text).text;
    };
    return {text(glsl::Stage::vertex), text(glsl::Stage::geometry), text(glsl::Stage::fragment)};
}

// Transform feedback writes an integer's bits into the same buffer as the floats.
double number_in(float word, glsl::Scalar scalar) {
    if (scalar == glsl::Scalar::integer) return std::bit_cast<std::int32_t>(word);
    if (scalar == glsl::Scalar::natural) return std::bit_cast<std::uint32_t>(word);
    return word;
}

void upload_uniform(const Gl& gl, GLint at, const glsl::Type& type,
                    std::span<const double> numbers) {
    std::array<float, 16> reals{};
    std::array<GLint, 16> wholes{};
    std::array<GLuint, 16> naturals{};
    for (std::size_t i = 0; i < std::min(numbers.size(), reals.size()); ++i) {
        reals.at(i) = static_cast<float>(numbers[i]);
        wholes.at(i) = static_cast<GLint>(std::clamp(numbers[i], -2e9, 2e9));
        naturals.at(i) = static_cast<GLuint>(std::clamp(numbers[i], 0.0, 4e9));
    }
    const auto rows = static_cast<std::size_t>(type.rows);
    if (type.columns > 1) {
        const std::array setters{
            gl.UniformMatrix2fv,   gl.UniformMatrix2x3fv, gl.UniformMatrix2x4fv,
            gl.UniformMatrix3x2fv, gl.UniformMatrix3fv,   gl.UniformMatrix3x4fv,
            gl.UniformMatrix4x2fv, gl.UniformMatrix4x3fv, gl.UniformMatrix4fv};
        setters.at(static_cast<std::size_t>(type.columns - 2) * 3 + rows - 2)(at, 1, GL_FALSE,
                                                                              reals.data());
    } else if (type.scalar == glsl::Scalar::real) {
        std::array{gl.Uniform1fv, gl.Uniform2fv, gl.Uniform3fv, gl.Uniform4fv}.at(rows - 1)(
            at, 1, reals.data());
    } else if (type.scalar == glsl::Scalar::natural) {
        std::array{gl.Uniform1uiv, gl.Uniform2uiv, gl.Uniform3uiv, gl.Uniform4uiv}.at(rows - 1)(
            at, 1, naturals.data());
    } else {
        std::array{gl.Uniform1iv, gl.Uniform2iv, gl.Uniform3iv, gl.Uniform4iv}.at(rows - 1)(
            at, 1, wholes.data());
    }
}

}  // namespace

GeometryStage::GeometryStage(const Subject& subject)
    : subject_{subject}, gl_{subject.shot->gl()}, program_{gl_, driver_source(subject.program())} {
    const auto property = [&](GLenum name) {
        GLint value = 0;
        gl_.GetProgramiv(program_.name(), name, &value);
        return static_cast<GLenum>(value);
    };
    input_ = property(GL_GEOMETRY_INPUT_TYPE);
    const GLenum output = property(GL_GEOMETRY_OUTPUT_TYPE);
    if (output == GL_LINE_STRIP)
        throw Error{"the geometry stage emits lines; the debugger follows triangles and points"};
    if (input_ != GL_POINTS && input_ != GL_LINES && input_ != GL_TRIANGLES)
        throw Error{"the geometry stage takes adjacent vertices, which the debugger cannot follow"};
    takes_ = input_ == GL_POINTS ? 1 : input_ == GL_LINES ? 2 : 3;
    emits_points_ = output == GL_POINTS;
    most_emitted_ = std::size_t{3} * property(GL_GEOMETRY_VERTICES_OUT);
    link_with_feedback();
}

void GeometryStage::link_with_feedback() {
    const glsl::Program& program = subject_.program();
    std::vector<const char*> names{"gl_Position"};
    stride_ = 4;
    for (const int index : fragment_varyings(program)) {
        const glsl::Variable& varying = item(program.variables, index);
        if (!varying.used) continue;
        varyings_.push_back(index);
        names.push_back(varying.driver_name.c_str());
        stride_ += static_cast<std::size_t>(varying.type.size());
    }
    if (emits_points_ && contains(driver_source(program).geometry, "gl_PointSize")) {
        names.push_back("gl_PointSize");
        ++stride_;
    }
    gl_.TransformFeedbackVaryings(program_.name(), static_cast<GLsizei>(names.size()), names.data(),
                                  GL_INTERLEAVED_ATTRIBS);
    gl_.LinkProgram(program_.name());
    GLint linked = 0;
    gl_.GetProgramiv(program_.name(), GL_LINK_STATUS, &linked);
    if (linked == 0) throw Error{"the driver does not give back what the geometry stage emits"};
}

// Linking anew may have moved the uniforms, so Program::set() does not know where they are.
void GeometryStage::set_uniforms() const {
    for (const InputValue& input : subject_.uniforms) {
        const glsl::Variable& uniform = item(subject_.program().variables, input.variable);
        const GLint at = gl_.GetUniformLocation(program_.name(), uniform.driver_name.c_str());
        if (at < 0) continue;
        if (uniform.type.scalar != glsl::Scalar::sampler) {
            upload_uniform(gl_, at, uniform.type, input.numbers);
        } else if (const auto unit = subject_.units.find(input.variable);
                   unit != subject_.units.end()) {
            gl_.Uniform1i(at, unit->second);
        }
    }
}

std::vector<GlBuffer> GeometryStage::feed_attributes(std::size_t first, std::size_t count) const {
    std::vector<GlBuffer> buffers;
    for (const ShaderInput& input : subject_.shader->inputs) {
        const glsl::Variable& attribute = subject_.shader->variable_of(input);
        const GLint at = gl_.GetAttribLocation(program_.name(), attribute.driver_name.c_str());
        if (attribute.storage != glsl::Storage::attribute || at < 0 || !subject_.piece->model)
            continue;
        std::vector<float> values;
        for (std::size_t i = first; i < first + count; ++i) {
            for (const double x : subject_.attribute(input, i))
                values.push_back(static_cast<float>(x));
        }
        buffers.push_back(uploaded(gl_, values));
        const std::size_t column_bytes =
            static_cast<std::size_t>(attribute.type.rows) * sizeof(float);
        for (int column = 0; column < attribute.type.columns; ++column) {
            const auto location = static_cast<GLuint>(at + column);
            gl_.VertexAttribPointer(location, attribute.type.rows, GL_FLOAT, GL_FALSE,
                                    static_cast<GLsizei>(column_bytes) * attribute.type.columns,
                                    buffer_offset(static_cast<std::size_t>(column) * column_bytes));
            gl_.EnableVertexAttribArray(location);
        }
    }
    return buffers;
}

std::vector<Facet> GeometryStage::facets_in(std::span<const float> numbers) const {
    std::vector<ShadedVertex> vertices;
    for (; !numbers.empty(); numbers = numbers.subspan(stride_)) {
        ShadedVertex& vertex =
            vertices.emplace_back(ShadedVertex{{numbers[0], numbers[1], numbers[2], numbers[3]}});
        std::size_t next = 4;
        for (const int index : varyings_) {
            const glsl::Type& type = item(subject_.program().variables, index).type;
            for (int i = 0; i < type.size(); ++i)
                vertex.varyings[index].push_back(number_in(numbers[next++], type.scalar));
        }
        if (next < stride_) vertex.point_size = std::max(numbers[next], 1.0F);
    }
    std::vector<Facet> facets;
    for (std::size_t i = 0; i < vertices.size(); i += emits_points_ ? 1 : 3) {
        facets.push_back(emits_points_ ? facet_of_point(vertices[i], subject_.shot->size)
                                       : Facet{{vertices[i], vertices[i + 1], vertices[i + 2]}});
    }
    return facets;
}

std::vector<Facet> GeometryStage::emitted_for(std::size_t first, std::size_t count) const {
    program_.use();
    set_uniforms();
    const GlVertexArray array{gl_};
    gl_.BindVertexArray(array);
    const std::vector<GlBuffer> attributes = feed_attributes(first, count);

    std::vector<float> numbers(std::max<std::size_t>(count / takes_ * most_emitted_, 1) * stride_);
    const GlBuffer feedback = uploaded(gl_, numbers);
    const GlQuery query{gl_};
    gl_.BindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, feedback);
    gl_.Enable(GL_RASTERIZER_DISCARD);
    gl_.BeginQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, query);
    gl_.BeginTransformFeedback(emits_points_ ? GL_POINTS : GL_TRIANGLES);
    gl_.DrawArrays(input_, subject_.piece->model ? 0 : static_cast<GLint>(first),
                   static_cast<GLsizei>(count));
    gl_.EndTransformFeedback();
    gl_.EndQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);
    gl_.Disable(GL_RASTERIZER_DISCARD);

    GLuint primitives = 0;
    gl_.GetQueryObjectuiv(query, GL_QUERY_RESULT, &primitives);
    numbers.resize(std::size_t{primitives} * (emits_points_ ? 1 : 3) * stride_);
    gl_.GetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0,
                         static_cast<GLsizeiptr>(numbers.size() * sizeof(float)), numbers.data());
    gl_.BindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 0);
    return facets_in(numbers);
}

}  // namespace phonglab::debug
