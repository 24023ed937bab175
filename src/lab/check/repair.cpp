#include "lab/check/repair.hpp"

#include <algorithm>

#include "lab/check/check.hpp"
#include "lab/document/shader_files.hpp"
#include "lab/shading/choices.hpp"
#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/objects.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

bool has_given_texts(const Shader& given, const Shader& shader) {
    return std::ranges::all_of(stage_files, [&](const StageFile& kind) {
        return (given.*kind.member).source == (shader.*kind.member).source;
    });
}

// The buttons that start a shader give it no file.
bool is_substitute(const ShaderStage& given, const ShaderStage& stage, const fs::path& examples) {
    if (stage.file == given.file) return false;
    return stage.file.empty() || stage.file.parent_path() == examples / "shaders";
}

// Two scenes that share no value with each other, so that a number typed in place of an input
// cannot suit both.
Scene repair_trial(LightType type, bool second) {
    const auto either = [second](auto a, auto b) { return second ? b : a; };
    Light light{.type = type,
                .position = either(Vec3{-3, 4, 4}, Vec3{5, 2, -1}),
                .diffuse = either(Color{1, 0.9, 0.7}, Color{0.6, 0.8, 0.9})};
    light.direction = -light.position;
    light.specular = light.diffuse;
    Object ball{.model = make_primitive("sphere", {.tessellation = 12})};
    ball.translate = either(Vec3{0.2, 0, 0}, Vec3{0, -0.2, 0.3});
    ball.rotate = either(Vec3{20, 0, 30}, Vec3{0, 40, -25});
    ball.scale = either(Vec3{1.3, 0.7, 1}, Vec3{0.8, 1.1, 1.4});
    ball.material = {{"color", either(Color{0.3, 0.6, 0.9}, Color{0.8, 0.5, 0.2})},
                     {"ka", Color{1}},
                     {"kd", either(Color{0.5}, Color{0.7})},
                     {"ks", either(Color{0.45}, Color{0.3})},
                     {"shininess", either(14.0, 4.0)}};
    return {.camera = Camera{.eye = either(Vec3{0.5, 1, 3.6}, Vec3{2.5, 0.5, 3})},
            .ambient = either(Color{0.15, 0.2, 0.25}, Color{0.3, 0.25, 0.1}),
            .lights = {light},
            .objects = {ball}};
}

// A pixel on the outline, or where n.l is 0, may fall either way.
bool draws_the_equation(Renderer& renderer, Scene trial, const Shader& shader) {
    constexpr int side = 48;
    constexpr int most_strays = 6;
    const Image expected = renderer.picture(trial, side, side);
    trial.shader = shader;
    trial.shader.enabled = true;
    trial.shader.watch.clear();
    const Image drawn = renderer.picture(trial, side, side);
    int strays = 0;
    for (int i = 0; i < side * side; ++i) {
        const Color gap =
            color_at(drawn, i % side, i / side) - color_at(expected, i % side, i / side);
        strays += largest(glm::abs(gap)) > 2.5 / 255 ? 1 : 0;
    }
    return strays <= most_strays;
}

Repair standing_of(Renderer& renderer, const Shader& shader, LightType type) {
    try {
        const CheckReport report = check_shader(
            sources_of(shader), {.bindings = choices_in(shader), .ignores_unknown_names = true});
        if (std::ranges::count(report.findings, "compile", &Finding::id) > 0) return Repair::broken;
        if (report.verdict == Verdict::fail) return Repair::mistaken;
        const bool alike = draws_the_equation(renderer, repair_trial(type, false), shader) &&
                           draws_the_equation(renderer, repair_trial(type, true), shader);
        return alike ? Repair::done : Repair::unlike;
    } catch (const Error&) {
        return Repair::broken;
    }
}

}  // namespace

Repair judge_repair(Renderer& renderer, const Shader& given, const Scene& scene,
                    const fs::path& examples) {
    const Shader& shader = scene.shader;
    if (shader.particles > 0 || is_substitute(given.vertex, shader.vertex, examples) ||
        is_substitute(given.fragment, shader.fragment, examples))
        return Repair::replaced;
    const LightType type = scene.lights.empty() ? LightType::directional : scene.lights[0].type;
    const Repair standing = standing_of(renderer, shader, type);
    // A student's saved scene opens with their repair, which is then the given text too.
    return standing != Repair::done && has_given_texts(given, shader) ? Repair::untouched
                                                                      : standing;
}

}  // namespace phonglab
