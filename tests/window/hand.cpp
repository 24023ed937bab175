#include "window/hand.hpp"

#include "lab/shading/bound_shader.hpp"
#include "phonglab/io/encoding.hpp"
#include "phonglab/io/text.hpp"
#include "support/documents.hpp"
#include "ui/widgets/controls.hpp"
#include "ui/window/course.hpp"
#include "ui/window/theme.hpp"

namespace phonglab::ui {

Screen::Screen() {
    ImGui::CreateContext();
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.DisplaySize = {640, 360};
    io.DeltaTime = 0.125F;
    apply_theme(0.5F, 1);
    unsigned char* pixels = nullptr;
    int width = 0;
    int height = 0;
    io.Fonts->GetTexDataAsAlpha8(&pixels, &width, &height);
}

Hand::Hand(const fs::path& user_folder)
    : workspace{studio.renderer, user_folder, anchored(assets), 1} {
    bind_by_roles(studio.renderer);
    workspace.playback.playing = false;
    offer_lesson_recovery(workspace);
    settle();
}

void Hand::frame() {
    while (workspace.document.job()) {
        if (!finish_job(workspace)) std::this_thread::yield();
    }
    const std::vector<Keystroke> strokes = input.feed();
    ImGui::NewFrame();
    for (const Keystroke& stroke : strokes) press(workspace, stroke);
    show_workspace(workspace);
    ImGui::Render();
}

void Hand::settle() {
    constexpr int most_frames = 5000;
    for (int still = 0, count = 0; still < 5; ++count) {
        if (count == most_frames) FAIL("the window does not come to rest");
        frame();
        still = input.empty() && !wants_frames(workspace) ? still + 1 : 0;
    }
    poll_files(workspace);
}

bool Hand::sees(const std::string& control) const {
    const auto found = workspace.spotlight.seen.find(control);
    return found != workspace.spotlight.seen.end() && found->second.visible;
}

Vec2 Hand::on(const std::string& control, Vec2 share) const {
    if (!sees(control)) FAIL(control << " is not on screen");
    const ControlBox& box = workspace.spotlight.seen.at(control);
    return glm::mix(from_imgui(box.min), from_imgui(box.max), share);
}

Vec2 Hand::in_picture(Vec2 share) const {
    return workspace.viewport.area.corner + workspace.viewport.area.size * share;
}

void Hand::button(bool down) {
    input.change({.down = down, .time = ImGui::GetTime()});
}

void Hand::click(Vec2 place) {
    input.move(place);
    button(true);
    button(false);
    settle();
}

void Hand::drag(Vec2 from, Vec2 to) {
    input.move(from);
    button(true);
    input.move(to);
    button(false);
    settle();
}

void Hand::press_keys(std::string_view chords) {
    for (const std::string_view chord : words_of(chords)) {
        const Modifiers held{contains(chord, "Ctrl+"), contains(chord, "Shift+"),
                             contains(chord, "Alt+")};
        input.hold(held);
        input.type({split(chord, '+').back(), held.control, held.shift, held.alt});
        input.hold({});
    }
    settle();
}

void Hand::type(std::string_view text) {
    for (const char32_t character : code_points(text)) input.type({.character = character});
    settle();
}

void Hand::retype(const std::string& file, int line, std::string_view text) {
    workspace.code.jump_to(file, line);
    settle();
    press_keys("End Shift+Home");
    type(text);
}

Image Hand::shown() const {
    const glm::ivec2 size = workspace.picture.size();
    Image image = filled_image(size.x, size.y, Color{0});
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; const Color& color : workspace.picture.row(y))
            set_color(image, x++, y, color);
    }
    return image;
}

}  // namespace phonglab::ui
