#include "app/assets.hpp"

#include <fmt/format.h>

#include "app/platform/computer.hpp"

namespace phonglab {

Assets find_assets(const fs::path& program) {
    const fs::path beside = program_file(program).parent_path() / "assets";
    const fs::path installed = beside.parent_path().parent_path() / "share" / "phonglab";
    for (const fs::path& folder : {beside, installed}) {
        if (is_file(folder / "welcome.json")) return {anchored(folder)};
    }
    return {beside, fmt::format("The lessons and examples are missing. Unpack the whole download, "
                                "or install phonglab again. Looked in {} and {}",
                                utf8(beside), utf8(installed))};
}

}  // namespace phonglab
