#pragma once

#include "lab/inspect/compare.hpp"

namespace phonglab {

// Linearly, between the pixels' centres.
Image enlarged(const Image& image, glm::ivec2 size);

// The last picture of each cell of a comparison. Dragging the split, or changing one cell's value,
// leaves the others as they are.
class CellPictures {
public:
    // Of the cell's size, though drawn with only `share` of its width and height.
    const Image& of(const Cell& cell, Renderer& renderer, double share, int samples);

    [[nodiscard]] std::size_t reused() const { return reused_; }

private:
    struct Kept {
        Scene scene;
        double share = 0;
        int samples = 0;
        Image image;
    };

    std::map<std::size_t, Kept> kept_;  // by the cell's number
    std::size_t reused_ = 0;
};

}  // namespace phonglab
