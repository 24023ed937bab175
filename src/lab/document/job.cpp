#include "lab/document/job.hpp"

#include <utility>

#include "phonglab/background.hpp"

namespace phonglab {
namespace {

// A cancelled job may still be reading the library's tables when the program ends. A thread's own
// objects are destroyed before those tables, and destroying these waits for the work to stop.
void start_in_background(std::packaged_task<Job::Outcome()> task) {
    thread_local std::vector<std::future<void>> running;
    std::erase_if(running, [](const std::future<void>& work) {
        return work.wait_for(std::chrono::seconds{0}) == std::future_status::ready;
    });
    // The task's copy of the scene goes when the work ends, and not when its future does.
    running.push_back(std::async(
        in_background, [task = std::move(task)]() mutable { std::exchange(task, {})(); }));
}

}  // namespace

Job::Job(std::string title, std::function<SceneChange(const Listener&)> work)
    : title_{std::move(title)} {
    std::packaged_task<Outcome()> task{[shared = shared_, work = std::move(work), title = title_] {
        Outcome outcome;
        const Listener listener{
            [&](const std::string& warning) { outcome.warnings.push_back(warning); },
            [&](double fraction) {
                shared->progress = fraction;
                return !shared->cancelled;
            }};
        try {
            outcome.change = work(listener);
        } catch (const std::bad_alloc&) {
            outcome.error = title + ": there is not enough memory";
        } catch (const std::exception& error) {
            outcome.error = error.what();
        }
        return outcome;
    }};
    outcome_ = task.get_future();
    if (has_threads) {
        start_in_background(std::move(task));
    } else {
        put_off_ = std::move(task);
    }
}

std::optional<Job::Outcome> Job::finished() {
    if (put_off_.valid() && std::exchange(was_asked_, true)) std::exchange(put_off_, {})();
    if (!outcome_.valid() ||
        outcome_.wait_for(std::chrono::seconds{0}) != std::future_status::ready)
        return {};
    return outcome_.get();
}

}  // namespace phonglab
