#include "phonglab/gl/api.hpp"

#include <algorithm>

#include "phonglab/error.hpp"

namespace phonglab {
namespace {

// A loader may give an address for any name at all, so the driver is asked first.
bool has_clip_control(const Gl& gl) {
    for (GLint i = 0; i < gl_integer(gl, GL_NUM_EXTENSIONS); ++i) {
        const GLubyte* name = gl.GetStringi(GL_EXTENSIONS, static_cast<GLuint>(i));
        if (name && std::string_view{reinterpret_cast<const char*>(name)} == "GL_ARB_clip_control")
            return true;
    }
    return gl_integer(gl, GL_MAJOR_VERSION) * 10 + gl_integer(gl, GL_MINOR_VERSION) >= 45;
}

}  // namespace

std::unique_ptr<const Gl> load_gl(const std::function<void*(const char*)>& find_function) {
    auto gl = std::make_unique<Gl>();
    std::function<void*(const char*)> finder = find_function;
    const auto find = [](void* user, const char* name) {
        return reinterpret_cast<GLADapiproc>((*static_cast<decltype(finder)*>(user))(name));
    };
    if (gladLoadGLContextUserPtr(gl.get(), find, &finder) == 0) {
        throw Error{"no OpenGL context is current on this thread", Error::Cause::no_opengl};
    }
    if (gl->VERSION_3_3 == 0) {
        throw Error{"OpenGL 3.3 is needed; found " + gl_string(*gl, GL_VERSION) + " on " +
                        gl_string(*gl, GL_RENDERER) +
                        ". Ask for a 3.3 core context, or update the graphics driver",
                    Error::Cause::no_opengl};
    }
    if (has_clip_control(*gl)) {
        gl->ClipControl = reinterpret_cast<decltype(gl->ClipControl)>(finder("glClipControl"));
    }
    return gl;
}

GLint gl_integer(const Gl& gl, GLenum name) {
    GLint value = 0;
    gl.GetIntegerv(name, &value);
    return value;
}

std::string gl_string(const Gl& gl, GLenum name) {
    const GLubyte* text = gl.GetString(name);
    return text ? reinterpret_cast<const char*>(text) : "";
}

}  // namespace phonglab
