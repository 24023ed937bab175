#include <fmt/format.h>
#include <unistd.h>

#include "app/platform/console.hpp"

namespace phonglab {

std::vector<std::string> start_console(int count, char** words) {
    return {words + (count > 0 ? 1 : 0), words + count};
}

bool is_terminal(std::FILE* stream) {
    return isatty(fileno(stream)) != 0;
}

void print_line(std::FILE* stream, std::string_view text) {
    const std::string line = fmt::format("{}\n", text);
    std::fwrite(line.data(), 1, line.size(), stream);
}

void leave_own_console() {}

void show_if_unread(std::string_view /*message*/) {}

}  // namespace phonglab
