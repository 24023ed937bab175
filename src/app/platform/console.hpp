// The terminal that the program was started from, if there was one.
#pragma once

#include <cstdio>
#include <string>
#include <string_view>
#include <vector>

namespace phonglab {

// Readies the standard streams, and returns the words after the program's name, in UTF-8.
std::vector<std::string> start_console(int count, char** words);

bool is_terminal(std::FILE* stream);

// For text from users' files, which may not be UTF-8: fmt::print would throw at a Windows console.
void print_line(std::FILE* stream, std::string_view text);

// Closes the console that Windows opens for a double-click. One that is a user's terminal stays.
void leave_own_console();

// A message box, if leave_own_console() found that nobody reads standard error. Waits for OK.
void show_if_unread(std::string_view message);

}  // namespace phonglab
