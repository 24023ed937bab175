#include "app/platform/desktop.hpp"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#include <fmt/format.h>
#include <imgui.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>

#include <array>
#include <map>
#include <utility>

#include "app/platform/headless.hpp"
#include "phonglab/error.hpp"
#include "ui/window/theme.hpp"

namespace phonglab {
namespace {

constexpr const char* glsl_version = "#version 330 core";

std::string_view name_of_other_key(int key) {
    static const std::map<int, std::string_view> names{
        {GLFW_KEY_SPACE, "Space"},    {GLFW_KEY_ESCAPE, "Escape"},
        {GLFW_KEY_ENTER, "Enter"},    {GLFW_KEY_KP_ENTER, "Enter"},
        {GLFW_KEY_TAB, "Tab"},        {GLFW_KEY_BACKSPACE, "Backspace"},
        {GLFW_KEY_INSERT, "Insert"},  {GLFW_KEY_DELETE, "Delete"},
        {GLFW_KEY_LEFT, "Left"},      {GLFW_KEY_RIGHT, "Right"},
        {GLFW_KEY_UP, "Up"},          {GLFW_KEY_DOWN, "Down"},
        {GLFW_KEY_PAGE_UP, "PageUp"}, {GLFW_KEY_PAGE_DOWN, "PageDown"},
        {GLFW_KEY_HOME, "Home"},      {GLFW_KEY_END, "End"},
        {GLFW_KEY_KP_DIVIDE, "/"}};
    constexpr std::array<std::string_view, 12> function_keys{"F1", "F2", "F3", "F4",  "F5",  "F6",
                                                             "F7", "F8", "F9", "F10", "F11", "F12"};
    if (key >= GLFW_KEY_F1 && key <= GLFW_KEY_F12)
        return function_keys.at(static_cast<std::size_t>(key - GLFW_KEY_F1));
    return names.contains(key) ? names.at(key) : "";
}

// Letters go by the user's layout, so that Ctrl+Z is where its Z is.
std::string_view key_name(int key) {
    constexpr std::string_view letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    constexpr std::string_view digits = "0123456789";
    if (key >= GLFW_KEY_0 && key <= GLFW_KEY_9)
        return digits.substr(static_cast<std::size_t>(key - GLFW_KEY_0), 1);
    if (key >= GLFW_KEY_KP_0 && key <= GLFW_KEY_KP_9)
        return digits.substr(static_cast<std::size_t>(key - GLFW_KEY_KP_0), 1);
    const char* printed = key == GLFW_KEY_UNKNOWN ? nullptr : glfwGetKeyName(key, 0);
    if (printed && *printed >= 'a' && *printed <= 'z')
        return letters.substr(static_cast<std::size_t>(*printed - 'a'), 1);
    if (key >= GLFW_KEY_A && key <= GLFW_KEY_Z)
        return letters.substr(static_cast<std::size_t>(key - GLFW_KEY_A), 1);
    return printed && *printed == '/' ? "/" : name_of_other_key(key);
}

ui::Modifiers modifiers_in(int bits) {
    return {.control = (bits & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0,
            .shift = (bits & GLFW_MOD_SHIFT) != 0,
            .alt = (bits & GLFW_MOD_ALT) != 0};
}

// X11 sends a modifier's own event with the modifiers as they were before it.
ui::Modifiers modifiers_held(GLFWwindow* window) {
    const auto either = [&](int left, int right) {
        return glfwGetKey(window, left) == GLFW_PRESS || glfwGetKey(window, right) == GLFW_PRESS;
    };
    return {.control = either(GLFW_KEY_LEFT_CONTROL, GLFW_KEY_RIGHT_CONTROL) ||
                       either(GLFW_KEY_LEFT_SUPER, GLFW_KEY_RIGHT_SUPER),
            .shift = either(GLFW_KEY_LEFT_SHIFT, GLFW_KEY_RIGHT_SHIFT),
            .alt = either(GLFW_KEY_LEFT_ALT, GLFW_KEY_RIGHT_ALT)};
}

Desktop& desktop_of(GLFWwindow* window) {
    return *static_cast<Desktop*>(glfwGetWindowUserPointer(window));
}

void on_key(GLFWwindow* window, int key, int /*scancode*/, int action, int bits) {
    ui::InputQueue& input = desktop_of(window).input;
    if (key >= GLFW_KEY_LEFT_SHIFT && key <= GLFW_KEY_RIGHT_SUPER)
        return input.hold(modifiers_held(window));
    const ui::Modifiers held = modifiers_in(bits);
    if (action == GLFW_RELEASE) return;
    if (key_name(key).empty()) return input.hold(held);
    input.type({key_name(key), held.control, held.shift, held.alt, action == GLFW_REPEAT});
}

std::map<int, GLFWcursor*> standard_cursors() {
    return {{ImGuiMouseCursor_TextInput, glfwCreateStandardCursor(GLFW_IBEAM_CURSOR)},
            {ImGuiMouseCursor_ResizeEW, glfwCreateStandardCursor(GLFW_HRESIZE_CURSOR)},
            {ImGuiMouseCursor_ResizeNS, glfwCreateStandardCursor(GLFW_VRESIZE_CURSOR)},
            {ImGuiMouseCursor_Hand, glfwCreateStandardCursor(GLFW_HAND_CURSOR)}};
}

// The size asked for grows with the screen's scale, which on a laptop can be past its edges.
// Windows leaves it so, where other systems' window managers step in.
void keep_on_screen([[maybe_unused]] GLFWwindow* window) {
#ifdef _WIN32
    GLFWmonitor* monitor = glfwGetPrimaryMonitor();
    if (!monitor) return;
    glm::ivec2 corner{0};
    glm::ivec2 room{0};
    glm::ivec2 size{0};
    int title_bar = 0;
    glfwGetMonitorWorkarea(monitor, &corner.x, &corner.y, &room.x, &room.y);
    glfwGetWindowSize(window, &size.x, &size.y);
    glfwGetWindowFrameSize(window, nullptr, &title_bar, nullptr, nullptr);
    corner.y += title_bar;
    room.y -= title_bar;
    const glm::ivec2 fitted = glm::min(size, room);
    const glm::ivec2 place = corner + (room - fitted) / 2;
    glfwSetWindowSize(window, fitted.x, fitted.y);
    glfwSetWindowPos(window, place.x, place.y);
#endif
}

}  // namespace

Desktop::Desktop(glm::ivec2 size) {
    if (start_glfw()) {
        hint_opengl_33_core();
        glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
        glfwWindowHint(GLFW_DEPTH_BITS, 0);
        glfwWindowHint(GLFW_STENCIL_BITS, 0);
        glfwWindowHintString(GLFW_X11_CLASS_NAME, "phonglab");
        window_ = glfwCreateWindow(size.x, size.y, "phonglab", nullptr, nullptr);
    }
    if (!window_)
        throw Error{no_opengl_message({why_no_window("the window")}), Error::Cause::no_opengl};
    glfwSetWindowSizeLimits(window_, 640, 400, GLFW_DONT_CARE, GLFW_DONT_CARE);
    keep_on_screen(window_);
    glfwMakeContextCurrent(window_);
    glfwSwapInterval(1);
    glfwSetWindowUserPointer(window_, this);
    listen_to_input();
    listen_to_window();
    cursors_ = standard_cursors();
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui::GetIO().ConfigInputTextCursorBlink = false;
    ImGui_ImplGlfw_InitForOpenGL(window_, false);  // for the clipboard, and not for input
    ImGui_ImplOpenGL3_Init(glsl_version);
}

Desktop::~Desktop() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplGlfw_Shutdown();
    ImGui::DestroyContext();
    glfwTerminate();
}

ui::ButtonChange Desktop::timed(int button, bool down) {
    const double now = seconds();
    const double doubt = now - deaf_since_.value_or(now);
    const std::optional<double> age = down ? press_clock_.age_of_press() : std::nullopt;
    // An age that cannot be is by another computer's clock.
    if (age && *age <= doubt + 0.1) return {button, down, now - *age};
    return {button, down, now, doubt};
}

void Desktop::listen_to_input() {
    glfwSetCursorPosCallback(window_, [](GLFWwindow* w, double x, double y) {
        desktop_of(w).input.move({x, y});
    });
    glfwSetCursorEnterCallback(window_, [](GLFWwindow* w, int entered) {
        if (entered == GLFW_FALSE) desktop_of(w).input.leave();
    });
    glfwSetMouseButtonCallback(window_, [](GLFWwindow* w, int button, int action, int bits) {
        Desktop& desktop = desktop_of(w);
        desktop.input.hold(modifiers_in(bits));
        desktop.input.change(desktop.timed(button, action == GLFW_PRESS));
    });
    glfwSetScrollCallback(window_, [](GLFWwindow* w, double x, double y) {
        desktop_of(w).input.turn_wheel({x, y});
    });
    glfwSetCharCallback(window_, [](GLFWwindow* w, unsigned character) {
        desktop_of(w).input.type({.character = character});
    });
    glfwSetKeyCallback(window_, on_key);
}

void Desktop::listen_to_window() {
    glfwSetWindowFocusCallback(window_,
                               [](GLFWwindow* w, int) { desktop_of(w).news.stirred = true; });
    glfwSetWindowContentScaleCallback(
        window_, [](GLFWwindow* w, float, float) { desktop_of(w).news.stirred = true; });
    glfwSetFramebufferSizeCallback(
        window_, [](GLFWwindow* w, int, int) { desktop_of(w).news.damaged = true; });
    glfwSetWindowRefreshCallback(window_, [](GLFWwindow* w) { desktop_of(w).news.damaged = true; });
    glfwSetWindowCloseCallback(window_, [](GLFWwindow* w) { desktop_of(w).news.close = true; });
    glfwSetDropCallback(window_, [](GLFWwindow* w, int count, const char** paths) {
        for (int i = 0; i < count; ++i)
            desktop_of(w).news.dropped.push_back(path_from_utf8(paths[i]));
    });
}

void Desktop::wait(double most_seconds) {
    press_clock_.look_ahead();
    glfwPollEvents();
    deaf_since_.reset();
    const bool has_news = news.stirred || news.damaged || news.close || !news.dropped.empty();
    if (most_seconds > 0 && input.empty() && !has_news) glfwWaitEventsTimeout(most_seconds);
    deaf_since_ = seconds();
}

void Desktop::prepare() {
    glm::ivec2 size{0};
    glm::ivec2 pixels{0};
    glfwGetWindowSize(window_, &size.x, &size.y);
    glfwGetFramebufferSize(window_, &pixels.x, &pixels.y);
    const glm::vec2 scale = glm::vec2{glm::max(pixels, 1)} / glm::vec2{glm::max(size, 1)};
    ImGui::GetIO().DisplaySize = {static_cast<float>(size.x), static_cast<float>(size.y)};
    ImGui::GetIO().DisplayFramebufferScale = {scale.x, scale.y};
    float density = 1;
    glfwGetWindowContentScale(window_, &density, nullptr);
    if (density != std::exchange(density_, density)) {
        ui::apply_theme(density, scale.x);
        // The next frame uploads the new font. Destroying only the GL objects would leave Dear
        // ImGui 1.86 believing that its new buffers are as large as the old.
        ImGui_ImplOpenGL3_Shutdown();
        ImGui_ImplOpenGL3_Init(glsl_version);
    }
    ImGui_ImplOpenGL3_NewFrame();
}

void Desktop::show(const Gl& gl) {
    gl.BindFramebuffer(GL_FRAMEBUFFER, 0);
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    glfwSwapBuffers(window_);
    if (const GLenum error = gl.GetError(); error != GL_NO_ERROR)
        fmt::print(stderr, "warning: OpenGL error {:#x}\n", error);
}

void Desktop::decorate(const std::string& title) {
    if (std::exchange(title_, title) != title) glfwSetWindowTitle(window_, title.c_str());
    // A shape that is not in the map becomes null, which is the arrow.
    if (std::exchange(cursor_, ImGui::GetMouseCursor()) != ImGui::GetMouseCursor())
        glfwSetCursor(window_, cursors_[cursor_]);
}

void* Desktop::find_function(const char* name) {
    return reinterpret_cast<void*>(glfwGetProcAddress(name));
}

double Desktop::seconds() const {
    return glfwGetTime();
}

}  // namespace phonglab
