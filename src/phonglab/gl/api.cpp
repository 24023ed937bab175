#include "phonglab/gl/api.hpp"

#include <algorithm>

#include "phonglab/error.hpp"

namespace phonglab {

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
                        gl_string(*gl, GL_RENDERER),
                    Error::Cause::no_opengl};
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
