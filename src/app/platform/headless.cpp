#include "app/platform/headless.hpp"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#include <fmt/format.h>

#ifdef PHONGLAB_EGL
#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#endif

#include <array>
#include <cstdlib>

#include "phonglab/error.hpp"

namespace phonglab {

#ifdef PHONGLAB_EGL
std::string HeadlessContext::open_egl(Options options) {
    // Mesa draws without any device; other vendors answer to the default display.
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr);
    if (eglInitialize(display, nullptr, nullptr) == EGL_FALSE)
        display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    if (eglInitialize(display, nullptr, nullptr) == EGL_FALSE)
        return "EGL has no driver that starts";
    const std::array<EGLint, 11> attributes{EGL_CONTEXT_MAJOR_VERSION,
                                            3,
                                            EGL_CONTEXT_MINOR_VERSION,
                                            3,
                                            EGL_CONTEXT_OPENGL_PROFILE_MASK,
                                            options.compatibility
                                                ? EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT
                                                : EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                                            EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE,
                                            options.compatibility ? EGL_FALSE : EGL_TRUE,
                                            EGL_CONTEXT_OPENGL_DEBUG,
                                            options.debug ? EGL_TRUE : EGL_FALSE,
                                            EGL_NONE};
    eglBindAPI(EGL_OPENGL_API);
    EGLContext context =
        eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes.data());
    if (context == EGL_NO_CONTEXT) {
        return fmt::format("EGL from {} offers no OpenGL 3.3 core context",
                           eglQueryString(display, EGL_VENDOR));
    }
    make_current = [=] { eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context); };
    loader = [](const char* name) { return reinterpret_cast<void*>(eglGetProcAddress(name)); };
    destroy_ = [=] {
        if (eglGetCurrentContext() == context)
            eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        eglDestroyContext(display, context);
    };
    return {};
}
#else
std::string HeadlessContext::open_egl(Options /*options*/) {
    return "this build has no EGL";
}
#endif

bool start_glfw() {
#if defined(GLFW_PLATFORM_X11) && defined(__linux__)
    // GLFW 3.4 would try Wayland first, which prints an error where there is none.
    if (!std::getenv("WAYLAND_DISPLAY")) glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
#endif
    return glfwInit() == GLFW_TRUE;
}

void hint_opengl_33_core() {
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
}

std::string HeadlessContext::open_hidden_window(Options options) {
    GLFWwindow* window = nullptr;
    if (start_glfw()) {
        if (!options.compatibility) hint_opengl_33_core();
        glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
        window = glfwCreateWindow(16, 16, "phonglab", nullptr, nullptr);
    }
    if (!window) {
        const char* why = nullptr;
        glfwGetError(&why);
        return fmt::format("a hidden window did not open ({})", why ? why : "no reason given");
    }
    make_current = [window] { glfwMakeContextCurrent(window); };
    loader = [](const char* name) { return reinterpret_cast<void*>(glfwGetProcAddress(name)); };
    destroy_ = [window] { glfwDestroyWindow(window); };
    return {};
}

HeadlessContext::HeadlessContext(Options options) {
    if (const std::string egl = open_egl(options); !egl.empty()) {
        const std::string window = open_hidden_window(options);
        if (!window.empty()) throw Error{no_opengl_message({egl, window}), Error::Cause::no_opengl};
    }
    make_current();
}

std::string no_opengl_message(const std::vector<std::string>& findings) {
    return fmt::format("no usable OpenGL 3.3 was found: {}.\nOn Debian or Ubuntu, install Mesa, "
                       "which needs no GPU: "
                       "sudo apt-get install libgl1-mesa-dri libegl-mesa0 libglx-mesa0\nElsewhere, "
                       "install your graphics card's driver.",
                       fmt::join(findings, "; "));
}

}  // namespace phonglab
