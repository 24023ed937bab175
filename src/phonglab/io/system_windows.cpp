// These ask Windows itself, since MinGW's std::filesystem throws on text that is not UTF-8, takes
// //server/share for /server/share, and keeps times only to the second.
#include <windows.h>

#include <algorithm>
#include <memory>

#include "phonglab/io/system.hpp"

namespace phonglab {
namespace {

constexpr DWORD share_all = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;

using Handle = std::unique_ptr<void, decltype(&CloseHandle)>;

Handle open_handle(const fs::path& path, DWORD access, DWORD sharing) {
    // Without backup semantics a folder cannot be opened.
    HANDLE handle = CreateFileW(path.c_str(), access, sharing, nullptr, OPEN_EXISTING,
                                FILE_FLAG_BACKUP_SEMANTICS, nullptr);
    return {handle == INVALID_HANDLE_VALUE ? nullptr : handle, CloseHandle};
}

// Calls one of the functions that fill a buffer or say how large it must be. Empty on failure.
template <class Fill>
std::wstring filled_by(Fill fill) {
    std::wstring text(fill(nullptr, 0), L'\0');
    const DWORD length = fill(text.data(), static_cast<DWORD>(text.size()));
    text.resize(length < text.size() ? length : 0);
    return text;
}

// \\?\C:\art is C:\art, and \\?\UNC\server\share is \\server\share.
std::wstring without_prefix(std::wstring path) {
    if (path.starts_with(LR"(\\?\UNC\)")) return path.erase(2, 6);
    if (path.starts_with(LR"(\\?\)") && path.find(L':') == 5) return path.erase(0, 4);
    return path;
}

// Of a whole path: the length of "C:" or of "\\server\share".
std::size_t root_length(const std::wstring& path) {
    if (!path.starts_with(LR"(\\)")) return std::min<std::size_t>(2, path.size());
    const std::size_t after_server = path.find(L'\\', 2);
    if (after_server == std::wstring::npos) return path.size();
    return std::min(path.find(L'\\', after_server + 1), path.size());
}

// The name as the folder lists it, whatever case or short form it was given in.
std::wstring listed_name(const std::wstring& folder, const std::wstring& name) {
    if (name.empty() || name.find_first_of(L"*?<>\"") != std::wstring::npos) return name;
    WIN32_FIND_DATAW entry;
    HANDLE search = FindFirstFileW((folder + name).c_str(), &entry);
    if (search == INVALID_HANDLE_VALUE) return name;
    FindClose(search);
    return entry.cFileName;
}

bool move_over(const fs::path& from, const fs::path& to) {
    return MoveFileExW(from.c_str(), to.c_str(),
                       MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) != 0;
}

// A file that is open cannot be overwritten, but most editors let it be moved aside.
DWORD swap_in(const fs::path& draft, const fs::path& target) {
    if (move_over(draft, target)) return ERROR_SUCCESS;
    const DWORD refusal = GetLastError();
    const fs::path aside = fs::path{draft} += ".old";
    if (!is_file(target) || !move_over(target, aside)) return refusal;
    if (!move_over(draft, target)) {
        move_over(aside, target);
        return refusal;
    }
    DeleteFileW(aside.c_str());
    return ERROR_SUCCESS;
}

}  // namespace

std::string utf8(const fs::path& path) {
    const std::wstring& wide = path.native();
    std::string text(3 * wide.size(), '\0');
    text.resize(static_cast<std::size_t>(
        WideCharToMultiByte(CP_UTF8, 0, wide.data(), static_cast<int>(wide.size()), text.data(),
                            static_cast<int>(text.size()), nullptr, nullptr)));
    std::ranges::replace(text, '\\', '/');
    return text;
}

fs::path path_from_utf8(std::string_view text) {
    std::wstring wide(text.size(), L'\0');
    const int size = static_cast<int>(text.size());
    wide.resize(static_cast<std::size_t>(
        MultiByteToWideChar(CP_UTF8, 0, text.data(), size, wide.data(), size)));
    return wide;
}

// Each name is spelt as on the disk, so that one file has one path, and a saved scene finds its
// files on a system where case matters.
fs::path anchored(const fs::path& path) {
    const std::wstring whole = without_prefix(filled_by([&](wchar_t* buffer, DWORD size) {
        return GetFullPathNameW(path.c_str(), size, buffer, nullptr);
    }));
    if (whole.empty()) return path;
    std::wstring spelt = whole.substr(0, root_length(whole));
    CharUpperBuffW(spelt.data(), 1);  // the drive's letter
    for (std::size_t slash = spelt.size(); slash < whole.size();) {
        const std::size_t end = std::min(whole.find(L'\\', slash + 1), whole.size());
        spelt += L'\\';
        spelt += listed_name(spelt, whole.substr(slash + 1, end - slash - 1));
        slash = end;
    }
    return spelt;
}

fs::path path_in_environment(const char* variable) {
    return filled_by([name = path_from_utf8(variable)](wchar_t* buffer, DWORD size) {
        return GetEnvironmentVariableW(name.c_str(), buffer, size);
    });
}

fs::path normalised(const fs::path& path) {
    const fs::path normal = path.lexically_normal();
    const bool lost_a_slash = utf8(path).starts_with("//") && !utf8(normal).starts_with("//");
    return lost_a_slash ? fs::path{L'\\' + normal.native()} : normal;
}

fs::path resolved(const fs::path& path) {
    const fs::path whole = anchored(path);
    if (const Handle handle = open_handle(whole, 0, share_all)) {
        const std::wstring real = filled_by([&](wchar_t* buffer, DWORD size) {
            return GetFinalPathNameByHandleW(handle.get(), buffer, size, FILE_NAME_NORMALIZED);
        });
        return real.empty() ? whole : anchored(real);
    }
    const bool is_root = whole.native().size() <= root_length(whole.native()) + 1;
    return is_root ? whole : resolved(whole.parent_path()) / whole.filename();
}

bool share_a_root(const fs::path& a, const fs::path& b) {
    return CompareStringOrdinal(a.c_str(), static_cast<int>(root_length(a.native())), b.c_str(),
                                static_cast<int>(root_length(b.native())), TRUE) == CSTR_EQUAL;
}

bool is_hidden(const fs::path& path) {
    const DWORD attributes = GetFileAttributesW(path.c_str());
    return attributes == INVALID_FILE_ATTRIBUTES || (attributes & FILE_ATTRIBUTE_HIDDEN) != 0;
}

std::optional<FileStamp> stamp_of(const fs::path& file) {
    // A handle that asks for no access stands in no editor's way.
    const Handle handle = open_handle(file, 0, share_all);
    BY_HANDLE_FILE_INFORMATION about;
    if (!handle || GetFileInformationByHandle(handle.get(), &about) == 0) return {};
    const auto whole = [](DWORD high, DWORD low) { return std::uint64_t{high} << 32U | low; };
    const FILETIME time = about.ftLastWriteTime;
    return FileStamp{static_cast<std::int64_t>(whole(time.dwHighDateTime, time.dwLowDateTime)),
                     whole(about.nFileSizeHigh, about.nFileSizeLow)};
}

bool is_held(const fs::path& file, Access access) {
    // Reading is tried as a stream would try it.
    const Handle handle = access == Access::read
                              ? open_handle(file, GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_WRITE)
                              : open_handle(file, GENERIC_WRITE | DELETE, share_all);
    return !handle && GetLastError() == ERROR_SHARING_VIOLATION;
}

// A virus scanner opens each new file for a moment, the draft too.
std::error_code replace_file(const fs::path& draft, const fs::path& target) {
    DWORD result = swap_in(draft, target);
    for (int tries = 0;
         tries < 20 && (result == ERROR_SHARING_VIOLATION || result == ERROR_ACCESS_DENIED);
         ++tries) {
        Sleep(50);
        result = swap_in(draft, target);
    }
    return {static_cast<int>(result), std::system_category()};
}

}  // namespace phonglab
