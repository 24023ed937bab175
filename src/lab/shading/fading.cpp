#include "lab/shading/fading.hpp"

#include <algorithm>

#include "glsl/machine.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

// A square that faces the eye and the light. Its first vertex is its centre.
Scene lit_square(const Shader& shader) {
    const Mesh mesh{.positions = {{0, 0, 0}, {-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}},
                    .indices = {0, 1, 2, 0, 3, 4}};
    return {.camera = Camera{.eye = {0, 1, 4}},
            .ambient = Color{0},
            .lights = {{.direction = {0, -0.2, -1}, .diffuse = Color{0.5}, .specular = Color{0}}},
            .objects = {{.model = make_model(mesh)}},
            .shader = {.uniforms = shader.uniforms}};
}

// The sum of red, green and blue at the square's centre; 0 if the shader gives no colour there.
double brightness(const BoundShader& bound, const Scene& square) {
    const Stage stage = make_stage(square, viewpoint_of(square, 1));
    const glsl::Program& program = *bound.program;
    const Piece& piece = stage.pieces.front();
    glsl::Machine vertex{program, glsl::Stage::vertex};
    glsl::Machine fragment{program, glsl::Stage::fragment};
    std::map<int, std::array<double, 4>> texels;
    for (const InputValue& value : uniform_values(bound, stage, stage.viewpoint, piece, {64, 64})) {
        const glsl::Variable& variable =
            program.variables.at(static_cast<std::size_t>(value.variable));
        vertex.set(variable, value.numbers);
        fragment.set(variable, value.numbers);
        if (variable.type.scalar == glsl::Scalar::sampler)
            std::copy_n(value.numbers.begin(), 4, texels[value.variable].begin());
    }
    for (glsl::Machine* machine : {&vertex, &fragment}) {
        machine->read_textures_with([&](const glsl::TextureQuery& query) {
            return query.kind == glsl::TextureQuery::Kind::size ? std::array<double, 4>{1, 1, 1, 1}
                                                                : texels[query.variable];
        });
    }
    for (const ShaderInput& input : bound.inputs) {
        if (bound.variable_of(input).storage == glsl::Storage::attribute)
            vertex.set(bound.variable_of(input), attribute_value(bound, input, stage, piece, 0));
    }
    vertex.run();
    for (const glsl::Variable& variable : program.variables) {
        if (variable.storage == glsl::Storage::varying)
            fragment.set(variable, vertex.get(variable));
        if (variable.name == "gl_FrontFacing") fragment.set(variable, {1.0});
    }
    const auto output = std::ranges::find_if(program.variables, [](const glsl::Variable& variable) {
        return variable.storage == glsl::Storage::output && variable.used &&
               variable.type.rows >= 3;
    });
    if (output == program.variables.end() || fragment.run().end != glsl::Outcome::End::finished)
        return 0;
    const std::span<const double> color = fragment.get(*output);
    return color[0] + color[1] + color[2];
}

bool measures_a_length(const glsl::Program& program) {
    return std::ranges::any_of(program.for_driver, [](const auto& stage) {
        const std::string text = replaced(stage.text, " ", "");
        return contains(text, "length(") || contains(text, "distance(");
    });
}

}  // namespace

bool fades_with_distance(BoundShader bound, const Shader& shader) {
    if (!bound.program->code.front() || !bound.program->code.back()) return false;
    const Scene scene = lit_square(shader);
    bound.fades_with_distance = false;
    const double from_afar = brightness(bound, scene);
    bound.fades_with_distance = true;
    const double from_near = brightness(bound, scene);
    // A slip that spoils the colour must not move the light while it is being debugged.
    if (!(from_near > 0) || std::isinf(from_near)) return measures_a_length(*bound.program);
    return from_afar < 0.9 * from_near;
}

bool fades_away(const BoundShader& bound, const Shader& shader, double radius) {
    if (!bound.fades_with_distance) return false;
    const auto at_radius = [&](double size) {
        Scene scene = lit_square(shader);
        scene.objects[0].scale = Vec3{size / std::sqrt(2.0)};
        return brightness(bound, scene);
    };
    const double unlit = at_radius(1e6);
    return at_radius(radius) - unlit < 0.03 * (at_radius(1) - unlit);
}

}  // namespace phonglab
