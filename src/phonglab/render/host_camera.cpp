#include "phonglab/render/host_camera.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace phonglab {
namespace {

// Depth is (a z + b) / (c z + d), which grows with z where a d - b c is positive.
bool has_reversed_depth(const Gl& gl, const Mat4& lens) {
    const double growth = lens[2][2] * lens[3][3] - lens[3][2] * lens[2][3];
    if (lens[2][3] != 0) return growth * lens[2][3] < 0;
    // A parallel projection does not say which way it looks, but the host's depth test does.
    const GLint test = gl_integer(gl, GL_DEPTH_FUNC);
    return growth > 0 && (test == GL_GREATER || test == GL_GEQUAL);
}

}  // namespace

HostProjection in_default_conventions(const Gl& gl, Mat4 projection) {
    const auto rescale = [&](Vec3 factor, Vec3 offset) {
        projection = glm::scale(glm::translate(Mat4{1}, offset), factor) * projection;
    };
    if (gl.ClipControl) {
        if (gl_integer(gl, gl_clip_origin) == GL_UPPER_LEFT) rescale({1, -1, 1}, Vec3{0});
        if (gl_integer(gl, gl_clip_depth_mode) == gl_zero_to_one) rescale({1, 1, 2}, {0, 0, -1});
    }
    const bool reversed = has_reversed_depth(gl, projection);
    if (reversed) rescale({1, 1, -1}, Vec3{0});
    return {projection, reversed};
}

}  // namespace phonglab
