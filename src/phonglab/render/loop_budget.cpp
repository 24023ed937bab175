#include "phonglab/render/loop_budget.hpp"

#include <fmt/format.h>

#include <cctype>
#include <map>
#include <optional>

#include "phonglab/io/text.hpp"
#include "phonglab/render/glsl_text.hpp"

namespace phonglab {
namespace {

// A text's tokens, and changes to make at them.
class TokenEdits {
public:
    explicit TokenEdits(const std::string& source) : source_{source}, tokens_{tokens_of(source)} {}

    [[nodiscard]] std::size_t size() const { return tokens_.size(); }
    [[nodiscard]] int line(std::size_t i) const { return tokens_[i].line; }
    [[nodiscard]] std::string_view at(std::size_t i) const {
        return i < size() ? tokens_[i].text : "";
    }

    // The token that closes the bracket at `open`, or size().
    [[nodiscard]] std::size_t closing(std::size_t open) const {
        int depth = 0;
        for (std::size_t i = open; i < size(); ++i) {
            if (at(i) == "(") ++depth;
            if (at(i) == ")" && --depth == 0) return i;
        }
        return size();
    }

    // The first token that no #if can take away.
    [[nodiscard]] std::size_t first_certain() const {
        int depth = 0;
        std::size_t token = 0;
        std::string_view rest = source_;
        for (int number = 1; !rest.empty() && token < size(); ++number) {
            const std::string directive = replaced(trimmed(take_line(rest)), " ", "");
            if (directive.starts_with("#if")) ++depth;
            if (directive.starts_with("#endif")) --depth;
            if (line(token) == number && depth == 0) return token;
            while (token < size() && line(token) == number) ++token;
        }
        return 0;
    }

    void replace(std::size_t i, std::string text) { changes_[i] = std::move(text); }
    void prepend(std::size_t i, const std::string& text) { change_at(i).insert(0, text); }
    void append(std::size_t i, const std::string& text) { change_at(i) += text; }

    [[nodiscard]] std::string result() const {
        std::string text;
        std::size_t copied = 0;
        for (const auto& [i, change] : changes_) {
            text += source_.substr(copied, tokens_[i].offset - copied) + change;
            copied = tokens_[i].offset + at(i).size();
        }
        return text + source_.substr(copied);
    }

private:
    std::string& change_at(std::size_t i) { return changes_.try_emplace(i, at(i)).first->second; }

