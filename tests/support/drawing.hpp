#pragma once

#include <memory>

#include "app/platform/headless.hpp"
#include "phonglab/render/inspector.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

namespace phonglab {

// Tests make their contexts with this. It keeps zink's alive, since in Mesa 22.3 its buffers go on
// pointing into a destroyed context, and the next one to allocate may crash.
std::shared_ptr<HeadlessContext> make_context(HeadlessContext::Options options);

// A renderer in a debug context of its own. Any GL error or debug message fails the test.
class Studio {
public:
    // Tests of users' broken shaders expect the compiler to speak.
    explicit Studio(bool compiler_may_speak = false, bool es = false);
    Studio(const Studio&) = delete;
    Studio& operator=(const Studio&) = delete;
    ~Studio();

    Image draw(const Scene& scene, int side = 64) { return renderer.picture(scene, side, side); }
    // The pixel that the camera's axis goes through.
    Color centre(const Scene& scene) { return color_at(draw(scene, 33), 16, 16); }

    std::vector<std::string> messages;
    bool compiler_may_speak;
    std::shared_ptr<HeadlessContext> owner;
    HeadlessContext& context = *owner;
    Renderer renderer{context.loader};
    const Gl& gl = Inspector{renderer}.gl();
};

// Counts pixels, leaving out those that are background in both pictures.
struct Agreement {
    int steps = 2;  // of 255
    int drawn = 0;
    int close = 0;

    void add(const Image& a, const Image& b, Color background);
    double share() const { return double(close) / drawn; }
};

int widest_gap(const Image& a, const Image& b);

// A scene from the keys of a scene file, with paths relative to assets/.
Scene scene_from(const std::string& keys);

// A square of side 2 that faces +Z, seen head on from 4 away, with no light but what `keys` add.
Scene wall(const std::string& material, const std::string& keys = R"("lights": [])");

Texture painted(int side, const std::function<Color(Vec2 uv)>& color);

inline constexpr double one_step = 1.01 / 255;

}  // namespace phonglab
