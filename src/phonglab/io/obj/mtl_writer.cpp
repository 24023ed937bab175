// Saving materials is an edit of the library's text, which for a new file is only a heading. The
// reader makes guesses, so the result is read back, and what came out otherwise is pinned.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "phonglab/io/encoding.hpp"
#include "phonglab/io/files.hpp"
#include "phonglab/io/image/images.hpp"
#include "phonglab/io/inputs.hpp"
#include "phonglab/io/obj/mtl.hpp"
#include "phonglab/io/obj/mtl_choice.hpp"
#include "phonglab/io/obj/mtl_edits.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/io/text_form.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab {
namespace {

// An image from inside a model gets a file of its own beside the library, under a free name.
fs::path unpacked(const Image& image, const fs::path& library) {
    const std::string png = encode_png(image);
    for (int n = 1;; ++n) {
        fs::path file = library.parent_path() /
                        path_from_utf8(fmt::format("{}-image{}.png", utf8(library.stem()), n));
        std::error_code failure;
        if (!fs::exists(fs::symlink_status(file, failure))) write_file(file, png);
        if (fs::file_size(file, failure) == png.size() && read_file(file, png.size()) == png)
            return file;
    }
}

// A map statement has a scale, an offset and one switch that clamps both axes. Leaves a texture
// with no more than that, and adds the keys of what it loses to `lost`.
void fit_to_statement(Texture& texture, std::set<std::string_view>& lost) {
    const auto [along_u, along_v] = wraps_of(texture);
    const Wrap written =
        along_u == Wrap::clamp && along_v == Wrap::clamp ? Wrap::clamp : Wrap::repeat;
    if (along_u != written) lost.insert("wrap_u");
    if (along_v != written) lost.insert("wrap_v");
    if (texture.nearest) lost.insert("nearest");
    if (texture.rotate != 0) lost.insert("rotate");
    if (texture.uv_set != 0) lost.insert("uv_set");
    texture = {texture.image, texture.file, texture.scale, texture.offset, written == Wrap::repeat};
}

// Returns the keys of the textures' settings that MTL has no option for.
std::set<std::string_view> fit_to_statements(std::vector<ChosenMaterial>& chosen) {
    std::set<std::string_view> lost;
    for (ChosenMaterial& one : chosen) {
        for (const auto map : material_maps) {
            if ((one.tuned.*map).image) fit_to_statement(one.tuned.*map, lost);
        }
    }
    return lost;
}

// The switches that were turned on, and that only a comment can carry.
std::set<std::string_view> switches_in_comments(const std::vector<ChosenMaterial>& chosen) {
    std::set<std::string_view> keys;
    for (const ChosenMaterial& one : chosen) {
        const Material before = one.as_read.value_or(Material{});
        if (one.tuned.single_sided && !before.single_sided) keys.insert("single_sided");
        if (one.tuned.vertex_alpha && !before.vertex_alpha) keys.insert("vertex_alpha");
    }
    return keys;
}

// Turns each material into what the library should read back as.
void prepare(std::vector<ChosenMaterial>& chosen, const fs::path& library) {
    std::map<const Image*, fs::path> files;
    for (auto& [tuned, model, as_read] : chosen) {
        // Kd swallows the colour. It is kept apart for metal and glass, which take their tint from
        // it alone, and in a model's own library, where the scene's colour would count twice.
        if (!as_read && tuned.metalness == 0 && tuned.transmission == 0) {
            tuned.ka *= tuned.color;
            tuned.kd *= tuned.color;
            tuned.color = Color{1};
        }
        if (!model->mesh.colors.empty() && tuned.kd == Color{0}) tuned.kd = Color{mtl_hair};
        for (const auto map : material_maps) {
            Texture& texture = tuned.*map;
            if (!texture.image || !texture.file.empty()) continue;
            fs::path& file = files[texture.image.get()];
            if (file.empty()) file = unpacked(*texture.image, library);
            texture.file = file;
        }
    }
}

bool reads_as(const Value& read, const Value& wanted) {
    const auto close = [](double a, double b) {
        return std::abs(a - b) <= 2 * mtl_hair * std::max(std::abs(b), 1.0);
    };
    if (const auto* number = std::get_if<double>(&read))
        return close(*number, std::get<double>(wanted));
    if (const auto* map = std::get_if<Texture>(&read))
        return same_map(*map, std::get<Texture>(wanted));
    const auto* a = std::get_if<Color>(&read);
    const auto* b = std::get_if<Color>(&wanted);
    return a && b ? close(a->r, b->r) && close(a->g, b->g) && close(a->b, b->b) : read == wanted;
}

class LibraryEdit {
public:
    LibraryEdit(fs::path file, std::string_view text, std::vector<ChosenMaterial> chosen)
        : file_{std::move(file)}, blocks_{mtl_blocks(text)}, chosen_{std::move(chosen)} {
        at_first_ = read_back();
    }

    void write_changes() {
        for (std::size_t i = 0; i < chosen_.size(); ++i) {
            const Material* before = material_before(i);
            if (!before) add_block(blocks_, chosen_[i].tuned.name);
            write_statements(block_of(i), chosen_[i].tuned, before, file_.parent_path());
        }
    }

