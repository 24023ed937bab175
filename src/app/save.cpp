#include "app/terminal.hpp"

namespace phonglab {

int run_save(const Arguments& arguments) {
    const Scene scene = load_on_terminal(arguments);
    if (extension_of(arguments.output) == ".mtl") {
        save_materials(scene, arguments.output, {print_warning});
    } else {
        save_scene(scene, arguments.output);
    }
    return exit_done;
}

}  // namespace phonglab
