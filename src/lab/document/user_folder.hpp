// What the program remembers between runs: recent files, and the unsaved scene of a run that
// crashed. Failing to write either never stops the program.
#pragma once

#include "phonglab/io/disk.hpp"
#include "phonglab/scene/scene.hpp"

namespace phonglab {

// The platform's place for a program's state. Empty if the environment names none.
fs::path default_user_folder();

std::vector<fs::path> recent_files(const fs::path& folder);
void remember_file(const fs::path& folder, const fs::path& file);

// This run's copy of its unsaved scene. A lock that the system lifts when a process dies tells
// a crashed run's copy from that of another open window. A copy is only ever deleted when told to.
class Recovery {
public:
    explicit Recovery(const fs::path& user_folder);

    void keep(const Scene& scene);
    void clear() { remove(own_); }

    // The newest copy that a crashed run left behind. No other window is offered it, until one of
    // the next three is called.
    std::optional<fs::path> claim();

    void adopt_claimed();  // it becomes this run's own
    void discard_claimed() { remove(claimed_); }
    void release_claimed() { claimed_ = {}; }

private:
    struct Copy {
        fs::path file;
        std::shared_ptr<std::FILE> lock;
    };

    static void remove(Copy& copy);

    fs::path folder_;
    Copy own_;
    Copy claimed_;
};

}  // namespace phonglab
