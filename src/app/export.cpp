#include "lab/export/export.hpp"

#include <fmt/format.h>

#include "app/terminal.hpp"
#include "lab/export/export_folder.hpp"

namespace phonglab {

int run_export(const Arguments& arguments) {
    const glm::ivec2 size = arguments.picture_size();
    const auto [scene, inputs] = load_with_inputs(arguments);
    const Exported exported =
        export_scene(scene, arguments.output, {arguments.uv_before_normal, arguments.row_major},
                     double(size.x) / size.y, inputs);
    if (!exported.earlier.empty()) print_warning(note_on_copies(exported.earlier));
    for (const std::string& what : exported.left_out) print_warning("export cannot carry " + what);
    for (const fs::path& file : exported.files) fmt::print("{}\n", utf8(file));
    return exit_done;
}

}  // namespace phonglab
