#include <fmt/format.h>

#include <numeric>

#include "app/platform/console.hpp"
#include "app/platform/headless.hpp"
#include "app/terminal.hpp"
#include "lab/inspect/compare.hpp"
#include "lab/inspect/debugger/origins.hpp"
#include "lab/inspect/debugger/statement.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

using debug::item;

// JSON has no NaN or infinity; they are written as null.
OrderedJson numbers_json(const debug::Leaf& leaf) {
    OrderedJson numbers = OrderedJson::array();
    for (const double x : leaf.numbers) {
        if (!std::isfinite(x)) {
            numbers.push_back(nullptr);
        } else if (leaf.type.scalar == glsl::Scalar::real) {
            numbers.push_back(as_typed(x) + 0.0);
        } else {
            numbers.push_back(static_cast<std::int64_t>(x));
        }
    }
    return numbers;
}

OrderedJson leaves_json(const std::vector<debug::Leaf>& leaves) {
    OrderedJson json = OrderedJson::object();
    for (const debug::Leaf& leaf : leaves) json[leaf.name] = numbers_json(leaf);
    return json;
}

debug::Leaf color_leaf(const glm::vec4& color) {
    return {.type = {.rows = 4}, .numbers = {color.r, color.g, color.b, color.a}};
}

// The runs of the stage that was asked for.
std::vector<int> runs_of(const debug::PixelTrace& trace, bool vertex_stage) {
    if (!vertex_stage) return {trace.fragment_run()};
    std::vector<int> runs(trace.runs.size() - 1);
    std::iota(runs.begin(), runs.end(), 0);
    return runs;
}

void add_steps(OrderedJson& steps, const debug::Run& run, int corner) {
    for (int i = 0; const glsl::Step& step : run.recording.steps) {
        OrderedJson json{{"file", run.file_of(step.place)},
                         {"line", step.place.line},
                         {"function", run.function_of(step.call)},
                         {"values", leaves_json(debug::assigned_by(run, i))}};
        if (const auto returned = debug::returned_by(run, i); !returned.empty())
            json["returned"] = leaves_json(returned);
        if (const auto condition = debug::condition_of(run, i))
            json["condition"] = numbers_json(*condition);
        if (run.stage == glsl::Stage::vertex) json["corner"] = corner;
        steps.push_back(std::move(json));
        ++i;
    }
}

OrderedJson troubles_json(const debug::PixelTrace& trace) {
    constexpr std::array<std::string_view, 3> kinds{"not-finite", "undefined", "stopped"};
    OrderedJson json = OrderedJson::array();
    for (const debug::Trouble& trouble : debug::troubles_of(trace)) {
        const debug::Run& run = item(trace.runs, trouble.position.run);
        json.push_back({{"kind", kinds.at(static_cast<std::size_t>(trouble.kind))},
                        {"stage", glsl::name_of(run.stage)},
                        {"file", run.file_of(trouble.place)},
                        {"line", trouble.place.line},
                        {"message", trouble.message}});
    }
    return json;
}

OrderedJson trace_json(const debug::PixelTrace& trace, bool vertex_stage) {
    const debug::Layer& layer = trace.layers[trace.layer];
    const debug::Run& fragment = trace.runs.back();
    OrderedJson json{{"hit", true}, {"stage", vertex_stage ? "vertex" : "fragment"}};
    if (!layer.piece) {
        json["particle"] = layer.first;
    } else {
        json["object"] = layer.piece->is_ground ? OrderedJson{} : OrderedJson(layer.piece->object);
        json["triangle"] = layer.first / 3;
    }
    for (const int corner : runs_of(trace, true)) {
        const std::optional<double> weight = trace.weight_of(corner);
        json["corners"].push_back(
            {{"weight", weight ? OrderedJson(*weight) : OrderedJson{}},
             {"inputs", leaves_json(debug::inputs_of(item(trace.runs, corner), false))}});
    }
    json["inputs"] = leaves_json(debug::inputs_of(fragment, false));
    json["steps"] = OrderedJson::array();
    for (const int run : runs_of(trace, vertex_stage))
        add_steps(json["steps"], item(trace.runs, run), run);
    json["notes"] = troubles_json(trace);
    json["discarded"] = fragment.outcome.end == glsl::Outcome::End::discarded;
    json["color"] = trace.color ? numbers_json(color_leaf(*trace.color)) : OrderedJson{};
    json["drawn"] = trace.drawn ? numbers_json(color_leaf(*trace.drawn)) : OrderedJson{};
    return json;
}

