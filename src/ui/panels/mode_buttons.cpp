#include "phonglab/scene/objects.hpp"
#include "phonglab/ui.hpp"
#include "ui/widgets/controls.hpp"

namespace phonglab::ui {

bool mode_buttons(Shading& shading) {
    constexpr std::array<std::string_view, 4> meanings{
        "One colour for each triangle.",
        "Lit at the vertices, and the colours blended between them.",
        "Lit at every pixel, with highlights from r.v.",
        "Lit at every pixel, with highlights from n.h."};
    constexpr std::array<float, 4> shares{0.19F, 0.26F, 0.22F, 0.33F};
    const float gap = em(0.2F);
    const float width = ImGui::GetContentRegionAvail().x - 3 * gap;
    bool changed = false;
    for (std::size_t i = 0; i < modes.size(); ++i) {
        if (i > 0) ImGui::SameLine(0, gap);
        if (!button(modes.at(i).label, meanings.at(i), modes.at(i).matches(shading),
                    width * shares.at(i)))
            continue;
        modes.at(i).apply(shading);
        changed = true;
    }
    return changed;
}

}  // namespace phonglab::ui
