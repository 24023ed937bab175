#include "glsl/source.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "phonglab/io/finder.hpp"
#include "phonglab/io/system.hpp"

namespace phonglab::glsl {
namespace {

constexpr std::uintmax_t largest_source = 4U << 20U;

// Where `wanted` could be, nearest first.
std::vector<fs::path> candidates_for(std::string wanted, const fs::path& including) {
    std::ranges::replace(wanted, '\\', '/');
    const fs::path name = path_from_utf8(wanted);
    std::vector<fs::path> candidates{normalised(including.parent_path() / name)};
    // A name that starts with a slash counts from the root of an engine's shaders.
    for (fs::path folder = anchored(including).parent_path(); folder.has_relative_path();
         folder = folder.parent_path())
        candidates.push_back(normalised(folder / name.relative_path()));
    return candidates;
}

std::string one_to_a_line(const std::vector<Problem>& problems) {
    std::string text;
    for (const Problem& problem : problems) text += (text.empty() ? "" : "\n") + problem.message();
    return text;
}

}  // namespace

std::string_view name_of(Stage stage) {
    if (stage == Stage::geometry) return "geometry";
    return stage == Stage::vertex ? "vertex" : "fragment";
}

SourceFile read_source(const fs::path& file) {
    return {utf8(file), read_file(file, largest_source)};
}

IncludeReader includes_from_disk(const fs::path& confinement) {
    return [confinement](const std::string& wanted, const std::string& from) {
        const std::vector<fs::path> candidates = candidates_for(wanted, path_from_utf8(from));
        const auto allowed = [&](const fs::path& file) {
            return confinement.empty() || lies_below(file, confinement);
        };
        for (const fs::path& file : candidates)
            if (allowed(file) && is_file(file)) return read_source(file);
        if (!allowed(candidates.front()))
            throw Error{fmt::format("it lies outside the folder {}", utf8(confinement))};
        throw Error{"not found; looked beside this file and in the folders above it"};
    };
}

std::string Problem::message() const {
    return line > 0 ? fmt::format("{}:{}: {}", file, line, cause)
                    : fmt::format("{}: {}", file, cause);
}

SourceError::SourceError(std::vector<Problem> problems)
    : Error{one_to_a_line(problems)}, problems_{std::move(problems)} {}

}  // namespace phonglab::glsl
