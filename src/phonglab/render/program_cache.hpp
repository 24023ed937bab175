#pragma once

#include <tuple>

#include "phonglab/render/driver_habits.hpp"
#include "phonglab/render/shader_source.hpp"

namespace phonglab {

// The built-in programs that were used last.
class ProgramCache {
public:
    // More stay only while a single frame needs them.
    static constexpr std::size_t most_kept = 64;

    explicit ProgramCache(const Gl& gl) : gl_{gl} {}

    // Compiles on first use. The program lives at least until the next start_frame().
    const Program& get(const Entries& entries, const Variant& variant = {},
                       UniformRoute route = UniformRoute::direct);

    // Frees those that have gone longest without a use, but none that the last frame used.
    void start_frame();

    [[nodiscard]] std::size_t compiled() const { return compiled_; }

private:
    struct Kept {
        ProgramSource source;
        std::shared_ptr<const Program> program;  // shared by variants that prune to the same text
        std::size_t last_frame = 0;
    };

    Kept built(const Entries& entries, const Variant& variant, UniformRoute route);
    std::shared_ptr<const Program> program_for(const ProgramSource& source);

    const Gl& gl_;
    std::map<std::tuple<Entries, Variant, UniformRoute>, Kept> kept_;
    std::size_t frame_ = 0;
    std::size_t compiled_ = 0;
};

}  // namespace phonglab
