// The whole interface with no window, and a hand to work it. Controls go by their names in
// ui/widgets/spotlight.hpp.
#pragma once

#include "support/drawing.hpp"
#include "ui/widgets/input_queue.hpp"
#include "ui/window/workspace.hpp"

namespace phonglab::ui {

// An ImGui context with the layout of 1280 x 720, at half the size, which is quicker to draw.
class Screen {
public:
    Screen();
    Screen(const Screen&) = delete;
    Screen& operator=(const Screen&) = delete;
    ~Screen() { ImGui::DestroyContext(); }
};

// Each gesture returns once the window has come to rest. One Hand at a time.
class Hand {
public:
    explicit Hand(const fs::path& user_folder = {});

    void frame();
    void settle();

    [[nodiscard]] bool sees(const std::string& control) const;

    // A place in a control, or in the picture, from 0 to 1 across and down.
    [[nodiscard]] Vec2 on(const std::string& control, Vec2 share = Vec2{0.5}) const;
    [[nodiscard]] Vec2 in_picture(Vec2 share) const;

    void click(Vec2 place);
    void click(const std::string& control) { click(on(control)); }
    void drag(Vec2 from, Vec2 to);

    // Blank-separated, such as "Home Shift+End". Pass a literal: the queue keeps views of it.
    void press_keys(std::string_view chords);
    void type(std::string_view text);

    // Types `text` over one line of a file in the editor.
    void retype(const std::string& file, int line, std::string_view text);

    // What is on screen, and not drawn anew.
    [[nodiscard]] Image shown() const;

    Studio studio{true};
    Screen screen;
    Workspace workspace;
    Scene& scene = workspace.document.scene;
    InputQueue input;

private:
    void button(bool down);
};

}  // namespace phonglab::ui
