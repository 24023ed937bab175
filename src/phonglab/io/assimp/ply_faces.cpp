#include "phonglab/io/assimp/ply_faces.hpp"

#include <algorithm>
#include <sstream>

#include "phonglab/io/assimp/ply_body.hpp"
#include "phonglab/io/limits.hpp"

namespace phonglab {
namespace {

bool has_property(const PlyLayout& layout, std::string_view element, std::string_view name) {
    return std::ranges::any_of(layout.elements, [&](const PlyElement& one) {
        return one.name == element &&
               std::ranges::count(one.properties, name, &PlyProperty::name) > 0;
    });
}

float ply_channel(const PlyProperty& property, double value) {
    const bool is_real = property.type.starts_with("float") || property.type == "double";
    const double full = is_real ? 1 : (ply_type_size(property.type) == 2 ? 65535 : 255);
    return value > 0 ? static_cast<float>(std::min(value / full, 1.0)) : 0;
}

void read_face_property(PlyFace& face, const PlyProperty& property,
                        std::span<const double> values) {
    constexpr std::array<std::string_view, 3> channels{"red", "green", "blue"};
    const auto channel = std::ranges::find(channels, property.name);
    if (face.color && channel != channels.end() && !values.empty())
        (*face.color)[static_cast<int>(channel - channels.begin())] =
            ply_channel(property, values[0]);
    if (property.name != "texcoord") return;
    const auto usable = [](double x) { return std::abs(x) < 1e30 ? x : 0; };
    for (std::size_t i = 0; i + 1 < values.size(); i += 2)
        face.uvs.emplace_back(usable(values[i]), usable(values[i + 1]));
}

}  // namespace

std::vector<PlyFace> read_ply_faces(const fs::path& file,
                                    const std::optional<std::string>& stand_in,
                                    std::vector<std::string>& warnings) {
    std::ifstream on_disk = open_file(file, limits::model_bytes);
    std::istringstream in_memory{stand_in.value_or("")};
    std::istream& in = stand_in ? static_cast<std::istream&>(in_memory) : on_disk;
    std::string start(longest_ply_header, '\0');
    start.resize(static_cast<std::size_t>(in.read(start.data(), std::ssize(start)).gcount()));
    const PlyLayout layout = ply_layout(start).value_or(PlyLayout{});

    // Beside UVs or the vertices' colours, a face's colour is the exporter's default.
    const bool has_uvs = has_property(layout, "face", "texcoord");
    const bool has_colors =
        has_property(layout, "face", "red") && !has_uvs && !has_property(layout, "vertex", "red");
    std::vector<PlyFace> faces;
    if (!has_uvs && !has_colors) return faces;
    bool has_more_textures = false;
    walk_ply_body(in, layout,
                  [&](const PlyElement& element, std::uint64_t item, const PlyProperty& property,
                      std::span<const double> values) {
                      if (element.name != "face") return;
                      if (item == faces.size()) faces.emplace_back();
                      if (has_colors && !faces.back().color) faces.back().color = glm::vec3{1};
                      read_face_property(faces.back(), property, values);
                      has_more_textures |=
                          property.name == "texnumber" && !values.empty() && values[0] == 1;
                  });
    if (has_more_textures) {
        warnings.push_back(utf8(file.filename()) +
                           ": it has several textures, and all faces are drawn with one; save it "
                           "as OBJ");
    }
    return faces;
}

void apply_ply_face(const PlyFace& face, std::span<Corner> corners, Soup& soup) {
    for (std::size_t i = 0; i < corners.size(); ++i) {
        if (face.uvs.size() == corners.size()) {
            corners[i].uv = static_cast<std::uint32_t>(soup.uvs.size());
            soup.uvs.push_back(face.uvs[i]);
        }
        if (!face.color) continue;
        const Vec3 position = soup.positions[corners[i].position];
        corners[i].position = static_cast<std::uint32_t>(soup.positions.size());
        soup.colors.resize(soup.positions.size(), glm::vec3{1});
        soup.positions.push_back(position);
        soup.colors.push_back(*face.color);
    }
}

}  // namespace phonglab
