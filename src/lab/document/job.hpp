#pragma once

#include <atomic>
#include <future>

#include "lab/document/reload.hpp"

namespace phonglab {

// Slow work on another thread. It reads no live scene: it returns a change for the window's
// thread to apply. Dropping a job cancels it without waiting.
class Job {
public:
    struct Outcome {
        SceneChange change;  // empty after an error
        std::string error;
        std::vector<std::string> warnings;
    };

    Job(std::string title, std::function<SceneChange(const Listener&)> work);
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;
    ~Job() { shared_->cancelled = true; }

    [[nodiscard]] const std::string& title() const { return title_; }
    [[nodiscard]] double progress() const { return shared_->progress; }

    // Gives the outcome once, when there is one. Without threads it is the second call that does
    // the work, so that a frame in between can show the job's sign.
    std::optional<Outcome> finished();

private:
    struct Shared {
        std::atomic<double> progress = 0;
        std::atomic<bool> cancelled = false;
    };

    std::string title_;
    std::shared_ptr<Shared> shared_ = std::make_shared<Shared>();
    std::future<Outcome> outcome_;
    std::packaged_task<Outcome()> put_off_;
    bool was_asked_ = false;
};

}  // namespace phonglab
