#include "phonglab/render/program_cache.hpp"

#include <algorithm>

namespace phonglab {

std::shared_ptr<const Program> ProgramCache::program_for(const ProgramSource& source) {
    for (const auto& [key, kept] : kept_) {
        if (kept.source == source) return kept.program;
    }
    ++compiled_;
    return std::make_shared<const Program>(gl_, source);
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
