#include "lab/drafts/forecast.hpp"

#include <algorithm>

#include "phonglab/render/passes/user_shader.hpp"
#include "phonglab/render/program_cache.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab {

ProgramNeeds needs_of(const std::vector<Cell>& cells) {
    ProgramNeeds needs;
    for (const Cell& cell : cells) {
        const Scene& scene = cell.scene;
        const Stage stage =
            make_stage(scene, viewpoint_of(scene, double(cell.size.x) / cell.size.y));
        const SharedVariants shared{stage};
        const auto add = [&](const Piece& piece) {
            const Variant variant = shared.widened(variant_of(stage, piece));
            needs.built_in.insert({variant, pays_to_carry(variant, *piece.model), scene.view.show,
                                   scene.view.lines, scene.view.normal_arrows,
                                   scene.environment.visible});
        };
        for (const Piece& piece : stage.pieces) add(piece);
        if (stage.ground) add(*stage.ground);
        if (has_shader(scene)) needs.users = part_to_compile(scene.shader);
    }
    return needs;
}

bool Forecast::is_ready(const ProgramNeeds& needs, int samples) const {
    const ProgramNeeds& ready = samples > 1 ? multisampled_ : single_;
    return std::ranges::includes(ready.built_in, needs.built_in) &&
           (!needs.users || needs.users == ready.users);
}

void Forecast::note_drawn(const ProgramNeeds& needs, int samples) {
    // The renderer keeps only so many programs, and only the last of a user's.
    if (single_.built_in.size() > ProgramCache::most_kept && !is_ready(needs, samples)) *this = {};
    if (needs.users != single_.users) single_.users.reset();
    if (needs.users != multisampled_.users) multisampled_.users.reset();
    ProgramNeeds& ready = samples > 1 ? multisampled_ : single_;
    ready.built_in.insert(needs.built_in.begin(), needs.built_in.end());
    ready.users = needs.users;
}

}  // namespace phonglab
