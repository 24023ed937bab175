#include <future>

#include "app/platform/headless.hpp"
#include "app/terminal.hpp"
#include "lab/inspect/compare.hpp"
#include "lab/matte.hpp"
#include "lab/shading/bound_shader.hpp"
#include "phonglab/render/inspector.hpp"

namespace phonglab {

int run_render(const Arguments& arguments) {
    // The driver takes as long to start as a fair-sized model does to load.
    std::future<Loaded> loading =
        std::async(std::launch::async, [&] { return load_with_inputs(arguments); });
    const HeadlessContext context;
    Renderer renderer{context.loader};
    bind_by_roles(renderer);
    Inspector{renderer}.expect_one_picture();
    const auto draw = [&](const Scene& shown) {
        return Comparison{}.picture(renderer, shown, arguments.picture_size(),
                                    arguments.samples.value_or(4));
    };
    const auto [scene, inputs] = loading.get();
    inputs.check_target(arguments.output);
    const Image image = arguments.transparent ? without_background(scene, draw) : draw(scene);
    report_samples(renderer, arguments);
    report_drawing(renderer);
    save_png(image, arguments.output);
    return exit_done;
}

}  // namespace phonglab
