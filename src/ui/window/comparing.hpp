// Working with a comparison. One of its pictures is framed: the panels show and edit that one's
// values, and a split or a difference is made of it and another.
#pragma once

#include "phonglab/scene/objects.hpp"
#include "ui/window/glide.hpp"
#include "ui/window/overlay.hpp"
#include "ui/window/picture.hpp"

namespace phonglab::ui {

struct Comparing {
    std::optional<std::size_t> framed;
    std::optional<std::size_t> framed_before;
    Compare started;  // as it was when it got its present parameters

    // What leaving the last grid gave up, for coming back to it.
    std::optional<Compare> grid;
    Sweep grids_pair;
    std::optional<Camera> camera_before_grid;
};

// A sweep, and which of its values the framed picture has.
struct FramedStep {
    Sweep* sweep = nullptr;
    std::size_t step = 0;
    bool is_rows = false;

    [[nodiscard]] std::string& value() const { return sweep->values.at(step); }
};

std::vector<FramedStep> framed_steps(const Comparing& state, Compare& compare);

// The picture's cells. None if it compares nothing, or shows something else than `scene` compares.
std::vector<Cell> compared_cells(Picture& picture, const Scene& scene);

// Call it every frame. At first the cell with the scene's own values is framed, or else the last.
void follow_comparison(Comparing& state, const Scene& scene, const std::vector<Cell>& cells);

void frame_cell(Comparing& state, std::size_t number);
void draw_cell_frame(const Comparing& state, Picture& picture, const PictureArea& area);

void set_layout(Comparing& state, Scene& scene, Glide& glide, Layout layout);

// For the scene, and for the framed picture where the comparison would override that.
void set_mode(const Comparing& state, Scene& scene, const Mode& mode);

// As the framed picture has them.
Scene framed_scene(const Comparing& state, Picture& picture, const Scene& scene);
Shading framed_shading(const Comparing& state, const Scene& scene);

// Looks the way `camera` does, with everything in sight. In a grid, that fills the cells.
Camera with_all_in_sight(const Camera& camera, const Scene& scene, glm::ivec2 size);

}  // namespace phonglab::ui