    // Returns a warning for each map that cannot be pinned.
    std::vector<std::string> pin_misread(const Shading& shading) {
        // Maps go first, since the reader guesses other values from them.
        for (const auto& [i, parameter] : misread(shading)) {
            if (parameter->kind == Kind::texture)
                pin(block_of(i), *parameter, chosen_[i].tuned, file_.parent_path());
        }
        std::vector<std::string> warnings;
        for (const auto& [i, parameter] : misread(shading)) {
            if (parameter->kind == Kind::texture) {
                warnings.push_back(fmt::format("the {} of \"{}\" will not read back as it is "
                                               "now; save the scene to keep it",
                                               parameter->key, excerpt(chosen_[i].tuned.name)));
            } else {
                pin(block_of(i), *parameter, chosen_[i].tuned, file_.parent_path());
            }
        }
        return warnings;
    }

    [[nodiscard]] std::string text() const { return mtl_text(blocks_); }

private:
    struct Misread {
        std::size_t material;
        const Parameter<Material>* parameter;
    };

    // The values that the reader would take from the text otherwise than they are tuned.
    std::vector<Misread> misread(const Shading& shading) {
        std::vector<Misread> found;
        const std::vector<std::optional<Material>> now = read_back();
        for (std::size_t i = 0; i < chosen_.size(); ++i) {
            for (const Parameter<Material>& parameter : parameters<Material>()) {
                const Value read = parameter.get(now[i].value_or(Material{}));
                if (!reads_as(read, parameter.get(chosen_[i].tuned)) &&
                    !may_differ(i, parameter, read, shading))
                    found.push_back({i, &parameter});
            }
        }
        return found;
    }

    [[nodiscard]] std::string written_name(std::size_t i) const {
        return material_name(mtl_name(chosen_[i].tuned.name));
    }

    MtlBlock& block_of(std::size_t i) {
        return *std::ranges::find(blocks_, written_name(i), &MtlBlock::name);
    }

    // What the user's changes are counted from. Null for a material that the file did not have.
    [[nodiscard]] const Material* material_before(std::size_t i) const {
        const std::optional<Material>& in_file = at_first_[i];
        const std::optional<Material>& as_read = chosen_[i].as_read;
        return !in_file ? nullptr : as_read ? &*as_read : &*in_file;
    }

    // A value that the user left alone may stay as the file had it. And an unused roughness may go
    // on following the shininess.
    [[nodiscard]] bool may_differ(std::size_t i, const Parameter<Material>& parameter,
                                  const Value& read, const Shading& shading) const {
        const Material& tuned = chosen_[i].tuned;
        const Material* before = material_before(i);
        if (!before || parameter.get(*before) != parameter.get(tuned)) return false;
        const bool roughness_shows = shading.model == Reflection::cook_torrance ||
                                     tuned.reflectivity != Color{0} || tuned.transmission > 0;
        return reads_as(read, parameter.get(at_first_[i].value_or(Material{}))) ||
               (parameter.key == "roughness" && !roughness_shows);
    }

    // Each chosen material as the reader would take it from the text.
    std::vector<std::optional<Material>> read_back() {
        std::vector<MtlEntry> entries = parse_mtl(text(), file_);
        std::vector<std::optional<Material>> materials(chosen_.size());
        std::map<fs::path, Finder> finders;
        for (std::size_t i = 0; i < chosen_.size(); ++i) {
            const auto entry = std::ranges::find(
                entries, written_name(i), [](const MtlEntry& one) { return one.material.name; });
            if (entry == entries.end()) continue;
            const fs::path beside =
                (chosen_[i].as_read ? chosen_[i].model->file : file_).parent_path();
            Finder& finder =
                finders.try_emplace(beside, std::vector{file_.parent_path(), beside}).first->second;
            request_maps(*entry, finder, images_);
            materials[i] = finish_material(*entry, images_);
        }
        return materials;
    }

    fs::path file_;
    std::vector<MtlBlock> blocks_;
    std::vector<ChosenMaterial> chosen_;
    std::vector<std::optional<Material>> at_first_;
    TextureStore images_;
};

}  // namespace

void save_materials(const Scene& scene, const fs::path& file, const Listener& listener) {
    const auto warn = [&](const std::string& what) {
        if (listener.warn) listener.warn(fmt::format("{}: {}", utf8(file.filename()), what));
    };
    Inputs{scene}.without_libraries().check_target(file);
    const std::string old_text = is_file(file) ? read_text(file) : "";
    const TextForm form = is_file(file) ? form_of(file, old_text) : TextForm{};

    std::vector<ChosenMaterial> chosen = choose_materials(scene, anchored(file), warn);
    if (const std::set<std::string_view> lost = fit_to_statements(chosen); !lost.empty()) {
        warn(fmt::format("MTL cannot hold a texture's {}; save the scene to lose nothing",
                         fmt::join(lost, ", ")));
    }
    if (const std::set<std::string_view> keys = switches_in_comments(chosen); !keys.empty()) {
        warn(fmt::format("MTL cannot hold {}, except in comments that only phonglab reads",
                         fmt::join(keys, ", ")));
    }
    prepare(chosen, anchored(file));
    LibraryEdit edit{anchored(file),
                     old_text.empty() ? fmt::format("{}\n", own_mtl_heading) : old_text,
                     std::move(chosen)};
    edit.write_changes();
    for (const std::string& warning : edit.pin_misread(scene.shading)) warn(warning);
    if (edit.text() != old_text) write_file(file, stored_as(form, edit.text()));
}

}  // namespace phonglab
