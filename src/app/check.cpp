#include <fmt/format.h>

#include <algorithm>

#include "app/terminal.hpp"
#include "lab/check/role_word.hpp"
#include "lab/check/submissions.hpp"
#include "lab/roles/names.hpp"
#include "phonglab/io/encoding.hpp"

namespace phonglab {
namespace {

// A student's file name or text must not steer the teacher's terminal.
std::string harmless(std::string text, bool keeps_lines = false) {
    std::ranges::replace_if(
        text,
        [&](char c) { return ((c >= 0 && c < ' ') || c == '\x7f') && !(keeps_lines && c == '\n'); },
        '?');
    return valid_utf8(text);
}

void add_report(OrderedJson& json, const CheckReport& report) {
    json["passed"] = report.passed();
    json["verdict"] = name_of(report.verdict);
    json["findings"] = OrderedJson::array();
    json["inputs"] = OrderedJson::array();
    for (const Finding& finding : report.findings) {
        // A compiler's message has always started with its place.
        const bool has_place = finding.id == "compile" && !finding.file.empty();
        json["findings"].push_back(
            {{"id", finding.id},
             {"message", (has_place ? where(finding) + ": " : "") + finding.message},
             {"severity", name_of(finding.severity)},
             {"file", finding.file},
             {"line", finding.line}});
    }
    for (const MappedInput& input : report.inputs)
        json["inputs"].push_back({{"name", input.name},
                                  {"role", role_word(input.role)},
                                  {"told_by", input.told_by},
                                  {"binding", input.role}});
}

void print_report(const CheckReport& report) {
    int further = 0;
    for (const MappedInput& input : report.inputs) {
        if (roles::element_of(input.name).index >= 2) {
            ++further;
            continue;
        }
        fmt::print("  {:<28} {:<34} {}{}\n", input.name, input.role,
                   input.told_by == "idle" ? "" : "by ", input.told_by);
    }
    if (further > 0)
        fmt::print("  {} more are further along their arrays; --json lists them.\n", further);
    if (!report.light.empty()) fmt::print("  The light is {}.\n", report.light);
    if (!report.inputs.empty()) fmt::print("\n");
    for (const Finding& finding : report.findings) {
        fmt::print("{}: {}{}: {}\n", harmless(where(finding)), finding.id,
                   finding.severity == Finding::Severity::remark ? " (remark)" : "",
                   harmless(finding.message, true));
    }
    fmt::print("{}\n", report.passed() ? "passed"
                                       : (report.verdict == Verdict::fail ? "failed" : "unsure"));
}

void print_rows(const std::vector<Submission>& rows) {
    std::size_t name_width = 0;
    std::size_t file_width = 0;
    for (const Submission& row : rows) {
        name_width = std::max(name_width, row.name.size());
        file_width = std::max(file_width, row.fragment.size());
    }
    for (const Submission& row : rows) {
        std::string findings = ids_of(row.report, Finding::Severity::mistake);
        const std::string remarks = ids_of(row.report, Finding::Severity::remark);
        if (!remarks.empty())
            findings += fmt::format("{}({})", findings.empty() ? "" : " ", remarks);
        const std::string line =
            fmt::format("{:<{}}  {:<6}  {:<{}}  {}", harmless(row.name), name_width,
                        name_of(row.report.verdict), harmless(row.fragment), file_width, findings);
        fmt::print("{}\n", line.substr(0, line.find_last_not_of(' ') + 1));
    }
}

int check_folder(const Arguments& arguments, const CheckOptions& options) {
    if (!arguments.output.empty()) {
        fmt::print(stderr, "-o draws one pair of shaders, and not a folder; --csv and --json print "
                           "a folder's rows\n");
        return exit_wrong_usage;
    }
    const ClassReport report = check_class(arguments.files[0], options);
    for (const std::string& file : report.skipped)
        fmt::print(stderr, "{}: skipped, since it does no lighting\n", harmless(file));
    const std::vector<Submission>& rows = report.submissions;
    if (rows.empty())
        throw Error{fmt::format("{}: no shader that does lighting is in this folder",
                                utf8(arguments.files[0]))};
    const bool passed =
        std::ranges::all_of(rows, [](const Submission& row) { return row.report.passed(); });
    if (arguments.json) {
        OrderedJson json{{"passed", passed}, {"submissions", OrderedJson::array()}};
        for (const Submission& row : rows) {
            OrderedJson one{{"name", row.name}, {"vertex", row.vertex}, {"fragment", row.fragment}};
            add_report(one, row.report);
            json["submissions"].push_back(std::move(one));
        }
        print_json(json);
    } else if (arguments.csv) {
        fmt::print("{}", csv_of(rows));
    } else {
        print_rows(rows);
    }
    return passed ? exit_done : exit_bad_input;
}

// The two files may come in either order.
glsl::Sources sources_named(const std::vector<fs::path>& files) {
    glsl::Sources sources{.vertex = glsl::read_source(files.front()),
                          .fragment = glsl::read_source(files.back())};
    const std::vector<glsl::Stage> first = glsl::stages_in(sources.vertex);
    if (files.size() == 1 && first.size() < 2) {
        throw Error{fmt::format(
            "{}: it does not hold both stages; give the vertex and the fragment shader, "
            "as in check my.vert my.frag",
            sources.vertex.name)};
    }
    if (first == std::vector{glsl::Stage::fragment} &&
        glsl::stages_in(sources.fragment) == std::vector{glsl::Stage::vertex})
        std::swap(sources.vertex, sources.fragment);
    return sources;
}

}  // namespace

int run_check(const Arguments& arguments) {
    const CheckOptions options{.bindings = arguments.bindings,
                               .allowed = {arguments.allowed.begin(), arguments.allowed.end()},
                               .with_picture = !arguments.output.empty()};
    std::error_code ignored;
    if (arguments.files.size() == 1 && fs::is_directory(arguments.files[0], ignored))
        return check_folder(arguments, options);

    const glsl::Sources sources = sources_named(arguments.files);
    const CheckReport report = check_shader(sources, options);
    Inputs inputs;
    for (const fs::path& file : arguments.files) inputs.add(file);
    for (const std::string& file : report.files) inputs.add(path_from_utf8(file));
    if (options.with_picture) inputs.check_target(arguments.output);
    if (arguments.json) {
        OrderedJson json;
        add_report(json, report);
        print_json(json);
    } else if (arguments.csv) {
        fmt::print("{}", csv_of({{utf8(arguments.files.back().filename()), sources.vertex.name,
                                  sources.fragment.name, report}}));
    } else {
        print_report(report);
    }
    if (report.picture) save_png(*report.picture, arguments.output);
    if (options.with_picture && !report.picture)
        print_warning("no picture was written, since the shader did not run");
    return report.passed() ? exit_done : exit_bad_input;
}

}  // namespace phonglab
