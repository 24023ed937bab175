#include "ui/panels/obstacles.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/io/text.hpp"
#include "phonglab/scene/objects.hpp"
#include "phonglab/scene/parameter.hpp"
#include "ui/panels/selection.hpp"
#include "ui/panels/term_obstacles.hpp"

namespace phonglab::ui {
namespace {

// "material.texture.scale" has the owner "material" and the key "texture", and acts as its map.
struct Inquiry {
    Inquiry(const Scene& in, const Selection& selected, std::string_view name)
        : scene{in}, selection{selected} {
        const std::vector<std::string_view> words = split(name, '.');
        owner = words.front();
        key = words.size() > 1 ? words[1] : "";
        control = name.substr(0, owner.size() + (key.empty() ? 0 : 1 + key.size()));
        confine(selection, scene);
    }

    // A picture of a comparison may lack what is selected.
    [[nodiscard]] bool has_owner() const {
        if (owner == "light") return !scene.lights.empty();
        return !is_one_of(owner, "material object") || (!scene.objects.empty() && object().model);
    }
    [[nodiscard]] const Object& object() const { return scene.objects[selection.object]; }
    [[nodiscard]] const Light& light() const { return scene.lights[selection.light]; }

    const Scene& scene;
    Selection selection;
    std::string_view control;
    std::string_view owner;
    std::string_view key;
};

bool shows_only_edges(const View& view) {
    return view.lines == Lines::wireframe || view.lines == Lines::hidden_line;
}

bool shows_an_input(const View& view) {
    return view.show == Show::normals || view.show == Show::uvs || view.show == Show::n_dot_l;
}

bool acts_on_shown_input(const Inquiry& q) {
    const View& view = q.scene.view;
    if (is_one_of(q.control, "view.show material.single_sided")) return true;
    if (view.show == Show::uvs) return false;
    if (is_one_of(q.control, "shading.mode shading.interpolation shading.two_sided "
                             "shading.normal_matrix"))
        return true;
    if (view.show == Show::normals)
        return q.owner == "material" && is_one_of(q.key, "normal_map height_map bump parallax");
    if (q.owner != "light") return is_one_of(q.owner, "view fog") || q.control == "ground.enabled";
    const auto first = std::ranges::find(q.scene.lights, true, &Light::enabled);
    return (view.light >= 0 || &*first == &q.light()) &&
           is_one_of(q.key, "type position direction attach orbit_speed");
}

std::optional<Obstacle> view_obstacle(const Inquiry& q) {
    const View& view = q.scene.view;
    if (!is_one_of(q.owner, "material light shading fog ground ambient") &&
        !is_one_of(q.control, "view.show view.light"))
        return {};
    if (shows_only_edges(view)) {
        if (view.normal_arrows && q.owner == "shading" &&
            is_one_of(q.key, "mode interpolation normal_matrix"))
            return {};
        return Obstacle{"Only edges are shown", "draws the surfaces under the edges",
                        [](Scene& scene) { scene.view.lines = Lines::overlay; }};
    }
    if (shows_an_input(view) && !acts_on_shown_input(q)) return shown_alone(view.show);
    return {};
}

std::optional<Obstacle> absence_obstacle(const Inquiry& q) {
    const std::size_t object = q.selection.object;
    const std::size_t light = q.selection.light;
    if (is_one_of(q.owner, "material object") && q.key != "name" && !q.object().visible) {
        return Obstacle{"The object is hidden", "shows the object",
                        [object](Scene& scene) { scene.objects.at(object).visible = true; }};
    }
    if (q.owner == "light" && !q.light().enabled) {
        return Obstacle{"This light is off", "switches it on",
                        [light](Scene& scene) { scene.lights.at(light).enabled = true; }};
    }
    if (q.owner == "light" && q.scene.view.light >= 0 &&
        q.scene.view.light != static_cast<int>(light)) {
        return Obstacle{"Another light is shown", "shows all the lights",
                        [](Scene& scene) { scene.view.light = -1; }};
    }
    if (q.owner == "shader" && q.key != "enabled" && !q.scene.shader.enabled) {
        return Obstacle{"Your shader is switched off", "lets it draw",
                        [](Scene& scene) { scene.shader.enabled = true; }};
    }
    if (q.control == "background" && q.scene.environment.visible) {
        return Obstacle{"The environment hides it", "stops drawing the environment behind",
                        [](Scene& scene) { scene.environment.visible = false; }};
    }
    return {};
}

// Whether `test` holds for some material of the object.
template <class Test>
bool has_material(const Object& object, const Test& test) {
    for (std::size_t i = 0; object.model && i < object.model->materials.size(); ++i) {
        const Material front = front_material(object, i);
        if (test(front) || (object.back_material && test(overridden(front, *object.back_material))))
            return true;
    }
    return false;
}

template <class Test>
bool has_visible(const Scene& scene, const Test& test) {
    return std::ranges::any_of(scene.objects, [&](const Object& object) {
        return object.model && object.visible && test(object);
    });
}

bool shows_back_faces(const Object& object) {
    return !object.model->closed || has_material(object, [](const Material& m) {
        return m.opacity < 1 || m.opacity_map.image || m.vertex_alpha;
    });
}

Obstacle no_back_faces(const Selection& selection) {
    Obstacle obstacle =
        material_obstacle({.object = selection.object}, "No back face is in sight", "opacity", 0.6);
    obstacle.remedy = "makes the selected object see-through";
    return obstacle;
}

Obstacle no_image(std::string reason, std::string map) {
    return {std::move(reason), "asks for one", {}, std::move(map)};
}

std::optional<Obstacle> relief_obstacle(const Inquiry& q, const Material& m) {
    if (!is_one_of(q.key, "normal_map height_map bump parallax")) return {};
    if (q.object().model->mesh.uvs.empty()) return Obstacle{"The model has no UVs"};
    if (q.scene.shading.interpolation != Interpolation::fragment) {
        return Obstacle{"Not lit at each pixel", "lights each fragment", [](Scene& scene) {
                            scene.shading.interpolation = Interpolation::fragment;
                        }};
    }
    if (q.key == "bump" && !m.normal_map.image && !m.height_map.image)
        return no_image("No normal or height map", "normal_map");
    if (q.key == "parallax" && !m.height_map.image) return no_image("No height map", "height_map");
    if (q.key == "normal_map" && m.bump == 0)
        return material_obstacle(q.selection, "Bump is 0", "bump", 1.0);
    return {};
}

std::optional<Obstacle> surface_obstacle(const Inquiry& q) {
    const Material m = selected_material(q.scene, q.selection);
    const bool is_one_material = q.selection.material || q.object().model->materials.size() == 1;
    if (q.selection.back && q.key != "side" && !q.scene.shading.two_sided) {
        return Obstacle{"Lighting is one-sided", "switches on two-sided lighting",
                        [](Scene& scene) { scene.shading.two_sided = true; }};
    }
    if (q.key == "side") return {};
    if ((q.selection.back || q.key == "single_sided") && !shows_back_faces(q.object()))
        return no_back_faces(q.selection);
    if (q.key != "opacity" && is_one_material && m.opacity == 0)
        return material_obstacle(q.selection, "Opacity is 0", "opacity", 1.0);
    if (q.key == "alpha_cutoff" && !m.opacity_map.image && !m.vertex_alpha)
        return no_image("No opacity map", "opacity_map");
    return relief_obstacle(q, m);
}

// A convex shape, or a sheet, shades itself just where n·l does.
bool can_have_shadows(const Scene& scene) {
    return scene.ground.enabled || std::ranges::count(scene.objects, true, &Object::visible) > 1 ||
           has_visible(scene, [](const Object& object) {
               return object.model->primitive.empty() || object.model->primitive == "torus";
           });
}

std::optional<Obstacle> beam_obstacle(const Inquiry& q) {
    const Light& light = q.light();
    const auto changing = [index = q.selection.light](auto member, auto value) {
        return [=](Scene& scene) { scene.lights.at(index).*member = value; };
    };
    const bool is_spot = light.type == LightType::spot;
    if (is_spot && light.cutoff == 0 && !is_one_of(q.key, "type cutoff"))
        return Obstacle{"Cutoff is 0", "sets Cutoff to 30", changing(&Light::cutoff, 30.0)};
    if (is_spot && q.key == "roll" && (light.cutoff_y == 0 || light.cutoff_y == light.cutoff)) {
        return Obstacle{"The cone is round", "makes the cone half as high as it is wide",
                        changing(&Light::cutoff_y, light.cutoff / 2)};
    }
    if (light.type == LightType::area && is_one_of(q.key, "grid roll") && light.size == Vec2{0})
        return Obstacle{"Size is 0", "sets Size to 1", changing(&Light::size, Vec2{1})};
    if (light.type == LightType::area && is_one_of(q.key, "size roll") && light.grid == 1 &&
        !light.shadows)
        return Obstacle{"Grid is 1", "sets Grid to 5", changing(&Light::grid, 5)};
    if (q.key == "shadows" && !can_have_shadows(q.scene)) {
        return Obstacle{"Nothing to fall on", "adds the ground plane",
                        [](Scene& scene) { scene.ground.enabled = true; }};
    }
    return {};
}

std::optional<Obstacle> shading_obstacle(const Inquiry& q) {
    const Scene& scene = q.scene;
    if (scene.objects.empty()) return {};
    if (q.key == "two_sided" && !has_visible(scene, shows_back_faces))
        return no_back_faces(q.selection);
    const auto is_textured = [](const Object& object) {
        return has_material(object, [](const Material& m) { return m.texture.image != nullptr; });
    };
    if (q.key == "separate_specular" && !has_visible(scene, is_textured))
        return no_image("Nothing has a texture", "texture");
    if (q.key != "normal_matrix") return {};
    if (scene.shading.interpolation == Interpolation::face) {
        return Obstacle{"Faces use no normals", "lights each fragment", [](Scene& target) {
                            target.shading.interpolation = Interpolation::fragment;
                        }};
    }
    const auto is_stretched = [](const Object& object) {
        return glm::abs(object.scale) != Vec3{std::abs(object.scale.x)};
    };
    if (has_visible(scene, is_stretched)) return {};
    return Obstacle{"Nothing is stretched", "squashes the selected object to half its height",
                    [i = q.selection.object](Scene& target) { target.objects.at(i).scale.y /= 2; }};
}

std::optional<Obstacle> tessellation_obstacle(const Inquiry& q) {
    const Scene& scene = q.scene;
    if (!is_one_of(q.object().model->primitive, "cube plane") || has_shader(scene) ||
        scene.shading.interpolation != Interpolation::fragment || scene.view.lines != Lines::off ||
        scene.view.normal_arrows)
        return {};
    return Obstacle{"Flat sides look the same", "draws the triangles' edges",
                    [](Scene& target) { target.view.lines = Lines::overlay; }};
}

// Time acts as far as moving the orbiting lights does.
std::optional<Obstacle> time_obstacle(const Scene& scene) {
    if (is_animated(scene) && has_shader(scene)) return {};
    std::optional<Obstacle> found;
    for (std::size_t i = 0; i < scene.lights.size(); ++i) {
        const Light& light = scene.lights[i];
        if (light.attach != Attach::orbit || light.orbit_speed == 0) continue;
        found = obstacle_to(scene, {.light = i}, "light.orbit_speed");
        if (!found) return {};
    }
    if (found) return found;
    return Obstacle{"Nothing moves with it", "lets a light orbit", [](Scene& target) {
                        if (target.lights.empty()) target.lights = default_lights();
                        target.lights.front().attach = Attach::orbit;
                        target.lights.front().orbit_speed = Light{}.orbit_speed;
                    }};
}

std::optional<Obstacle> setting_obstacle(const Inquiry& q) {
    const Scene& scene = q.scene;
    if (q.owner == "material") return surface_obstacle(q);
    if (q.owner == "light") return beam_obstacle(q);
    if (q.owner == "shading") return shading_obstacle(q);
    if (q.control == "object.tessellation") return tessellation_obstacle(q);
    if (q.control == "ground.color" && scene.ground.reflectivity == 1) {
        return Obstacle{"It is all mirror", "sets the ground's Mirror to 0.5",
                        [](Scene& target) { target.ground.reflectivity = 0.5; }};
    }
    if (q.control == "fog.color" && scene.fog.mode != FogMode::linear && scene.fog.density == 0) {
        return Obstacle{"Density is 0", "sets Density to 0.1",
                        [](Scene& target) { target.fog.density = Fog{}.density; }};
    }
    return q.control == "time" ? time_obstacle(scene) : std::nullopt;
}

std::optional<Obstacle> sky_obstacle(const Inquiry& q) {
    const Environment& environment = q.scene.environment;
    const bool is_mirrored = !shows_only_edges(q.scene.view) && !shows_an_input(q.scene.view) &&
                             !term_obstacle(q.scene, q.selection, "environment.strength");
    if (!environment.visible && !is_mirrored) {
        return Obstacle{"Nothing shows it", "draws the environment behind the objects",
                        [](Scene& scene) { scene.environment.visible = true; }};
    }
    if (q.key == "strength" || environment.strength > 0) return {};
    return Obstacle{"Strength is 0", "sets Strength to 1",
                    [](Scene& scene) { scene.environment.strength = 1; }};
}

template <class Owner>
std::optional<bool> applies(std::string_view key, const Owner& owner) {
    const Parameter<Owner>* parameter = find_parameter<Owner>(key);
    return parameter ? std::optional{parameter->applies_to(owner)} : std::nullopt;
}

}  // namespace

Obstacle material_obstacle(const Selection& selection, std::string reason, const std::string& key,
                           const Value& value) {
    const std::string_view label = find_parameter<Material>(key)->label;
    std::string remedy = fmt::format("switches {} off", label);
    if (const auto* number = std::get_if<double>(&value))
        remedy = fmt::format("sets {} to {}", label, *number);
    if (const auto* grey = std::get_if<Color>(&value))
        remedy = fmt::format("sets {} to {}", label, grey->r);
    return {std::move(reason), std::move(remedy),
            [=](Scene& scene) { override_selected(scene, selection, key, value); }};
}

std::optional<Obstacle> obstacle_to_any_shader(const Scene& scene, const Selection& selection,
                                               std::string_view control) {
    const Inquiry q{scene, selection, control};
    if (!q.has_owner()) return {};
    if (std::optional<Obstacle> found = absence_obstacle(q)) return found;
    if (std::optional<Obstacle> found = view_obstacle(q)) return found;
    if (q.owner == "environment") return q.key == "visible" ? std::nullopt : sky_obstacle(q);
    return isolation_obstacle(scene, q.selection, q.control);
}

std::optional<Obstacle> obstacle_to(const Scene& scene, const Selection& selection,
                                    std::string_view control) {
    const Inquiry q{scene, selection, control};
    if (!q.has_owner()) return {};
    if (std::optional<Obstacle> found = obstacle_to_any_shader(scene, selection, control))
        return found;
    if (std::optional<Obstacle> found = setting_obstacle(q)) return found;
    if (q.owner == "environment" || shows_only_edges(scene.view) || shows_an_input(scene.view))
        return {};
    return term_obstacle(scene, q.selection, q.control);
}

std::optional<bool> is_offered(const Scene& scene, const Selection& selection,
                               std::string_view control) {
    const Inquiry q{scene, selection, control};
    if (!q.has_owner()) return {};
    if (q.owner == "shading") return applies(q.key, scene.shading);
    if (q.owner == "light") return applies(q.key, q.light());
    if (q.owner == "fog") return applies(q.key, scene.fog);
    if (q.owner == "ground") return q.key == "enabled" || scene.ground.enabled;
    if (q.owner != "material") return {};
    const bool microfacet = scene.shading.model == Reflection::cook_torrance;
    const Mesh& mesh = q.object().model->mesh;
    if (is_one_of(q.key, "ks shininess")) return !microfacet || has_shader(scene);
    if (q.key == "metalness") return microfacet;
    if (q.key == "vertex_alpha") return !mesh.alphas.empty();
    if (control.ends_with(".uv_set")) return !mesh.second_uvs.empty();
    if (mesh.uvs.empty() && control != q.control) return control.ends_with(".offset");
    return {};
}

}  // namespace phonglab::ui
