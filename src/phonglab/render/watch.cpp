#include "phonglab/render/watch.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "phonglab/io/text.hpp"
#include "phonglab/render/glsl_text.hpp"

namespace phonglab {
namespace {

// Tokens from `first` to the semicolon at `last`, inside some function.
struct Statement {
    std::size_t first = 0;
    std::size_t last = 0;
    bool in_main = false;
};

class ShaderOutline {
public:
    explicit ShaderOutline(std::string_view source) : tokens{tokens_of(source)} {
        int braces = 0;
        int brackets = 0;
        bool in_function = false;
        bool in_main = false;
        for (std::size_t i = 0, first = 0; i < tokens.size(); ++i) {
            const std::string_view sign = at(i);
            brackets += sign == "(" ? 1 : sign == ")" ? -1 : 0;
            if (sign == "{" && braces++ == 0) {
                in_function = at(i - 1) == ")";
                in_main = at(first + 1) == "main";
            }
            if (sign == "}" && --braces == 0) in_function = false;
            if (sign == ";" && brackets == 0 && in_function)
                statements.push_back({first, i, in_main});
            if (sign == "{" || sign == "}" || (sign == ";" && brackets == 0)) first = i + 1;
        }
    }

    [[nodiscard]] std::string_view at(std::size_t i) const {
        return i < tokens.size() ? tokens[i].text : "";
    }

    // The fragment's colour: the first global `out`.
    [[nodiscard]] std::pair<std::string_view, std::string_view> output() const {
        for (std::size_t i = 0; i < tokens.size(); ++i) {
            if (at(i) == "out" && at(i + 1).starts_with("vec") && at(i + 3) == ";")
                return {at(i + 1), at(i + 2)};
        }
        return {"vec4", "gl_FragColor"};
    }

    std::vector<Token> tokens;
    std::vector<Statement> statements;
};

// The text to insert, by offset, so that `note` runs right after the statement.
void insert_note(std::multimap<std::size_t, std::string>& edits, const ShaderOutline& outline,
                 const Statement& statement, const std::string& note) {
    const std::string_view opening = outline.at(statement.first);
    const std::size_t semicolon = outline.tokens[statement.last].offset;
    for (std::size_t i = statement.first; i < statement.last; ++i) {
        if (!contains(" return discard break continue ", fmt::format(" {} ", outline.at(i))))
            continue;
        edits.emplace(outline.tokens[i].offset, fmt::format("{{ {}; ", note));
        edits.emplace(semicolon + 1, " }");
        return;
    }
    // The lone body of a loop or an else must stay one statement.
    if (opening == "for" || opening == "while" || opening == "else" ||
        outline.at(statement.last + 1) == "else") {
        edits.emplace(semicolon, ", " + note);
    } else {
        edits.emplace(semicolon + 1, fmt::format(" {};", note));
    }
}

std::string note_functions() {
    std::string text = "vec4 phonglab_value = vec4(0.0); ";
    const auto add = [&](std::string_view type, std::string_view value) {
        text += fmt::format(
            "bool phonglab_note({} x) {{ phonglab_value = vec4({}); return true; }} ", type, value);
    };
    for (const std::string_view type : {"float", "int", "uint", "bool"}) add(type, "x");
    for (const std::string kind : {"", "i", "u", "b"}) {
        add(kind + "vec2", "x, 0, 0");
        add(kind + "vec3", "x, 0");
        add(kind + "vec4", "x");
    }
    for (const std::string_view type : {"mat2", "mat3", "mat4"}) add(type, "0");
    return text;
}

}  // namespace

std::string with_watch(const std::string& source, std::string_view expression, int line) {
    const ShaderOutline outline{source};
    if (outline.tokens.empty()) return source;
    std::multimap<std::size_t, std::string> edits;
    edits.emplace(outline.tokens[0].offset, note_functions());
    // Only its tokens are used, so the expression cannot bring a comment or directive along.
    std::string plain;
    for (const Token& token : tokens_of(expression)) {
        if (!contains(";{}", token.text)) plain += token.text;
    }
    const std::string note = fmt::format("phonglab_note(({}))", plain);
    const Statement* chosen = nullptr;
    for (const Statement& statement : outline.statements) {
        if (outline.tokens[statement.first].line <= line) chosen = &statement;
    }
    // A line outside any statement of its own, such as an input's, is tried where main starts.
    const bool at_start = !chosen || (outline.tokens[chosen->last].line < line && !chosen->in_main);
    if (!at_start) insert_note(edits, outline, *chosen, note);
    for (std::size_t i = 1; i < outline.tokens.size(); ++i) {
        if (outline.at(i) == "main" && outline.at(i - 1) == "void")
            edits.emplace(outline.tokens[i].offset, "phonglab_");
    }
    std::string text = source;
    for (auto edit = edits.rbegin(); edit != edits.rend(); ++edit)
        text.insert(edit->first, edit->second);
    const auto [type, name] = outline.output();
    return text +
           fmt::format(
               "\nvoid main() {{ {}phonglab_main(); {} = {}(vec4(phonglab_value.rgb, 1.0)); }}\n",
               at_start ? note + "; " : "", name, type);
}

}  // namespace phonglab
