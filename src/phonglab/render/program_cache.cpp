#include "phonglab/render/program_cache.hpp"

#include <algorithm>

#include "phonglab/render/driver_limits.hpp"

namespace phonglab {
namespace {

// Some is left for gl_Position and its kind, and for gaps where the linker starts a new vec4.
std::size_t room_to_carry(const Gl& gl) {
    return static_cast<std::size_t>(gl_integer(gl, GL_MAX_VERTEX_OUTPUT_COMPONENTS)) * 7 / 8;
}

}  // namespace

std::shared_ptr<const Program> ProgramCache::program_for(const ProgramSource& source) {
    for (const auto& [key, kept] : kept_) {
        if (kept.source == source) return kept.program;
    }
    ++compiled_;
    gl_.Flush();  // so that the driver draws what it has been given while this compiles
    try {
        return program_within_limits(gl_, source);
    } catch (const LimitError& error) {
        throw Error{std::string{"this scene is too much for the graphics driver: "} + error.what() +
                    ". Switch off some lights, or their shadows or profiles"};
    }
}

ProgramCache::Kept ProgramCache::built(const Entries& entries, const Variant& variant,
                                       UniformRoute route) {
    if (route == UniformRoute::carried) {
        try {
            const ProgramSource source = carrying_source(entries, variant, room_to_carry(gl_));
            return {source, program_for(source)};
        } catch (const Error&) {
            // How tightly a linker packs is its own affair. The direct route may still fit.
        }
    }
    const ProgramSource source = pruned_source(entries, variant);
    return {source, program_for(source)};
}

const Program& ProgramCache::get(const Entries& entries, const Variant& variant,
                                 UniformRoute route) {
    auto found = kept_.find({entries, variant, route});
    if (found == kept_.end())
        found = kept_.insert({{entries, variant, route}, built(entries, variant, route)}).first;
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
