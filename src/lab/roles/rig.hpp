// Runs both stages of someone's shader on the CPU, for one point of one triangle.
#pragma once

#include "lab/roles/flow.hpp"
#include "lab/roles/situation.hpp"

namespace phonglab::roles {

struct Patch {
    std::array<Corner, 3> corners;  // counter-clockwise
    Vec3 weights{1, 0, 0};
};

// A flat triangle, seen at its first corner, so that both stages have the same numbers.
Patch patch_at(const Corner& corner);

bool is_input(const glsl::Variable& variable);

class Rig {
public:
    // The program must outlive the rig.
    explicit Rig(const glsl::Program& program);
    Rig(const Rig&) = delete;
    Rig& operator=(const Rig&) = delete;

    // `bindings` has one for each of Program::variables. Every texture is of one colour.
    void set(const std::vector<Binding>& bindings, const Situation& situation);

    Flow record(const Patch& patch);

    // The colour, unclamped; none if the run did not finish.
    std::optional<Color> shade(const Patch& patch);

    // The same, with one value of an earlier run on these inputs replaced by `number`.
    std::optional<Color> shade_with(const Patch& patch, const Flow& flow, int value, double number);

    // How many values were recorded so far: a measure of time that is the same on every machine.
    [[nodiscard]] std::size_t work() const { return work_; }

private:
    glsl::Outcome run(const Patch& patch, glsl::Recording* vertex, glsl::Recording* fragment);
    glsl::Outcome run_corner(const Corner& corner, std::size_t which, glsl::Recording* recording);
    void interpolate(glsl::Machine& fragment, Vec3 weights);
    [[nodiscard]] std::array<double, 4> texel(const glsl::TextureQuery& query) const;

    const glsl::Program& program_;
    std::vector<glsl::Machine> vertex_;     // one, or none without that stage
    std::vector<glsl::Machine> fragments_;  // four where derivatives are taken
    std::vector<const glsl::Variable*> varyings_;
    const glsl::Variable* output_ = nullptr;
    const glsl::Variable* clip_;
    std::vector<std::pair<const glsl::Variable*, Binding>> attributes_;
    std::vector<std::array<double, 4>> texels_;   // by variable
    std::array<std::vector<double>, 3> written_;  // each corner's varyings, one after the other
    Situation situation_;
    std::size_t work_ = 0;
};

}  // namespace phonglab::roles
