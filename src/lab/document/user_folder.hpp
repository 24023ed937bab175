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
// a crashed run's copy from that of another open window.
class Recovery {
public:
    explicit Recovery(const fs::path& user_folder);
    Recovery(const Recovery&) = delete;
    Recovery& operator=(const Recovery&) = delete;
    ~Recovery();

    void keep(const Scene& scene);
    void clear();

    // The newest copy that a crashed run left behind.
    [[nodiscard]] std::optional<fs::path> abandoned() const;
    static void discard(const fs::path& copy);

private:
    fs::path copy_;
    std::shared_ptr<std::FILE> lock_;
};

}  // namespace phonglab
