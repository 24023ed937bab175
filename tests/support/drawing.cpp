#include "support/drawing.hpp"

#include <cstdlib>

#include "phonglab/io/json/scene_file.hpp"

namespace phonglab {

std::shared_ptr<HeadlessContext> make_context(HeadlessContext::Options options) {
    const char* driver = std::getenv("GALLIUM_DRIVER");
    if (driver && std::string_view{driver} == "zink")
        return {new HeadlessContext{options}, [](const HeadlessContext* /*kept*/) {}};
    return std::make_shared<HeadlessContext>(options);
}

Studio::Studio(bool compiler_may_speak, bool es)
    : compiler_may_speak{compiler_may_speak}, owner{make_context({.debug = true, .es = es})} {
    // KHR_debug is no part of OpenGL 3.3, so the loader knows none of its names.
    constexpr GLenum synchronous = 0x8242;
    using Callback = void (*)(GLenum, GLenum, GLuint, GLenum, GLsizei, const char*, void*);
    const Callback note = [](GLenum source, GLenum type, GLuint, GLenum severity, GLsizei,
                             const char* text, void* user) {
        constexpr GLenum from_compiler = 0x8248;
        // softpipe counts each shader's instructions aloud.
        constexpr GLenum other = 0x8251;
        constexpr GLenum notification = 0x826B;
        if (source == from_compiler && type == other && severity == notification) return;
        Studio& studio = *static_cast<Studio*>(user);
        if (source != from_compiler || !studio.compiler_may_speak)
            studio.messages.emplace_back(text);
    };
    reinterpret_cast<void (*)(Callback, void*)>(context.loader("glDebugMessageCallback"))(note,
                                                                                          this);
    gl.Enable(synchronous);
}

Studio::~Studio() {
    context.make_current();
    CHECK(gl.GetError() == GL_NO_ERROR);
    for (const std::string& message : messages) FAIL_CHECK(message);
}

void Agreement::add(const Image& a, const Image& b, Color background) {
    for (int i = 0; i < a.width * a.height; ++i) {
        const Color x = color_at(a, i % a.width, i / a.width);
        const Color y = color_at(b, i % a.width, i / a.width);
        if (gap(x, background) < one_step && gap(y, background) < one_step) continue;
        ++drawn;
        close += gap(x, y) * 255 < steps + 0.5 ? 1 : 0;
    }
}

int widest_gap(const Image& a, const Image& b) {
    REQUIRE(a.rgba.size() == b.rgba.size());
    int widest = 0;
    for (std::size_t i = 0; i < a.rgba.size(); ++i)
        widest = std::max(widest, std::abs(a.rgba[i] - b.rgba[i]));
    return widest;
}

Scene scene_from(const std::string& keys) {
    return parse_scene(R"({"phonglab": 1, )" + keys + "}", assets / "test.json",
                       {[](const std::string& warning) { FAIL(warning); }});
}

Scene wall(const std::string& material, const std::string& keys) {
    return scene_from(
        R"("camera": {"eye": [0, 0, 4], "target": [0, 0, 0]}, "objects": [{"model": "plane", "rotate": [90, 0, 0], "material": {)" +
        material + "}}], " + keys);
}

Texture painted(int side, const std::function<Color(Vec2)>& color) {
    Image image = filled_image(side, side, Color{0});
    for (int i = 0; i < side * side; ++i) {
        set_color(image, i % side, i / side,
                  color((Vec2{i % side, i / side} + 0.5) / double(side)));
    }
    return {.image = std::make_shared<const Image>(image)};
}

}  // namespace phonglab
