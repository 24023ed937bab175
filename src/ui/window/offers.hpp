// Offers to mend a model that was just opened, above the picture.
#pragma once

#include "lab/document/document.hpp"
#include "ui/widgets/prompts.hpp"
#include "ui/window/glide.hpp"

namespace phonglab::ui {

struct Offers {
    bool upright = false;
    std::vector<fs::path> images;  // found near a model that has UVs and no texture
    std::size_t object = 0;        // the one with that model
};

Offers offers_for(const Scene& scene, const fs::path& source);

void offer_banners(Offers& state, Document& document, Prompts& prompts, Glide& glide);

}  // namespace phonglab::ui
