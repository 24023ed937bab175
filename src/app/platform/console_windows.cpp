// The program is linked as a console program, since only for those does a shell wait, and learn
// the exit status. The price is a console on a double-click, which the window then closes.
#include <fcntl.h>
#include <io.h>
#include <windows.h>
// After windows.h, which it needs.
#include <shellapi.h>

#include <array>

#include "app/platform/console.hpp"
#include "phonglab/io/disk.hpp"

namespace phonglab {
namespace {

bool errors_are_unread = false;

HANDLE handle_of(std::FILE* stream) {
    const int descriptor = _fileno(stream);
    return descriptor < 0 ? INVALID_HANDLE_VALUE
                          : reinterpret_cast<HANDLE>(_get_osfhandle(descriptor));
}

bool leads_nowhere(std::FILE* stream) {
    return GetFileType(handle_of(stream)) == FILE_TYPE_UNKNOWN;
}

// fmt::print throws if a stream cannot be written to.
void silence(std::FILE* stream) {
    std::freopen("NUL", "w", stream);
}

std::wstring wide(std::string_view text) {
    return path_from_utf8(text).native();
}

std::string narrow(const wchar_t* word) {
    const int size = WideCharToMultiByte(CP_UTF8, 0, word, -1, nullptr, 0, nullptr, nullptr);
    std::string text(static_cast<std::size_t>(size), '\0');
    WideCharToMultiByte(CP_UTF8, 0, word, -1, text.data(), size, nullptr, nullptr);
    return text.substr(0, text.find('\0'));
}

}  // namespace

// main()'s own words are in a code page that may lack their letters.
std::vector<std::string> start_console(int /*count*/, char** /*words*/) {
    SetErrorMode(
        SEM_FAILCRITICALERRORS);  // an empty drive is an error, and no question to the user
    std::setvbuf(stderr, nullptr, _IONBF, 0);
    for (std::FILE* stream : {stdout, stderr}) {
        // A file or a pipe gets the same bytes as on any other system.
        if (!leads_nowhere(stream) && !is_terminal(stream)) _setmode(_fileno(stream), _O_BINARY);
    }
    int count = 0;
    wchar_t** words = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> arguments;
    for (int i = 1; i < count; ++i) arguments.push_back(narrow(words[i]));
    LocalFree(words);
    return arguments;
}

bool is_terminal(std::FILE* stream) {
    DWORD mode = 0;
    return GetConsoleMode(handle_of(stream), &mode) != 0;
}

void print_line(std::FILE* stream, std::string_view text) {
    const std::string line = std::string{text} + '\n';
    if (!is_terminal(stream)) {
        std::fwrite(line.data(), 1, line.size(), stream);
        return;
    }
    std::fflush(stream);
    const std::wstring letters = wide(line);
    DWORD written = 0;
    WriteConsoleW(handle_of(stream), letters.data(), static_cast<DWORD>(letters.size()), &written,
                  nullptr);
}

void leave_own_console() {
    std::array<DWORD, 2> processes{};
    const bool alone = GetConsoleProcessList(processes.data(), 2) == 1;
    for (std::FILE* stream : {stdout, stderr}) {
        if (!leads_nowhere(stream) && !(alone && is_terminal(stream))) continue;
        silence(stream);
        errors_are_unread |= stream == stderr;
    }
    if (alone) FreeConsole();
}

void show_if_unread(std::string_view message) {
    if (errors_are_unread)
        MessageBoxW(nullptr, wide(message).c_str(), L"phonglab cannot go on",
                    MB_OK | MB_ICONERROR | MB_SETFOREGROUND);
}

}  // namespace phonglab
