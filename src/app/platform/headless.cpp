#include "app/platform/headless.hpp"

#include <glad/gl.h>
#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#ifdef PHONGLAB_EGL
#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#endif

#include <array>
#include <cstdlib>

#include "phonglab/error.hpp"

namespace phonglab {
namespace {

// Such as "OpenGL 3.1 Mesa 22.3.6 on llvmpipe", if the current context is older than 3.3.
template <class Loader>
std::string old_version_in_use(Loader find_function) {
    const auto get = reinterpret_cast<PFNGLGETSTRINGPROC>(find_function("glGetString"));
    const auto text = [get](GLenum name) -> std::string {
        const GLubyte* found = get ? get(name) : nullptr;
        return found ? reinterpret_cast<const char*>(found) : "";
    };
    const std::string version = text(GL_VERSION);
    if (version.empty() || version >= "3.3") return {};
    return fmt::format("OpenGL {} on {}", version, text(GL_RENDERER));
}

#ifdef PHONGLAB_EGL
std::string old_version_on(EGLDisplay display) {
    EGLContext any = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, nullptr);
    if (any == EGL_NO_CONTEXT) return {};
    eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, any);
    std::string version = old_version_in_use(eglGetProcAddress);
    eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglDestroyContext(display, any);
    return version;
}
#endif

std::string too_old_message(const std::string& version) {
#ifdef __linux__
    const char* otherwise = "set LIBGL_ALWAYS_SOFTWARE=1 to have Mesa draw without the card (on "
                            "Debian or Ubuntu: sudo apt-get install libgl1-mesa-dri)";
#else
    const char* otherwise = "use a computer with a newer card";
#endif
    return fmt::format("phonglab needs OpenGL 3.3, and this computer has {}.\nUpdate your graphics "
                       "card's driver, or turn on 3D acceleration in a virtual machine or remote "
                       "desktop. If that does not help, {}.",
                       version, otherwise);
}

}  // namespace

#ifdef PHONGLAB_EGL
Obstacle HeadlessContext::open_egl(Options options) {
    // Mesa draws without any device; other vendors answer to the default display.
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr);
    if (eglInitialize(display, nullptr, nullptr) == EGL_FALSE)
        display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    if (eglInitialize(display, nullptr, nullptr) == EGL_FALSE)
        return {"EGL has no driver that starts"};
    // The flags are KHR_create_context's, since EGL 1.4 has no attributes for them.
    const EGLint flags =
        (options.compatibility ? 0 : EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR) |
        (options.debug ? EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR : 0);
    const std::array<EGLint, 9> attributes{EGL_CONTEXT_MAJOR_VERSION,
                                           3,
                                           EGL_CONTEXT_MINOR_VERSION,
                                           3,
                                           EGL_CONTEXT_OPENGL_PROFILE_MASK,
                                           options.compatibility
                                               ? EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT
                                               : EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                                           EGL_CONTEXT_FLAGS_KHR,
                                           flags,
                                           EGL_NONE};
    const std::array<EGLint, 5> for_es{EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_FLAGS_KHR,
                                       flags & EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR, EGL_NONE};
    eglBindAPI(options.es ? EGL_OPENGL_ES_API : EGL_OPENGL_API);
    EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT,
                                          options.es ? for_es.data() : attributes.data());
    if (context == EGL_NO_CONTEXT) {
        return {fmt::format("EGL from {} offers no OpenGL 3.3 core context",
                            eglQueryString(display, EGL_VENDOR)),
                old_version_on(display)};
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
Obstacle HeadlessContext::open_egl(Options /*options*/) {
    return {"this build has no EGL"};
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

Obstacle why_no_window(std::string_view which) {
    const char* why = nullptr;
    glfwGetError(&why);
    Obstacle obstacle{fmt::format("{} did not open ({})", which, why ? why : "no reason given")};
    glfwDefaultWindowHints();  // any version will do
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    if (GLFWwindow* window = glfwCreateWindow(16, 16, "phonglab", nullptr, nullptr)) {
        glfwMakeContextCurrent(window);
        obstacle.old_version = old_version_in_use(glfwGetProcAddress);
        glfwDestroyWindow(window);
    }
    return obstacle;
}

Obstacle HeadlessContext::open_hidden_window(Options options) {
    GLFWwindow* window = nullptr;
    if (start_glfw()) {
        if (!options.compatibility) hint_opengl_33_core();
        glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
        window = glfwCreateWindow(16, 16, "phonglab", nullptr, nullptr);
    }
    if (!window) return why_no_window("a hidden window");
    make_current = [window] { glfwMakeContextCurrent(window); };
    loader = [](const char* name) { return reinterpret_cast<void*>(glfwGetProcAddress(name)); };
    destroy_ = [window] { glfwDestroyWindow(window); };
    return {};
}

HeadlessContext::HeadlessContext(Options options) {
    if (const Obstacle egl = open_egl(options); !egl.finding.empty()) {
        const Obstacle window = open_hidden_window(options);
        if (!window.finding.empty())
            throw Error{no_opengl_message({egl, window}), Error::Cause::no_opengl};
    }
    make_current();
}

std::string no_opengl_message(const std::vector<Obstacle>& obstacles) {
    std::vector<std::string> findings;
    for (const Obstacle& obstacle : obstacles) {
        if (!obstacle.old_version.empty()) return too_old_message(obstacle.old_version);
        findings.push_back(obstacle.finding);
    }
#ifdef _WIN32
    const char* advice =
        "Install the driver from the maker of your graphics card: Intel, AMD or NVIDIA. A virtual "
        "machine or a remote desktop may need its 3D acceleration turned on.";
#else
    const char* advice = "On Debian or Ubuntu, install Mesa, which needs no GPU: "
                         "sudo apt-get install libgl1-mesa-dri libegl-mesa0 libglx-mesa0\n"
                         "Elsewhere, install your graphics card's driver.";
#endif
    return fmt::format("no usable OpenGL 3.3 was found: {}.\n{}", fmt::join(findings, "; "),
                       advice);
}

}  // namespace phonglab
