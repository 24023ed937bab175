#include "glsl/text/sections.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "glsl/text/characters.hpp"

namespace phonglab::glsl {
namespace {

// "COMPILING_VS" gives compiling and vs, and "VertexShader" gives vertex and shader.
std::vector<std::string> words_in(std::string_view text) {
    std::vector<std::string> words;
    char previous = ' ';
    for (const char c : text) {
        const bool upper = c >= 'A' && c <= 'Z';
        const bool after_lower = previous >= 'a' && previous <= 'z';
        const bool after_upper = previous >= 'A' && previous <= 'Z';
        previous = c;
        if (!upper && (c < 'a' || c > 'z')) continue;
        if (!after_upper && (upper || !after_lower)) words.emplace_back();
        words.back() += upper ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return words;
}

std::optional<Stage> stage_called(std::string_view word) {
    if (is_among(word, "vertex vert vs vsh vp glslv vshader vertexshader")) return Stage::vertex;
    if (is_among(word, "geometry geom gs gsh geometryshader")) return Stage::geometry;
    if (is_among(word, "fragment frag fs fsh fp glslf pixel ps fshader fragmentshader"))
        return Stage::fragment;
    return std::nullopt;
}

// The stage that `text` names, if it says nothing else or `loosely` is set.
std::optional<Stage> stage_named_by(std::string_view text, bool loosely) {
    std::optional<Stage> stage;
    for (const std::string& word : words_in(text)) {
        if (!stage && stage_called(word))
            stage = stage_called(word);
        else if (!loosely && !is_among(word, "shader type stage section pragma program begin start "
                                             "compile compiling build building is glsl"))
            return std::nullopt;
    }
    return stage;
}

int count_mains(const std::vector<std::string>& lines) {
    Tokens tokens;
    for (const std::string& line : lines) append(tokens, tokenize(line));
    int mains = 0;
    for (std::size_t at = 0; at < tokens.size(); ++at)
        mains += tokens[at].text == "main" && text_at(tokens, at + 1) == "(" &&
                 text_at(tokens, closing(tokens, at + 1) + 1) == "{";
    return mains;
}

// Which lines and which macros belong to which stage.
struct Division {
    std::vector<std::string> lines;
    std::map<std::size_t, Stage> marks;  // by line, from 0
    std::map<std::string, Stage> macros;
    int mains = 0;
};

void find_stage_macros(Division& division, bool loosely) {
    std::vector<std::string> defined;
    for (const std::string& line : division.lines) {
        if (line.find('#') == std::string::npos) continue;
        const Tokens tokens = tokenize(line);
        if (text_at(tokens, 1) == "define") defined.emplace_back(text_at(tokens, 2));
        if (!is_among(text_at(tokens, 1), "if ifdef ifndef elif")) continue;
        for (const Token& token : tokens) {
            const std::optional<Stage> stage = stage_named_by(token.text, loosely);
            if (stage) division.macros[token.text] = *stage;
        }
    }
    // One that the file defines is its own business, such as an include's guard.
    for (const std::string& macro : defined) division.macros.erase(macro);
}

void find_marks(Division& division, const std::vector<std::string>& lines, std::string_view signs) {
    for (std::size_t at = 0; at < lines.size(); ++at) {
        const std::size_t start = lines[at].find_first_not_of(" \t");
        if (start == std::string::npos || signs.find(lines[at][start]) == std::string_view::npos)
            continue;
        if (const std::optional<Stage> stage = stage_named_by(lines[at], false))
            division.marks[at] = *stage;
    }
}

Division divide(std::string_view text) {
    Division division{.lines = lines_without_comments(text)};
    division.mains = count_mains(division.lines);
    find_marks(division, division.lines, "#@");
    find_stage_macros(division, false);
    // Vaguer signs count only in a file that could not be one stage.
    const auto undivided = [&] {
        return division.mains > 1 && division.marks.empty() && division.macros.empty();
    };
    if (undivided()) find_stage_macros(division, true);
    if (undivided()) {
        find_marks(division, lines_of(text), "/-[<=:$%");
        if (division.marks.size() < 2) division.marks.clear();
    }
    return division;
}

std::optional<Stage> stage_by_deeds(const std::vector<std::string>& lines) {
    std::set<Stage> signs;
    for (const std::string& line : lines) {
        for (const Token& token : tokenize(line)) {
            if (is_among(token.text, "EmitVertex EmitStreamVertex")) return Stage::geometry;
            if (is_among(token.text, "gl_Position")) signs.insert(Stage::vertex);
            if (is_among(token.text, "gl_FragColor gl_FragData gl_FragCoord gl_FragDepth "
                                     "gl_FrontFacing discard"))
                signs.insert(Stage::fragment);
        }
    }
    if (signs.empty()) return std::nullopt;
    return *signs.begin();
}

bool is_of_another_pipeline(const std::vector<std::string>& lines) {
    return std::ranges::any_of(lines, [](const std::string& line) {
        return std::ranges::any_of(tokenize(line), [](const Token& token) {
            return is_among(token.text, "local_size_x gl_TessCoord gl_TessLevelOuter gl_out");
        });
    });
}

}  // namespace

Section section_of(std::string_view text, Stage stage) {
    Division division = divide(text);
    Section section{.lines = std::move(division.lines)};
    bool wanted = true;  // what comes before the first mark is shared
    for (std::size_t at = 0; at < section.lines.size(); ++at) {
        const auto mark = division.marks.find(at);
        if (mark != division.marks.end()) wanted = mark->second == stage;
        if (!wanted || mark != division.marks.end()) section.lines[at].clear();
    }
    for (const auto& [macro, its_stage] : division.macros)
        if (its_stage == stage) section.macros.push_back(macro);
    return section;
}

std::vector<Stage> stages_with_sections(std::string_view text) {
    const Division division = divide(text);
    std::set<Stage> stages;
    for (const auto& [line, stage] : division.marks) stages.insert(stage);
    if (!stages.empty()) return {stages.begin(), stages.end()};

    for (const auto& [macro, stage] : division.macros) stages.insert(stage);
    if (division.mains == 0 || (division.mains == 1 && stages.size() < 2)) return {};
    // One of the two may be the other's #else.
    if (!stages.empty()) stages.insert({Stage::vertex, Stage::fragment});
    return {stages.begin(), stages.end()};
}

std::vector<Stage> stages_in(const SourceFile& file) {
    const std::string text = decoded(file).text;
    if (std::vector<Stage> stages = stages_with_sections(text); !stages.empty()) return stages;
    const std::vector<std::string> lines = lines_without_comments(text);
    if (count_mains(lines) == 0 || is_of_another_pipeline(lines)) return {};
    if (const std::optional<Stage> stage = stage_by_deeds(lines)) return {*stage};

    std::vector<std::string> words = words_in(file.name.substr(file.name.find_last_of("/\\") + 1));
    std::ranges::reverse(words);
    for (const std::string& word : words)
        if (const std::optional<Stage> stage = stage_called(word)) return {*stage};
    return {Stage::fragment};  // a vertex stage would have set gl_Position
}

}  // namespace phonglab::glsl
