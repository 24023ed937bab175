#include "ui/window/picture.hpp"

#include <algorithm>
#include <utility>

#include "lab/drafts/plain_scene.hpp"
#include "lab/timing.hpp"
#include "phonglab/gl/state_guard.hpp"
#include "phonglab/render/inspector.hpp"

namespace phonglab::ui {
namespace {

constexpr double settle_seconds = 0.15;

// For as long as it lives, the renderer takes these shortcuts.
class Haste {
public:
    Haste(Renderer& renderer, Shortcuts shortcuts) : inspector_{renderer} {
        inspector_.take_shortcuts(std::move(shortcuts));
    }
    Haste(const Haste&) = delete;
    Haste& operator=(const Haste&) = delete;
    ~Haste() { inspector_.take_shortcuts({}); }

private:
    Inspector inspector_;
};

}  // namespace

void Picture::draw_cells(const Scene& scene, double share, int samples) {
    const Gl& gl = Inspector{renderer_}.gl();
    whole_.reserve(gl, size_);
    const Image image = comparison_.picture(scene, size_, [&](const Cell& cell) {
        return cell_pictures_.of(cell, renderer_, share, samples);
    });
    bind_texture(gl, 0, whole_.color());
    gl.TexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size_.x, size_.y, GL_RGBA, GL_UNSIGNED_BYTE,
                     image.rgba.data());
    shows_small_ = false;
}

void Picture::draw_scene(const Scene& scene, glm::ivec2 size, int samples) {
    const Gl& gl = Inspector{renderer_}.gl();
    cell_pictures_ = {};
    shows_small_ = size != size_;
    Target& target = shows_small_ ? small_ : whole_;
    target.reserve(gl, size);
    if (samples > 1) multisampled_.reserve(gl, size, samples);
    (samples > 1 ? multisampled_ : target).canvas().bind(gl);
    renderer_.draw(scene, {.width = size.x, .height = size.y});
    if (samples > 1) multisampled_.resolve_into(gl, target);
    // A user's shader may write any alpha, and ImGui would blend by it.
    target.make_opaque(gl);
    if (shows_small_) {
        bind_texture(gl, 0, target.color());
        gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
        gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    }
    target.wait(gl);
}

void Picture::draw(const Scene& scene, glm::ivec2 size, int samples) {
    milliseconds_ = milliseconds_of([&] {
        const StateGuard guard{Inspector{renderer_}.gl()};
        if (scene.compare.layout == Layout::off) return draw_scene(scene, size, samples);
        draw_cells(scene, double(size.x) / size_.x, samples);
    });
    shown_models_.clear();
    for (const Object& object : scene_.objects) shown_models_.push_back(object.model.get());
    failure_.clear();
    ++frames_drawn_;
}

// A bare background, as at the start, looks the same with one.
int Picture::exact_samples() const {
    return needs_ == ProgramNeeds{} ? 1 : samples_;
}

// Until a compile is over, the last picture stays, unless that is of other things altogether.
bool Picture::is_worth_a_plain_draft() const {
    constexpr std::size_t most_indices = 600'000;
    std::size_t indices = 0;
    for (const Object& object : scene_.objects) {
        if (std::ranges::count(shown_models_, object.model.get()) > 0) return false;
        indices += object.model->mesh.indices.size();
    }
    return indices > 0 && indices < most_indices && scene_.shader.particles == 0;
}

void Picture::draw_plain() {
    const Scene plain = plain_scene(scene_);
    const ProgramNeeds needs = needs_of({{.scene = plain, .size = size_}});
    if (!forecast_.is_ready(needs, 1) && !sign.announce(compiling_sign)) return;
    draw(plain, glm::max(size_ * 2 / 3, 1), 1);
    forecast_.note_drawn(needs, 1);
    sign.raise(compiling_sign);
}

// With the programs of the exact picture, so that no drag waits for a compile.
void Picture::draw_draft(Pace& pace, bool by_hand) {
    const glm::ivec2 size = pace.size_for(size_);
    const bool has_few_pixels = size.x * 5 < size_.x * 3;
    const Scene draft = by_hand ? coarse_.substituted(scene_, has_few_pixels) : scene_;
    Shortcuts shortcuts{.small_shadows = has_few_pixels};
    for (std::size_t i = 0; i < draft.objects.size(); ++i)
        shortcuts.originals[draft.objects[i].model.get()] = scene_.objects[i].model.get();
    const Haste haste{renderer_, std::move(shortcuts)};
    draw(draft, size, 1);
    pace.record(milliseconds_, size_);
    is_draft_ = true;
}

void Picture::draw_whole(int samples) {
    const std::size_t reused = cell_pictures_.reused();
    draw(scene_, size_, samples);
    is_draft_ = samples != exact_samples();
    if (is_draft_) return sign.raise(compiling_sign);
    if (cell_pictures_.reused() <= reused) exact_milliseconds_ = milliseconds_;
    if (exact_milliseconds_ > slow_milliseconds) coarse_.prepare(scene_);
    hand_pace_.forget();
    playback_pace_.forget();
}

void Picture::take_step(bool moving, bool by_hand) {
    const bool hurried = moving && exact_milliseconds_ > slow_milliseconds;
    const bool is_new = !forecast_.is_ready(needs_, 1);
    if (is_new && is_worth_a_plain_draft()) return draw_plain();
    const int samples = hurried || is_new ? 1 : exact_samples();
    const bool compiles = !forecast_.is_ready(needs_, samples);
    if (compiles && !sign.announce(compiling_sign)) return;
    if (hurried) {
        Pace& pace = by_hand ? hand_pace_ : playback_pace_;
        draw_draft(pace, by_hand);
        if (compiles) pace.forget();
    } else {
        draw_whole(samples);
    }
    forecast_.note_drawn(needs_, samples);
    is_behind_ = false;
}

void Picture::note_changes(const Scene& scene, glm::ivec2 size, double now) {
    const bool has_aged = std::exchange(scene_.time, scene.time) != scene.time;
    const bool is_edited = scene != scene_ || size != size_;
    if (is_edited) {
        scene_ = scene;
        size_ = size;
        edited_at_ = now;
    }
    is_behind_ |= has_aged || is_edited;
    if (has_aged || is_edited) needs_ = needs_of(cells());
}

void Picture::update(const Scene& scene, glm::ivec2 size, bool in_motion, double now) {
    try {
        note_changes(scene, size, now);
        const bool is_settling = in_motion && now - drawn_at_ < settle_seconds;
        if (paused || (!is_behind_ && (!is_draft_ || is_settling))) return;
        take_step(in_motion && is_behind_, now - edited_at_ < 2 * settle_seconds);
        drawn_at_ = now + milliseconds_ / 1000;
    } catch (const Error& error) {
        failure_ = error.what();
        is_behind_ = is_draft_ = false;
        ++frames_drawn_;
    }
}

std::vector<Color> Picture::row(int y) const {
    if (y < 0 || y >= size_.y || texture() == 0) return {};
    const Gl& gl = Inspector{renderer_}.gl();
    const StateGuard guard{gl};
    const glm::ivec2 drawn = texture_size();
    const std::vector<glm::vec4> pixels =
        shown_target().read_floats(gl, {0, (size_.y - 1 - y) * drawn.y / size_.y}, {drawn.x, 1});
    std::vector<Color> colors(static_cast<std::size_t>(size_.x));
    for (std::size_t x = 0; x < colors.size(); ++x)
        colors[x] = Color{pixels[x * pixels.size() / colors.size()]};
    return colors;
}

}  // namespace phonglab::ui
