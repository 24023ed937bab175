// The plain values that bindings draw on. Everything is in world space.
#pragma once

#include "glsl/program.hpp"
#include "lab/roles/binding.hpp"
#include "phonglab/scene/space.hpp"

namespace phonglab::roles {

struct Lamp {
    enum class Kind { directional, point, spot };

    Kind kind = Kind::point;
    bool on = true;
    Vec3 position{0};
    Vec3 direction{0, 0, -1};  // the way it travels; for a spot, its axis
    Color ambient{0};
    Color diffuse{1};
    Color specular{1};
    Vec3 attenuation{1, 0, 0};
    double cutoff = 30;  // a spot's half angle, in degrees
    double exponent = 0;
};

struct Finish {
    Color color{1};
    Color ka{1};
    Color kd{1};
    Color ks{0};
    Color ke{0};
    double shininess = 32;
    double opacity = 1;
    bool textured = false;
};

// For a run on the CPU. Drawing takes the roles from position to vertex_color from its buffers.
struct Corner {
    Vec3 position{0};  // this and the normal are in the model's own space
    Vec3 normal{0, 0, 1};
    Vec2 uv{0};
    Color color{1};
};

struct Situation {
    Mat4 model{1};
    Mat4 view{1};
    Mat4 projection{1};
    Vec3 eye{0};
    Color ambient{0};
    std::vector<Lamp> lamps;  // by seat: see seated() in roles.hpp. A seat beyond these is dark
    Finish finish;
    Corner corner;
};

// As many numbers as the input's type holds, a matrix column by column. For a sampler it is the
// RGBA of a neutral texture, which the roles texture, normal_map and specular_map use when the
// material has none. A lamp of another kind than the role expects is imitated.
std::vector<double> numbers_for(const Binding& binding, const glsl::Variable& input,
                                const Situation& situation);

}  // namespace phonglab::roles
