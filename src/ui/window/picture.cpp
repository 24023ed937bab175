#include "ui/window/picture.hpp"

#include <algorithm>

#include "lab/timing.hpp"
#include "phonglab/gl/state_guard.hpp"
#include "phonglab/render/inspector.hpp"

namespace phonglab::ui {

void Picture::draw(const Scene& scene, int samples) {
    const Gl& gl = Inspector{renderer_}.gl();
    const StateGuard guard{gl};
    target_.reserve(gl, size_);
    if (scene.compare.layout != Layout::off) {
        const Image image = comparison_.picture(renderer_, scene, size_, samples);
        bind_texture(gl, 0, target_.color());
        gl.TexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size_.x, size_.y, GL_RGBA, GL_UNSIGNED_BYTE,
                         image.rgba.data());
        return;
    }
    if (samples > 1) multisampled_.reserve(gl, size_, samples);
    (samples > 1 ? multisampled_ : target_).canvas().bind(gl);
    renderer_.draw(scene, {.width = size_.x, .height = size_.y});
    if (samples > 1) multisampled_.resolve_into(gl, target_);
    // A user's shader may write any alpha, and ImGui would blend by it.
    bind_texture(gl, 0, target_.color());
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_A, GL_ONE);
    gl.Finish();
}

void Picture::update(const Scene& scene, glm::ivec2 size, bool in_motion, double now) {
    constexpr double slow_milliseconds = 33;
    constexpr double settle_seconds = 0.15;
    is_behind_ |= scene != scene_ || size != size_;
    camera_moved_ |= scene.camera != scene_.camera;
    scene_ = scene;
    size_ = size;
    if (paused) return;
    const bool changed = std::exchange(is_behind_, false);
    if (!changed && (!is_draft_ || (in_motion && now - changed_at_ < settle_seconds))) return;
    is_draft_ = changed && in_motion && exact_milliseconds_ > slow_milliseconds;
    const bool coarse = std::exchange(camera_moved_, false) && is_draft_;
    try {
        milliseconds_ = milliseconds_of(
            [&] { draw(coarse ? coarse_.substituted(scene) : scene, is_draft_ ? 1 : samples_); });
        failure_.clear();
    } catch (const Error& error) {
        failure_ = error.what();
    }
    changed_at_ = now + milliseconds_ / 1000;
    if (!is_draft_) exact_milliseconds_ = milliseconds_;
    if (exact_milliseconds_ > slow_milliseconds) coarse_.prepare(scene);
    ++frames_drawn_;
}

std::vector<Color> Picture::row(int y) const {
    if (y < 0 || y >= size_.y || texture() == 0 || is_behind_) return {};
    const Gl& gl = Inspector{renderer_}.gl();
    const StateGuard guard{gl};
    const std::vector<glm::vec4> pixels =
        target_.read_floats(gl, {0, size_.y - 1 - y}, {size_.x, 1});
    std::vector<Color> colors(pixels.size());
    std::ranges::transform(pixels, colors.begin(),
                           [](const glm::vec4& pixel) { return Color{pixel}; });
    return colors;
}

}  // namespace phonglab::ui
