// What the user has picked: its outline in the picture, and deleting it.
#pragma once

#include "lab/document/document.hpp"
#include "lab/inspect/compare.hpp"
#include "lab/inspect/silhouette.hpp"
#include "ui/panels/panel_context.hpp"
#include "ui/window/overlay.hpp"

namespace phonglab::ui {

// A Selection always names an object and a light for the panels. This says which, if either, the
// user has pointed out.
struct Picking {
    // All that the outline depends on.
    struct Sight {
        Object object;
        std::optional<std::size_t> material;
        Mat4 world_to_clip{1};
        glm::ivec2 size{0};

        bool operator==(const Sight&) const = default;
    };

    Picked picked = Picked::nothing;
    std::string_view tab_before;  // that the last click turned away from
    Sight sight;
    Silhouette outline;
    double milliseconds = 0;  // that it took to find
};

// The Lights and Objects tabs each show one item as selected, and that is then what Delete means.
Picked meant_by_delete(const Picking& state, std::string_view tab);

void delete_picked(Picking& state, Document& document, Selection& selection, std::string_view tab);

// Over the picture and not in it, so no saved picture has it. One that is slow to find waits until
// the view is no longer `in_motion`.
void outline_picked(Picking& state, const Selection& selection, const Cell& cell,
                    const PictureArea& area, bool in_motion);

}  // namespace phonglab::ui
