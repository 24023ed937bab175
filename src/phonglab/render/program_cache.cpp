#include "phonglab/render/program_cache.hpp"

#include <algorithm>

#include "phonglab/render/driver_limits.hpp"

namespace phonglab {

std::shared_ptr<const Program> ProgramCache::program_for(const ProgramSource& source) {
    for (const auto& [key, kept] : kept_) {
        if (kept.source == source) return kept.program;
    }
    ++compiled_;
    try {
        return program_within_limits(gl_, source);
    } catch (const LimitError& error) {
        throw Error{std::string{"this scene is too much for the graphics driver: "} + error.what() +
                    ". Switch off some lights, or their shadows or profiles"};
    }
}

const Program& ProgramCache::get(const Entries& entries, const Variant& variant) {
    auto found = kept_.find({entries, variant});
    if (found == kept_.end()) {
        const ProgramSource source = pruned_source(entries, variant);
        found = kept_.insert({{entries, variant}, {source, program_for(source)}}).first;
    }
    found->second.last_frame = frame_;
    return *found->second.program;
}

void ProgramCache::start_frame() {
    while (kept_.size() > most_kept) {
        const auto oldest = std::ranges::min_element(
            kept_, {}, [](const auto& entry) { return entry.second.last_frame; });
        if (oldest->second.last_frame == frame_) break;
        kept_.erase(oldest);
    }
    ++frame_;
}

}  // namespace phonglab
