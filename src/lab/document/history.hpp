#pragma once

#include <deque>
#include <functional>

#include "phonglab/scene/scene.hpp"

namespace phonglab {

// Undo and redo. A scene is one cheap value, so each step is simply a copy, and no edit needs to
// know how to reverse itself.
class History {
public:
    static constexpr std::size_t most_steps = 500;

    explicit History(const Scene& start = {}) : steps_{start} {}

    // Call when no drag is under way. A scene that differs from the last becomes a step.
    void commit(const Scene& scene);

    // Each first commits what is pending.
    void undo(Scene& scene);
    void redo(Scene& scene);

    [[nodiscard]] bool can_undo() const { return at_ > 0; }
    [[nodiscard]] bool can_redo() const { return at_ + 1 < steps_.size(); }
    [[nodiscard]] const std::deque<Scene>& steps() const { return steps_; }

    // For a change that is not the user's, such as a model read anew from disk.
    void rewrite(const std::function<void(Scene&)>& change);

private:
    std::deque<Scene> steps_;
    std::size_t at_ = 0;
};

}  // namespace phonglab
