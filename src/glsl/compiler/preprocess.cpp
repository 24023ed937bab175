#include "glsl/compiler/preprocess.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "glsl/compiler/front_end.hpp"
#include "glsl/compiler/limits.hpp"
#include "glsl/text/characters.hpp"
#include "glsl/text/sections.hpp"

namespace phonglab::glsl {
namespace {

// glslang runs the preprocessor, but stops at an #include that its conditions let through. The
// file is put in that line's place, and glslang starts again.
class Preprocessor {
public:
    Preprocessor(std::vector<SourceFile>& files, Stage stage, const IncludeReader& read_include,
                 Repeats repeats)
        : files_{files}, stage_{stage}, read_include_{read_include}, repeats_{repeats} {}

    Preprocessed run(int file) {
        lines_ = lines_for(file, {});
        for (int includes = 0;; ++includes) {
            std::string text;
            for (const Line& line : lines_) text += line.text + '\n';
            refuse_runaway_macros(text, file);
            const Verdict verdict = run_glslang(text, stage_, version_, Goal::preprocess);
            if (verdict.errors.empty()) return {tokens_of(verdict.preprocessed), version_};

            const Complaint& error = verdict.errors.front();
            const int last = static_cast<int>(lines_.size());
            const auto line = lines_.begin() + std::clamp(error.line, 1, last) - 1;
            if (!line->include || error.subject != "#error") refuse(*line, error);
            if (includes == most_includes)
                throw Refusal{line->place, fmt::format("more than {} includes", most_includes)};
            const std::vector<Line> included = lines_included_by(*line);
            lines_.insert(lines_.erase(line), included.begin(), included.end());
        }
    }

private:
    struct Line {
        std::string text;
        Place place;
        std::optional<std::string> include;
        std::vector<int> chain;  // of an include: its file, and the files that led there
    };

    // A stray character becomes a name, and so is an error only where the conditions let it be.
    static std::string stand_in(std::size_t stray) { return lifted(fmt::format("stray{}", stray)); }

    void refuse_strays(const Tokens& tokens) const {
        const std::string start = lifted("stray");
        for (const Token& token : tokens) {
            if (!token.text.starts_with(start)) continue;
            const auto stray = static_cast<std::size_t>(whole_number(&token.text[start.size()]));
            if (stray < strays_.size()) throw Refusal{strays_[stray]};
        }
    }

    [[noreturn]] void refuse(const Line& line, const Complaint& error) const {
        refuse_strays(tokenize(line.text));
        throw Refusal{line.place, error.subject.empty()
                                      ? error.cause
                                      : fmt::format("'{}': {}", error.subject, error.cause)};
    }

    std::string spelling_of(const Token& token) {
        const std::string& text = token.text;
        if (const std::optional<std::string> complaint = complaint_about(text)) {
            strays_.push_back({token.place, *complaint});
            return " " + stand_in(strays_.size() - 1) + " ";
        }
        if (text == "__VERSION__") return std::to_string(version_);
        if (text == "__LINE__") return std::to_string(token.place.line);
        if (text == "GL_ES") return lifted(text);
        // Some drivers take 1f for 1.0.
        if (text.size() > 1 && text.find_first_not_of("0123456789") == text.size() - 1 &&
            (text.back() == 'f' || text.back() == 'F'))
            return text.substr(0, text.size() - 1) + ".0";
        return text;
    }

    // Spaces stay, since one decides whether a macro takes arguments.
    std::string respelled(std::string_view text, const Tokens& tokens) {
        std::string result;
        for (const Token& token : tokens) {
            const std::size_t start = text.find(token.text);
            const bool continues = &token == &tokens.back() && token.text == "\\";
            result.append(text.substr(0, start)).append(continues ? "\\" : spelling_of(token));
            text.remove_prefix(start + token.text.size());
        }
        return result;
    }

    std::string read_version(const Tokens& tokens) {
        for (const Token& token : tokens)
            if (const std::optional<std::string> complaint = complaint_about(token.text))
                throw Refusal{token.place, *complaint};
        version_ = whole_number(text_at(tokens, 2));
        if (!is_among(std::to_string(version_),
                      "100 110 120 130 140 150 300 310 320 330 400 410 420 430 440 450 460"))
            throw Refusal{tokens[0].place, fmt::format("GLSL has no version '{}'; the usual line "
                                                       "is #version 330 core",
                                                       text_at(tokens, 2))};
        const bool es = is_among(std::to_string(version_), "100 300 310 320");
        return es ? fmt::format("#define {} 1", lifted("GL_ES")) : "";
    }

