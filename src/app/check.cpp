#include "lab/check/check.hpp"

#include <fmt/format.h>

#include "app/platform/headless.hpp"
#include "app/terminal.hpp"
#include "phonglab/io/encoding.hpp"

namespace phonglab {
namespace {

OrderedJson check_json(const CheckReport& report) {
    OrderedJson json{{"passed", report.passed()},
                     {"findings", OrderedJson::array()},
                     {"inputs", OrderedJson::array()}};
    for (const Finding& finding : report.findings)
        json["findings"].push_back({{"id", finding.id}, {"message", finding.message}});
    for (const MappedInput& input : report.inputs)
        json["inputs"].push_back(
            {{"name", input.name}, {"role", input.role}, {"told_by", input.told_by}});
    return json;
}

void print_report(const CheckReport& report) {
    for (const MappedInput& input : report.inputs)
        fmt::print("  {:<28} {:<22} by {}\n", input.name, input.role, input.told_by);
    if (!report.light.empty()) fmt::print("  The light is {}.\n", report.light);
    if (!report.inputs.empty()) fmt::print("\n");
    for (const Finding& finding : report.findings)
        fmt::print("{}: {}\n", finding.id, finding.message);
    fmt::print("{}\n", report.passed() ? "passed" : "failed");
}

}  // namespace

int run_check(const Arguments& arguments) {
    const auto stage = [&](std::size_t i) {
        return ShaderStage{read_text(arguments.files.at(i)), arguments.files.at(i)};
    };
    const Shader shader{.vertex = stage(0), .fragment = stage(1)};
    Inputs{Scene{.shader = shader}}.check_target(arguments.output);
    const HeadlessContext context;
    Renderer renderer{context.loader};
    const CheckReport report =
        check_shader(renderer, shader, arguments.bindings, !arguments.output.empty());
    arguments.json ? print_json(check_json(report)) : print_report(report);
    if (report.picture) save_png(*report.picture, arguments.output);
    return report.passed() ? exit_done : exit_bad_input;
}

}  // namespace phonglab
