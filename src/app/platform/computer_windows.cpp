#include <windows.h>
// After windows.h, which it needs.
#include <shlobj.h>

#include "app/platform/computer.hpp"

namespace phonglab {

fs::path program_file(const fs::path& as_started) {
    constexpr DWORD longest_path = 32768;
    std::wstring name(longest_path, L'\0');
    name.resize(GetModuleFileNameW(nullptr, name.data(), longest_path));
    return anchored(name.empty() ? as_started : fs::path{name});
}

std::vector<ui::Place> standard_places() {
    std::vector<ui::Place> places;
    // OneDrive and administrators move these, so Windows is asked.
    for (const auto& [name, id] : {std::pair{"Desktop", &FOLDERID_Desktop},
                                   {"Documents", &FOLDERID_Documents},
                                   {"Downloads", &FOLDERID_Downloads}}) {
        wchar_t* folder = nullptr;
        if (SHGetKnownFolderPath(*id, KF_FLAG_DONT_VERIFY, nullptr, &folder) == S_OK)
            places.push_back({name, folder});
        CoTaskMemFree(folder);
    }
    const DWORD drives = GetLogicalDrives();
    for (char letter = 'A'; letter <= 'Z'; ++letter) {
        const std::string drive{letter, ':'};
        if ((drives >> (letter - 'A') & 1U) != 0) places.push_back({drive, drive + '\\'});
    }
    return places;
}

bool has_display() {
    return true;
}

}  // namespace phonglab
