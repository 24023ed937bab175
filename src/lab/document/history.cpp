#include "lab/document/history.hpp"

namespace phonglab {

void History::commit(const Scene& scene) {
    if (scene == steps_[at_]) return;
    steps_.resize(at_ + 1);
    steps_.push_back(scene);
    if (steps_.size() > most_steps + 1) steps_.pop_front();
    at_ = steps_.size() - 1;
}

void History::undo(Scene& scene) {
    commit(scene);
    if (can_undo()) scene = steps_[--at_];
}

void History::redo(Scene& scene) {
    commit(scene);
    if (can_redo()) scene = steps_[++at_];
}

void History::rewrite(const std::function<void(Scene&)>& change) {
    for (Scene& step : steps_) change(step);
}

}  // namespace phonglab
