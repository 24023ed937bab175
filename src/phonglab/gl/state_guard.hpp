#pragma once

#include <vector>

#include "phonglab/gl/api.hpp"

namespace phonglab {

// The renderer binds textures to this many units, from 0.
inline constexpr GLuint texture_units = 11;

// Sets all the state that could change a picture to OpenGL's defaults, and puts the host's back
// when it goes. The bound framebuffers are left as they are, and restored too.
class StateGuard {
public:
    explicit StateGuard(const Gl& gl);
    StateGuard(const StateGuard&) = delete;
    StateGuard& operator=(const StateGuard&) = delete;
    ~StateGuard();

private:
    void guard_switch(GLenum capability, bool wanted);
    void guard_enum(GLenum name, PFNGLDEPTHFUNCPROC set, GLenum wanted);
    void guard_pixel_store(GLenum name, GLint wanted);

    void guard_switches();
    void guard_values();
    void guard_depth_mapping();
    void guard_bindings();
    void guard_textures();
    void guard_what_es_lacks();

    const Gl& gl_;
    std::vector<std::function<void()>> restores_;
};

}  // namespace phonglab
