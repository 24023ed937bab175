// What a driver is known to be slow at. None of it changes a picture, only the way to it.
#pragma once

#include <string_view>

namespace phonglab {

// How uniforms reach the fragment stage; see carrying_source().
enum class UniformRoute { direct, carried };

struct DriverHabits {
    // glGenerateMipmap first compiles shaders of its own, for a tenth of a second.
    bool slow_to_make_mipmaps = false;
    // Carried where a fragment shader fetches each number of a uniform anew for each pixel, in some
    // twenty instructions, while a `flat` input takes one.
    UniformRoute route_of_uniforms = UniformRoute::direct;
    // The calling thread does a draw's vertices, and the threads for its pixels wait for a flush.
    bool waits_for_flush = false;
};

// From GL_RENDERER and GL_VERSION.
inline DriverHabits habits_of(std::string_view renderer, std::string_view version) {
    const bool is_llvmpipe = renderer.starts_with("llvmpipe");
    // GLSL ES cannot hand an array of structs from stage to stage.
    const bool is_mesa_22_3 =
        version.find("Mesa 22.3.") != std::string_view::npos && !version.starts_with("OpenGL ES");
    return {.slow_to_make_mipmaps = is_llvmpipe,
            .route_of_uniforms =
                is_llvmpipe && is_mesa_22_3 ? UniformRoute::carried : UniformRoute::direct,
            .waits_for_flush = is_llvmpipe};
}

}  // namespace phonglab
