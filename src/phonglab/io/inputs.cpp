#include "phonglab/io/inputs.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/error.hpp"
#include "phonglab/io/encoding.hpp"
#include "phonglab/io/finder.hpp"
#include "phonglab/io/json/scene_file.hpp"
#include "phonglab/io/obj/mtl_text.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab {
namespace {

// Also those of unused materials, and of maps that are not drawn.
std::set<fs::path> images_named_in(const fs::path& library) {
    std::set<fs::path> images;
    Finder finder{{library.parent_path()}};
    for (const MtlBlock& block : mtl_blocks(read_text(library))) {
        for (const MtlStatement& statement : block.statements) {
            if (const std::optional<Found> found = finder.find(statement.image_name()))
                images.insert(found->file);
        }
    }
    return images;
}

std::set<fs::path> files_added_by(const Scene& scene, const std::string& path,
                                  const std::string& value) {
    Scene swept = scene;
    set_parameter(swept, path, value);
    std::set<fs::path> files = files_of(swept);
    for (const fs::path& file : files_of(scene)) files.erase(file);
    return files;
}

// What cannot be read names no further files.
std::set<fs::path> if_readable(const std::function<std::set<fs::path>()>& read) {
    try {
        return read();
    } catch (const Error&) {
        return {};
    }
}

}  // namespace

void for_each_texture(Scene& scene, const std::function<void(Texture&)>& visit) {
    const auto visit_overrides = [&](Overrides& overrides) {
        for (auto& [key, value] : overrides) {
            if (auto* texture = std::get_if<Texture>(&value)) visit(*texture);
        }
    };
    for (Object& object : scene.objects) {
        visit_overrides(object.material);
        for (auto& [name, overrides] : object.materials) visit_overrides(overrides);
        if (object.back_material) visit_overrides(*object.back_material);
    }
    visit(scene.environment.panorama);
    std::ranges::for_each(scene.environment.faces, visit);
}

std::set<fs::path> files_of(Scene scene) {
    std::set<fs::path> files{scene.shader.vertex.file, scene.shader.geometry.file,
                             scene.shader.fragment.file};
    for (const ShaderStage& include : scene.shader.includes) files.insert(include.file);
    for (const Object& object : scene.objects) {
        if (!object.model) continue;
        files.insert(object.model->reads.begin(), object.model->reads.end());
        for (const Material& material : object.model->materials) {
            for (const auto map : material_maps) files.insert((material.*map).file);
        }
    }
    for_each_texture(scene, [&](const Texture& texture) { files.insert(texture.file); });
    files.erase(fs::path{});
    return files;
}

std::vector<fs::path> libraries_of(const Model& model) {
    std::vector<fs::path> libraries;
    for (const fs::path& file : model.reads) {
        if (extension_of(file) == ".mtl" && file != model.file) libraries.push_back(file);
    }
    return libraries;
}

void Inputs::add(const fs::path& file) {
    files_.insert(anchored(file));
}

void Inputs::add(const Scene& scene) {
    files_.merge(files_of(scene));
    for (const Object& object : scene.objects) {
        if (!object.model) continue;
        for (const fs::path& library : libraries_of(*object.model)) libraries_.insert(library);
    }
    for (const Sweep& sweep : {scene.compare.columns, scene.compare.rows}) {
        for (const std::string& value : sweep.values) {
            const bool is_json_with_text = contains(value, "\"");
            if (takes_file(sweep.path) && is_file(path_from_utf8(value)))
                add(path_from_utf8(value));
            if (takes_file(sweep.path) || is_json_with_text)
                sweeps_.try_emplace({sweep.path, value}, scene);
        }
    }
}

Inputs Inputs::without(const fs::path& file) const {
    Inputs rest = *this;
    rest.files_.erase(anchored(file));
    return rest;
}

Inputs Inputs::without_libraries() const {
    Inputs rest = *this;
    for (const fs::path& library : libraries_) rest.files_.erase(library);
    return rest;
}

std::set<fs::path> Inputs::all_files() const {
    std::set<fs::path> files = files_;
    for (const fs::path& library : libraries_)
        files.merge(if_readable([&] { return images_named_in(library); }));
    for (const auto& sweep : sweeps_) {
        files.merge(if_readable(
            [&] { return files_added_by(sweep.second, sweep.first.first, sweep.first.second); }));
    }
    return files;
}

void Inputs::check_target(const fs::path& target) const {
    for (const fs::path& input : is_file(target) ? all_files() : std::set<fs::path>{}) {
        if (!same_file(input, target)) continue;
        const bool same_name = input.filename() == target.filename();
        throw Error{
            fmt::format("{}: not written: the scene is read from this file{}; choose another name",
                        utf8(target), same_name ? "" : ", as " + utf8(input))};
    }
    check_writable(target);
}

}  // namespace phonglab
