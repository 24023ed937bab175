// The scene's picture as a texture, redrawn only when the scene or its size changes.
#pragma once

#include "lab/drafts/cell_pictures.hpp"
#include "lab/drafts/coarse.hpp"
#include "lab/drafts/forecast.hpp"
#include "lab/drafts/pace.hpp"
#include "phonglab/gl/target.hpp"
#include "ui/window/busy_sign.hpp"

namespace phonglab::ui {

class Picture {
public:
    Picture(Renderer& renderer, int samples) : renderer_{renderer}, samples_{samples} {}

    // Takes one step toward the exact picture. While `in_motion` and frames are slow, that is a
    // draft, and the exact picture follows once things have been still for a moment. Where programs
    // must be compiled, the steps are: the sign, the plain scene, one sample, and all samples.
    void update(const Scene& scene, glm::ivec2 size, bool in_motion, double now);

    // For frames that nobody will see: update() takes note of the scene, and draws it later.
    bool paused = false;

    // An exact picture that takes longer than this calls for drafts.
    double slow_milliseconds = 25;

    BusySign sign;

    // One row of pixels, counted from the top.
    [[nodiscard]] std::vector<Color> row(int y) const;

    // The versions of the scene that it shows; one, unless it is a comparison.
    std::vector<Cell> cells() { return comparison_.cells(scene_, size_); }
    Cell cell_at(glm::ivec2 pixel) { return comparison_.cell_at(scene_, size_, pixel); }

    // Drawn anew, and never a draft.
    Image screenshot() { return comparison_.picture(renderer_, scene_, size_, samples_); }

    // 0 until something is drawn. A draft's may have fewer pixels than size().
    [[nodiscard]] GLuint texture() const { return shown_target().color(); }
    [[nodiscard]] glm::ivec2 texture_size() const { return shown_target().canvas().size; }

    [[nodiscard]] const Scene& scene() const { return scene_; }
    [[nodiscard]] glm::ivec2 size() const { return size_; }
    [[nodiscard]] double aspect() const { return size_.y > 0 ? double(size_.x) / size_.y : 1.5; }
    [[nodiscard]] const ProgramNeeds& needs() const { return needs_; }
    [[nodiscard]] bool is_draft() const { return is_draft_ || is_behind_; }
    // The texture shows another scene than scene(), or only its plain version.
    [[nodiscard]] bool is_behind() const { return is_behind_; }
    [[nodiscard]] double milliseconds() const { return milliseconds_; }
    [[nodiscard]] std::size_t frames_drawn() const { return frames_drawn_; }
    [[nodiscard]] const std::string& failure() const { return failure_; }

private:
    void note_changes(const Scene& scene, glm::ivec2 size, double now);
    void take_step(bool moving, bool by_hand);
    [[nodiscard]] bool is_worth_a_plain_draft() const;
    [[nodiscard]] int exact_samples() const;
    void draw_plain();
    void draw_draft(Pace& pace, bool by_hand);
    void draw_whole(int samples);
    void draw(const Scene& scene, glm::ivec2 size, int samples);
    void draw_scene(const Scene& scene, glm::ivec2 size, int samples);
    void draw_cells(const Scene& scene, double share, int samples);
    [[nodiscard]] const Target& shown_target() const { return shows_small_ ? small_ : whole_; }

    Renderer& renderer_;
    int samples_;
    Target whole_;
    Target multisampled_;
    Target small_;
    Comparison comparison_{Medium::window};
    CellPictures cell_pictures_;

    // What is asked for.
    Scene scene_;
    glm::ivec2 size_{0};
    ProgramNeeds needs_;
    double edited_at_ = 0;  // when anything but the scene's time last changed

    // What is shown.
    bool is_behind_ = false;
    bool is_draft_ = false;
    bool shows_small_ = false;
    std::vector<const Model*> shown_models_;
    double drawn_at_ = 0;
    double milliseconds_ = 0;
    std::size_t frames_drawn_ = 0;
    std::string failure_;

    // What makes drafts quick. An animation may run for minutes, so it gives up less.
    Forecast forecast_;
    CoarseModels coarse_;
    Pace hand_pace_{12, 0.36};
    Pace playback_pace_{70, 1};
    double exact_milliseconds_ = 0;
};

inline constexpr std::string_view compiling_sign = "Compiling shaders...";

}  // namespace phonglab::ui
