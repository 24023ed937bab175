#include "app/terminal.hpp"
#include "phonglab/io/json/scene_file.hpp"

namespace phonglab {

int run_save(const Arguments& arguments) {
    const auto [scene, inputs] = load_with_inputs(arguments);
    if (extension_of(arguments.output) == ".mtl") {
        inputs.without_libraries().check_target(arguments.output);
        save_materials(scene, arguments.output, {print_warning});
    } else {
        const fs::path& source = arguments.files.front();
        (is_scene_name(source) ? inputs.without(source) : inputs).check_target(arguments.output);
        save_scene(scene, arguments.output);
    }
    return exit_done;
}

}  // namespace phonglab
