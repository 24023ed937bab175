#include "phonglab/io/obj/materials.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/error.hpp"
#include "phonglab/io/encoding.hpp"
#include "phonglab/io/obj/wavefront_text.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

// `mtllib` separates names by spaces, and names have spaces. Quotes end a name, and so does ".mtl".
std::vector<std::string_view> library_names(std::string_view arguments) {
    std::vector<std::string_view> names;
    for (arguments = trimmed(arguments); !arguments.empty(); arguments = trimmed(arguments)) {
        std::size_t end = arguments.size();
        if (arguments.front() == '"' || arguments.front() == '\'') {
            end = std::min(arguments.find(arguments.front(), 1), end - 1) + 1;
        } else {
            std::string_view rest = arguments;
            while (!rest.empty() && !lower(take_word(rest)).ends_with(".mtl")) {
            }
            end -= rest.size();
        }
        names.push_back(unquoted(arguments.substr(0, end)));
        arguments.remove_prefix(end);
    }
    return names;
}

std::string loose_name(std::string_view name) {
    return replaced(lower(name), " ", "_");
}

}  // namespace

void ObjMaterials::warn(std::size_t line, std::string_view what) {
    store_.warnings.push_back(fmt::format("{}:{}: {}", utf8(obj_.filename()), line, what));
}

void ObjMaterials::read_library(const fs::path& file) {
    if (std::ranges::find(reads_, file) != reads_.end()) return;
    reads_.push_back(file);
    try {
        for (MtlEntry& entry : parse_mtl(read_text(file), file)) {
            const auto [first, fresh] = entries_.try_emplace(entry.material.name, entry);
            if (fresh) continue;
            first->second.warnings.push_back(fmt::format(
                "{}: material \"{}\" is defined again; kept the first. Rename one of them",
                entry.where, excerpt(entry.material.name)));
        }
    } catch (const Error& error) {
        store_.warnings.emplace_back(error.what());
    }
}

void ObjMaterials::add_library(std::string_view arguments, std::size_t line) {
    if (std::ranges::find(libraries_named_, arguments) != libraries_named_.end()) return;
    libraries_named_.emplace_back(arguments);
    for (const std::string_view name : library_names(without_comment(arguments))) {
        std::optional<Found> found = finder_.find(name);
        const bool as_named = found && !found->guessed;
        // Renaming both files and not the line in the OBJ is common.
        if (!found) found = finder_.find(utf8(obj_.stem()) + ".mtl");
        if (!found) {
            warn(line, fmt::format("material library \"{}\" not found; drawing with a plain "
                                   "material. Copy it beside the model",
                                   excerpt(name)));
            library_missing_ = true;
            // Watched all the same: it may yet be saved there.
            reads_.push_back(anchored(obj_).parent_path() /
                             path_from_utf8(valid_utf8(name)).filename());
            continue;
        }
        if (!as_named) {
            warn(line, fmt::format("material library \"{}\" is not there; using {}", excerpt(name),
                                   excerpt(utf8(found->file.filename()))));
        }
        read_library(found->file);
    }
}

std::uint32_t ObjMaterials::use(const std::optional<std::string>& name, std::size_t line) {
    const auto [known, fresh] =
        numbers_.try_emplace(name, static_cast<std::uint32_t>(uses_.size()));
    if (fresh) uses_.push_back({name, line});
    return known->second;
}

MtlEntry* ObjMaterials::match(const Use& use) {
    if (const auto exact = entries_.find(use.name.value_or(Material{}.name));
        exact != entries_.end()) {
        return &exact->second;
    }
    MtlEntry* guess = entries_.size() == 1 && uses_.size() == 1 && !use.name
                          ? &entries_.begin()->second
                          : nullptr;
    for (auto& [name, entry] : entries_) {
        if (use.name && loose_name(name) == loose_name(*use.name)) guess = &entry;
    }
    const std::string subject =
        use.name ? fmt::format("material \"{}\" is not in any library", excerpt(*use.name))
                 : "faces come before any usemtl";
    if (guess) {
        warn(use.line, fmt::format("{}; using \"{}\"", subject, excerpt(guess->material.name)));
    } else if (!library_missing_ && (use.name || !entries_.empty())) {
        warn(use.line,
             subject + "; drawing with a plain material. Check the names after usemtl and newmtl");
    }
    return guess;
}

void ObjMaterials::request_images() {
    const fs::path namesake = anchored(obj_).replace_extension(".mtl");
    if (libraries_named_.empty() && is_file(namesake)) {
        warn(1, fmt::format("no mtllib; using {}", excerpt(utf8(namesake.filename()))));
        read_library(namesake);
    }
    std::map<fs::path, Finder> finders;
    for (Use& use : uses_) {
        use.entry = match(use);
        if (!use.entry) continue;
        const std::vector<fs::path> folders{use.entry->folder, namesake.parent_path()};
        request_maps(*use.entry, finders.try_emplace(use.entry->folder, folders).first->second,
                     store_);
    }
}

void ObjMaterials::finish(Model& model) {
    for (const Use& use : uses_) {
        Material& material = model.materials.emplace_back(
            use.entry ? finish_material(*use.entry, store_) : Material{});
        if (use.name) material.name = *use.name;
    }
    model.warnings.insert(model.warnings.end(), store_.warnings.begin(), store_.warnings.end());
    model.reads.insert(model.reads.end(), reads_.begin(), reads_.end());
    model.reads.insert(model.reads.end(), store_.reads.begin(), store_.reads.end());
}

}  // namespace phonglab
