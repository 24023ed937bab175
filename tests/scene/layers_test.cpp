#include <regex>

#include "phonglab/io/encoding.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

namespace phonglab {
namespace {

using Names = std::set<std::string>;

Names sources_with(const std::string& folder, const std::string& pattern) {
    const std::regex wanted{pattern};
    Names names;
    for (const auto& entry :
         fs::recursive_directory_iterator{fs::path{SOURCE_FOLDER} / "src" / folder}) {
        if (entry.is_regular_file() && std::regex_search(read_text(entry.path()), wanted))
            names.insert(utf8(entry.path().filename()));
    }
    return names;
}

}  // namespace

// CMake keeps OpenGL, ImGui and GLFW from the wrong targets; this covers our own folders.
TEST_CASE("no layer includes one above it") {
    const std::map<std::string, std::string> forbidden{
        {"phonglab/scene", "phonglab/(mesh|lighting|io|gl|render)|glsl|lab|ui|app"},
        {"phonglab/mesh", "phonglab/(lighting|io|gl|render)|glsl|lab|ui|app"},
        {"phonglab/lighting", "phonglab/(io|gl|render)|glsl|lab|ui|app"},
        {"phonglab/io", "phonglab/(gl|render)|glsl|lab|ui|app"},
        {"phonglab/gl", "phonglab/render|glsl|lab|ui|app"},
        {"phonglab/render", "glsl|lab|ui|app"},
        {"glsl", "phonglab/(mesh|lighting|gl|render)|lab|ui|app"},
        {"lab", "ui|app"},
        {"ui/widgets", "ui/(panels|window)|lab|phonglab/(mesh|lighting|gl|render)"},
        {"ui/panels", "ui/window|lab"},
        {"ui", "app|GLFW"}};
    for (const auto& [folder, above] : forbidden) {
        const Names offenders = sources_with(folder, "#include [\"<](" + above + ")/");
        CAPTURE(folder, offenders);
        CHECK(offenders.empty());
    }
}

TEST_CASE("widgets know no Scene") {
    const Names offenders =
        sources_with("ui/widgets", R"(\bScene\b|/(scene|objects|camera|files|ui|phonglab)\.hpp)");
    CAPTURE(offenders);
    CHECK(offenders.empty());
}

TEST_CASE("only the loop, the layouts and the table of actions see the whole window") {
    CHECK(sources_with("ui", R"(workspace\.hpp)") ==
          Names{"actions.cpp", "course.cpp", "event_loop.hpp", "layout.cpp", "workspace.cpp"});
}

}  // namespace phonglab
