#include "app/platform/browser.hpp"

#include <emscripten/emscripten.h>
#include <imgui.h>
#include <imgui_impl_opengl3.h>
#include <imgui_internal.h>

#include <utility>

#include "phonglab/error.hpp"
#include "ui/window/theme.hpp"

namespace phonglab {
namespace {

constexpr const char* glsl_version = "#version 300 es";

// The next frame makes its buffers and uploads the font anew. Destroying only those would leave
// Dear ImGui 1.86 believing that the new buffers are as large as the old.
void restart_imgui_renderer() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplOpenGL3_Init(glsl_version);
}

std::string css_cursor(ImGuiMouseCursor cursor) {
    switch (cursor) {
        case ImGuiMouseCursor_TextInput: return "text";
        case ImGuiMouseCursor_ResizeAll: return "move";
        case ImGuiMouseCursor_ResizeEW: return "ew-resize";
        case ImGuiMouseCursor_ResizeNS: return "ns-resize";
        case ImGuiMouseCursor_ResizeNESW: return "nesw-resize";
        case ImGuiMouseCursor_ResizeNWSE: return "nwse-resize";
        case ImGuiMouseCursor_Hand: return "pointer";
        default: return "default";
    }
}

}  // namespace

emscripten::val page() {
    return emscripten::val::global("page");
}

Browser::Browser() {
    ImGui::CreateContext();
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.ConfigInputTextCursorBlink = false;
    io.ClipboardUserData = this;
    io.GetClipboardTextFn = [](void* self) { return static_cast<Browser*>(self)->pasted.c_str(); };
    io.SetClipboardTextFn = [](void* /*self*/, const char* text) {
        page().call<void>("copy", std::string{text});
    };
    take_context();
    ImGui_ImplOpenGL3_Init(glsl_version);
}

void Browser::resize(glm::ivec2 size, float density) {
    ImGui::GetIO().DisplaySize = {static_cast<float>(size.x), static_cast<float>(size.y)};
    density_ = density;
    news.damaged = true;
}

void Browser::lose_context() {
    // Emscripten's own script may stumble over the loss, and throw in the middle of a frame.
    if (ImGui::GetCurrentContext()->WithinFrameScope) {
        ImGui::ErrorCheckEndFrameRecover(nullptr);
        ImGui::EndFrame();
    }
    restart_imgui_renderer();
    input.release_all(seconds());
}

// A new handle to the canvas's one context enables its extensions anew.
void Browser::take_context() {
    if (context_ != 0) emscripten_webgl_destroy_context(context_);
    EmscriptenWebGLContextAttributes wanted;
    emscripten_webgl_init_context_attributes(&wanted);
    wanted.majorVersion = 2;
    wanted.alpha = wanted.depth = wanted.antialias = false;
    wanted.preserveDrawingBuffer = true;
    context_ = emscripten_webgl_create_context("#canvas", &wanted);
    if (context_ == 0) throw Error{"there is no WebGL 2", Error::Cause::no_opengl};
    emscripten_webgl_make_context_current(context_);
    news.damaged = true;
}

double Browser::seconds() const {
    return emscripten_get_now() / 1000;
}

void Browser::prepare() {
    if (std::exchange(density_of_theme_, density_) != density_) {
        ui::apply_theme(density_, 1);
        restart_imgui_renderer();
    }
    ImGui_ImplOpenGL3_NewFrame();
}

// The browser's console reports OpenGL's errors, so nothing here waits to ask for them.
void Browser::show(const Gl& gl) {
    gl.BindFramebuffer(GL_FRAMEBUFFER, 0);
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

void Browser::decorate(const std::string& title) {
    page().call<void>("decorate", title, css_cursor(ImGui::GetMouseCursor()));
}

}  // namespace phonglab
