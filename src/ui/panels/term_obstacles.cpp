#include "ui/panels/term_obstacles.hpp"

#include <algorithm>

#include "phonglab/io/text.hpp"
#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/objects.hpp"
#include "ui/panels/selection.hpp"

namespace phonglab::ui {
namespace {

enum class Term { emissive, ambient, diffuse, specular, mirror, glass };

using Found = std::optional<Obstacle>;

// One control, as it bears on one material.
struct Bearing {
    const Scene& scene;
    Selection selection;
    std::string_view control;
    Material material;

    [[nodiscard]] bool is_microfacet() const {
        return scene.shading.model == Reflection::cook_torrance;
    }
    [[nodiscard]] bool is_of_light() const { return control.starts_with("light."); }

    // A factor is no obstacle to the control that sets it.
    [[nodiscard]] bool stopped_by(std::string_view key, bool is_zero) const {
        return is_zero && control != "material." + std::string{key};
    }

    // Whether a light that counts has some of this colour.
    [[nodiscard]] bool shines(Color Light::*color) const {
        for (std::size_t i = 0; i < scene.lights.size(); ++i) {
            const bool counts =
                is_of_light() ? i == selection.light
                              : scene.view.light < 0 || scene.view.light == static_cast<int>(i);
            if (counts && scene.lights[i].enabled && scene.lights[i].*color != Color{0})
                return true;
        }
        return false;
    }
};

// The one that it is mostly about comes first. None for a control that acts in another way.
std::vector<Term> terms_fed_by(const Bearing& bearing) {
    using enum Term;
    const std::string_view control = bearing.control;
    const Shading& shading = bearing.scene.shading;
    const bool microfacet = bearing.is_microfacet();
    const bool metal = microfacet && bearing.material.metalness > 0;
    const auto when = [](bool condition, Term term, std::vector<Term> others) {
        if (condition) others.insert(others.begin(), term);
        return others;
    };
    const std::vector<std::pair<std::string_view, std::vector<Term>>> table{
        {"material.color", when(metal, specular, {diffuse, ambient, glass})},
        {"material.texture",
         when(metal || !shading.separate_specular, specular, {diffuse, ambient})},
        {"material.ka ambient light.ambient", {ambient}},
        {"material.kd light.diffuse shading.bands", {diffuse}},
        {"material.ks material.shininess material.specular_map light.specular "
         "shading.highlight shading.distribution shading.separate_specular",
         {specular}},
        {"material.ke material.emissive_map", {emissive}},
        {"material.metalness", {specular, diffuse}},
        {"material.roughness", when(microfacet, specular, {mirror, glass})},
        {"material.reflectivity", {mirror}},
        {"material.transmission material.ior material.outside_ior", {glass}},
        {"environment.strength environment.rotate environment.panorama environment.faces",
         {mirror, glass}},
        {"shading.local_viewer", {specular, mirror, glass}},
        {"shading.fresnel", when(!microfacet, specular, {mirror})},
        {"material.normal_map material.height_map material.bump shading.mode "
         "shading.interpolation shading.normal_matrix",
         {diffuse, specular, mirror, glass}},
        {"light.color light.strength light.shadows", {diffuse, specular}}};
    for (const auto& [controls, terms] : table) {
        if (is_one_of(control, controls)) return terms;
    }
    if (!bearing.is_of_light()) return {};
    const bool is_parallel =
        bearing.scene.lights[bearing.selection.light].type == LightType::directional;
    if (is_parallel && control != "light.type") return {diffuse, specular};
    return {diffuse, specular, ambient};
}

bool is_shown(Term term, Show show) {
    switch (show) {
        case Show::emissive: return term == Term::emissive;
        case Show::ambient: return term == Term::ambient;
        case Show::diffuse: return term == Term::diffuse;
        case Show::specular: return term == Term::specular || term == Term::mirror;
        default: return true;
    }
}

// The remedy goes to the light in question, or else to the first that the view keeps.
Obstacle no_light(const Bearing& bearing, Color Light::*color) {
    const Scene& scene = bearing.scene;
    if (scene.lights.empty()) {
        return {"There is no light", "adds a key light and a fill light",
                [](Scene& target) { target.lights = default_lights(); }};
    }
    const auto first_on = std::ranges::find(scene.lights, true, &Light::enabled);
    std::size_t index = bearing.selection.light;
    if (!bearing.is_of_light() && first_on != scene.lights.end())
        index = static_cast<std::size_t>(first_on - scene.lights.begin());
    if (scene.view.light >= 0 && static_cast<std::size_t>(scene.view.light) != index) {
        return {"One light is shown alone", "shows all the lights",
                [](Scene& target) { target.view.light = -1; }};
    }
    const Light& light = scene.lights[index];
    if (!light.enabled) {
        return {"No light is on", "switches on " + light_title({.type = light.type}, index),
                [index](Scene& target) { target.lights.at(index).enabled = true; }};
    }
    if (light.diffuse == Color{0} && light.specular == Color{0}) {
        return {"The light's strength is 0", "sets its strength to 1", [index](Scene& target) {
                    target.lights.at(index).diffuse = target.lights.at(index).specular = Color{1};
                }};
    }
    return {color == &Light::diffuse ? "No diffuse light" : "No specular light",
            "gives the light one colour for both terms",
            [index, color, other = light.diffuse + light.specular](Scene& target) {
                target.lights.at(index).*color = other;
            }};
}

Found unlit_obstacle(const Bearing& bearing) {
    if (!bearing.material.unlit) return {};
    return material_obstacle(bearing.selection, "The material is unlit", "unlit", false);
}

// What ambient and diffuse light have in common.
Found matt_obstacle(const Bearing& bearing) {
    const Material& m = bearing.material;
    const Selection& selection = bearing.selection;
    if (bearing.stopped_by("color", m.color == Color{0}))
        return material_obstacle(selection, "The colour is black", "color", Color{0.8});
    if (bearing.scene.view.show != Show::all) return {};
    if (m.transmission == 1)
        return material_obstacle(selection, "It is all glass", "transmission", 0.5);
    if (largest(m.reflectivity) == 1)
        return material_obstacle(selection, "It is all mirror", "reflectivity", Color{0.5});
    return {};
}

Found ambient_obstacle(const Bearing& bearing) {
    const Scene& scene = bearing.scene;
    if (Found found = unlit_obstacle(bearing)) return found;
    const bool has_global =
        !bearing.is_of_light() && scene.view.light < 0 && scene.ambient != Color{0};
    const bool arrives =
        bearing.control == "ambient"
            ? scene.view.light < 0
            : bearing.control == "light.ambient" || has_global || bearing.shines(&Light::ambient);
    if (!arrives) return no_ambient_light(scene);
    if (bearing.stopped_by("ka", bearing.material.ka == Color{0}))
        return material_obstacle(bearing.selection, "Ka is 0", "ka", Color{0.8});
    return matt_obstacle(bearing);
}

Found diffuse_obstacle(const Bearing& bearing) {
    const Material& m = bearing.material;
    const bool shows_unlit =
        m.unlit && is_one_of(bearing.control, "material.color material.kd material.texture");
    if (!shows_unlit) {
        if (Found found = unlit_obstacle(bearing)) return found;
        if (!is_one_of(bearing.control, "light.strength light.diffuse") &&
            !bearing.shines(&Light::diffuse))
            return no_light(bearing, &Light::diffuse);
        if (bearing.stopped_by("metalness", bearing.is_microfacet() && m.metalness == 1))
            return material_obstacle(bearing.selection, "Metalness is 1", "metalness", 0.5);
    }
    if (bearing.stopped_by("kd", m.kd == Color{0}))
        return material_obstacle(bearing.selection, "Kd is 0", "kd", Color{0.8});
    return matt_obstacle(bearing);
}

Found specular_obstacle(const Bearing& bearing) {
    if (Found found = unlit_obstacle(bearing)) return found;
    if (bearing.scene.shading.model == Reflection::lambert && bearing.control != "shading.mode") {
        return Obstacle{"Lambert has no highlight", "switches to Phong's model",
                        [](Scene& target) { target.shading.model = Reflection::phong; }};
    }
    if (bearing.stopped_by("ks", !bearing.is_microfacet() && bearing.material.ks == Color{0}))
        return material_obstacle(bearing.selection, "Ks is 0", "ks", Color{0.5});
    if (is_one_of(bearing.control, "light.strength light.specular") ||
        bearing.shines(&Light::specular))
        return {};
    return no_light(bearing, &Light::specular);
}

// A mirror or glass dims the other terms, so its own share acts even on a black environment.
Found environment_obstacle(const Bearing& bearing, Term term) {
    const Material& m = bearing.material;
    const Selection& selection = bearing.selection;
    if (term == Term::glass && bearing.stopped_by("transmission", m.transmission == 0))
        return material_obstacle(selection, "Glass is 0", "transmission", 0.9);
    if (term == Term::mirror && bearing.stopped_by("reflectivity", m.reflectivity == Color{0}))
        return material_obstacle(selection, "Mirror is 0", "reflectivity", Color{0.5});
    if (term == Term::mirror && m.transmission == 1 && bearing.scene.view.show == Show::all)
        return material_obstacle(selection, "It is all glass", "transmission", 0.5);
    if (bearing.scene.environment.strength > 0 ||
        is_one_of(bearing.control,
                  "environment.strength material.reflectivity material.transmission"))
        return {};
    return Obstacle{"The environment is black", "sets the environment's strength to 1",
                    [](Scene& target) { target.environment.strength = 1; }};
}

Found obstacle_in(const Bearing& bearing, Term term) {
    const Show show = bearing.scene.view.show;
    if (!is_shown(term, show)) return shown_alone(show);
    switch (term) {
        case Term::ambient: return ambient_obstacle(bearing);
        case Term::diffuse: return diffuse_obstacle(bearing);
        case Term::specular: return specular_obstacle(bearing);
        case Term::mirror:
        case Term::glass: return environment_obstacle(bearing, term);
        case Term::emissive: break;
    }
    if (!bearing.stopped_by("ke", bearing.material.ke == Color{0})) return {};
    return material_obstacle(bearing.selection, "Ke is 0", "ke", Color{1});
}

Found obstacle_in_all_terms(const Bearing& bearing) {
    Found first;
    for (const Term term : terms_fed_by(bearing)) {
        Found found = obstacle_in(bearing, term);
        if (!found) return {};
        if (!first) first = std::move(found);
    }
    return first;
}

// The materials that the control acts on, the selected one first.
std::vector<Selection> materials_reached(const Scene& scene, const Selection& selection,
                                         bool selected_only) {
    std::vector<Selection> reached;
    if (selection.object >= scene.objects.size()) return reached;
    if (scene.objects[selection.object].visible) reached.push_back(selection);
    if (selected_only && selection.material) return reached;
    for (std::size_t i = 0; i < scene.objects.size(); ++i) {
        const Object& object = scene.objects[i];
        if (!object.model || !object.visible || (selected_only && i != selection.object)) continue;
        for (std::size_t k = 0; k < object.model->materials.size(); ++k) {
            Selection one{.object = i, .material = k, .light = selection.light};
            one.back = selected_only && selection.back;
            reached.push_back(one);
            one.back = true;
            if (!selected_only && object.back_material) reached.push_back(one);
        }
    }
    return reached;
}

}  // namespace

Obstacle shown_alone(Show show) {
    constexpr std::array<std::string_view, 8> subjects{"",
                                                       "emission is",
                                                       "ambient light is",
                                                       "diffuse light is",
                                                       "highlights are",
                                                       "normals are",
                                                       "n·l is",
                                                       "UVs are"};
    return {"Only " + std::string{subjects.at(static_cast<std::size_t>(show))} + " shown",
            "shows the whole equation", [](Scene& target) { target.view.show = Show::all; }};
}

Obstacle no_ambient_light(const Scene& scene) {
    if (scene.view.light >= 0) {
        return {"One light is shown alone", "shows all the lights",
                [](Scene& target) { target.view.light = -1; }};
    }
    return {"No ambient light", "sets the ambient light to 0.2",
            [](Scene& target) { target.ambient = Color{0.2}; }};
}

std::optional<Obstacle> isolation_obstacle(const Scene& scene, const Selection& selection,
                                           std::string_view control) {
    const std::vector<Term> terms = terms_fed_by({scene, selection, control, {}});
    const auto shows = [&](Term term) { return is_shown(term, scene.view.show); };
    if (terms.empty() || std::ranges::any_of(terms, shows)) return {};
    return shown_alone(scene.view.show);
}

std::optional<Obstacle> term_obstacle(const Scene& scene, const Selection& selection,
                                      std::string_view control) {
    const bool lights_ground =
        scene.ground.enabled &&
        (control.starts_with("light.") || is_one_of(control, "ambient shading.bands"));
    const Material ground{.color = scene.ground.color, .ks = Color{0}};
    if (lights_ground && !obstacle_in_all_terms({scene, selection, control, ground})) return {};
    Found first;
    for (const Selection& one :
         materials_reached(scene, selection, control.starts_with("material."))) {
        Found found = obstacle_in_all_terms({scene, one, control, selected_material(scene, one)});
        if (!found) return {};
        if (!first) first = std::move(found);
    }
    return first;
}

}  // namespace phonglab::ui
