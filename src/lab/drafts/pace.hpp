#pragma once

#include <array>

#include "phonglab/scene/space.hpp"

namespace phonglab {

// Finds how many pixels a draft can have and still be drawn in time, from how long drafts take.
class Pace {
public:
    // It starts at the nearest step that has no more than `share` of the picture's width.
    Pace(double budget_milliseconds, double share);

    [[nodiscard]] glm::ivec2 size_for(glm::ivec2 whole) const;

    // Of a draft that had size_for(whole).
    void record(double milliseconds, glm::ivec2 whole);

    // Keeps the size, and drops the times that led to it.
    void forget();

private:
    // Each step has half the pixels of the one before.
    static constexpr std::size_t steps = 9;

    [[nodiscard]] bool gains(std::size_t step) const;

    double budget_;
    std::size_t step_ = 0;
    int drafts_at_step_ = 0;
    bool has_retried_ = false;
    std::array<double, steps> milliseconds_{};  // 0 until measured
};

}  // namespace phonglab
