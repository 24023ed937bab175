#include <windows.h>

#include "app/platform/press_clock.hpp"

namespace phonglab {

// Windows tells the time of the message that is being handled.
void PressClock::look_ahead() {}

std::optional<double> PressClock::age_of_press() {
    return (GetTickCount() - static_cast<DWORD>(GetMessageTime())) / 1000.0;
}

}  // namespace phonglab
