#include "glsl/compiler/front_end.hpp"

#include <glslang/Public/ResourceLimits.h>
#include <glslang/Public/ShaderLang.h>
#include <glslang/SPIRV/GlslangToSpv.h>

#include <mutex>

#include "glsl/text/tokens.hpp"

namespace phonglab::glsl {
namespace {

struct Process {
    Process() { glslang::InitializeProcess(); }
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process() { glslang::FinalizeProcess(); }

    std::mutex in_use;
};

EShLanguage language_of(Stage stage) {
    if (stage == Stage::geometry) return EShLangGeometry;
    return stage == Stage::vertex ? EShLangVertex : EShLangFragment;
}

std::string trimmed(std::string_view text) {
    const std::size_t begin = text.find_first_not_of(' ');
    if (begin == std::string_view::npos) return {};
    return std::string{text.substr(begin, text.find_last_not_of(' ') + 1 - begin)};
}

// Reads "ERROR: 0:12: 'subject' : cause" and "ERROR: Linking vertex stage: cause".
std::vector<Complaint> complaints_in(std::string_view log) {
    std::vector<Complaint> complaints;
    const std::vector<std::string> lines = lines_of(log);
    for (std::size_t at = 0; at < lines.size(); ++at) {
        const std::string& line = lines[at];
        const std::size_t open = line.find('\'');
        const std::size_t close = line.find("' :", open + 1);
        if (line.starts_with("ERROR: Linking")) {
            Complaint complaint{.cause = trimmed(line.substr(line.find("stage:") + 6))};
            if (at + 1 < lines.size() && lines[at + 1].starts_with("  "))
                complaint.subject = trimmed(lines[at + 1]);
            complaints.push_back(complaint);
        } else if (line.starts_with("ERROR: ") && close != std::string::npos &&
                   line.find("compilation terminated") == std::string::npos) {
            complaints.push_back({whole_number(line.substr(line.find(':', 7) + 1)),
                                  line.substr(open + 1, close - open - 1),
                                  trimmed(line.substr(close + 3))});
        }
    }
    if (complaints.empty()) complaints.push_back({.cause = lines.empty() ? "refused" : lines[0]});
    return complaints;
}

Verdict generate(glslang::TShader& shader) {
    glslang::TProgram program;
    program.addShader(&shader);
    if (!program.link(EShMsgDefault)) return {complaints_in(program.getInfoLog())};

    Verdict verdict;
    glslang::SpvOptions options;
    options.generateDebugInfo = true;
    options.disableOptimizer = true;
    spv::SpvBuildLogger logger;
    glslang::GlslangToSpv(*program.getIntermediate(shader.getStage()), verdict.spirv, &logger,
                          &options);
    // What glslang cannot translate it leaves out, and the rest would give wrong numbers.
    for (const std::string& line : lines_of(logger.getAllMessages()))
        if (line.starts_with("Missing functionality")) verdict.errors.push_back({.cause = line});
    return verdict;
}

}  // namespace

Verdict run_glslang(const std::string& text, Stage stage, int version, Goal goal) {
    static Process process;
    const std::lock_guard lock{process.in_use};

    // Nearly all of the time goes into the built-in functions, which glslang prepares once for
    // each version. Those of 4.30 take half as long as the newest. No client is named, since
    // OpenGL's rules for SPIR-V would ask for a location on every variable.
    const int rules = version <= 430 ? 430 : 460;
    const char* characters = text.c_str();
    glslang::TShader shader{language_of(stage)};
    shader.setStrings(&characters, 1);
    glslang::TShader::ForbidIncluder no_includes;

    Verdict verdict;
    const bool accepted =
        goal == Goal::preprocess
            ? shader.preprocess(GetDefaultResources(), rules, ECoreProfile, false, false,
                                EShMsgDefault, &verdict.preprocessed, no_includes)
            : shader.parse(GetDefaultResources(), rules, ECoreProfile, false, false, EShMsgDefault);
    if (!accepted) verdict.errors = complaints_in(shader.getInfoLog());
    return accepted && goal == Goal::generate ? generate(shader) : verdict;
}

}  // namespace phonglab::glsl
