#include "lab/check/submissions.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "phonglab/io/encoding.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

struct ShaderFile {
    fs::path path;
    glsl::SourceFile source;
    std::vector<glsl::Stage> stages;
    std::string trouble;  // why it could not be read

    [[nodiscard]] bool has(glsl::Stage stage) const {
        return std::ranges::count(stages, stage) > 0;
    }
};

bool may_be_shader(const fs::path& path) {
    const std::string name = lower(utf8(path.filename()));
    const bool names_stage =
        contains(name, "vert") || contains(name, "frag") || contains(name, "shader");
    return is_one_of(
               extension_of(path),
               ".vert .frag .vs .fs .vsh .fsh .vp .fp .glsl .glslv .glslf .essl .shader .vertex "
               ".fragment .vshader .fshader .vertexshader .fragmentshader .vertshader .fragshader "
               ".ps") ||
           (names_stage && extension_of(path) == ".txt");
}

// What archivers and version control leave behind.
bool is_litter(const fs::path& path) {
    const std::string name = utf8(path.filename());
    return name.starts_with('.') || name == "__MACOSX" || name == "node_modules";
}

// Sorted, so that the rows come in the same order everywhere.
std::vector<fs::path> entries_of(const fs::path& folder, std::error_code& error) {
    std::vector<fs::path> entries;
    for (fs::directory_iterator at{folder, error}; !error && at != fs::directory_iterator{};
         at.increment(error)) {
        if (!is_litter(at->path())) entries.push_back(at->path());
    }
    std::ranges::sort(entries);
    return entries;
}

ShaderFile shader_file(const fs::path& path, const fs::path& confinement) {
    ShaderFile file{path};
    try {
        // Reading it as an include keeps a link from leading out of the folder.
        file.source = glsl::includes_from_disk(confinement)(utf8(path.filename()), utf8(path));
        file.stages = glsl::stages_in(file.source);
    } catch (const std::exception& error) {
        file.trouble = error.what();
    }
    return file;
}

// Links to folders are not followed.
void gather(const fs::path& folder, const fs::path& confinement, int depth,
            std::vector<ShaderFile>& files) {
    std::error_code ignored;
    for (const fs::path& path : entries_of(folder, ignored)) {
        if (fs::is_directory(fs::symlink_status(path, ignored))) {
            if (depth > 0) gather(path, confinement, depth - 1, files);
        } else if (may_be_shader(path)) {
            files.push_back(shader_file(path, confinement));
        }
    }
}

// "phong_vs.glsl", "vPhong.glsl" and "phong.frag" all give "phong".
std::string pairing_name(const fs::path& path) {
    std::string name = utf8(path.filename());
    if (name.size() > 1 && contains("vf", name.substr(0, 1)) &&
        (name[1] == '_' || (name[1] >= 'A' && name[1] <= 'Z')))
        name.erase(0, 1);
    name = lower(name);
    for (const std::string_view word :
         words_of("vshader fshader shader glslv glslf glsl essl txt vertex "
                  "fragment pixel vert frag vsh fsh vs fs .vp .fp .ps _v. _f. _ - ."))
        name = replaced(name, word, "");
    return name;
}

bool links(const ShaderFile& vertex, const ShaderFile& fragment,
           const glsl::IncludeReader& reader) {
    try {
        glsl::compile(
            {.vertex = vertex.source, .fragment = fragment.source, .read_include = reader});
        return true;
    } catch (const std::exception&) {
        return false;
    }
}

// The vertex shader of the same name, or else the nearest that links with it.
const ShaderFile* partner_of(const ShaderFile& fragment, std::vector<const ShaderFile*> candidates,
                             const glsl::IncludeReader& reader) {
    const std::string name = pairing_name(fragment.path);
    const std::string path = utf8(fragment.path);
    const auto nearness = [&](const ShaderFile* vertex) {
        const std::string other = utf8(vertex->path);
        return std::tuple{pairing_name(vertex->path) == name,
                          vertex->path.parent_path() == fragment.path.parent_path(),
                          std::ranges::mismatch(path, other).in1 - path.begin()};
    };
    std::ranges::stable_sort(candidates, std::greater{}, nearness);
    if (candidates.empty()) return nullptr;
    if (candidates.size() == 1 || std::get<0>(nearness(candidates[0]))) return candidates[0];
    candidates.resize(std::min<std::size_t>(candidates.size(), 12));
    const auto linking = std::ranges::find_if(
        candidates, [&](const ShaderFile* vertex) { return links(*vertex, fragment, reader); });
    return linking == candidates.end() ? candidates[0] : *linking;
}

bool may_do_lighting(const ShaderFile& file) {
    const std::string text = lower(replaced(file.source.text, std::string_view{"\0", 1}, ""));
    return contains(text, "dot") || contains(text, "include") || contains(text, "light");
}

CheckReport not_checked(const std::string& why, const std::string& file = {}) {
    return {.verdict = Verdict::unsure,
            .findings = {{"missing", why, Finding::Severity::remark, file}}};
}

class ClassChecker {
public:
    ClassChecker(const fs::path& folder, const CheckOptions& options)
        : folder_{folder}, options_{options} {}

