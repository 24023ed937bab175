#include <fmt/format.h>

#include <set>

#include "app/platform/console.hpp"
#include "app/terminal.hpp"
#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab {
namespace {

struct Totals {
    std::size_t triangles = 0;
    std::size_t vertices = 0;
    double area = 0;
    Bounds bounds;
    std::vector<Material> materials;
    std::vector<std::string> textures;  // for each material; empty without one

    void add(const Object& object) {
        const Mesh& mesh = object.model->mesh;
        const Mat4 matrix = mesh_matrix(object);
        triangles += mesh.indices.size() / 3;
        vertices += mesh.positions.size();
        for (const glm::vec3& position : mesh.positions)
            bounds.add(transform_point(matrix, position));
        for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
            const auto edge = [&](std::size_t k) {
                return Mat3{matrix} * (Vec3{mesh.positions[mesh.indices[i + k]]} -
                                       Vec3{mesh.positions[mesh.indices[i]]});
            };
            area += glm::length(glm::cross(edge(1), edge(2))) / 2;
        }
        std::set<std::size_t> listed;
        for (const Part& part : mesh.parts) {
            if (!listed.insert(part.material).second) continue;
            const Texture& texture =
                materials.emplace_back(front_material(object, part.material)).texture;
            // An embedded image is found in the model itself.
            textures.push_back(texture.image
                                   ? utf8(texture.file.empty() ? object.model->file : texture.file)
                                   : "");
        }
    }
};

OrderedJson info_json(const Totals& totals, const std::vector<std::string>& warnings) {
    OrderedJson materials = OrderedJson::array();
    for (std::size_t i = 0; i < totals.materials.size(); ++i) {
        const Material& m = totals.materials[i];
        materials.push_back(
            {{"name", m.name},
             {"color", json_of(m.color)},
             {"ka", json_of(m.ka)},
             {"kd", json_of(m.kd)},
             {"ks", json_of(m.ks)},
             {"ke", json_of(m.ke)},
             {"shininess", m.shininess},
             {"opacity", m.opacity},
             {"texture",
              totals.textures[i].empty() ? OrderedJson{} : OrderedJson(totals.textures[i])}});
    }
    return {{"triangles", totals.triangles},
            {"vertices", totals.vertices},
            {"area", totals.area},
            {"bounds", {{"min", json_of(totals.bounds.min)}, {"max", json_of(totals.bounds.max)}}},
            {"materials", materials},
            {"warnings", warnings}};
}

}  // namespace

int run_info(const Arguments& arguments) {
    std::vector<std::string> warnings;
    Totals totals;
    const Scene scene = load_on_terminal(arguments, &warnings);
    for (const Object& object : scene.objects) totals.add(object);
    if (totals.bounds.empty()) totals.bounds = {Vec3{0}, Vec3{0}};
    if (arguments.json) {
        print_json(info_json(totals, warnings));
        return exit_done;
    }
    const auto three = [](Vec3 v) { return fmt::format("{:.8g} {:.8g} {:.8g}", v.x, v.y, v.z); };
    fmt::print("triangles  {}\nvertices   {}\narea       {:.6g}\nbounds     {} to {}\n",
               totals.triangles, totals.vertices, totals.area, three(totals.bounds.min),
               three(totals.bounds.max));
    for (std::size_t i = 0; i < totals.materials.size(); ++i) {
        const Material& m = totals.materials[i];
        print_line(stdout, "material   " + m.name);
        fmt::print("  ka {}, kd {}, ks {}, shininess {}, opacity {}\n", three(m.ka), three(m.kd),
                   three(m.ks), m.shininess, m.opacity);
        if (!totals.textures[i].empty()) fmt::print("  texture {}\n", totals.textures[i]);
    }
    return exit_done;
}

}  // namespace phonglab
