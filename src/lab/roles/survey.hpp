// Runs a shader whose roles are not all known, until it shows its lighting. Every matrix is the
// unit matrix meanwhile, so that all spaces are one.
#pragma once

#include <memory>

#include "lab/roles/claims.hpp"
#include "lab/roles/rig.hpp"

namespace phonglab::roles {

class Survey {
public:
    explicit Survey(Claims& claims) : claims_{claims}, rig_{claims.program} {}

    // The run that shows the most, of several; it claims the vectors that they reveal.
    // `briefly` takes only the pose that was best before.
    std::unique_ptr<Reading> look(bool briefly = false);

    // Higher for a run that has more of the equation. With `finely`, also for one in which all
    // that is beyond the equation is more nearly neutral.
    [[nodiscard]] double merit(const Reading& reading, bool finely) const;

    // A very long shader gets fewer trials.
    [[nodiscard]] bool is_spent() const { return rig_.work() > 150'000; }

private:
    std::unique_ptr<Reading> look_from(std::size_t pose);
    [[nodiscard]] bool is_complete(const Reading& reading) const;
    [[nodiscard]] double blur(const Reading& reading) const;

    Claims& claims_;
    Rig rig_;
    std::size_t best_pose_ = 0;
    Situation situation_;
};

}  // namespace phonglab::roles
