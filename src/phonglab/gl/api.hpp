// OpenGL's functions as members of a struct: gl.DrawElements(...). No global pointers, so the
// library cannot clash with a host's GLEW or glad, and two contexts can live side by side.
#pragma once

#include <glad/gl.h>

#include <algorithm>
#include <functional>
#include <memory>
#include <string>
#include <utility>

namespace phonglab {

struct Gl : GladGLContext {
    // Past OpenGL 3.3, and null where the driver lacks it. It is here because a host may use it.
    void(GLAD_API_PTR* ClipControl)(GLenum origin, GLenum depth) = nullptr;

    // OpenGL ES 3.0, taken to be as strict as WebGL 2. A function that ES lacks must not be called.
    bool is_es = false;
    void(GLAD_API_PTR* DepthRangef)(GLfloat nearest, GLfloat farthest) = nullptr;  // only in ES
    bool draws_floats = true;  // ES needs an extension for that
};

// From ARB_clip_control.
inline constexpr GLenum gl_clip_origin = 0x935C;
inline constexpr GLenum gl_clip_depth_mode = 0x935D;
inline constexpr GLint gl_negative_one_to_one = 0x935E;
inline constexpr GLint gl_zero_to_one = 0x935F;

// Loads from the current context. Throws Error if there is none, or it is older than OpenGL 3.3 and
// OpenGL ES 3.0.
std::unique_ptr<const Gl> load_gl(const std::function<void*(const char*)>& find_function);

GLint gl_integer(const Gl& gl, GLenum name);
std::string gl_string(const Gl& gl, GLenum name);

inline void set_enabled(const Gl& gl, GLenum capability, bool enabled) {
    (enabled ? gl.Enable : gl.Disable)(capability);
}

void set_depth_range(const Gl& gl, float nearest, float farthest);

// OpenGL takes an offset into a buffer as if it were a pointer.
inline const void* buffer_offset(std::size_t bytes) {
    return reinterpret_cast<const void*>(bytes);  // NOLINT(performance-no-int-to-ptr)
}

// The sole owner of one OpenGL object. Converts to its name.
template <auto create, auto destroy>
class Owned {
public:
    Owned() = default;
    explicit Owned(const Gl& gl) : gl_{&gl} { (gl.*create)(1, &name_); }
    Owned(const Owned&) = delete;
    Owned& operator=(const Owned&) = delete;
    Owned(Owned&& other) noexcept : gl_{other.gl_}, name_{std::exchange(other.name_, 0)} {}
    Owned& operator=(Owned&& other) noexcept {
        std::swap(gl_, other.gl_);
        std::swap(name_, other.name_);
        return *this;
    }
    ~Owned() {
        if (name_ != 0) (gl_->*destroy)(1, &name_);
    }

    operator GLuint() const { return name_; }

private:
    const Gl* gl_ = nullptr;
    GLuint name_ = 0;
};

using GlBuffer = Owned<&Gl::GenBuffers, &Gl::DeleteBuffers>;
using GlTexture = Owned<&Gl::GenTextures, &Gl::DeleteTextures>;
using GlSampler = Owned<&Gl::GenSamplers, &Gl::DeleteSamplers>;
using GlVertexArray = Owned<&Gl::GenVertexArrays, &Gl::DeleteVertexArrays>;
using GlFramebuffer = Owned<&Gl::GenFramebuffers, &Gl::DeleteFramebuffers>;
using GlRenderbuffer = Owned<&Gl::GenRenderbuffers, &Gl::DeleteRenderbuffers>;
using GlQuery = Owned<&Gl::GenQueries, &Gl::DeleteQueries>;

}  // namespace phonglab
