// Time in an animated scene. It runs beside the scene, so that watching is not an edit.
#pragma once

#include <utility>

#include "phonglab/scene/objects.hpp"

namespace phonglab::ui {

struct Playback {
    bool playing = true;
    bool is_possible = true;
    double clock = 0;  // seconds played, on top of the scene's own time

    [[nodiscard]] bool moves(const Scene& scene) const {
        return playing && is_possible && is_animated(scene);
    }

    void advance(const Scene& scene, double seconds) { clock = moves(scene) ? clock + seconds : 0; }

    // A pause hands the time that was reached to the scene.
    void toggle(Scene& scene) {
        playing = !playing;
        scene.time += std::exchange(clock, 0);
    }
};

}  // namespace phonglab::ui
