#include "ui/window/shader_obstacles.hpp"

#include <algorithm>

#include "phonglab/io/text.hpp"
#include "phonglab/scene/parameter.hpp"
#include "phonglab/scene/pixels.hpp"
#include "ui/panels/selection.hpp"
#include "ui/panels/term_obstacles.hpp"

namespace phonglab::ui {
namespace {

// Some other value within the limits.
Value nudged(const Description& description, const Value& value) {
    const auto other = [&](double x) {
        return x + 1 <= description.limits.max ? x + 1 : x > 0.5 ? x - 0.4 : x + 0.4;
    };
    if (const auto* flag = std::get_if<bool>(&value)) return !*flag;
    if (const auto* number = std::get_if<double>(&value)) return other(*number);
    if (const auto* pair = std::get_if<Vec2>(&value)) return Vec2{other(pair->x), pair->y};
    if (const auto* v = std::get_if<Vec3>(&value))
        return Vec3{other(v->x), v->y * 0.9, other(v->z) * 0.8};
    if (const auto* curve = std::get_if<std::vector<double>>(&value))
        return curve->empty() ? std::vector{1.0, 0.0} : std::vector<double>{};
    if (const auto* map = std::get_if<Texture>(&value)) {
        return map->image ? Texture{}
                          : Texture{std::make_shared<const Image>(filled_image(1, 1, Color{1}))};
    }
    const std::vector<std::string_view>& choices = description.choices;
    return std::string{std::get<std::string>(value) == choices.at(0) ? choices.at(1)
                                                                     : choices.at(0)};
}

template <class Owner>
void nudge(Owner& owner, std::string_view key) {
    if (const Parameter<Owner>* parameter = find_parameter<Owner>(key))
        parameter->write(owner, nudged(*parameter, parameter->get(owner)), *parameter);
}

Scene with_nudged(Scene scene, const Selection& selection, std::string_view control) {
    const std::vector<std::string_view> words = split(control, '.');
    if (words.size() == 1) {
        nudge(scene, control);
        return scene;
    }
    if (words[0] == "shading") nudge(scene.shading, words[1]);
    if (words[0] == "fog") nudge(scene.fog, words[1]);
    if (words[0] == "light") nudge(scene.lights.at(selection.light), words[1]);
    if (words[0] != "material" || !find_parameter<Material>(words[1])) return scene;
    const Parameter<Material>& parameter = *find_parameter<Material>(words[1]);
    Value value = parameter.get(selected_material(scene, selection));
    if (words.size() > 2 && parameter.kind == Kind::texture &&
        is_one_of(words[2], "scale offset rotate uv_set")) {
        nudge(std::get<Texture>(value), words[2]);
    } else {
        value = nudged(parameter, value);
    }
    override_selected(scene, selection, std::string{words[1]}, value);
    return scene;
}

// What the shader gets for the selected material.
std::vector<InputValue> inputs_in(const Scene& scene, const Selection& selection,
                                  const BoundShader& bound) {
    const Stage stage = make_stage(scene, viewpoint_of(scene, 1));
    const auto piece = std::ranges::find_if(stage.pieces, [&](const Piece& one) {
        return one.object == selection.object &&
               one.part.material == selection.material.value_or(one.part.material) &&
               (one.faces == Faces::back) == (selection.back && scene.shading.two_sided);
    });
    return uniform_values(bound, stage, stage.viewpoint,
                          piece == stage.pieces.end() ? Piece{} : *piece, {1, 1});
}

// Found by trying: the shader reads a control if another value changes what its inputs get.
class Reading {
public:
    Reading(const Scene& scene, const Selection& selection, const BoundShader& bound)
        : scene_{scene}, selection_{selection}, bound_{bound} {}

    [[nodiscard]] bool reads(std::string_view control) const {
        const auto any_of = [&](std::string_view controls) {
            return std::ranges::any_of(words_of(controls),
                                       [&](std::string_view one) { return reads(one); });
        };
        if (is_one_of(control, "light.color light.strength"))
            return any_of("light.diffuse light.specular");
        if (is_one_of(control, "light.attach light.orbit_speed"))
            return any_of("light.direction light.position");
        if (control == "material.preset") return any_of("material.color material.kd material.ks");
        if (control == "shading.color_space") {
            return !scene_.objects.empty() && selected_material(scene_, selection_).texture.image &&
                   reads("material.texture");
        }
        return !std::ranges::equal(
            inputs_, inputs_in(with_nudged(scene_, selection_, control), selection_, bound_),
            [](const InputValue& a, const InputValue& b) {
                return a.numbers == b.numbers && a.map == b.map;
            });
    }

private:
    const Scene& scene_;
    const Selection& selection_;
    const BoundShader& bound_;
    std::vector<InputValue> inputs_ = inputs_in(scene_, selection_, bound_);
};

// Factors at zero that silence a control in any shader of this kind that takes them.
std::optional<Obstacle> zero_factor(const Scene& scene, const Selection& selection,
                                    std::string_view control, const Reading& reading) {
    if (!control.starts_with("material.")) return {};
    const bool has_ambient = (scene.view.light < 0 && scene.ambient != Color{0}) ||
                             std::ranges::any_of(scene.lights, [](const Light& light) {
                                 return light.enabled && light.ambient != Color{0};
                             });
    if (control == "material.ka" && !has_ambient && reading.reads("ambient"))
        return no_ambient_light(scene);
    if (control == "material.shininess" && selected_material(scene, selection).ks == Color{0} &&
        reading.reads("material.ks"))
        return material_obstacle(selection, "Ks is 0", "ks", Color{0.5});
    return {};
}

Obstacle ignored(std::string reason) {
    return {std::move(reason), "lets the built-in shaders draw, and keeps yours under Shader",
            [](Scene& scene) { scene.shader.enabled = false; }};
}

}  // namespace

std::optional<Obstacle> obstacle_under_shader(const Scene& scene, const Selection& selection,
                                              std::string_view control, const BoundShader* bound) {
    const std::string_view owner = control.substr(0, control.find('.'));
    const bool is_replaced = scene.view.show == Show::normals || scene.view.show == Show::uvs;
    if (is_replaced || control == "material.single_sided" ||
        !is_one_of(owner, "material light shading fog ambient time"))
        return obstacle_to(scene, selection, control);
    if (std::optional<Obstacle> found = obstacle_to_any_shader(scene, selection, control))
        return found;
    if (control == "shading.mode") return ignored("Your shader draws, whatever the mode");
    // The ground is always drawn by the built-in shaders.
    if (scene.ground.enabled &&
        (is_one_of(owner, "light fog ambient") || control == "shading.color_space"))
        return obstacle_to(scene, selection, control);
    const bool is_missing = owner == "light" ? selection.light >= scene.lights.size()
                                             : selection.object >= scene.objects.size();
    if (!bound || is_missing) return {};
    if (control == "shading.normal_matrix") {
        if (std::optional<Obstacle> found = obstacle_to(scene, selection, control)) return found;
    }
    const Reading reading{scene, selection, *bound};
    if (!reading.reads(control))
        return control == "time" ? obstacle_to(scene, selection, control)
                                       .value_or(ignored("Your shader ignores it"))
                                 : ignored("Your shader ignores it");
    return zero_factor(scene, selection, control, reading);
}

}  // namespace phonglab::ui
