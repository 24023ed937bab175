// Offers to mend a model that was just opened.
#pragma once

#include "lab/document/document.hpp"
#include "ui/widgets/prompts.hpp"
#include "ui/window/glide.hpp"

namespace phonglab::ui {

struct Offers {
    std::optional<Axis> upright;   // stands the first object up, which seems to lie
    std::vector<fs::path> images;  // found near a model that has UVs and no texture
    std::size_t object = 0;        // the one with that model

    // An offer ends when its model is deleted.
    fs::path lying_file;
    fs::path plain_file;
};

Offers offers_for(const Scene& scene, const fs::path& source);

bool has_offers(const Offers& state, const Scene& scene);
void offer_rows(Offers& state, Document& document, Prompts& prompts, Glide& glide);

}  // namespace phonglab::ui
