#include "phonglab/render/shader_source.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>
#include <stdexcept>

#include "phonglab/embedded.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/render/declared_sizes.hpp"
#include "phonglab/render/pruning/carrying.hpp"
#include "phonglab/render/pruning/dead_branches.hpp"
#include "phonglab/render/pruning/unused.hpp"

namespace phonglab {
namespace {

constexpr std::string_view version_line = "#version 330 core\n";

// head.glsl, with the variant's values in place of those that it is written with.
std::string head_of(const Variant& variant, std::string head) {
    for (const auto& [name, value] : constants_of(variant)) {
        const std::size_t at = head.find(fmt::format(" {} = ", name));
        if (at == std::string::npos)
            throw std::logic_error{fmt::format("shaders/head.glsl lacks {}", name)};
        const bool is_flag = std::string_view{head}.substr(0, at).ends_with("bool");
        const std::size_t start = head.find('=', at) + 2;
        head.replace(start, head.find(';', start) - start,
                     is_flag ? fmt::to_string(value != 0) : fmt::to_string(value));
    }
    return head;
}

// The texts of an entry point's files, without their directives. Each comes once, and before the
// file that includes it.
class IncludedFiles {
public:
    IncludedFiles(std::string_view entry, const Variant& variant) : variant_{variant} {
        include(fmt::format("passes/{}", entry));
    }

    std::vector<std::string> texts;

private:
    void include(const std::string& name) {
        if (!seen_.insert(name).second) return;
        std::string_view rest = embedded_file("shaders/" + name);
        if (rest.empty()) throw std::logic_error{"there is no shaders/" + name};
        std::string text;
        while (!rest.empty()) {
            const std::string_view line = take_line(rest);
            if (line.starts_with("#include")) {
                include(std::string{unquoted(words_of(line).back())});
            } else if (!line.starts_with("#version")) {
                text.append(line) += '\n';
            }
        }
        texts.push_back(name == "head.glsl" ? head_of(variant_, text) : text);
    }

    const Variant& variant_;
    std::set<std::string> seen_;
};

pruning::Chapters live_chapters(std::string_view entry, const Variant& variant) {
    pruning::Chapters chapters;
    const IncludedFiles files{entry, variant};
    for (const std::string& text : files.texts) chapters.push_back(pruning::parse_chapter(text));
    pruning::remove_dead_branches(chapters);
    return chapters;
}

struct PrunedStages {
    PrunedStages(const Entries& entries, const Variant& variant)
        : vertex{live_chapters(entries.vertex, variant)},
          fragment{live_chapters(entries.fragment, variant)} {
        // The fragment stage comes first, since it decides what the vertex stage must work out.
        pruning::remove_unused(fragment);
        pruning::keep_only_outputs(vertex, pruning::globals_with("in", fragment));
        pruning::remove_unused(vertex);
    }

    [[nodiscard]] ProgramSource source() const {
        return {.vertex = std::string{version_line} + pruning::text_of(vertex),
                .fragment = std::string{version_line} + pruning::text_of(fragment)};
    }

    pruning::Chapters vertex;
    pruning::Chapters fragment;
};

}  // namespace

ProgramSource whole_source(const Entries& entries, const Variant& variant) {
    const auto text = [&](std::string_view entry) {
        return fmt::format("{}{}", version_line,
                           fmt::join(IncludedFiles{entry, variant}.texts, "\n"));
    };
    return {.vertex = text(entries.vertex), .fragment = text(entries.fragment)};
}

ProgramSource pruned_source(const Entries& entries, const Variant& variant) {
    return PrunedStages{entries, variant}.source();
}

ProgramSource carrying_source(const Entries& entries, const Variant& variant, std::size_t room) {
    PrunedStages stages{entries, variant};
    const DeclaredSizes sizes = declared_sizes(stages.source().fragment, GL_FRAGMENT_SHADER);
    std::size_t used = 0;
    for (const auto& [name, input] : sizes.inputs) used += input.components;
    pruning::Names carried;
    for (const auto& [name, uniform] : sizes.uniforms) {
        if (uniform.samplers > 0 || used + uniform.components > room) continue;
        used += uniform.components;
        carried.insert(name);
    }
    pruning::carry_uniforms(stages.vertex, stages.fragment, carried);
    return stages.source();
}

}  // namespace phonglab