    const std::string& source_;
    std::vector<Token> tokens_;
    std::map<std::size_t, std::string> changes_;
};

// Whether what stands between the brackets ends like `; i < count; ++i`.
bool counts_up(const TokenEdits& code, std::size_t open, std::size_t close) {
    if (close < open + 8 || code.at(close - 4) != ";") return false;
    const std::size_t sign = code.at(close - 6) == "=" ? close - 7 : close - 6;
    const std::string_view counter = code.at(sign - 1);
    const std::string step =
        fmt::format("{}{}{}", code.at(close - 3), code.at(close - 2), code.at(close - 1));
    return code.at(sign) == "<" && code.at(sign - 2) == ";" &&
           (step == fmt::format("++{}", counter) || step == fmt::format("{}++", counter));
}

// The two semicolons around the condition of a `for` whose step is a variable, as in `i += n`.
// Mesa 25 drops such a loop's own exit if the budget is a second one, so there it joins the first.
std::optional<std::pair<std::size_t, std::size_t>> condition_to_join(const TokenEdits& code,
                                                                     std::size_t open,
                                                                     std::size_t close) {
    std::vector<std::size_t> semicolons;
    int names_in_step = 0;
    for (std::size_t i = open; i < close; ++i) {
        if (code.at(i) == ";") semicolons.push_back(i);
        const bool is_name =
            std::isalpha(static_cast<unsigned char>(code.at(i)[0])) != 0 || code.at(i)[0] == '_';
        if (semicolons.size() == 2 && is_name) ++names_in_step;
    }
    if (semicolons.size() != 2 || names_in_step < 2 || semicolons[1] == semicolons[0] + 1 ||
        code.at(semicolons[0] + 1) == "bool")
        return {};
    return std::pair{semicolons[0], semicolons[1]};
}

// The budget often runs out in a short loop inside the endless one. The loops around it are asked
// next, and one that has gone round more often than a loop over lights would takes the blame.
std::string budget_declarations(std::size_t loops) {
    std::string text = "int phonglab_turns = 0; int phonglab_blamed = 0; ";
    for (std::size_t loop = 1; loop <= loops; ++loop)
        text += fmt::format("int phonglab_turns_of_{} = 0; ", loop);
    return text + fmt::format("bool phonglab_go_on(int phonglab_loop, inout int phonglab_own) {{ "
                              "++phonglab_own; if (++phonglab_turns <= {}) return true; "
                              "if (phonglab_blamed == 0 || phonglab_own > 40) "
                              "phonglab_blamed = phonglab_loop; return false; }} ",
                              loop_budget);
}

}  // namespace

BudgetedText with_loop_budget(const std::string& source) {
    TokenEdits code{source};
    BudgetedText budgeted;
    for (std::size_t i = 0; i < code.size(); ++i) {
        if ((code.at(i) != "for" && code.at(i) != "while") || code.at(i + 1) != "(") continue;
        const std::size_t close = code.closing(i + 1);
        if (close == code.size()) break;
        budgeted.loop_lines.push_back(code.line(i));
        budgeted.has_open_loop |= code.at(i) == "while" || !counts_up(code, i + 1, close);
        const std::string go_on =
            fmt::format("phonglab_go_on({0}, phonglab_turns_of_{0})", budgeted.loop_lines.size());
        const bool declares = code.at(i + 2) == "bool" && code.at(i + 4) == "=";
        if (const auto condition = condition_to_join(code, i + 1, close)) {
            code.append(condition->first, "(");
            code.prepend(condition->second, ") && " + go_on);
        } else if (code.at(i) == "for" || declares) {
            // The head stays as it is, so that the driver can still unroll the loop.
            code.append(close, fmt::format(" if (!{}) break; else ", go_on));
        } else {
            // This one may end a `do`, and then has no body to go before.
            code.append(i + 1, "(");
            code.prepend(close, ") && " + go_on);
        }
    }
    if (!budgeted.loop_lines.empty())
        code.prepend(code.first_certain(), budget_declarations(budgeted.loop_lines.size()));
    budgeted.text = code.result();
    return budgeted;
}

std::string as_loop_trial(const std::string& budgeted, GLenum stage) {
    TokenEdits code{budgeted};
    for (std::size_t i = 0; i < code.size(); ++i) {
        const std::string_view word = code.at(i);
        if (word == "main") code.replace(i, "phonglab_main");
        if (word == "discard" && code.at(i + 1) == ";") {
            code.prepend(i, "{ if (phonglab_blamed == 0) ");
            code.append(i + 1, " }");
        }
        if (stage != GL_GEOMETRY_SHADER) continue;
        if (word == "triangle_strip" || word == "line_strip") code.replace(i, "points");
        if ((word == "EmitVertex" || word == "EndPrimitive") && code.at(i + 2) == ")") {
            for (const std::size_t token : {i, i + 1, i + 2}) code.replace(token, "");
        }
    }
    const char* verdict = "if (!ran_out) discard;";
    if (stage == GL_VERTEX_SHADER)
        verdict = "gl_Position = vec4(0, 0, ran_out ? 0 : 2, 1); gl_PointSize = 1.0;";
    if (stage == GL_GEOMETRY_SHADER)
        verdict = "gl_Position = vec4(0, 0, 0, 1); if (ran_out) EmitVertex();";
    return code.result() + fmt::format("\nuniform int phonglab_from;\n"
                                       "void main() {{ phonglab_main(); "
                                       "bool ran_out = phonglab_blamed >= phonglab_from; {} }}\n",
                                       verdict);
}

}  // namespace phonglab
