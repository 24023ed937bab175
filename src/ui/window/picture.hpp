// The scene's picture as a texture, redrawn only when the scene or its size changes.
#pragma once

#include "lab/coarse.hpp"
#include "lab/inspect/compare.hpp"
#include "phonglab/gl/target.hpp"

namespace phonglab::ui {

class Picture {
public:
    Picture(Renderer& renderer, int samples) : renderer_{renderer}, samples_{samples} {}

    // While `in_motion` and frames are slow, draws a draft: one sample, and coarse meshes if the
    // camera moved. The exact picture follows once things have been still for a moment.
    void update(const Scene& scene, glm::ivec2 size, bool in_motion, double now);

    // For frames that nobody will see: update() takes note of the scene, and draws it later.
    bool paused = false;

    // One row of pixels, counted from the top.
    [[nodiscard]] std::vector<Color> row(int y) const;

    // The versions of the scene that it shows; one, unless it is a comparison.
    std::vector<Cell> cells() { return comparison_.cells(scene_, size_); }
    Cell cell_at(glm::ivec2 pixel) { return comparison_.cell_at(scene_, size_, pixel); }

    // Drawn anew, and never a draft.
    Image screenshot() { return comparison_.picture(renderer_, scene_, size_, samples_); }

    [[nodiscard]] GLuint texture() const { return target_.color(); }
    [[nodiscard]] const Scene& scene() const { return scene_; }
    [[nodiscard]] glm::ivec2 size() const { return size_; }
    [[nodiscard]] double aspect() const { return size_.y > 0 ? double(size_.x) / size_.y : 1.5; }
    [[nodiscard]] bool is_draft() const { return is_draft_; }
    [[nodiscard]] double milliseconds() const { return milliseconds_; }
    [[nodiscard]] std::size_t frames_drawn() const { return frames_drawn_; }
    [[nodiscard]] const std::string& failure() const { return failure_; }

private:
    void draw(const Scene& scene, int samples);

    Renderer& renderer_;
    int samples_;
    Target target_;
    Target multisampled_;
    Comparison comparison_{Medium::window};
    CoarseModels coarse_;
    Scene scene_;
    glm::ivec2 size_{0};
    bool is_draft_ = false;
    bool is_behind_ = false;
    bool camera_moved_ = false;
    double changed_at_ = 0;
    double milliseconds_ = 0;
    double exact_milliseconds_ = 0;
    std::size_t frames_drawn_ = 0;
    std::string failure_;
};

}  // namespace phonglab::ui
