#include "glsl/twins.hpp"

#include "glsl/es.hpp"
#include "glsl/running.hpp"
#include "phonglab/gl/target.hpp"
#include "support/chance.hpp"

namespace phonglab::glsl {
namespace {

constexpr int picture_side = 8;
constexpr int texture_side = 4;
constexpr float untouched = -77;
constexpr float shadow_depth = 0.5F;

// Every colour texture is this one, which repeats and is filtered without mipmaps.
glm::vec4 texel_at(int x, int y) {
    const int i = (x & 3) + texture_side * (y & 3);
    return glm::vec4{i * 7 % 16, i * 5 % 16, i * 11 % 16, 16 - i % 3} / 16.0F;
}

std::array<double, 4> read_test_texture(const TextureQuery& query) {
    using Kind = TextureQuery::Kind;
    if (query.kind == Kind::size) return {texture_side, texture_side, 1};
    if (query.sampler.shadow) return {query.reference <= shadow_depth ? 1.0 : 0.0};
    Vec2 at{query.coordinate[0], query.coordinate[1]};
    if (!(glm::length(at) < 1e6)) return {};
    // A fetch outside the texture is undefined, and the NaN has its pixel left out.
    if (query.kind == Kind::fetch && std::max(at.x, at.y) >= texture_side) return {std::nan("")};
    if (query.kind != Kind::fetch) at = at * double(texture_side) - 0.5;
    const glm::ivec2 low =
        glm::ivec2{glm::floor(at)} + glm::ivec2{query.offset[0], query.offset[1]};
    const glm::vec2 t = glm::fract(at);
    const glm::vec4 color =
        glm::mix(glm::mix(texel_at(low.x, low.y), texel_at(low.x + 1, low.y), t.x),
                 glm::mix(texel_at(low.x, low.y + 1), texel_at(low.x + 1, low.y + 1), t.x), t.y);
    return {color.r, color.g, color.b, color.a};
}

GlTexture test_texture(const Gl& gl, const Type& sampler) {
    std::vector<float> texels;
    for (int i = 0; i < texture_side * texture_side; ++i)
        for (int channel = 0; channel < 4; ++channel)
            texels.push_back(sampler.shadow
                                 ? shadow_depth
                                 : texel_at(i % texture_side, i / texture_side)[channel]);
    const GLenum target = sampler.layered ? GL_TEXTURE_2D_ARRAY : GL_TEXTURE_2D;
    const GLint kept = sampler.shadow ? GL_DEPTH_COMPONENT32F : GL_RGBA32F;
    const GLenum given = sampler.shadow ? GL_DEPTH_COMPONENT : GL_RGBA;
    GlTexture texture{gl};
    gl.BindTexture(target, texture);
    if (sampler.layered)
        gl.TexImage3D(target, 0, kept, texture_side, texture_side, 1, 0, given, GL_FLOAT,
                      texels.data());
    else
        gl.TexImage2D(target, 0, kept, texture_side, texture_side, 0, given, GL_FLOAT,
                      texels.data());
    gl.TexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    if (sampler.shadow)
        gl.TexParameteri(target, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    return texture;
}

// An attribute has numbers for three corners. Any of them may be the position, so each is near a
// triangle that covers the picture, and each matrix is near the identity.
Doubles seeded_numbers(const Variable& variable, Chance& chance) {
    const Type& type = variable.type;
    Doubles numbers;
    if (variable.storage == Storage::attribute) {
        for (const glm::dvec4 corner :
             {glm::dvec4{-1.3, -1.3, 0.3, 1}, {3.6, -1.3, 0.5, 1}, {-1.3, 3.6, 0.7, 1}})
            for (int i = 0; i < type.rows; ++i)
                numbers.push_back(float(corner[i] + chance.between(-0.1, 0.1)));
        return numbers;
    }
    for (int i = 0; i < type.size(); ++i) {
        if (type.columns > 1)
            numbers.push_back((i / type.rows == i % type.rows ? 1 : 0) +
                              chance.between(-0.04, 0.04));
        else
            numbers.push_back(type.scalar == Scalar::real ? chance.between(0.2, 1)
                                                          : double(chance.below(3)));
    }
    return numbers;
}

phonglab::Program translated_for_es(const Gl& gl, const Program& program) {
    EsText vertex = in_glsl_es(program.for_driver[0].text, Stage::vertex);
    EsText fragment = in_glsl_es(program.for_driver[2].text, Stage::fragment);
    vertex.former_names.merge(fragment.former_names);
    return {gl, {vertex.text, "", fragment.text}, vertex.former_names};
}

std::vector<glm::vec4> drawn_by_driver(const Gl& gl, const Program& program,
                                       const std::vector<Doubles>& inputs,
                                       const ProgramSource& source) {
    Target target;
    target.reserve(gl, glm::ivec2{picture_side}, 1, GL_RGBA32F);
    target.canvas().bind(gl);
    gl.ClearBufferfv(GL_COLOR, 0, std::array{untouched, untouched, untouched, untouched}.data());
    const phonglab::Program linked =
        gl.is_es ? translated_for_es(gl, program) : phonglab::Program{gl, source};
    linked.use();
    const GlVertexArray triangle{gl};
    gl.BindVertexArray(triangle);

    std::vector<GlBuffer> buffers;
    std::vector<GlTexture> textures;
    for (std::size_t i = 0; i < inputs.size(); ++i) {
        const Variable& variable = program.variables[i];
        if (variable.type.scalar == Scalar::sampler) {
            gl.ActiveTexture(GL_TEXTURE0 + textures.size());
            linked.set({{variable.driver_name, int(textures.size())}});
            textures.push_back(test_texture(gl, variable.type));
        } else if (variable.storage == Storage::uniform && !inputs[i].empty()) {
            linked.set({{variable.driver_name, inputs[i]}});
        } else if (gl.is_es && !variable.initial.empty()) {
            linked.set({{variable.driver_name, variable.initial}});
        }
        const GLint location = gl.GetAttribLocation(linked.name(), variable.driver_name.c_str());
        if (variable.storage != Storage::attribute || location < 0) continue;
        const std::vector<float> floats{inputs[i].begin(), inputs[i].end()};
        gl.BindBuffer(GL_ARRAY_BUFFER, buffers.emplace_back(gl));
        gl.BufferData(GL_ARRAY_BUFFER, GLsizeiptr(floats.size() * sizeof(float)), floats.data(),
                      GL_STATIC_DRAW);
        gl.VertexAttribPointer(location, variable.type.rows, GL_FLOAT, GL_FALSE, 0, nullptr);
        gl.EnableVertexAttribArray(location);
    }
    if (!gl.is_es) gl.Enable(GL_DEPTH_CLAMP);
    gl.DrawArrays(GL_TRIANGLES, 0, 3);
    gl.UseProgram(0);
    return target.read_floats(gl, {0, 0}, glm::ivec2{picture_side});
}

// The rasteriser of the OpenGL 3.3 specification, section 3.6.1, for one triangle.
class CpuTriangle {
public:
    CpuTriangle(const Program& program, const std::vector<Doubles>& inputs)
        : program_{program},
          fragment_{program, Stage::fragment},
          corners_(3, {program, Stage::vertex}) {
        fragment_.read_textures_with(read_test_texture);
        for (std::size_t i = 0; i < inputs.size(); ++i)
            fragment_.set(program.variables[i], inputs[i]);
        for (int corner = 0; corner < 3; ++corner) run_corner(corner, inputs);
    }

    // None outside the triangle, and where GLSL leaves something undefined.
    [[nodiscard]] std::optional<glm::vec4> pixel(int x, int y) const {
        if (glm::any(glm::lessThan(weights_at(x, y), Vec3{0.01}))) return std::nullopt;
        const int left = x & ~1;
        const int low = y & ~1;
        std::array quad{fragment_at(left, low), fragment_at(left + 1, low),
                        fragment_at(left, low + 1), fragment_at(left + 1, low + 1)};
        const std::size_t chosen = x % 2 + y % 2 * 2;
        Recording recording;
        const Outcome outcome = run_quad(quad, chosen, &recording);
        REQUIRE(outcome.message.empty());
        if (!recording.notes.empty()) return std::nullopt;
        if (outcome.end == Outcome::End::discarded) return glm::vec4{untouched};
        const std::span<const double> color = quad[chosen].get(first_output(program_));
        return glm::vec4{color[0], color[1], color[2], color.size() > 3 ? color[3] : 1};
    }

private:
    void run_corner(int corner, const std::vector<Doubles>& inputs) {
        Machine& vertex = corners_[corner];
        vertex.read_textures_with(read_test_texture);
        for (std::size_t i = 0; i < inputs.size(); ++i) {
            const Variable& variable = program_.variables[i];
            const int skipped =
                variable.storage == Storage::attribute ? corner * variable.type.rows : 0;
            vertex.set(variable, std::span{inputs[i]}.subspan(skipped));
        }
        if (const Variable* id = program_.find("gl_VertexID")) vertex.set(*id, {double(corner)});
        REQUIRE(vertex.run().message.empty());
        const std::span<const double> clip = vertex.get(named(program_, "gl_Position"));
        on_screen_[corner] = {(Vec2{clip[0], clip[1]} / clip[3] + 1.0) * (picture_side / 2.0), 1};
        depths_[corner] = (clip[2] / clip[3] + 1) / 2;
        w_[corner] = clip[3];
    }

    [[nodiscard]] Vec3 weights_at(int x, int y) const {
        return glm::inverse(on_screen_) * Vec3{x + 0.5, y + 0.5, 1};
    }

    [[nodiscard]] Machine fragment_at(int x, int y) const {
        Machine fragment = fragment_;
        const Vec3 linear = weights_at(x, y);
        const double inverse_w = glm::dot(linear, 1.0 / w_);
        for (const Variable& variable : program_.variables) {
            if (variable.name == "gl_FrontFacing")
                fragment.set(variable, {glm::determinant(on_screen_) > 0 ? 1.0 : 0.0});
            if (variable.name == "gl_FragCoord")
                fragment.set(variable, {x + 0.5, y + 0.5, glm::dot(linear, depths_), inverse_w});
            if (variable.storage != Storage::varying || !variable.is_in(Stage::vertex)) continue;
            Vec3 weights = variable.no_perspective ? linear : linear / w_ / inverse_w;
            if (variable.flat) weights = {0, 0, 1};
            Doubles numbers(variable.type.size());
            for (int corner = 0; corner < 3; ++corner)
                for (std::size_t i = 0; i < numbers.size(); ++i)
                    numbers[i] += weights[corner] * corners_[corner].get(variable)[i];
            fragment.set(variable, numbers);
        }
        return fragment;
    }

    const Program& program_;
    Machine fragment_;
    std::vector<Machine> corners_;
    Mat3 on_screen_{1};
    Vec3 depths_{0};
    Vec3 w_{1};
};

}  // namespace

Likeness compare_with_driver(const Gl& gl, const Program& program, unsigned seed,
                             const std::optional<ProgramSource>& for_driver) {
    Chance chance{seed};
    std::vector<Doubles> inputs;
    for (const Variable& variable : program.variables) {
        const bool is_input = variable.storage == Storage::attribute ||
                              (variable.storage == Storage::uniform && variable.initial.empty());
        inputs.push_back(is_input ? seeded_numbers(variable, chance) : Doubles{});
    }
    const auto& texts = program.for_driver;
    const std::vector<glm::vec4> drawn = drawn_by_driver(
        gl, program, inputs,
        for_driver.value_or(ProgramSource{texts[0].text, texts[1].text, texts[2].text}));

    const CpuTriangle triangle{program, inputs};
    const int channels = first_output(program).type.rows;
    Likeness likeness;
    for (int i = 0; i < picture_side * picture_side; ++i) {
        const std::optional<glm::vec4> ours = triangle.pixel(i % picture_side, i / picture_side);
        if (!ours) continue;
        ++likeness.compared;
        for (int channel = 0; channel < channels; ++channel) {
            const float theirs = drawn[i][channel];
            if (std::abs((*ours)[channel] - theirs) <= std::max(1.0F, std::abs(theirs)) / 255)
                continue;
            ++likeness.different;
            likeness.example = fmt::format("pixel {}, channel {}: {} here and {} from the driver",
                                           i, channel, (*ours)[channel], theirs);
            break;
        }
    }
    return likeness;
}

}  // namespace phonglab::glsl
