// The scene's camera, lights and material, in a shader's own names, spaces and signs.
#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>

#include "lab/shading/bound_shader.hpp"
#include "lab/shading/situation.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/render/user_uniforms.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab {
namespace {

using roles::Lamp;
using roles::Role;

// Far enough for its rays to be parallel, unless the shader would dim it to nothing there.
double stand_in_radii(const BoundShader& shader) {
    return shader.fades_with_distance ? 1.5 : 1000;
}

Lamp lamp_of(const PlacedLight& given, const BoundShader& shader, const Stage& stage) {
    const PlacedLight light = with_place_and_aim(given, stage, stand_in_radii(shader));
    Lamp::Kind kind = Lamp::Kind::point;
    if (light.type == LightType::directional) kind = Lamp::Kind::directional;
    if (light.type == LightType::spot) kind = Lamp::Kind::spot;
    return {.kind = kind,
            .position = light.position - stage.origin,
            .direction = light.direction,
            .ambient = light.ambient,
            .diffuse = light.diffuse,
            .specular = light.specular,
            .attenuation = light.attenuation,
            .cutoff = light.cutoff,
            .exponent = light.exponent};
}

bool is_in(const roles::Binding& binding, Role role) {
    const auto has_it = [&](const roles::Binding& part) { return is_in(part, role); };
    return binding.role == role || std::ranges::count(binding.times, role) > 0 ||
           std::ranges::any_of(binding.parts, has_it);
}

// Whether an input that matters gets this, by its role or under phonglab's name for it.
bool takes(const BoundShader& shader, Role role, std::string_view own_name = {}) {
    return std::ranges::any_of(shader.inputs, [&](const ShaderInput& input) {
        if (!input.own_name.empty()) return input.own_name == own_name;
        return input.told_by != roles::ToldBy::idle && is_in(input.binding, role);
    });
}

std::vector<Lamp> lamps_of(const BoundShader& shader, const Stage& stage) {
    std::vector<Lamp> lamps;
    for (const PlacedLight& light : stage.lights) lamps.push_back(lamp_of(light, shader, stage));
    return lamps;
}

// `light_position` and `light_direction` are the first light's, so there the order must stay.
std::vector<Lamp> seated_lamps(const BoundShader& shader, const Stage& stage) {
    std::vector<Lamp> lamps = lamps_of(shader, stage);
    if (shader.speaks_own_names) return lamps;
    return roles::seated({shader.inputs.begin(), shader.inputs.end()}, lamps);
}

// A shader with no input for the scene's ambient light gets it as part of a light's.
void add_ambient(std::vector<Lamp>& lamps, const BoundShader& shader, Color ambient) {
    if (takes(shader, Role::ambient, "ambient")) return;
    for (const ShaderInput& input : shader.inputs) {
        const auto seat = static_cast<std::size_t>(input.binding.light);
        if (input.binding.role != Role::light_ambient || seat >= lamps.size() || !lamps[seat].on)
            continue;
        lamps[seat].ambient += ambient;
        return;
    }
}

Texture Material::*map_for(const ShaderInput& input) {
    for (std::size_t i = 0; i < map_names.size(); ++i) {
        if (input.own_name == std::string{map_names.at(i)} + "_map") return material_maps.at(i);
    }
    if (input.binding.role == Role::texture) return &Material::texture;
    if (input.binding.role == Role::normal_map) return &Material::normal_map;
    return input.binding.role == Role::specular_map ? &Material::specular_map : nullptr;
}

// A shader may take its colours from maps alone. Where the material has no image, it gets them so.
Color colors_left_to(Role map, const BoundShader& shader, const Material& material) {
    Color color{1};
    if (map == Role::specular_map && !takes(shader, Role::ks, "ks")) color = material.ks;
    if (map == Role::texture && !takes(shader, Role::diffuse_color, "color"))
        color = material.color;
    if (map == Role::texture && !takes(shader, Role::kd, "kd")) color *= material.kd;
    return color;
}

// So may its vertices, where the mesh has no colours, unless a map that is always read brings them.
Color plain_vertex_color(const BoundShader& shader, const Material& material) {
    if (takes(shader, Role::texture, "diffuse_map") && !takes(shader, Role::textured))
        return Color{1};
    return colors_left_to(Role::texture, shader, material);
}

InputValue sampler_value(const BoundShader& shader, const ShaderInput& input,
                         const roles::Situation& situation, const Material& material) {
    const glsl::Variable& sampler = shader.variable_of(input);
    InputValue value{input.variable, {1, 1, 1, 1}};
    if (input.own_name.empty()) {
        value.numbers = roles::numbers_for(input.binding, sampler, situation);
        const Color color = colors_left_to(input.binding.role, shader, material);
        for (int i = 0; i < 3; ++i) value.numbers[static_cast<std::size_t>(i)] *= color[i];
    }
    const auto map = map_for(input);
    if (map && (material.*map).image && glsl::name_of(sampler.type) == "sampler2D") value.map = map;
    return value;
}

std::vector<double> fitted_to(const glsl::Variable& variable, std::span<const double> numbers) {
    const auto size = static_cast<std::size_t>(variable.type.size());
    const std::array<float, 16> values = fitted(numbers, size);
    return {values.begin(), values.begin() + static_cast<std::ptrdiff_t>(size)};
}

}  // namespace

