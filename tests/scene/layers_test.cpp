#include <regex>

#include "phonglab/io/encoding.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

namespace phonglab {

// CMake keeps OpenGL, ImGui and GLFW from the wrong targets; this covers our own folders.
TEST_CASE("no layer includes one above it") {
    const std::map<std::string, std::string> forbidden{
        {"phonglab/scene", "phonglab/(mesh|lighting|io|gl|render)|lab|ui|app"},
        {"phonglab/mesh", "phonglab/(lighting|io|gl|render)|lab|ui|app"},
        {"phonglab/lighting", "phonglab/(io|gl|render)|lab|ui|app"},
        {"phonglab/io", "phonglab/(gl|render)|lab|ui|app"},
        {"phonglab/gl", "phonglab/render|lab|ui|app"},
        {"phonglab/render", "lab|ui|app"},
        {"lab", "ui|app"},
        {"ui", "app|GLFW"}};
    for (const auto& [folder, above] : forbidden) {
        const std::regex include{"#include [\"<](" + above + ")/"};
        for (const auto& entry :
             fs::recursive_directory_iterator{fs::path{SOURCE_FOLDER} / "src" / folder}) {
            CAPTURE(entry.path());
            if (entry.is_regular_file())
                CHECK_FALSE(std::regex_search(read_text(entry.path()), include));
        }
    }
}

}  // namespace phonglab
