#include "lab/check/check.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "lab/check/examination.hpp"
#include "lab/check/picture.hpp"
#include "lab/roles/names.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

Finding compile_finding(const glsl::SourceError& error) {
    const glsl::Problem& first = error.problems().front();
    Finding finding{
        .id = "compile", .message = first.cause, .file = first.file, .line = first.line};
    for (std::size_t i = 1; i < error.problems().size(); ++i)
        finding.message += "\n" + error.problems()[i].message();
    // Such a shader may be right, and it is the compiler that falls short.
    if (contains(first.cause, "not yet implemented")) {
        finding.id = "unbound";
        finding.severity = Finding::Severity::remark;
        finding.message = "The shader uses something that the check cannot run: " + first.cause;
    }
    return finding;
}

void require_stages(const glsl::Program& program, const glsl::Sources& sources) {
    for (const glsl::Stage stage : {glsl::Stage::vertex, glsl::Stage::fragment}) {
        if (program.code.at(static_cast<std::size_t>(stage))) continue;
        const bool blames_vertex = sources.fragment.name.empty() ||
                                   (stage == glsl::Stage::vertex && !sources.vertex.name.empty());
        throw Error{fmt::format(
            "{}: it has no {} stage; give a file for each stage, or one that holds both",
            blames_vertex ? sources.vertex.name : sources.fragment.name, name_of(stage))};
    }
}

void require_inputs(const glsl::Program& program, const roles::Choices& bindings) {
    for (const auto& [name, text] : bindings) {
        const std::vector<int> inputs = roles::inputs_named(program, name);
        if (inputs.empty())
            throw Error{
                fmt::format("--bind {}: the shaders use no input of that name", excerpt(name))};
        const glsl::Type& type = roles::item(program.variables, inputs.front()).type;
        const roles::Binding binding = roles::binding_from(text);
        const int size = type.scalar == glsl::Scalar::sampler ? 4 : type.size();
        const auto given = std::ssize(binding.numbers);
        if (binding.role == roles::Role::constant && given > 1 && given != size &&
            !(given == 3 && size == 4))
            throw Error{fmt::format("--bind {}: {} numbers do not fit a {}", excerpt(name), given,
                                    glsl::name_of(type))};
    }
}

// The further elements of a long array say nothing new.
std::vector<MappedInput> mapped(const check::Bench& bench) {
    std::vector<MappedInput> inputs;
    for (const roles::BoundInput& input : bench.inputs) {
        const std::string& name = roles::item(bench.program.variables, input.variable).name;
        if (input.told_by == roles::ToldBy::idle && contains(name, "[")) continue;
        inputs.push_back({name, text_of(input.binding),
                          input.told_by == roles::ToldBy::choice
                              ? "--bind"
                              : std::string{name_of(input.told_by)}});
    }
    for (const glsl::Variable& input : bench.program.variables) {
        const bool is_given =
            input.storage == glsl::Storage::uniform || input.storage == glsl::Storage::attribute;
        if (input.used || !is_given || contains(input.name, "[") || input.name.starts_with("gl_"))
            continue;
        inputs.push_back({input.name,
                          text_of(roles::suggested_by(input.written, input.type, input.storage)),
                          "name; never used"});
    }
    return inputs;
}

CheckReport examined(const glsl::Program& program, const CheckOptions& options) {
    CheckReport report;
    for (const glsl::SourceFile& file : program.files) report.files.push_back(file.name);
    if (program.code.at(static_cast<std::size_t>(glsl::Stage::geometry))) {
        report.findings = {
            {"unbound", "A geometry stage cannot be run on the CPU. Check the shaders without it.",
             Finding::Severity::remark, program.files.front().name}};
        return report;
    }
    check::Bench bench{program, roles::bind_inputs(program, options.bindings)};
    check::Examination examination = check::examine(bench);
    report.findings = std::move(examination.findings);
    report.light = examination.light;
    report.lights = examination.lights;
    report.inputs = mapped(bench);
    const bool ends = std::ranges::count(report.findings, "loop", &Finding::id) == 0;
    if (options.with_picture && ends) report.picture = check::side_by_side(bench, report.findings);
    return report;
}

void give_verdict(CheckReport& report, const std::set<std::string>& allowed) {
    for (Finding& finding : report.findings) {
        // What did not compile or did not end was not judged, so allowing that cannot make it pass.
        const bool is_allowed = allowed.contains(finding.id);
        const bool leaves_doubt =
            is_allowed ? is_one_of(finding.id, "compile loop") : finding.id == "unbound";
        if (is_allowed) finding.severity = Finding::Severity::remark;
        if (finding.severity == Finding::Severity::mistake) report.verdict = Verdict::fail;
        if (leaves_doubt && report.verdict == Verdict::pass) report.verdict = Verdict::unsure;
    }
    std::ranges::stable_sort(report.findings, {}, [](const Finding& finding) {
        return std::pair{finding.severity, std::ranges::find(finding_ids(), finding.id)};
    });
}

}  // namespace

std::string_view name_of(Finding::Severity severity) {
    return severity == Finding::Severity::mistake ? "mistake" : "remark";
}

std::string_view name_of(Verdict verdict) {
    if (verdict == Verdict::unsure) return "unsure";
    return verdict == Verdict::pass ? "pass" : "fail";
}

const std::vector<std::string_view>& finding_ids() {
    static const std::vector<std::string_view> ids = words_of(
        "compile loop unbound normal-space normal-matrix normalize reflect-sign view-vector "
        "negative-diffuse specular-behind specular-tinted ambient-untinted gouraud no-specular "
        "no-ambient differs blinn attenuation gamma fog distant-viewer specular-scaled extra-term "
        "undefined");
    return ids;
}

void validate(const CheckOptions& options) {
    for (const std::string& id : options.allowed) {
        if (std::ranges::count(finding_ids(), id) == 0) {
            throw Error{fmt::format("--allow {}: no finding has that id; the ids are {}",
                                    excerpt(id), fmt::join(finding_ids(), ", "))};
        }
    }
    for (const auto& [name, text] : options.bindings) {
        try {
            roles::binding_from(text);
        } catch (const Error& error) {
            throw Error{fmt::format("--bind {}: {}", excerpt(name), error.what())};
        }
    }
}

CheckReport check_shader(const glsl::Sources& sources, const CheckOptions& options) {
    validate(options);
    CheckReport report;
    try {
        const glsl::Program program = glsl::compile(sources);
        require_stages(program, sources);
        if (!options.ignores_unknown_names) require_inputs(program, options.bindings);
        report = examined(program, options);
    } catch (const glsl::SourceError& error) {
        report.findings = {compile_finding(error)};
    }
    give_verdict(report, options.allowed);
    return report;
}

}  // namespace phonglab
