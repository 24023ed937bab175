#include "app/terminal.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <chrono>
#include <utility>

#include "app/assets.hpp"
#include "app/platform/console.hpp"
#include "lab/document/shader_files.hpp"
#include "phonglab/render/inspector.hpp"

namespace phonglab {
namespace {

// Appears only once a load has taken a moment, and leaves no trace.
class ProgressBar {
public:
    ProgressBar() = default;
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;
    ~ProgressBar() { erase(); }

    void show(double fraction) {
        if (!is_terminal(stderr) ||
            std::chrono::steady_clock::now() - start_ < std::chrono::milliseconds{100})
            return;
        fmt::print(stderr, "\rloading [{:<{}}] {:3.0f}%",
                   std::string(static_cast<std::size_t>(fraction * width), '#'), width,
                   fraction * 100);
        shown_ = true;
    }

    void erase() {
        if (std::exchange(shown_, false)) std::fprintf(stderr, "\r%*s\r", width + 16, "");
    }

private:
    static constexpr int width = 30;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    bool shown_ = false;
};

}  // namespace

Loaded scene_of(const Arguments& arguments, const Listener& listener) {
    Loaded loaded = load_together(arguments.files, listener, find_assets(arguments.program).folder);
    for (const auto& [path, value] : arguments.settings) {
        try {
            set_parameter(loaded.scene, path, value, listener);
            loaded.inputs.add(loaded.scene);
        } catch (const Error& error) {
            const std::string_view message = error.what();
            throw Error{
                fmt::format("--set {}{}", message.starts_with(path) ? "" : path + ": ", message),
                error.cause()};
        }
    }
    Shader& shader = loaded.scene.shader;
    complete_stages(shader);
    loaded.inputs.add(loaded.scene);
    if (shader.vertex.source.empty() != shader.fragment.source.empty() && listener.warn) {
        listener.warn(fmt::format("the shader has no {} stage, so the built-in ones draw",
                                  shader.vertex.source.empty() ? "vertex" : "fragment"));
    }
    return loaded;
}

Scene load_on_terminal(const Arguments& arguments, std::vector<std::string>* warnings) {
    return load_with_inputs(arguments, warnings).scene;
}

Loaded load_with_inputs(const Arguments& arguments, std::vector<std::string>* warnings) {
    ProgressBar bar;
    std::vector<std::string> said;
    Loaded loaded = scene_of(arguments, {[&](const std::string& warning) {
                                             if (std::ranges::count(said, warning) > 0) return;
                                             bar.erase();
                                             print_warning(said.emplace_back(warning));
                                         },
                                         [&](double fraction) {
                                             bar.show(fraction);
                                             return true;
                                         }});
    if (warnings) *warnings = said;
    return loaded;
}

glm::ivec2 pixel_in_picture(const Arguments& arguments) {
    const glm::ivec2 size = arguments.picture_size();
    const glm::ivec2 pixel = arguments.pixel;
    if (pixel != glm::clamp(pixel, glm::ivec2{0}, size - 1)) {
        throw Error{fmt::format("pixel {}, {} is outside the {}x{} picture", pixel.x, pixel.y,
                                size.x, size.y)};
    }
    return pixel;
}

void print_warning(const std::string& warning) {
    print_line(stderr, "warning: " + warning);
}

void report_samples(Renderer& renderer, const Arguments& arguments) {
    const int most = std::max(gl_integer(Inspector{renderer}.gl(), GL_MAX_SAMPLES), 1);
    if (arguments.samples.value_or(1) <= most) return;
    print_warning(
        fmt::format("--samples {0}: this driver allows {1} (GL_MAX_SAMPLES); drawing with {1}",
                    *arguments.samples, most));
}

void report_drawing(Renderer& renderer) {
    std::vector<std::string> problems;
    for (const ShaderProblem& problem : Inspector{renderer}.shader_problems()) {
        if (!problem.warning) problems.push_back(problem.message);
    }
    if (!problems.empty()) throw Error{fmt::format("{}", fmt::join(problems, "\n"))};
    for (const std::string& warning : renderer.take_warnings()) print_warning(warning);
}

OrderedJson json_of(Vec3 v) {
    return {v.x + 0.0, v.y + 0.0, v.z + 0.0};  // adding zero turns -0 into 0
}

void print_json(const OrderedJson& json) {
    fmt::print("{}", json_text(json));
}

}  // namespace phonglab