    ClassReport run() {
        std::error_code error;
        const std::vector<fs::path> entries = entries_of(folder_, error);
        if (error) throw Error{fmt::format("{}: {}", utf8(folder_), error.message())};
        gather(folder_, folder_, 0, loose_);
        check_files(loose_, folder_);
        const bool is_project = !report_.submissions.empty();
        for (const fs::path& student : entries) {
            if (!fs::is_directory(fs::symlink_status(student, error))) continue;
            std::vector<ShaderFile> files;
            gather(student, student, 12, files);
            const std::size_t rows = report_.submissions.size();
            check_files(files, student);
            if (rows == report_.submissions.size() && !is_project)
                report_.submissions.push_back(
                    {.name = utf8(student.filename()),
                     .report =
                         not_checked("No shader that does lighting was found in this folder.")});
        }
        return std::move(report_);
    }

private:
    [[nodiscard]] std::string relative(const fs::path& path) const {
        return replaced(
            utf8(path.lexically_normal().lexically_relative(folder_.lexically_normal())),
            fs::path::preferred_separator == '/' ? "/" : "\\", "/");
    }

    void check_files(const std::vector<ShaderFile>& files, const fs::path& student) {
        std::vector<const ShaderFile*> vertices;
        for (const std::vector<ShaderFile>* among : {&files, &std::as_const(loose_)}) {
            for (const ShaderFile& file : *among) {
                if (file.has(glsl::Stage::vertex) && !file.has(glsl::Stage::fragment))
                    vertices.push_back(&file);
            }
            if (!vertices.empty()) break;
        }
        const glsl::IncludeReader reader = glsl::includes_from_disk(student);
        for (const ShaderFile& file : files) {
            if (file.trouble.empty() && !file.has(glsl::Stage::fragment)) continue;
            Submission row{.name = utf8((student == folder_ ? file.path : student).filename()),
                           .fragment = relative(file.path)};
            const ShaderFile* vertex = nullptr;
            if (file.trouble.empty())
                vertex = file.has(glsl::Stage::vertex) ? &file : partner_of(file, vertices, reader);
            if (vertex) row.vertex = relative(vertex->path);
            row.report = checked(vertex, file, reader);
            if (row.report.lights) {
                report_.submissions.push_back(std::move(row));
            } else {
                report_.skipped.push_back(row.fragment);
            }
        }
    }

    [[nodiscard]] CheckReport checked(const ShaderFile* vertex, const ShaderFile& fragment,
                                      const glsl::IncludeReader& reader) const {
        if (!fragment.trouble.empty())
            return not_checked("The file was not read: " + fragment.trouble, utf8(fragment.path));
        CheckReport report = not_checked("No vertex shader was found for it.", utf8(fragment.path));
        try {
            if (vertex)
                report = check_shader(
                    {.vertex = vertex->source, .fragment = fragment.source, .read_include = reader},
                    options_);
        } catch (const std::exception& error) {
            report = not_checked(error.what(), utf8(fragment.path));
        }
        const bool never_ran = report.inputs.empty() && !report.findings.empty();
        if (never_ran && !(vertex && may_do_lighting(*vertex)) && !may_do_lighting(fragment) &&
            report.findings[0].id != "compile")
            report.lights = false;
        return report;
    }

    const fs::path& folder_;
    const CheckOptions& options_;
    std::vector<ShaderFile> loose_;  // directly in the class's folder
    ClassReport report_;
};

std::string cell_of(std::string_view text) {
    const std::string_view plain = trimmed(text);
    const bool is_formula =
        !plain.empty() && (contains("=+-@", plain.substr(0, 1)) || is_blank(text[0]));
    const bool is_number = !plain.empty() && is_digit(plain.back()) &&
                           plain.find_first_not_of("0123456789.,:/-+eE ") == std::string_view::npos;
    const std::string cell =
        (is_formula || is_number ? "'" : "") + replaced(valid_utf8(text), "\"", "\"\"");
    return cell.find_first_of(",;\"\r\n\t") == std::string::npos ? cell : "\"" + cell + "\"";
}

}  // namespace

ClassReport check_class(const fs::path& folder, CheckOptions options) {
    validate(options);
    options.ignores_unknown_names = true;
    return ClassChecker{folder, options}.run();
}

std::string ids_of(const CheckReport& report, Finding::Severity severity) {
    std::vector<std::string_view> ids;
    for (const Finding& finding : report.findings) {
        if (finding.severity == severity && std::ranges::count(ids, finding.id) == 0)
            ids.emplace_back(finding.id);
    }
    return fmt::format("{}", fmt::join(ids, " "));
}

std::string where(const Finding& finding) {
    return finding.line > 0 ? fmt::format("{}:{}", finding.file, finding.line) : finding.file;
}

std::string csv_of(const std::vector<Submission>& submissions) {
    std::string text = "name,verdict,mistakes,remarks,vertex,fragment,details\n";
    for (const Submission& row : submissions) {
        std::vector<std::string> details;
        for (const Finding& finding : row.report.findings) {
            details.push_back(fmt::format("{}{}: {}", finding.id,
                                          finding.file.empty() ? "" : " at " + where(finding),
                                          replaced(finding.message, "\n", " ")));
        }
        text += fmt::format(
            "{},{},{},{},{},{},{}\n", cell_of(row.name), name_of(row.report.verdict),
            ids_of(row.report, Finding::Severity::mistake),
            ids_of(row.report, Finding::Severity::remark), cell_of(row.vertex),
            cell_of(row.fragment), cell_of(fmt::format("{}", fmt::join(details, " | "))));
    }
    return text;
}

}  // namespace phonglab
