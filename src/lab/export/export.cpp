#include "lab/export/export.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>
#include <set>
#include <utility>

#include "lab/export/export_folder.hpp"
#include "lab/export/plan.hpp"
#include "phonglab/io/image/images.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/mesh/last_corners.hpp"
#include "phonglab/render/glsl_text.hpp"
#include "phonglab/render/shader_source.hpp"
#include "phonglab/render/uniforms.hpp"
#include "phonglab/scene/geometry.hpp"
#include "phonglab/scene/objects.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

Variant standalone_variant(const Stage& stage, const Piece& piece) {
    Variant variant = variant_of(stage, piece);
    // A copy outlives the values that it was made with, so it reads all three colours of a light.
    variant.plain_lights = false;
    variant.is_peeled = false;
    return variant;
}

// The shaders are written with the normal at location 1 and the UV at 2.
std::string with_uv_before_normal(const std::string& vertex_shader) {
    return replaced(replaced(vertex_shader, "1) in vec3 vertex_normal", "2) in vec3 vertex_normal"),
                    "2) in vec2 vertex_uv", "1) in vec2 vertex_uv");
}

// One index serves position, UV and normal, so an engine can load it without welding. For flat
// shading, each triangle has three vertices of its own, with the face's normal: that
// is what lights it in an engine that gives the shaders no edges.
std::string obj_text(const Piece& piece, const Mat4& matrix, bool is_flat) {
    const Mesh& mesh = piece.model->mesh;
    const Mat3 for_normals = normal_matrix(matrix);
    std::string vertices = "# Exported by phonglab\n";
    std::string faces;
    std::vector<std::uint32_t> numbers(mesh.positions.size(), 0);
    std::uint32_t count = 0;
    for (std::size_t i = 0; i < piece.part.count; ++i) {
        const std::size_t corner = piece.part.first + (mirrors(matrix) ? i - i % 3 + 2 - i % 3 : i);
        const std::uint32_t index = mesh.indices[corner];
        if (numbers[index] == 0 || is_flat) {
            numbers[index] = ++count;
            const Vec3 normal = is_flat ? face_normal(mesh, corner / 3) : mesh.normals[index];
            const glm::vec3 p{transform_point(matrix, mesh.positions[index])};
            const glm::vec3 n{unit(for_normals * normal)};
            const glm::vec2 uv = mesh.uvs.empty() ? glm::vec2{0} : mesh.uvs[index];
            vertices += fmt::format("v {} {} {}", p.x, p.y, p.z);
            if (!mesh.colors.empty())
                vertices += fmt::format(" {} {} {}", mesh.colors[index].r, mesh.colors[index].g,
                                        mesh.colors[index].b);
            vertices += fmt::format("\nvt {} {}\nvn {} {} {}\n", uv.x, uv.y, n.x, n.y, n.z);
        }
        faces += fmt::format("{0} {1}/{1}/{1}{2}", i % 3 == 0 ? "f" : "", numbers[index],
                             i % 3 == 2 ? "\n" : "");
    }
    return vertices + faces;
}

// The uniforms that pruned text declares, and the members of its structs.
struct Declared {
    explicit Declared(const std::string& source) {
        bool in_struct = false;
        bool in_uniform = false;
        for (const Token& token : tokens_of(source)) {
            in_struct = token.text == "struct" || (in_struct && token.text != "}");
            in_uniform = token.text == "uniform" || (in_uniform && token.text != ";");
            if (in_struct) members.emplace(token.text);
            if (in_uniform) uniforms.emplace(token.text);
        }
    }

    std::set<std::string> uniforms;
    std::set<std::string> members;
};

// Gathers files under numbered names, each content once.
class Bundle {
public:
    std::string add(std::string_view stem, std::string_view extension, std::string bytes) {
        for (int n = 1;; ++n) {
            std::string name =
                fmt::format("{}{}{}", stem, n == 1 ? "" : fmt::format("_{}", n), extension);
            if (files.try_emplace(name, bytes).first->second == bytes) return name;
        }
    }

