#include <algorithm>

#include "lab/inspect/probe.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/platform/headless.hpp"
#include "app/terminal.hpp"
#include "lab/inspect/compare.hpp"
#include "lab/shading/bound_shader.hpp"
#include "phonglab/error.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

// `lights` has an entry for each of the scene's, so that its numbers are the scene's too.
OrderedJson lights_json(const Scene& scene, const Terms& terms) {
    OrderedJson lights = OrderedJson::array();
    for (std::size_t i = 0; i < scene.lights.size(); ++i) {
        const auto found = std::ranges::find(terms.lights, i, &LightShare::index);
        const LightShare light = found == terms.lights.end() ? LightShare{} : *found;
        lights.push_back({{"l", json_of(light.l)},
                          {"n_dot_l", light.n_dot_l},
                          {"reach", light.reach},
                          {"lit", light.lit},
                          {"diffuse", json_of(light.diffuse)},
                          {"specular", json_of(light.specular)}});
    }
    return lights;
}

OrderedJson probe_json(const Scene& scene, const Probe& probed, Color drawn) {
    OrderedJson json{{"hit", !probed.surfaces.empty()}};
    if (!probed.surfaces.empty()) {
        const ProbedSurface& surface = probed.surfaces.front();
        const Terms& terms = surface.terms;
        json.update({{"object", surface.object ? OrderedJson(*surface.object) : OrderedJson{}},
                     {"material", surface.material.name},
                     {"position", json_of(surface.position)},
                     {"normal", json_of(terms.n)},
                     {"view", json_of(terms.v)},
                     {"texture", json_of(surface.texel)},
                     {"lights", lights_json(scene, terms)}});
        for (const ProbedVertex& vertex : surface.vertices) {
            json["vertices"].push_back({{"position", json_of(vertex.position)},
                                        {"normal", json_of(vertex.normal)},
                                        {"weight", vertex.weight},
                                        {"diffuse", json_of(vertex.diffuse)},
                                        {"specular", json_of(vertex.specular)}});
        }
        json.update({{"emissive", json_of(surface.emissive)},
                     {"ambient", json_of(terms.ambient)},
                     {"diffuse", json_of(terms.diffuse)},
                     {"specular", json_of(terms.specular)},
                     {"reflected", json_of(surface.reflected)},
                     {"fog", surface.fog},
                     {"opacity", surface.opacity}});
    }
    json.update({{"color", json_of(probed.color)}, {"drawn", json_of(drawn)}});
    return json;
}

void print_fields(const OrderedJson& json, const std::string& indent) {
    for (const auto& [key, value] : json.items()) {
        if (value.is_array() && !value.empty() && value[0].is_object()) {
            for (std::size_t i = 0; i < value.size(); ++i) {
                fmt::print("{}.{}\n", key, i);
                print_fields(value[i], "  ");
            }
        } else if (value.is_array()) {
            fmt::print("{:<12}{:7.4f}\n", indent + key,
                       fmt::join(value.get<std::vector<double>>(), " "));
        } else if (value.is_number_float()) {
            fmt::print("{:<12}{:7.4f}\n", indent + key, value.get<double>());
        } else {
            fmt::print("{:<12} {}", indent + key, json_text(value));
        }
    }
}

}  // namespace

int run_probe(const Arguments& arguments) {
    const glm::ivec2 size = arguments.picture_size();
    const glm::ivec2 pixel = pixel_in_picture(arguments);
    const Scene scene = load_on_terminal(arguments);
    const HeadlessContext context;
    Renderer renderer{context.loader};
    bind_by_roles(renderer);
    Comparison comparison;
    const Color drawn =
        color_at(comparison.picture(renderer, scene, size, arguments.samples.value_or(1)), pixel.x,
                 size.y - 1 - pixel.y);
    report_samples(renderer, arguments);
    report_drawing(renderer);
    const Cell cell = comparison.cell_at(scene, size, pixel);
    if (!shows_equation(cell.scene))
        print_warning(
            "the picture is not drawn by the built-in equation, which is what this explains");
    const OrderedJson json = probe_json(
        cell.scene, probe(renderer, cell.scene, cell.size, cell.own_pixel(pixel)), drawn);
    arguments.json ? print_json(json) : print_fields(json, "");
    return exit_done;
}

}  // namespace phonglab
