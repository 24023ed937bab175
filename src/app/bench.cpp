#include <fmt/format.h>

#include "app/platform/headless.hpp"
#include "app/terminal.hpp"
#include "lab/shading/bound_shader.hpp"
#include "lab/timing.hpp"
#include "phonglab/render/inspector.hpp"

namespace phonglab {

int run_bench(const Arguments& arguments) {
    Scene scene;
    const double load = milliseconds_of([&] { scene = load_on_terminal(arguments); });
    const HeadlessContext context;
    Renderer renderer{context.loader};
    bind_by_roles(renderer);
    const FrameTimes times = time_frames(renderer, scene, arguments.picture_size(),
                                         arguments.samples.value_or(1), arguments.frames);
    report_samples(renderer, arguments);
    report_drawing(renderer);
    const std::string driver = gl_string(Inspector{renderer}.gl(), GL_RENDERER);
    if (arguments.json) {
        print_json({{"renderer", driver},
                    {"load_ms", load},
                    {"frame_ms", {{"median", times.median}, {"p95", times.p95}}}});
    } else {
        fmt::print("renderer  {}\nload      {:.1f} ms\nframe     {:.2f} ms median, {:.2f} ms at "
                   "the 95th percentile\n",
                   driver, load, times.median, times.p95);
    }
    return exit_done;
}

}  // namespace phonglab
