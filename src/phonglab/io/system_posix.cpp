#include <cstdlib>

#include "phonglab/io/system.hpp"

namespace phonglab {

std::string utf8(const fs::path& path) {
    return path.generic_string();
}

fs::path path_from_utf8(std::string_view text) {
    return text;
}

fs::path anchored(const fs::path& path) {
    std::error_code failure;
    const fs::path whole = fs::absolute(path, failure);
    if (failure) return path;
    // The folder is resolved so that ".." means what the system takes it to. The name is kept:
    // a link to a model looks for its textures beside the link.
    const fs::path folder = fs::weakly_canonical(whole.parent_path(), failure);
    return failure ? whole : folder / whole.filename();
}

fs::path path_in_environment(const char* variable) {
    const char* value = std::getenv(variable);
    return value ? value : "";
}

fs::path normalised(const fs::path& path) {
    return path.lexically_normal();
}

fs::path resolved(const fs::path& path) {
    std::error_code failure;
    const fs::path real = fs::weakly_canonical(anchored(path), failure);
    return failure ? anchored(path) : real;
}

bool share_a_root(const fs::path& /*a*/, const fs::path& /*b*/) {
    return true;
}

bool is_hidden(const fs::path& path) {
    return utf8(path.filename()).starts_with('.');
}

std::optional<FileStamp> stamp_of(const fs::path& file) {
    std::error_code failure;
    const fs::file_time_type time = fs::last_write_time(file, failure);
    const std::uintmax_t size = fs::file_size(file, failure);
    if (failure) return {};
    return FileStamp{static_cast<std::int64_t>(time.time_since_epoch().count()), size};
}

bool is_held(const fs::path& /*file*/, Access /*access*/) {
    return false;
}

std::error_code replace_file(const fs::path& draft, const fs::path& target) {
    std::error_code failure;
    fs::rename(draft, target, failure);
    return failure;
}

}  // namespace phonglab