    std::string add_shaders(const ProgramSource& source) {
        const auto number = std::ranges::find(programs_, source) - programs_.begin() + 1;
        if (number > std::ssize(programs_)) programs_.push_back(source);
        std::string stem = number == 1 ? "lighting" : fmt::format("lighting_{}", number);
        files[stem + ".vert"] = source.vertex;
        files[stem + ".frag"] = source.fragment;
        return stem;
    }

    std::map<std::string, std::string> files;

private:
    std::vector<ProgramSource> programs_;
};

std::vector<ExportedPart::Map> add_maps(Bundle& bundle, const ExportedPart& part,
                                        ColorSpace space) {
    const Declared declared{part.source.fragment};
    std::vector<ExportedPart::Map> maps;
    for (std::size_t i = 0; i < material_maps.size(); ++i) {
        const Texture& texture = part.piece->material.*material_maps.at(i);
        const std::string_view name = map_names.at(i);
        const std::string uniform = fmt::format("{}_map", name);
        if (!declared.uniforms.contains(uniform)) continue;
        Image image = *texture.image;
        if (name == "opacity" && !has_alpha(image)) {
            for (std::size_t at = 0; at < image.rgba.size(); at += 4)
                image.rgba[at + 3] = image.rgba[at];
        }
        const bool is_color = name == "diffuse" || name == "emissive";
        maps.push_back({uniform, bundle.add(name, ".png", encode_png(image)),
                        is_color && space == ColorSpace::srgb, wraps_of(texture), texture.nearest});
    }
    return maps;
}

// An exported vertex has a position, a normal, one UV and a colour.
void keep_to_plain_vertices(Stage& stage, std::vector<std::string>& left_out) {
    bool second_uvs = false;
    bool alphas = false;
    for (Piece& piece : stage.pieces) {
        for (const auto member : material_maps) {
            Texture& map = piece.material.*member;
            second_uvs |= std::exchange(map.uv_set, 0) != 0 && map.image;
        }
        alphas |= piece.has_vertex_alpha();
        piece.material.vertex_alpha = false;
    }
    if (second_uvs) left_out.emplace_back("a second set of UVs; every image is read at the first");
    if (alphas) left_out.emplace_back("the alpha of vertex colours");
}

ExportedPart add_part(Bundle& bundle, const Stage& stage, const Piece& piece,
                      const ExportOptions& options) {
    const bool is_flat = stage.shading.interpolation == Interpolation::face;
    ExportedPart part{.piece = &piece,
                      .source = pruned_source(lit_surface, standalone_variant(stage, piece))};
    const std::string default_vertex_shader = part.source.vertex;
    if (options.uv_before_normal) part.source.vertex = with_uv_before_normal(part.source.vertex);
    part.shaders = bundle.add_shaders(part.source);
    part.maps = add_maps(bundle, part, stage.shading.color_space);
    part.mesh = bundle.add("model", ".obj", obj_text(piece, Mat4{1}, is_flat));
    const Mat4 matrix = glm::translate(Mat4{1}, -stage.origin) * piece.matrix;
    part.placed_mesh =
        matrix == Mat4{1} ? part.mesh
                          : bundle.add("shadered/placed", ".obj", obj_text(piece, matrix, is_flat));
    part.default_vertex_shader = options.uv_before_normal
                                     ? bundle.add("shadered/vertex", ".glsl", default_vertex_shader)
                                     : part.shaders + ".vert";
    return part;
}

}  // namespace

Uniforms used_by(const Uniforms& uniforms, const ProgramSource& source) {
    const Declared declared{source.vertex + source.fragment};
    Uniforms used;
    for (const Uniform& uniform : uniforms) {
        const std::string array = uniform.name.substr(0, uniform.name.find('['));
        const std::string member = uniform.name.substr(uniform.name.rfind('.') + 1);
        const auto member_in = [&](std::string_view list) {
            return contains(list, " " + member + " ");
        };
        const bool idle =
            (array == "directional_lights" && !member_in(" ambient diffuse specular direction ")) ||
            (array == "point_lights" && member_in(" cos_cutoff exponent right up size grid ")) ||
            (array == "point_lights" && member == "direction" &&
             !declared.members.contains("profile")) ||
            (array == "spot_lights" && member == "grid") ||
            (array == "area_lights" && member_in(" cos_cutoff exponent profile profile_steps "));
        if (!idle && !uniform.name.ends_with("_map") && declared.uniforms.contains(array) &&
            (member == array || declared.members.contains(member)))
            used.push_back(uniform);
    }
    return used;
}

