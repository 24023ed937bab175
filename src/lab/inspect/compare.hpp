// Several versions of one scene in one picture: a split, a grid, or their difference.
#pragma once

#include "phonglab/render/renderer.hpp"

namespace phonglab {

// One version of the scene, and where it is drawn. Pixels count from the top left.
struct Cell {
    Scene scene;
    std::string label;
    glm::ivec2 corner{0};
    glm::ivec2 size{0};
    std::size_t number = 0;  // among the cells, row by row

    // The nearest of its pixels to one of the whole picture, counted from its own corner.
    [[nodiscard]] glm::ivec2 own_pixel(glm::ivec2 pixel) const {
        return glm::clamp(pixel - corner, glm::ivec2{0}, size - 1);
    }
};

// A file's labels name a parameter as `--set` does, and its grid has the columns that were asked
// for. The window uses the panels' words, and wraps a long row so that its cells are larger.
enum class Medium { file, window };

// Remembers the versions between frames, since a swept parameter may load or build a model.
class Comparison {
public:
    explicit Comparison(Medium medium = Medium::file) : medium_{medium} {}

    // One cell if the scene compares nothing. Throws Error for a sweep that cannot be applied.
    std::vector<Cell> cells(const Scene& scene, glm::ivec2 size);

    Cell cell_at(const Scene& scene, glm::ivec2 size, glm::ivec2 pixel);

    // All that the scene asks for, labels included.
    Image picture(Renderer& renderer, const Scene& scene, glm::ivec2 size, int samples);
    Image picture(const Scene& scene, glm::ivec2 size,
                  const std::function<Image(const Cell&)>& drawn);

private:
    void sweep(const Scene& scene, double aspect);

    Medium medium_;
    std::optional<Scene> swept_;
    std::vector<Cell> versions_;
};

}  // namespace phonglab
