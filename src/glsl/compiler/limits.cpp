#include "glsl/compiler/limits.hpp"

#include <algorithm>
#include <map>

#include "glsl/compiler/preprocess.hpp"

namespace phonglab::glsl {
namespace {

constexpr double most_tokens = 1e6;
constexpr int deepest_nesting = 200;
constexpr int longest_chain = 1000;

// An estimate from above, which ignores conditions.
class Expansion {
public:
    void define(const Tokens& directive) {
        Macro& macro = macros_[directive[2].text];
        const Tokens body = slice(directive, 3, directive.size());
        append(macro.body, body);
        if (text_at(body, 0) != "(") return;
        for (const Token& parameter : slice(body, 1, closing(body, 0))) {
            if (!is_name(parameter.text)) continue;
            const auto uses = std::ranges::count(body, parameter.text, &Token::text) - 1;
            macro.copies = std::max(macro.copies, static_cast<double>(uses));
        }
    }

    double size_of(const Tokens& tokens, Place place, int depth = 0) {
        std::vector<double> copies{1};  // of a token, within each open parenthesis
        double next_copies = 1;
        double size = 0;
        for (const Token& token : tokens) {
            if (token.text == "(") copies.push_back(copies.back() * next_copies);
            if (token.text == ")" && copies.size() > 1) copies.pop_back();
            if (depth > deepest_nesting || copies.size() > deepest_nesting)
                throw Refusal{place, "brackets or macros are nested too deeply"};
            const auto found = macros_.find(token.text);
            if (found != macros_.end() && found->second.size == 0) {
                found->second.size = 1;  // a macro does not expand within itself
                found->second.size += size_of(found->second.body, place, depth + 1);
            }
            next_copies = found == macros_.end() ? 1 : found->second.copies;
            size += copies.back() * (found == macros_.end() ? 1 : found->second.size);
        }
        return size;
    }

private:
    struct Macro {
        Tokens body;
        double copies = 1;  // of the argument that it uses most
        double size = 0;
    };

    std::map<std::string, Macro> macros_;
};

}  // namespace

void refuse_runaway_macros(std::string_view text, int file) {
    Expansion expansion;
    Tokens code;
    Tokens line;
    for (const std::string& part : lines_of(text)) {
        append(line, tokenize(part));
        if (part.ends_with('\\')) continue;
        if (line.size() > 2 && line[0].text == "#" && line[1].text == "define")
            expansion.define(line);
        else
            append(code, line);
        line.clear();
    }
    if (expansion.size_of(code, {file, 0}) > most_tokens)
        throw Refusal{{file, 0}, "the shader is too long once its macros are expanded"};
}

void refuse_excess(const Tokens& tokens) {
    std::vector<int> chains{0};  // how long each open bracket's expression or else-if chain is
    int total = 0;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const std::string& text = tokens[at].text;
        if (is_among(text, ") ] }") && chains.size() > 1) {
            total -= chains.back();
            chains.pop_back();
        }
        if (is_among(text, "; , }") && text_at(tokens, at + 1) != "else") {
            total -= chains.back();
            chains.back() = 0;
        } else if (is_among(text, "+ - * / % ! ~ ? . [ = < > <= >= == != && || ^^ & | ^ << >> "
                                  "+= -= *= /= if for while do")) {
            ++total;
            ++chains.back();
        }
        if (text == "[" && whole_number(text_at(tokens, at + 1)) >= most_numbers)
            throw Refusal{tokens[at].place, "this array is too large"};
        if (is_among(text, "( [ {")) chains.push_back(0);
        if (total > longest_chain || chains.size() > deepest_nesting)
            throw Refusal{tokens[at].place, "this statement is too long or too deeply nested"};
    }
}

}  // namespace phonglab::glsl