    Line line_for(const std::string& text, Place place, const std::vector<int>& chain) {
        const Tokens tokens = tokenize(text, place);
        const std::string_view directive = text_at(tokens, 0) == "#" ? text_at(tokens, 1) : "";
        if (directive == "version") return {read_version(tokens), place};
        // Right after the directive, a stray's stand-in would pass for a macro's or a file's name.
        if (is_among(directive, "define undef include") && tokens.size() > 2 &&
            !is_among(tokens[2].text, "\" ' \\") && complaint_about(tokens[2].text))
            return {"#error" + spelling_of(tokens[2]), place};
        if (directive == "include" || (directive == "pragma" && text_at(tokens, 2) == "include")) {
            std::string name = text.substr(text.find("include") + 7);
            name.erase(0, name.find_first_not_of(" \t\"<'("));
            name.erase(name.find_last_not_of(" \t\">');") + 1);
            return {"#error include", place, name, chain};
        }
        if (directive == "pragma" && text_at(tokens, 2) == "once") only_once_.insert(place.file);
        if (is_among(directive, "else endif")) return {"#" + tokens[1].text, place};
        // Extensions that matter are part of the version that compiles the text.
        if (is_among(directive, "pragma line extension")) return {"", place};
        // glslang blames an #error without words on the next line.
        if (directive == "error" && tokens.size() == 2) return {text + " reached", place};
        return {directive == "error" ? text : respelled(text, tokens), place};
    }

    std::vector<Line> lines_for(int file, std::vector<int> chain) {
        chain.push_back(file);
        const Section section = section_of(files_[static_cast<std::size_t>(file)].text, stage_);
        std::vector<Line> lines{{"", {file, 0}}};
        for (const std::string& macro : section.macros)
            lines.push_back({"#define " + macro + " 1", {file, 0}});
        Place place{file, 0};
        for (const std::string& text : section.lines) {
            ++place.line;
            lines.push_back(line_for(text, place, chain));
        }
        return lines;
    }

    std::vector<Line> lines_included_by(const Line& line) {
        const std::string from = files_[static_cast<std::size_t>(line.place.file)].name;
        int file = 0;
        try {
            if (!read_include_) throw Error{"there is no folder to look in"};
            file = add_file(files_, read_include_(*line.include, from));
        } catch (const Error& error) {
            throw Refusal{line.place,
                          fmt::format("cannot include \"{}\": {}", *line.include, error.what())};
        }
        if (only_once_.contains(file)) return {};
        if (repeats_ == Repeats::left_out) only_once_.insert(file);
        // A guard ends a cycle on the second visit, so the third proves that there is none.
        if (std::ranges::count(line.chain, file) > 1)
            throw Refusal{line.place, fmt::format("\"{}\" includes itself, in a cycle that no "
                                                  "#ifndef guard ends",
                                                  *line.include)};
        return lines_for(file, line.chain);
    }

    Tokens tokens_of(std::string_view preprocessed) const {
        Tokens tokens;
        std::size_t at = 0;
        for (const std::string& text : lines_of(preprocessed))
            append(tokens, tokenize(text, lines_[std::min(at++, lines_.size() - 1)].place));
        refuse_strays(tokens);
        return tokens;
    }

    std::vector<SourceFile>& files_;
    Stage stage_;
    const IncludeReader& read_include_;
    Repeats repeats_;
    int version_ = Preprocessed{}.version;
    std::vector<Line> lines_;
    std::vector<Refusal> strays_;
    std::set<int> only_once_;
};

}  // namespace

int add_file(std::vector<SourceFile>& files, const SourceFile& file) {
    SourceFile added = decoded(file);
    auto found = std::ranges::find_if(files, [&](const SourceFile& known) {
        return known.name == added.name && known.text == added.text;
    });
    if (found == files.end()) found = files.insert(found, std::move(added));
    return static_cast<int>(found - files.begin());
}

Preprocessed preprocess(std::vector<SourceFile>& files, int file, Stage stage,
                        const IncludeReader& read_include, Repeats repeats) {
    return Preprocessor{files, stage, read_include, repeats}.run(file);
}

}  // namespace phonglab::glsl
