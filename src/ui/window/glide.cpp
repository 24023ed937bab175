#include "ui/window/glide.hpp"

#include "phonglab/scene/camera.hpp"

namespace phonglab::ui {

const std::vector<StandardView>& standard_views() {
    static const std::vector<StandardView> views{
        {"Home", "H", framing({}, 1).eye, {0, 1, 0}, true},
        {"Front", "Z", {0, 0, 1}},
        {"Back", "Shift+Z", {0, 0, -1}},
        {"Right", "X", {1, 0, 0}},
        {"Left", "Shift+X", {-1, 0, 0}},
        {"Top", "Y", {0, 1, 0}, {0, 0, -1}},
        {"Bottom", "Shift+Y", {0, -1, 0}, {0, 0, 1}},
    };
    return views;
}

void Glide::look_from(const std::optional<StandardView>& view) {
    view_ = view;
    wanted_.reset();
    phase_ = Phase::asked;
}

void Glide::go_to(const Camera& camera) {
    look_from({});
    wanted_ = camera;
}

void Glide::advance(Scene& scene, const std::optional<Camera>& home, const Framing& framed,
                    double now) {
    constexpr double seconds = 0.4;
    if (phase_ == Phase::still) return;
    if (phase_ == Phase::asked) {
        from_ = camera_of(scene, 1);
        if (view_ && view_->is_home) wanted_ = home;
        to_ = wanted_
                  ? *wanted_
                  : framed(view_ ? Camera{view_->side, Vec3{0}, view_->up, from_.fov_y} : from_);
        start_ = now;
    }
    const double t = (now - start_) / seconds;
    scene.camera = glide(from_, to_, glm::smoothstep(0.0, 1.0, t));
    phase_ = t < 1 ? Phase::under_way : Phase::still;
}

}  // namespace phonglab::ui
