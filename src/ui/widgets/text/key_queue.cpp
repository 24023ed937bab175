#include "ui/widgets/text/key_queue.hpp"

#include <utility>

namespace phonglab::ui {

void KeyQueue::note_button(bool pressed) {
    if (pressed) end_wait();  // those keys came before this click
    frames_to_wait_ = 2;
}

std::vector<Keystroke> KeyQueue::take() {
    std::vector<Keystroke> taken = std::exchange(due_, {});
    if (frames_to_wait_ > 0 && --frames_to_wait_ == 0) end_wait();
    return taken;
}

void KeyQueue::end_wait() {
    due_.insert(due_.end(), waiting_.begin(), waiting_.end());
    waiting_.clear();
}

}  // namespace phonglab::ui
