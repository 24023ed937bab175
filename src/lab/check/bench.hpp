// The experiments: one point of a surface, lit and seen from chosen sides.
#pragma once

#include <memory>

#include "lab/roles/reading.hpp"
#include "lab/roles/rig.hpp"
#include "lab/roles/roles.hpp"
#include "lab/roles/spaces.hpp"

namespace phonglab::check {

// Directions from the point, in world space.
struct Setup {
    Vec3 light{0, 0, 1};
    Vec3 eye{0, 0, 1};
    Vec3 normal{0, 0, 1};
    roles::Lamp::Kind lamp = roles::Lamp::Kind::spot;
    bool textured = true;
    bool curved = false;  // in the middle of a triangle whose corners have different normals
    bool head_on = false;
};

struct Case {
    Setup setup;
    roles::Situation situation;
    roles::Patch patch;
    std::unique_ptr<roles::Reading> reading;

    [[nodiscard]] bool faces_eye() const { return glm::dot(setup.normal, setup.eye) > 0.05; }

    // From world space.
    [[nodiscard]] Mat4 into(roles::Steps space) const;
};

// How far the model is stretched along its own axes.
inline constexpr Vec3 stretch{1.5, 0.6, 1};

class Bench {
public:
    // The program must outlive the bench.
    Bench(const glsl::Program& shader, std::vector<roles::BoundInput> bound);

    // A few that are designed to show each term, and then many at random.
    [[nodiscard]] std::vector<Setup> setups() const;

    [[nodiscard]] roles::Situation situation(const Setup& setup) const;

    Case run(const Setup& setup);

    // The same with an input's binding replaced.
    Case run_with(const Setup& setup, int variable, const roles::Binding& binding);

    // The case's colour, had one of its values been `number`.
    std::optional<Color> color_with(const Case& one, int value, double number);

    // A rig that is ready to shade any patch in this situation.
    roles::Rig& rig_for(const roles::Situation& situation);

    // A very long shader gets fewer cases.
    [[nodiscard]] bool is_spent() const { return rig_.work() > 90'000; }

    // The role of the slot's own part of its input, or `keep` if there is no input.
    [[nodiscard]] roles::Role role_of(roles::Slot slot) const;

    const glsl::Program& program;
    const std::vector<roles::BoundInput> inputs;
    const std::vector<roles::Binding> bindings;  // by variable
    const roles::Spaces spaces;

private:
    Mat4 model_;
    std::vector<roles::Binding> painted_;  // the bindings, with a colour in each colour texture
    std::vector<roles::Binding> roles_;    // the first part of each
    roles::Rig rig_;
};

}  // namespace phonglab::check
