#include "phonglab/gl/api.hpp"

#include <algorithm>

#include "phonglab/error.hpp"

namespace phonglab {
namespace {

using Finder = std::function<void*(const char*)>;

bool has_extension(const Gl& gl, std::string_view wanted) {
    for (GLint i = 0; i < gl_integer(gl, GL_NUM_EXTENSIONS); ++i) {
        const GLubyte* name = gl.GetStringi(GL_EXTENSIONS, static_cast<GLuint>(i));
        if (name && reinterpret_cast<const char*>(name) == wanted) return true;
    }
    return false;
}

// A loader may give an address for any name at all, so the driver is asked first.
bool has_clip_control(const Gl& gl) {
    return has_extension(gl, "GL_ARB_clip_control") ||
           gl_integer(gl, GL_MAJOR_VERSION) * 10 + gl_integer(gl, GL_MINOR_VERSION) >= 45;
}

bool load_with(Gl& gl, Finder finder) {
    const auto find = [](void* user, const char* name) {
        return reinterpret_cast<GLADapiproc>((*static_cast<Finder*>(user))(name));
    };
    return gladLoadGLContextUserPtr(&gl, find, &finder) != 0;
}

const GLubyte* GLAD_API_PTR version_33(GLenum /*name*/) {
    return reinterpret_cast<const GLubyte*>("3.3");
}

// glad takes ES 3.0 for OpenGL 3.0, and so leaves out sampler objects and more that ES has. It is
// told of 3.3 while it loads.
void load_es(Gl& gl, const Finder& finder) {
    const auto get_string = gl.GetString;
    load_with(gl, [&](const char* name) {
        return std::string_view{name} == "glGetString" ? reinterpret_cast<void*>(&version_33)
                                                       : finder(name);
    });
    gl.GetString = get_string;
    gl.is_es = true;
    gl.DepthRangef = reinterpret_cast<decltype(gl.DepthRangef)>(finder("glDepthRangef"));
    gl.draws_floats = has_extension(gl, "GL_EXT_color_buffer_float");
}

}  // namespace

std::unique_ptr<const Gl> load_gl(const std::function<void*(const char*)>& find_function) {
    auto gl = std::make_unique<Gl>();
    if (!load_with(*gl, find_function)) {
        throw Error{"no OpenGL context is current on this thread", Error::Cause::no_opengl};
    }
    if (gl->VERSION_3_0 != 0 && gl_string(*gl, GL_VERSION).starts_with("OpenGL ES")) {
        load_es(*gl, find_function);
        return gl;
    }
    if (gl->VERSION_3_3 == 0) {
        throw Error{"OpenGL 3.3 is needed; found " + gl_string(*gl, GL_VERSION) + " on " +
                        gl_string(*gl, GL_RENDERER) +
                        ". Ask for a 3.3 core context, or update the graphics driver",
                    Error::Cause::no_opengl};
    }
    if (has_clip_control(*gl)) {
        gl->ClipControl =
            reinterpret_cast<decltype(gl->ClipControl)>(find_function("glClipControl"));
    }
    return gl;
}

void set_depth_range(const Gl& gl, float nearest, float farthest) {
    if (gl.is_es) return gl.DepthRangef(nearest, farthest);
    gl.DepthRange(nearest, farthest);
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
