#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace phonglab {

// What these bytes say, as UTF-8, in each of Windows' code pages that they fit: Chinese (GBK),
// Japanese (Shift JIS), Korean and others. Nothing tells which was meant, short of finding a file
// of that name. Plain ASCII has no other reading.
std::vector<std::string> code_page_readings(std::string_view bytes);

}  // namespace phonglab
