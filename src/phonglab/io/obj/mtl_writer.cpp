#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "phonglab/io/files.hpp"
#include "phonglab/io/obj/mtl.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/objects.hpp"
#include "phonglab/scene/parameter.hpp"

namespace phonglab {
namespace {

// Far less than the eye can see, and enough that a reader takes a 0 or a 1 at its word.
constexpr double hair = 1e-6;

std::string mtl_color(Color color) {
    return fmt::format("{} {} {}", as_typed(color.r), as_typed(color.g), as_typed(color.b));
}

// A name on one line, in quotes if it would otherwise read as a comment, an option or a
// continuation.
std::string mtl_name(std::string_view name) {
    std::string text{name};
    std::ranges::replace_if(
        text, [](char c) { return c >= 0 && c < ' '; }, '_');
    const bool plain = material_name(trimmed(text)) == text && !text.ends_with('\\') &&
                       !text.starts_with('-') && !contains(text, " -");
    return plain ? text : '"' + text + '"';
}

class MtlWriter {
public:
    explicit MtlWriter(fs::path file) : file_{std::move(file)} {}

    void add(const Material& material) {
        Color ka = material.color * material.ka;
        Color kd = material.color * material.kd;
        if (ka != kd && (ka == Color{0} || ka == Color{1})) ka = glm::abs(ka - hair);
        if (material.texture.image && kd == Color{0}) kd = Color{hair};
        const Color ke = material.emissive_map.image ? glm::max(material.ke, hair) : material.ke;
        text += fmt::format(
            "\nnewmtl {}\nKa {}\nKd {}\nKs {}\nKe {}\nNs {}\nNi {}\nd {}\nPr {}\nPm {}\nillum {}\n",
            mtl_name(material.name), mtl_color(ka), mtl_color(kd), mtl_color(material.ks),
            mtl_color(ke), material.shininess, material.ior, std::max(material.opacity, hair),
            material.roughness, material.metalness, material.unlit ? 0 : 2);
        add_map("map_Kd", material.texture);
        add_map("map_Ks", material.specular_map);
        add_map("map_Ke", material.emissive_map);
        add_map("map_d", material.opacity_map);
        add_map("norm", material.normal_map);
        add_map("disp", material.height_map);

        for (const std::string_view key :
             {"alpha_cutoff", "bump", "parallax", "reflectivity", "transmission", "outside_ior"}) {
            const Parameter<Material>& parameter = *find_parameter<Material>(key);
            if (parameter.get(material) != parameter.get({})) add_extension(material, key);
        }
        if (material.shininess == 0) add_extension(material, "ks");
        // Metal and glass take their tint from the colour alone, which Kd has swallowed.
        if (material.color != Color{1} && (material.metalness > 0 || material.transmission > 0)) {
            for (const std::string_view key : {"color", "ka", "kd"}) add_extension(material, key);
        }
    }

    std::string text = "# Materials tuned in phonglab\n";

private:
    void add_extension(const Material& material, std::string_view key) {
        const Value value = find_parameter<Material>(key)->get(material);
        const auto* color = std::get_if<Color>(&value);
        text += fmt::format("# {} {} {}\n", mtl_extension, key,
                            color ? mtl_color(*color) : fmt::format("{}", std::get<double>(value)));
    }

    // An image from inside a model gets a file of its own beside the library.
    fs::path file_of(const Texture& texture) {
        if (!texture.file.empty()) return texture.file;
        fs::path& file = unpacked_[texture.image.get()];
        if (file.empty()) {
            file =
                file_.parent_path() /
                path_from_utf8(fmt::format("{}-image{}.png", utf8(file_.stem()), unpacked_.size()));
            save_png(*texture.image, file);
        }
        return file;
    }

    void add_map(std::string_view keyword, const Texture& texture) {
        if (!texture.image) return;
        text += keyword;
        if (texture.scale != Vec2{1})
            text += fmt::format(" -s {} {} 1", texture.scale.x, texture.scale.y);
        if (texture.offset != Vec2{0})
            text += fmt::format(" -o {} {} 0", texture.offset.x, texture.offset.y);
        if (!texture.repeat) text += " -clamp on";
        text +=
            fmt::format(" {}\n", mtl_name(relative_name(file_of(texture), file_.parent_path())));
    }

    fs::path file_;
    std::map<const Image*, fs::path> unpacked_;
};

}  // namespace

void save_materials(const Scene& scene, const fs::path& file, const Listener& listener) {
    const auto warn = [&](const std::string& what) {
        if (listener.warn) listener.warn(fmt::format("{}: {}", utf8(file.filename()), what));
    };
    MtlWriter writer{anchored(file)};
    std::map<std::string, Material> written;
    for (const Object& object : scene.objects) {
        if (!object.model) continue;
        if (object.back_material) warn("MTL has no back materials; save the scene to keep them");
        for (std::size_t i = 0; i < object.model->materials.size(); ++i) {
            Material material = front_material(object, i);
            const std::string name = material.name;
            for (int n = 2; written.contains(material.name) && written[material.name] != material;
                 ++n) {
                material.name = fmt::format("{}_{}", name, n);
            }
            if (!written.try_emplace(material.name, material).second) continue;
            if (material.name != name)
                warn(fmt::format("two materials are called \"{}\"; wrote one as \"{}\"", name,
                                 material.name));
            writer.add(material);
        }
    }
    write_file(file, writer.text);
}

}  // namespace phonglab