roles::Situation situation_of(const BoundShader& shader, const Stage& stage,
                              const Viewpoint& viewpoint, const Piece& piece) {
    const Material& material = piece.material;
    roles::Situation situation{
        .model = shader.takes_world_vertices ? Mat4{1} : model_matrix_of(stage, piece),
        .view = glm::translate(viewpoint.view, stage.origin),
        .projection = viewpoint.projection,
        .eye = viewpoint.eye() - stage.origin,
        .ambient = stage.ambient,
        .lamps = seated_lamps(shader, stage),
        .finish = {material.color, material.ka, material.kd, material.ks, material.ke,
                   material.shininess, material.opacity, material.texture.image != nullptr},
        .corner = {.color = plain_vertex_color(shader, material)}};
    add_ambient(situation.lamps, shader, stage.ambient);
    return situation;
}

std::vector<InputValue> uniform_values(const BoundShader& shader, const Stage& stage,
                                       const Viewpoint& viewpoint, const Piece& piece,
                                       glm::ivec2 size) {
    const roles::Situation situation = situation_of(shader, stage, viewpoint, piece);
    std::map<std::string, std::vector<double>> named;
    for (Uniform& uniform : named_uniforms(stage, viewpoint, piece, size))
        named[uniform.name] = std::move(uniform.values);
    if (!stage.lights.empty()) {
        const Vec3 place = lamp_of(stage.lights.front(), shader, stage).position;
        named["light_position"] = {place.x, place.y, place.z};
    }
    const auto& saved = stage.scene->shader.uniforms;
    std::vector<InputValue> values;
    for (const ShaderInput& input : shader.inputs) {
        const glsl::Variable& variable = shader.variable_of(input);
        if (variable.storage != glsl::Storage::uniform) continue;
        if (variable.type.scalar == glsl::Scalar::sampler) {
            values.push_back(sampler_value(shader, input, situation, piece.material));
        } else if (!input.own_name.empty()) {
            values.push_back({input.variable, fitted_to(variable, named[input.own_name])});
        } else if (input.has_saved_value && saved.contains(variable.name)) {
            values.push_back({input.variable, fitted_to(variable, saved.at(variable.name))});
        } else {
            values.push_back(
                {input.variable, roles::numbers_for(input.binding, variable, situation)});
        }
    }
    return values;
}

std::vector<std::size_t> lights_left_out(const BoundShader& shader, const Stage& stage) {
    std::size_t seats = 0;
    for (const ShaderInput& input : shader.inputs) {
        if (contains(input.own_name, "_lights[")) return {};
        if (input.own_name.starts_with("light_")) seats = std::max<std::size_t>(seats, 1);
        if (input.own_name.empty() && roles::is_of_light(input.binding.role))
            seats = std::max(seats, static_cast<std::size_t>(input.binding.light) + 1);
    }
    std::vector<Lamp> taken = seated_lamps(shader, stage);
    taken.resize(std::min(taken.size(), seats));
    std::vector<std::size_t> left_out;
    for (const PlacedLight& light : stage.lights) {
        const Lamp lamp = lamp_of(light, shader, stage);
        const auto seat = std::ranges::find_if(taken, [&](const Lamp& other) {
            return other.on && other.position == lamp.position && other.diffuse == lamp.diffuse;
        });
        if (seat == taken.end()) left_out.push_back(light.index);
        if (seat != taken.end()) taken.erase(seat);
    }
    return left_out;
}

}  // namespace phonglab
