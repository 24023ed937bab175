// What differs between systems in their files. Each function is defined in system_posix.cpp and in
// system_windows.cpp, as are disk.hpp's utf8, path_from_utf8 and anchored.
#pragma once

#include <optional>

#include "phonglab/io/disk.hpp"

namespace phonglab {

// Empty if the variable is not set.
fs::path path_in_environment(const char* variable);

// Without "." and "..", by the text alone.
fs::path normalised(const fs::path& path);

// Anchored, and through every link as far as the path exists.
fs::path resolved(const fs::path& path);

// Whether ".." can lead from one anchored path to the other: not between drives or network shares.
bool share_a_root(const fs::path& a, const fs::path& b);

// Whether the system's own file dialogs would leave it out.
bool is_hidden(const fs::path& path);

// Differs after each write, even of as many bytes within a second.
struct FileStamp {
    std::int64_t time = 0;  // in the system's own ticks
    std::uintmax_t size = 0;

    bool operator==(const FileStamp&) const = default;
};

std::optional<FileStamp> stamp_of(const fs::path& file);

enum class Access { read, replace };

// Whether another program has the file open in a way that forbids this. Only Windows allows that.
bool is_held(const fs::path& file, Access access);

// Puts `draft` in the place of `target`, which need not exist. On failure `target` is as it was.
std::error_code replace_file(const fs::path& draft, const fs::path& target);

}  // namespace phonglab
