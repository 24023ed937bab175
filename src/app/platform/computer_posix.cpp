#include "app/platform/computer.hpp"
#include "phonglab/io/system.hpp"

namespace phonglab {

fs::path program_file(const fs::path& as_started) {
    return resolved(is_file("/proc/self/exe") ? "/proc/self/exe" : as_started);
}

std::vector<ui::Place> standard_places() {
    const fs::path home = path_in_environment("HOME");
    if (home.empty()) return {};
    std::vector<ui::Place> places{{"Home", home}};
    for (const char* name : {"Desktop", "Documents", "Downloads"}) {
        std::error_code ignored;
        if (fs::is_directory(home / name, ignored)) places.push_back({name, home / name});
    }
    return places;
}

bool has_display() {
#ifdef __APPLE__
    return true;
#else
    return !path_in_environment("DISPLAY").empty() ||
           !path_in_environment("WAYLAND_DISPLAY").empty();
#endif
}

}  // namespace phonglab
