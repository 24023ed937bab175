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
    [[nodiscard]] bool is_name(std::size_t i) const {
        return i < tokens.size() && tokens[i].is_name();
    }

    // The members of a variable's struct, or none if it is no struct.
    [[nodiscard]] std::vector<std::string_view> members_of(std::string_view variable) const {
        std::vector<std::string_view> members;
        for (std::size_t i = 0; i < tokens.size(); ++i) {
            if (at(i) != "struct" || !declares(at(i + 1), variable)) continue;
            for (std::size_t k = i + 3; k < tokens.size() && at(k) != "}"; ++k) {
                if (is_name(k) && (at(k + 1) == "," || at(k + 1) == ";")) members.push_back(at(k));
            }
        }
        return members;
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

private:
    [[nodiscard]] bool declares(std::string_view type, std::string_view variable) const {
        bool in_declaration = false;
        for (std::size_t i = 0; i < tokens.size(); ++i) {
            if (at(i) == type && is_name(i + 1) && at(i + 2) != "(") in_declaration = true;
            if (at(i) == ";" || at(i) == "{") in_declaration = false;
            if (in_declaration && at(i) == variable && (at(i - 1) == type || at(i - 1) == ","))
                return true;
        }
        return false;
    }
};

// What stands left of the `=` at token `sign`, as in `terms.D *= x`; empty if it assigns nothing.
std::string assigned(const ShaderOutline& outline, std::size_t sign) {
    if (outline.at(sign) != "=" || outline.at(sign + 1) == "=") return {};
    std::size_t last = sign - 1;
    if (outline.at(last).size() == 1 && contains("+-*/", outline.at(last))) --last;
    if (!outline.is_name(last)) return {};
    std::string target{outline.at(last)};
    for (; outline.at(last - 1) == "."; last -= 2) {
        if (!outline.is_name(last - 2)) return {};
        target = fmt::format("{}.{}", outline.at(last - 2), target);
    }
    return target;
}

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
    std::string text = "uniform int phonglab_pick; uniform bool phonglab_count; "
                       "vec4 phonglab_value = vec4(0.0); float phonglab_size = 0.0; ";
    const auto add = [&](std::string_view type, std::string_view value, int size) {
        text += fmt::format("bool phonglab_note(int k, {} x) {{ if (k == phonglab_pick) {{ "
                            "phonglab_value = vec4({}); "
                            "phonglab_size = {}.0; }} return true; }} ",
                            type, value, size);
    };
    for (const std::string_view type : {"float", "int", "uint", "bool"}) add(type, "x", 1);
    for (const std::string kind : {"", "i", "u", "b"}) {
        add(kind + "vec2", "x, 0, 0", 2);
        add(kind + "vec3", "x, 0", 3);
        add(kind + "vec4", "x", 4);
    }
    for (const std::string_view type : {"mat2", "mat3", "mat4"}) add(type, "0", 0);
    return text;
}

}  // namespace

std::vector<Mark> assignments_in_main(std::string_view source) {
    const ShaderOutline outline{source};
    std::vector<Mark> marks;
    for (const Statement& statement : outline.statements) {
        int brackets = 0;
        for (std::size_t i = statement.first; i < statement.last && statement.in_main; ++i) {
            brackets += outline.at(i) == "(" ? 1 : outline.at(i) == ")" ? -1 : 0;
            const std::string target = brackets == 0 ? assigned(outline, i) : "";
            if (target.empty() || outline.at(i - 2) == "]" ||
                (outline.at(i + 2) == "[" && outline.at(i + 3) == "]"))
                continue;
            const int line = outline.tokens[i].line;
            const std::vector<std::string_view> members = outline.members_of(target);
            if (members.empty()) marks.push_back({target, line, statement.last});
            for (const std::string_view member : members)
                marks.push_back({fmt::format("{}.{}", target, member), line, statement.last});
        }
    }
    return marks;
}

std::string with_marks(const std::string& source, const std::vector<Mark>& marks, bool as_picture) {
    const ShaderOutline outline{source};
    if (outline.tokens.empty()) return source;
    std::multimap<std::size_t, std::string> edits;
    edits.emplace(outline.tokens[0].offset, note_functions());
    std::string at_start;
    for (std::size_t k = 0; k < marks.size(); ++k) {
        const Mark& mark = marks[k];
        // Only its tokens are used, so the expression cannot bring a comment or directive along.
        std::string expression;
        for (const Token& token : tokens_of(mark.expression)) {
            if (!contains(";{}", token.text)) expression += token.text;
        }
        const std::string note = fmt::format("phonglab_note({}, ({}))", k, expression);
        const Statement* chosen = nullptr;
        for (const Statement& statement : outline.statements) {
            if (mark.statement > 0 ? statement.last == mark.statement
                                   : outline.tokens[statement.first].line <= mark.line)
                chosen = &statement;
        }
        // A line outside any statement of its own, such as an input's, is tried where main starts.
        const bool ends_before =
            chosen && outline.tokens[chosen->last].line < mark.line && !chosen->in_main;
        if (chosen && !ends_before) {
            insert_note(edits, outline, *chosen, note);
        } else {
            at_start += note + "; ";
        }
    }
    for (std::size_t i = 1; i < outline.tokens.size(); ++i) {
        if (outline.at(i) == "main" && outline.at(i - 1) == "void")
            edits.emplace(outline.tokens[i].offset, "phonglab_");
    }
    std::string text = source;
    for (auto edit = edits.rbegin(); edit != edits.rend(); ++edit)
        text.insert(edit->first, edit->second);
    const auto [type, name] = outline.output();
    return text + fmt::format("\nvoid main() {{ {}phonglab_main(); {} = {}({}); }}\n", at_start,
                              name, type,
                              as_picture ? "vec4(phonglab_value.rgb, 1.0)"
                                         : "phonglab_count ? vec4(phonglab_size) : phonglab_value");
}

}  // namespace phonglab
