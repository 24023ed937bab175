// The camera's smooth moves: home, or to a view with everything in sight.
#pragma once

#include <functional>

#include "phonglab/scene/scene.hpp"

namespace phonglab::ui {

struct StandardView {
    std::string_view name;
    std::string_view keys;
    Vec3 side;  // from the scene toward the eye
    Vec3 up{0, 1, 0};
    bool is_home = false;  // the scene's own view, and only without one, this side
};

const std::vector<StandardView>& standard_views();

// A move is asked for at any time, and aimed in the next frame, at the scene as it is by then.
class Glide {
public:
    // Gives a camera that looks the same way, with everything in sight.
    using Framing = std::function<Camera(const Camera&)>;

    // Keeps the camera's direction.
    void frame_all() { look_from({}); }
    void look_from(const std::optional<StandardView>& view);
    void go_to(const Camera& camera);
    void stop() { phase_ = Phase::still; }

    // `now` is in seconds.
    void advance(Scene& scene, const std::optional<Camera>& home, const Framing& framed,
                 double now);

    [[nodiscard]] bool is_moving() const { return phase_ != Phase::still; }
    [[nodiscard]] const Camera& destination() const { return to_; }

private:
    enum class Phase { still, asked, under_way };

    Phase phase_ = Phase::still;
    std::optional<StandardView> view_;
    std::optional<Camera> wanted_;
    Camera from_;
    Camera to_;
    double start_ = 0;
};

}  // namespace phonglab::ui
