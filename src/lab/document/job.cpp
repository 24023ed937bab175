#include "lab/document/job.hpp"

#include <thread>

namespace phonglab {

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
    std::thread{std::move(task)}.detach();
}

std::optional<Job::Outcome> Job::finished() {
    if (!outcome_.valid() ||
        outcome_.wait_for(std::chrono::seconds{0}) != std::future_status::ready)
        return {};
    return outcome_.get();
}

}  // namespace phonglab