void print_run(const debug::Run& run) {
    constexpr int decimals = 4;
    for (const debug::Leaf& input : debug::inputs_of(run, false))
        fmt::print("  in {} = {}\n", input.name, debug::text_of(input, decimals));
    std::vector<std::vector<std::string_view>> lines;
    for (const glsl::SourceFile& file : run.program->files) lines.push_back(split(file.text, '\n'));
    for (int i = 0; const glsl::Step& step : run.recording.steps) {
        const std::string indent(2 * run.call_stack(run.after(i)).size(), ' ');
        const std::vector<std::string_view>& text = item(lines, step.place.file);
        const bool is_written = step.place.line >= 1 && step.place.line <= std::ssize(text);
        print_line(stdout, fmt::format("{}{}: {}", indent, run.program->where(step.place),
                                       is_written ? trimmed(item(text, step.place.line - 1)) : ""));
        for (const debug::Leaf& result : debug::results_of(run, i++))
            fmt::print("{}    {} = {}\n", indent, result.name, debug::text_of(result, decimals));
    }
}

void print_trace(const debug::PixelTrace& trace, bool vertex_stage) {
    fmt::print("{}\n", debug::name_of(trace.layers[trace.layer]));
    for (const int run : runs_of(trace, vertex_stage)) {
        const std::optional<double> weight = vertex_stage ? trace.weight_of(run) : std::nullopt;
        if (vertex_stage)
            fmt::print("corner {}{}\n", run, weight ? fmt::format(", weight {:.4f}", *weight) : "");
        print_run(item(trace.runs, run));
    }
    if (trace.runs.back().outcome.end == glsl::Outcome::End::discarded) fmt::print("discarded\n");
    if (trace.color) fmt::print("color {}\n", debug::text_of(color_leaf(*trace.color), 4));
    if (trace.drawn) fmt::print("drawn {}\n", debug::text_of(color_leaf(*trace.drawn), 4));
}

void warn_of_troubles(const debug::PixelTrace& trace) {
    for (const debug::Trouble& trouble : debug::troubles_of(trace))
        print_warning(trace.subject.program().where(trouble.place) + ": " + trouble.message);
    if (trace.disagrees()) print_warning("the GPU drew another colour than this run gives");
}

}  // namespace

int run_trace(const Arguments& arguments) {
    const glm::ivec2 size = arguments.picture_size();
    const glm::ivec2 pixel = pixel_in_picture(arguments);
    const Scene scene = load_on_terminal(arguments);
    const HeadlessContext context;
    Renderer renderer{context.loader};
    bind_by_roles(renderer);
    Cell cell = Comparison{}.cell_at(scene, size, pixel);
    cell.scene.shader.watch.clear();
    const std::optional<debug::PixelTrace> trace =
        debug::Tracer{}.trace(renderer, cell.scene, cell.size, cell.own_pixel(pixel));
    if (trace) {
        arguments.json ? print_json(trace_json(*trace, arguments.vertex_stage))
                       : print_trace(*trace, arguments.vertex_stage);
        warn_of_troubles(*trace);
    } else {
        arguments.json ? print_json({{"hit", false}, {"steps", OrderedJson::array()}})
                       : fmt::print("nothing is drawn at pixel {}, {}\n", pixel.x, pixel.y);
    }
    report_drawing(renderer);  // last, since the run of an endless loop is worth seeing
    return exit_done;
}

}  // namespace phonglab
