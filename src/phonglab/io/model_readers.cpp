#include "phonglab/io/model_readers.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/io/finder.hpp"
#include "phonglab/io/limits.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/io/warnings.hpp"
#include "phonglab/mesh/triangulate.hpp"
#include "phonglab/scene/objects.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {

void check_triangle_count(std::uintmax_t triangles, const fs::path& file) {
    if (triangles > limits::triangles) {
        throw Error{fmt::format("{}: too large: over the limit of {} million triangles", utf8(file),
                                limits::triangles / 1'000'000)};
    }
}

void report_progress(const Listener& listener, double fraction) {
    if (listener.progress && !listener.progress(fraction))
        throw Error{"cancelled", Error::Cause::cancelled};
}

void FaceCutter::add(Soup& soup, std::span<const Corner> corners, std::uint32_t material,
                     std::uint32_t group) {
    if (corners.size() == 3) {
        soup.triangles.push_back({{corners[0], corners[1], corners[2]}, material, group});
        return;
    }
    outline_.clear();
    for (const Corner& corner : corners) outline_.push_back(soup.positions[corner.position]);
    triangulate(outline_, triangles_);
    for (const auto& [a, b, c] : triangles_) {
        soup.triangles.push_back({{corners[a], corners[b], corners[c]}, material, group});
    }
}

Error no_faces(const fs::path& file, std::string_view only) {
    return Error{fmt::format(
        "{}: it has no faces, only {}, which are not drawn; {}", utf8(file), only,
        only == "points" ? "if it is a point cloud, make a surface of it, as MeshLab can"
                         : "convert them to a mesh, and export that")};
}

bool UnusableVertices::spoil(std::span<const Corner> face) {
    ++faces_;
    if (faults_.empty()) return false;
    return std::ranges::any_of(face, [&](const Corner& corner) {
        const auto fault = std::ranges::lower_bound(faults_, corner.position, {}, &Fault::position);
        if (fault == faults_.end() || fault->position != corner.position) return false;
        if (spoilt_++ == 0) first_used_ = fault->text;
        return true;
    });
}

void UnusableVertices::finish(Soup& soup, const fs::path& file,
                              std::vector<std::string>& warnings) const {
    if (spoilt_ > 0) {
        const std::string share = fmt::format("{} of {} faces", spoilt_, faces_);
        if (spoilt_ * 100 >= faces_) {
            throw Error{fmt::format(
                "{}{}, and such vertices are in {}; repair the mesh, and export it again",
                utf8(file), first_used_, share)};
        }
        warnings.push_back(fmt::format("{}{}; left out the {} with such a vertex",
                                       utf8(file.filename()), first_used_, share));
    }
    if (soup.triangles.empty()) return;
    for (const Fault& fault : faults_)
        soup.positions[fault.position] = soup.positions[soup.triangles[0].corners[0].position];
}

void settle_material(Material& material, std::string_view where,
                     std::vector<std::string>& warnings) {
    const auto warn = [&](std::string_view what) {
        warnings.push_back(
            fmt::format("{}: material \"{}\" {}", where, excerpt(material.name), what));
    };
    for (const auto& [name, color] :
         {std::pair{"Ka", &material.ka}, {"Kd", &material.kd}, {"Ks", &material.ks}}) {
        if (!looks_like_bytes(*color)) continue;
        *color /= 255;
        warn(fmt::format("has a {} far over 1; took it as 0 to 255", name));
    }
    if (material.texture.image && material.kd == Color{0}) {
        material.kd = Color{1};
        warn("has a black Kd under its texture; took Kd as 1");
    }
    if (material.opacity == 0) {
        material.opacity = 1;
        warn("would be invisible, which some exporters write for solid; took it as solid. Set its "
             "\"opacity\" if it should be clear");
    }
    if (material.emissive_map.image && material.ke == Color{0}) {
        material.ke = Color{1};
        warn("has a black Ke under its emissive map; took Ke as 1");
    }
    if (material.ka == Color{0} || material.ka == Color{1}) material.ka = material.kd;
    // The usual match between Blinn's exponent and a microfacet width (Walter et al. 2007).
    if (material.roughness < 0)
        material.roughness = as_typed(std::pow(2 / (material.shininess + 2), 0.25));
}

namespace {

// What only the mesh and its materials together can show.
void settle_model(Model& model, const std::string& name) {
    for (Material& material : model.materials) {
        const std::string subject =
            fmt::format("{}: material \"{}\"", name, excerpt(material.name));
        // glTF, whose colours are sRGB, says what it means: there black is black.
        if (!model.has_srgb_colors && !model.mesh.colors.empty() && material.kd == Color{0}) {
            material.ka = material.kd = Color{1};
            model.warnings.push_back(subject +
                                     " has a black Kd under vertex colours; took Kd as 1");
        }
        if (model.mesh.uvs.empty() && material.texture.image) {
            model.warnings.push_back(subject + " has a texture, but the model has no UVs to place "
                                               "it by; unwrap it, and export it with its UVs");
        }
    }
}

}  // namespace

void set_bump_map(Material& material, const Texture& map) {
    if (map.image)
        (looks_like_normal_map(*map.image) ? material.normal_map : material.height_map) = map;
}

std::shared_ptr<const Model> load_model(const fs::path& file, const ModelOptions& options,
                                        const Listener& listener) {
    if (is_primitive(utf8(file))) return make_primitive(utf8(file), options);
    if (is_image_name(file) && is_file(file)) {
        throw Error{fmt::format("{}: not a model: it is an image. phonglab reads {}", utf8(file),
                                model_formats)};
    }
    auto model = std::make_shared<Model>();
    model->file = anchored(file);
    model->reads = {model->file};
    model->options = options;
    const std::string extension = extension_of(file);
    if (is_one_of(extension, ".gltf .glb")) {
        read_gltf(file, *model, listener);
    } else if (is_one_of(extension, ".fbx .dae .ply .stl")) {
        read_with_assimp(file, *model, listener);
    } else {
        read_obj(file, *model, listener);
    }
    settle_model(*model, utf8(file.filename()));
    model->warnings = without_repeats(model->warnings);
    report_progress(listener, 1);
    if (listener.warn) {
        for (const std::string& warning : model->warnings) listener.warn(warning);
    }
    return model;
}

}  // namespace phonglab
