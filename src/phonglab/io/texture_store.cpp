#include "phonglab/io/texture_store.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/error.hpp"
#include "phonglab/io/files.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {

void TextureStore::warn(std::string warning) {
    if (std::ranges::find(warnings, warning) == warnings.end())
        warnings.push_back(std::move(warning));
}

std::optional<fs::path> TextureStore::request(Finder& finder, std::string_view name,
                                              std::string_view where) {
    const std::optional<Found> found = finder.find(name);
    if (!found) {
        warn(fmt::format("{}: texture \"{}\" not found; looked beside the model and in textures/. "
                         "Drawing it plain.",
                         where, excerpt(name)));
        return {};
    }
    if (jobs_.contains(found->file)) return found->file;
    if (found->guessed) {
        warn(fmt::format("{}: texture \"{}\" is not there; using {}", where, excerpt(name),
                         excerpt(utf8(found->file))));
    }
    constexpr std::size_t most_at_once = 8;
    if (reads.size() >= most_at_once) collect(reads[reads.size() - most_at_once]);
    reads.push_back(found->file);
    jobs_[found->file] = {
        std::async(std::launch::async, load_texture, found->file), {}, std::string{where}};
    return found->file;
}

Texture TextureStore::collect(const fs::path& file) {
    Job& job = jobs_.at(file);
    try {
        if (job.running.valid()) job.result = job.running.get();
    } catch (const Error& error) {
        warn(fmt::format("{}: {}. Drawing it plain.", job.where, error.what()));
    }
    return job.result;
}

}  // namespace phonglab
