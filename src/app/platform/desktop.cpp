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

// Before 1.87, ImGui asks once a frame which keys are down, and so misses one that came and went.
void begin_imgui_frame([[maybe_unused]] std::vector<int> pressed) {
#if IMGUI_VERSION_NUM < 18700
    ImGuiIO& io = ImGui::GetIO();
    std::erase_if(pressed, [&](int key) { return io.KeysDown[key]; });
    for (const int key : pressed) io.KeysDown[key] = true;
    ImGui::NewFrame();
    for (const int key : pressed) io.KeysDown[key] = false;
#else
    ImGui::NewFrame();
#endif
}

std::size_t hash_of(const ImDrawData& data) {
    std::size_t hash = 0;
    for (int i = 0; i < data.CmdListsCount; ++i) {
        const ImVector<ImDrawVert>& vertices = data.CmdLists[i]->VtxBuffer;
        const std::string_view bytes{reinterpret_cast<const char*>(vertices.Data),
                                     static_cast<std::size_t>(vertices.size_in_bytes())};
        hash = hash * 31 + std::hash<std::string_view>{}(bytes);
    }
    return hash;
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
    listen();  // before ImGui, which passes events on to the callbacks that it finds
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui::GetIO().ConfigInputTextCursorBlink = false;
    ImGui_ImplGlfw_InitForOpenGL(window_, true);
    ImGui_ImplOpenGL3_Init("#version 330 core");
}

Desktop::~Desktop() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplGlfw_Shutdown();
    ImGui::DestroyContext();
    glfwTerminate();
}

void Desktop::listen() {
    glfwSetWindowUserPointer(window_, this);
    static constexpr auto stirred = [](GLFWwindow* window) -> Desktop& {
        Desktop& desktop = *static_cast<Desktop*>(glfwGetWindowUserPointer(window));
        desktop.events_.any = true;
        return desktop;
    };
    glfwSetCursorPosCallback(window_, [](GLFWwindow* w, double, double) { stirred(w); });
    glfwSetCursorEnterCallback(window_, [](GLFWwindow* w, int) { stirred(w); });
    glfwSetMouseButtonCallback(window_, [](GLFWwindow* w, int, int action, int) {
        stirred(w).keys_.note_button(action == GLFW_PRESS);
    });
    glfwSetScrollCallback(window_, [](GLFWwindow* w, double, double) { stirred(w); });
    glfwSetCharCallback(window_, [](GLFWwindow* w, unsigned character) {
        stirred(w).keys_.add({.character = character});
    });
    glfwSetWindowFocusCallback(window_, [](GLFWwindow* w, int) { stirred(w); });
    glfwSetWindowContentScaleCallback(window_, [](GLFWwindow* w, float, float) { stirred(w); });
    glfwSetFramebufferSizeCallback(window_,
                                   [](GLFWwindow* w, int, int) { stirred(w).damaged_ = true; });
    glfwSetWindowRefreshCallback(window_, [](GLFWwindow* w) { stirred(w).damaged_ = true; });
    glfwSetWindowCloseCallback(window_, [](GLFWwindow* w) { stirred(w).events_.close = true; });
    glfwSetDropCallback(window_, [](GLFWwindow* w, int count, const char** paths) {
        for (int i = 0; i < count; ++i)
            stirred(w).events_.dropped.push_back(path_from_utf8(paths[i]));
    });
    glfwSetKeyCallback(window_, [](GLFWwindow* w, int key, int, int action, int modifiers) {
        Desktop& desktop = stirred(w);
        if (action == GLFW_RELEASE || key_name(key).empty()) return;
        desktop.pressed_.push_back(key);
        desktop.keys_.add({.key = key_name(key),
                           .control = (modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0,
                           .shift = (modifiers & GLFW_MOD_SHIFT) != 0,
                           .alt = (modifiers & GLFW_MOD_ALT) != 0,
                           .repeated = action == GLFW_REPEAT});
    });
}

Desktop::Events Desktop::wait(double seconds) {
    seconds > 0 && keys_.empty() ? glfwWaitEventsTimeout(seconds) : glfwPollEvents();
    events_.any |= !keys_.empty();
    events_.keys = keys_.take();
    return std::exchange(events_, {});
}

void Desktop::begin_frame() {
    float density = 1;
    glfwGetWindowContentScale(window_, &density, nullptr);
    if (density != std::exchange(density_, density)) {
        int window_width = 1;
        int pixel_width = 1;
        glfwGetWindowSize(window_, &window_width, nullptr);
        glfwGetFramebufferSize(window_, &pixel_width, nullptr);
        ui::apply_theme(density, static_cast<float>(std::max(pixel_width, 1)) /
                                     static_cast<float>(std::max(window_width, 1)));
        ImGui_ImplOpenGL3_DestroyDeviceObjects();  // the next frame uploads the new font
    }
    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplGlfw_NewFrame();
    begin_imgui_frame(std::exchange(pressed_, {}));
}

bool Desktop::end_frame(const Gl& gl, bool picture_changed) {
    ImGui::Render();
    const std::size_t hash = hash_of(*ImGui::GetDrawData());
    const bool differs = std::exchange(shown_, hash) != hash;
    if (!std::exchange(damaged_, false) && !differs && !picture_changed) return false;
    gl.BindFramebuffer(GL_FRAMEBUFFER, 0);
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    glfwSwapBuffers(window_);
    if (const GLenum error = gl.GetError(); error != GL_NO_ERROR)
        fmt::print(stderr, "warning: OpenGL error {:#x}\n", error);
    return true;
}

void Desktop::set_title(const std::string& title) {
    if (std::exchange(title_, title) != title) glfwSetWindowTitle(window_, title.c_str());
}

void* Desktop::find_function(const char* name) {
    return reinterpret_cast<void*>(glfwGetProcAddress(name));
}

double Desktop::seconds() {
    return glfwGetTime();
}

}  // namespace phonglab
