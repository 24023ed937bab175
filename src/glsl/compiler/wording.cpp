#include "glsl/compiler/wording.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace phonglab::glsl {
namespace {

void replace_all(std::string& text, std::string_view from, std::string_view to) {
    for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
        text.replace(at, from.size(), to);
}

// ' temp 3-component vector of float' becomes 'vec3'.
std::string with_glsl_types(std::string text) {
    for (int rows = 2; rows <= 4; ++rows) {
        for (const std::string_view scalar : {"float", "int", "uint", "bool"})
            replace_all(text, fmt::format("{}-component vector of {}", rows, scalar),
                        fmt::format("{}vec{}", scalar.substr(0, scalar == "float" ? 0 : 1), rows));
        for (int columns = 2; columns <= 4; ++columns)
            replace_all(text, fmt::format("{}X{} matrix of float", columns, rows),
                        rows == columns ? fmt::format("mat{}", rows)
                                        : fmt::format("mat{}x{}", columns, rows));
    }
    for (const std::string_view qualifier :
         {"smooth", "flat", "temp", "global", "const", "uniform", "in", "out"})
        replace_all(text, fmt::format("' {} ", qualifier), "' ");
    for (const std::string_view before : {"from", "to", "type"})
        replace_all(text, fmt::format("{} ' ", before), fmt::format("{} '", before));
    replace_all(text, "  ", " ");
    return text;
}

bool has_open_parenthesis(const Tokens& tokens, std::size_t end) {
    int open = 0;
    for (std::size_t at = end; at-- > 0 && !is_among(tokens[at].text, "; { }");) {
        if (text_at(tokens, at - 1) == "for") break;
        open += static_cast<int>(tokens[at].text == "(") - static_cast<int>(tokens[at].text == ")");
    }
    return open > 0;
}

std::string syntax_error(const Tokens& tokens, std::size_t at) {
    if (at >= tokens.size()) return "syntax error: the text ends too soon; is a } missing?";
    std::string cause = fmt::format("syntax error at '{}'", tokens[at].text);
    if (at == 0) return cause;
    const Token& before = tokens[at - 1];
    if (before.place != tokens[at].place && before.place.file == tokens[at].place.file &&
        before.place.line > 0 && !is_among(before.text, "; { , ( = + - * /"))
        return cause + fmt::format("; is a ; missing at the end of line {}?", before.place.line);
    if (tokens[at].text == ";" && has_open_parenthesis(tokens, at))
        return cause + "; is a ) missing?";
    return cause + fmt::format(", after '{}'", before.text);
}

// The linker names a function, as in "shade(vf3;", or two as "f( calling f(".
Refusal link_refusal(const Complaint& complaint, const Tokens& tokens, int file) {
    if (complaint.cause.starts_with("Missing entry point"))
        return {{file, 0}, "there is no function main()"};
    const std::string function = complaint.subject.substr(0, complaint.subject.find('('));
    const auto found = std::ranges::find(tokens, function, &Token::text);
    if (found == tokens.end()) return {{file, 0}, complaint.cause};
    if (complaint.cause.starts_with("Recursion"))
        return {found->place, fmt::format("{}() calls itself, which GLSL forbids", function)};
    if (complaint.cause.starts_with("No function definition"))
        return {found->place, fmt::format("{}() is declared and called, but has no body with "
                                          "these parameters",
                                          function)};
    return {found->place, complaint.cause + " " + function};
}

Refusal parse_refusal(const Complaint& complaint, const Tokens& tokens) {
    auto at = static_cast<std::size_t>(complaint.line - 1);
    if (complaint.cause.starts_with("syntax error"))
        return {tokens[std::min(at, tokens.size() - 1)].place, syntax_error(tokens, at)};
    at = std::min(at, tokens.size() - 1);
    if (complaint.cause.starts_with("undeclared identifier"))
        return {tokens[at].place, fmt::format("'{}' is undeclared", complaint.subject)};
    const std::string cause = with_glsl_types(complaint.cause);
    return {tokens[at].place,
            complaint.subject.empty() ? cause : fmt::format("'{}': {}", complaint.subject, cause)};
}

}  // namespace

Refusal refusal_for(const Complaint& complaint, const Tokens& tokens, int file) {
    Refusal refusal = complaint.line > 0 && !tokens.empty() ? parse_refusal(complaint, tokens)
                                                            : link_refusal(complaint, tokens, file);
    if (refusal.place.line == 0) refusal.place.file = file;
    refusal.cause = as_written(refusal.cause);
    return refusal;
}

}  // namespace phonglab::glsl
