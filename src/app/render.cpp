#include <future>

#include "app/platform/headless.hpp"
#include "app/terminal.hpp"
#include "lab/inspect/compare.hpp"

namespace phonglab {

int run_render(const Arguments& arguments) {
    // The driver takes as long to start as a fair-sized model does to load.
    std::future<Scene> loading =
        std::async(std::launch::async, [&] { return load_on_terminal(arguments); });
    const HeadlessContext context;
    Renderer renderer{context.loader};
    const Image image = Comparison{}.picture(renderer, loading.get(), arguments.picture_size(),
                                             arguments.samples.value_or(4));
    report_drawing(renderer);
    save_png(image, arguments.output);
    return exit_done;
}

}  // namespace phonglab
