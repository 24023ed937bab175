// Moving the camera, and the matrices that it stands for.
#pragma once

#include <glm/gtc/quaternion.hpp>

#include "phonglab/scene/scene.hpp"

namespace phonglab {

// The rotation from camera space (x right, y up, looking down -z) to the world. Defined for every
// camera, also one that sits on its target or looks along its own up.
glm::dquat orientation(const Camera& camera);

Mat4 view_matrix(const Camera& camera);

// A perspective whose clip planes hug `bounds`, whatever their size.
Mat4 fitted_projection(const Camera& camera, const Bounds& bounds, double aspect);

// The scene's own camera, or one that frames it.
Camera camera_of(const Scene& scene, double aspect);

// Looks the same way as `camera`, from where all of `bounds` is in sight.
Camera fitted(const Camera& camera, const Bounds& bounds, double aspect);

// Turns about the target: `yaw` around the world's Y, `pitch` around the camera's right.
Camera orbited(const Camera& camera, double yaw, double pitch);

// Slides sideways and up, in picture heights at the target's distance.
Camera panned(const Camera& camera, Vec2 by);

Camera zoomed(const Camera& camera, double distance_factor);

// The camera a fraction `t` of the way, turning along the shortest arc.
Camera glide(const Camera& from, const Camera& to, double t);

}  // namespace phonglab
