// hold.exe FILE SHARING: keeps FILE open as an editor might, until its standard input ends.
// SHARING is what others may do meanwhile, as a sum: 1 read, 2 write, 4 delete.
#include <windows.h>

#include <cstdio>
#include <cstdlib>

int main(int /*count*/, char** words) {
    HANDLE file = CreateFileA(words[1], GENERIC_READ | GENERIC_WRITE, std::atoi(words[2]), nullptr,
                              OPEN_EXISTING, 0, nullptr);
    std::puts(file == INVALID_HANDLE_VALUE ? "refused" : "held");
    std::fflush(stdout);
    std::getchar();
}