Scene single_pass(Scene scene, std::vector<std::string>& left_out) {
    const auto note = [&](bool present, const std::string& what) {
        if (present && std::ranges::find(left_out, what) == left_out.end())
            left_out.push_back(what);
    };
    for (Light& light : scene.lights) {
        note(light.enabled && std::exchange(light.shadows, false), "shadows");
        note(light.enabled && light.attach != Attach::world,
             "the motion of lights that ride with the camera or orbit; they stay where they are "
             "now");
    }
    note(scene.ground.enabled,
         scene.ground.reflectivity > 0 ? "the ground and its mirror image" : "the ground");
    note(scene.environment.visible, "the environment behind the objects");
    note(scene.shading.model == Reflection::cel && scene.shading.outline > 0, "the cel outline");
    note(scene.view != View{} || scene.compare.layout != Layout::off,
         "the comparison and term views");
    note(has_shader(scene), "your own shaders; these are the built-in ones");
    scene.ground = {};
    scene.view = {};
    for (const Piece& piece : make_stage(scene, {}).pieces) {
        note(piece.material.reflectivity != Color{0}, "mirror reflections of the environment");
        note(piece.material.transmission > 0, "glass");
        note(piece.blends(),
             "the exact order of see-through surfaces; draw those last, farthest first");
    }
    for (Object& object : scene.objects) {
        const auto plain = [](Overrides& overrides) {
            overrides["reflectivity"] = overrides["transmission"] = 0.0;
        };
        plain(object.material);
        for (auto& [name, overrides] : object.materials) plain(overrides);
        if (object.back_material) plain(*object.back_material);
    }
    return scene;
}

Shader standalone_shader(const Scene& scene, std::size_t object, std::size_t material) {
    std::vector<std::string> left_out;
    const Scene plain = single_pass(scene, left_out);
    const Stage stage = make_stage(plain, {});
    const auto found = std::ranges::find_if(stage.pieces, [&](const Piece& piece) {
        return piece.object == object && piece.part.material == material;
    });
    Piece piece{.model = make_primitive("plane", {.tessellation = 1})};
    if (!stage.pieces.empty()) piece = found == stage.pieces.end() ? stage.pieces.front() : *found;
    Variant variant = standalone_variant(stage, piece);
    // The copy draws every object, and a missing texture reads as white.
    for (const Piece& other : stage.pieces) {
        const Variant theirs = variant_of(stage, other);
        variant.has_texture |= theirs.has_texture;
        variant.is_tiled |= theirs.is_tiled;
        variant.has_turned_maps |= theirs.has_turned_maps;
        variant.has_vertex_colors |= theirs.has_vertex_colors;
    }
    const ProgramSource source = pruned_source(lit_surface, variant);
    return {.vertex = {source.vertex}, .fragment = {source.fragment}};
}

Exported export_scene(const Scene& scene, const fs::path& folder, const ExportOptions& options,
                      double aspect, Inputs inputs) {
    Exported exported;
    const Scene plain = single_pass(scene, exported.left_out);
    Stage stage = make_stage(plain, viewpoint_of(plain, aspect));
    keep_to_plain_vertices(stage, exported.left_out);
    if (stage.pieces.empty())
        throw Error{"there is nothing to export: the scene has no visible object"};
    Bundle bundle;
    ExportPlan plan{stage, options, {}, exported.left_out};
    for (const bool blended : {false, true}) {
        for (const Piece& piece : stage.pieces) {
            if (piece.blends() == blended)
                plan.parts.push_back(add_part(bundle, stage, piece, options));
        }
    }
    bundle.files["lighting.hpp"] = engine_header(plan);
    bundle.files["lighting.sprj"] = shadered_project(plan);

    inputs.add(scene);
    exported.earlier = write_export(folder, bundle.files, inputs);
    for (const auto& [name, bytes] : bundle.files) exported.files.push_back(folder / name);
    return exported;
}

}  // namespace phonglab
