// Tells before a picture is drawn whether the driver will stop to compile for it.
#pragma once

#include <set>

#include "lab/inspect/compare.hpp"
#include "phonglab/render/variant.hpp"

namespace phonglab {

// What decides which programs a picture is drawn with.
struct ProgramNeeds {
    struct BuiltIn {
        Variant variant;
        bool carries_uniforms = false;
        Show show = Show::all;
        Lines lines = Lines::off;
        bool has_arrows = false;
        bool has_sky = false;

        auto operator<=>(const BuiltIn&) const = default;  // NOLINT(modernize-use-nullptr)
    };

    std::set<BuiltIn> built_in;
    std::optional<Shader> users;

    bool operator==(const ProgramNeeds&) const = default;
};

ProgramNeeds needs_of(const std::vector<Cell>& cells);

// llvmpipe compiles at a program's first draw, and once more at its first with several samples. So
// a program counts as ready only once it has been drawn with in that way.
class Forecast {
public:
    [[nodiscard]] bool is_ready(const ProgramNeeds& needs, int samples) const;
    void note_drawn(const ProgramNeeds& needs, int samples);

private:
    ProgramNeeds single_;
    ProgramNeeds multisampled_;
};

}  // namespace phonglab
