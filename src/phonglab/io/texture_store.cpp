#include "phonglab/io/texture_store.hpp"

#include <fmt/format.h>

#include "phonglab/background.hpp"
#include "phonglab/error.hpp"
#include "phonglab/io/files.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {

TextureStore::Loaded TextureStore::load(const fs::path& file) {
    Loaded loaded;
    try {
        return {load_texture(file)};
    } catch (const Error& error) {
        loaded.failure = replaced(error.what(), utf8(file),
                                  fmt::format("texture \"{}\"", excerpt(utf8(file.filename()))));
    }
    for (const fs::path& sibling : sibling_images(file)) {
        try {
            return {load_texture(sibling), loaded.failure};
        } catch (const Error&) {
            continue;  // the failure worth telling is the named file's
        }
    }
    return loaded;
}

std::optional<fs::path> TextureStore::request(Finder& finder, std::string_view name,
                                              std::string_view where) {
    const std::optional<Found> found = finder.find(name);
    if (!found) {
        warnings.push_back(
            fmt::format("{}: texture \"{}\" not found; looked beside the model and in textures/. "
                        "Drawing it plain. Copy it to either place, or choose another image.",
                        where, excerpt(name)));
        return {};
    }
    if (jobs_.contains(found->file)) return found->file;
    if (found->guessed) {
        warnings.push_back(fmt::format("{}: texture \"{}\" is not there; using \"{}\"", where,
                                       excerpt(name), excerpt(utf8(found->file))));
    }
    constexpr std::size_t most_at_once = 8;
    if (started_.size() >= most_at_once) collect(started_[started_.size() - most_at_once]);
    started_.push_back(found->file);
    reads.push_back(found->file);
    jobs_[found->file] = {std::async(in_background, load, found->file), {}, std::string{where}};
    return found->file;
}

Texture TextureStore::collect(const fs::path& file) {
    Job& job = jobs_.at(file);
    if (!job.running.valid()) return job.result;
    const auto [texture, failure] = job.running.get();
    job.result = texture;
    if (!texture.image) {
        warnings.push_back(fmt::format("{}: {}. Drawing it plain.", job.where, failure));
    } else if (!failure.empty()) {
        reads.push_back(texture.file);
        warnings.push_back(fmt::format("{}: {}. Using \"{}\", which lies beside it.", job.where,
                                       failure, excerpt(utf8(texture.file.filename()))));
    }
    return job.result;
}

}  // namespace phonglab
