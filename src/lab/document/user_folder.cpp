#include "lab/document/user_folder.hpp"

#include <fmt/format.h>

#include <random>
#include <utility>

#ifndef _WIN32
#include <sys/file.h>
#endif

#include "phonglab/error.hpp"
#include "phonglab/io/encoding.hpp"
#include "phonglab/io/json/scene_file.hpp"
#include "phonglab/io/system.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

// Null if another process holds it.
std::shared_ptr<std::FILE> take_lock(fs::path copy) {
    const fs::path file = copy.replace_extension(".lock");
#ifdef _WIN32
    // Windows will not delete a file that a process has open.
    std::error_code in_use;
    fs::remove(file, in_use);
    std::FILE* handle = in_use ? nullptr : _wfopen(file.c_str(), L"w");
#else
    std::FILE* handle = std::fopen(file.c_str(), "w");
    if (handle && flock(fileno(handle), LOCK_EX | LOCK_NB) != 0)
        std::fclose(std::exchange(handle, nullptr));
#endif
    if (!handle) return nullptr;
    return {handle, [](std::FILE* open) { std::fclose(open); }};
}

void try_to(const fs::path& folder, const std::function<void()>& write) {
    std::error_code failure;
    if (!folder.empty()) fs::create_directories(folder, failure);
    try {
        if (!folder.empty() && !failure) write();
    } catch (const Error& error) {
        fmt::print(stderr, "warning: {}\n", error.what());
    }
}

}  // namespace

fs::path default_user_folder() {
    for (const auto& [variable, below] : {std::pair{"XDG_STATE_HOME", "phonglab"},
                                          {"LOCALAPPDATA", "phonglab"},
                                          {"HOME", ".local/state/phonglab"}}) {
        if (const fs::path folder = path_in_environment(variable); !folder.empty())
            return folder / below;
    }
    return {};
}

std::vector<fs::path> recent_files(const fs::path& folder) {
    std::vector<fs::path> files;
    if (folder.empty() || !is_file(folder / "recent.txt")) return files;
    try_to(folder, [&] {
        const std::string text = read_text(folder / "recent.txt");
        for (const std::string_view line : split(text, '\n')) {
            if (!line.empty()) files.push_back(path_from_utf8(line));
        }
    });
    return files;
}

void remember_file(const fs::path& folder, const fs::path& file) {
    constexpr std::size_t most_remembered = 10;
    if (contains(utf8(file), "\n")) return;
    std::vector<fs::path> files = recent_files(folder);
    std::erase(files, file);
    files.resize(std::min(files.size(), most_remembered - 1));
    std::string text = utf8(file) + '\n';
    for (const fs::path& older : files) text += utf8(older) + '\n';
    try_to(folder, [&] { write_file(folder / "recent.txt", text); });
}

Recovery::Recovery(const fs::path& user_folder)
    : folder_{user_folder.empty() ? user_folder : user_folder / "unsaved"} {}

void Recovery::keep(const Scene& scene) {
    try_to(folder_, [&] {
        if (own_.file.empty())
            own_.file = folder_ / fmt::format("{:08x}.json", std::random_device{}());
        if (!own_.lock) own_.lock = take_lock(own_.file);
        write_file(own_.file, scene_text(scene, folder_));
    });
}

std::optional<fs::path> Recovery::claim() {
    release_claimed();
    std::multimap<fs::file_time_type, fs::path, std::greater<>> newest_first;
    std::error_code failure;
    for (fs::directory_iterator at{folder_, failure}, end; !failure && at != end;
         at.increment(failure)) {
        std::error_code ignored;
        if (is_scene_name(at->path()) && at->path() != own_.file)
            newest_first.emplace(at->last_write_time(ignored), at->path());
    }
    for (const auto& [time, file] : newest_first) {
        claimed_ = {file, take_lock(file)};
        if (claimed_.lock && is_file(file)) return file;
    }
    release_claimed();
    return {};
}

void Recovery::adopt_claimed() {
    clear();
    std::swap(own_, claimed_);
}

void Recovery::remove(Copy& copy) {
    if (copy.file.empty()) return;
    std::error_code ignored;
    fs::remove(copy.file, ignored);
    copy.lock.reset();
    fs::remove(copy.file.replace_extension(".lock"), ignored);
    copy = {};
}

}  // namespace phonglab
