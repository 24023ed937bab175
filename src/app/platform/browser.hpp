// The page's canvas with ImGui in it. web/page.js is the other half.
#pragma once

#include <emscripten/html5_webgl.h>
#include <emscripten/val.h>

#include "ui/window/platform.hpp"

namespace phonglab {

// The object `page` of web/page.js.
emscripten::val page();

class Browser : public ui::Platform {
public:
    // Throws Error if the canvas gives no WebGL 2.
    Browser();

    // ImGui's unit is the canvas's own pixel, which keeps text sharp at a zoom such as 125%.
    // `density` is how many of those make a nominal one.
    void resize(glm::ivec2 size, float density);

    // The browser may take the context away at any moment, and give back an empty one.
    void lose_context();
    void take_context();

    [[nodiscard]] double seconds() const override;
    void prepare() override;
    void show(const Gl& gl) override;
    void decorate(const std::string& title) override;

    // A page is told what the clipboard holds only as the user pastes.
    std::string pasted;

private:
    EMSCRIPTEN_WEBGL_CONTEXT_HANDLE context_ = 0;
    float density_ = 1;
    float density_of_theme_ = 0;
};

}  // namespace phonglab
