#include "lab/drafts/pace.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

namespace phonglab {
namespace {

double share_at(std::size_t step) {
    return std::pow(0.5, static_cast<double>(step) / 2);
}

// With fewer pixels than these, a highlight can no longer be made out.
bool is_legible(std::size_t step, glm::ivec2 whole) {
    constexpr double fewest_pixels = 28'000;
    return step == 0 || std::pow(share_at(step), 2) * whole.x * whole.y >= fewest_pixels;
}

// llvmpipe compiles a shader anew for a texture whose side is a power of two, and a mirror's image
// is a texture of the draft's size.
int no_power_of_two(int side) {
    return std::has_single_bit(static_cast<unsigned>(side)) ? side + 1 : side;
}

}  // namespace

Pace::Pace(double budget_milliseconds, double share) : budget_{budget_milliseconds} {
    while (step_ + 1 < steps && share_at(step_) > share * 1.001) ++step_;
}

glm::ivec2 Pace::size_for(glm::ivec2 whole) const {
    std::size_t step = step_;
    while (!is_legible(step, whole)) --step;
    if (step == 0) return whole;
    const glm::ivec2 size{glm::ceil(Vec2{whole} * share_at(step))};
    return {no_power_of_two(size.x), no_power_of_two(size.y)};
}

// Whether `step` is quicker than the one before, as far as is known. Where the time goes into
// triangles, it is only more blurred.
bool Pace::gains(std::size_t step) const {
    if (step == 0 || step == steps) return true;
    const double before = milliseconds_.at(step - 1);
    return before == 0 || milliseconds_.at(step) < 0.9 * before;
}

void Pace::record(double milliseconds, glm::ivec2 whole) {
    while (!is_legible(step_, whole)) --step_;
    // One slow draft is more likely another program's doing than the scene's.
    double& time = milliseconds_.at(step_);
    time = time == 0 ? milliseconds : std::min(milliseconds, time * 1.15);
    if (++drafts_at_step_ < 2) return;
    // So a step that seemed to gain nothing gets a second try.
    if (drafts_at_step_ == 8 && time > budget_ && step_ + 1 < steps &&
        !std::exchange(has_retried_, true))
        milliseconds_.at(step_ + 1) = 0;

    const double finer = step_ > 0 ? milliseconds_.at(step_ - 1) : 0;
    const bool has_time_for_more = (finer > 0 ? finer * 1.2 : time * 2) < budget_;
    const bool blur_is_in_vain = !gains(step_) || (finer == 0 && !gains(step_ + 1));
    if (step_ > 0 && (has_time_for_more || blur_is_in_vain)) {
        --step_;
        drafts_at_step_ = 0;
    } else if (time > budget_ && step_ + 1 < steps && is_legible(step_ + 1, whole) &&
               gains(step_ + 1)) {
        ++step_;
        drafts_at_step_ = 0;
    }
}

void Pace::forget() {
    milliseconds_ = {};
    has_retried_ = false;
    drafts_at_step_ = 0;
}

}  // namespace phonglab
