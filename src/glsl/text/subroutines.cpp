// GLSL 4.00's subroutines, which neither SPIR-V nor OpenGL 3.3 has.
#include <fmt/format.h>

#include <map>

#include "glsl/text/dialects.hpp"

namespace phonglab::glsl {
namespace {

struct SubroutineType {
    bool is_void = false;
    std::vector<std::string> functions;
};

// `chosen(x)` becomes `(chosen == 0 ? first(x) : second(x))`, or without a result an if-else.
void expand_calls(Tokens& tokens, const std::string& uniform, const SubroutineType& type) {
    for (std::size_t at = 0; at < tokens.size() && !type.functions.empty(); ++at) {
        if (tokens[at].text != uniform || text_at(tokens, at + 1) != "(") continue;
        const std::size_t end = closing(tokens, at + 1) + 1;
        std::string arguments;
        for (const Token& token : slice(tokens, at + 1, end)) arguments += token.text + " ";
        std::string choice;
        for (std::size_t i = 0; i + 1 < type.functions.size(); ++i) {
            const std::string call = type.functions[i] + arguments;
            choice += type.is_void ? fmt::format("if ({} == {}) {}; else ", uniform, i, call)
                                   : fmt::format("{} == {} ? {} : ", uniform, i, call);
        }
        choice += type.functions.back() + arguments;
        const std::string text = type.is_void ? choice : "(" + choice + ")";
        splice(tokens, at, end, text);
        at += tokenize(text).size() - 1;  // calls among the arguments stay, and are refused
    }
}

}  // namespace

void replace_subroutines(Declarations& declarations) {
    std::map<std::string, SubroutineType> types;
    std::map<std::string, std::string> uniforms;  // to their types
    for (Declaration& declaration : declarations) {
        Tokens& tokens = declaration.tokens;
        const std::size_t at = declaration.type_at();
        if (text_at(tokens, at) != "subroutine" || tokens.size() < at + 5) continue;
        if (tokens[at + 1].text == "uniform") {
            uniforms[tokens[at + 3].text] = tokens[at + 2].text;
            splice(tokens, 0, at + 3, "uniform int");
        } else if (tokens[at + 1].text == "(") {
            const std::size_t close = closing(tokens, at + 1);
            for (const Token& type : slice(tokens, at + 2, close))
                types[type.text].functions.emplace_back(text_at(tokens, close + 2));
            splice(tokens, 0, close + 1, "");
        } else {
            types[tokens[at + 2].text].is_void = tokens[at + 1].text == "void";
            tokens.clear();
        }
    }
    std::erase_if(declarations, [](const Declaration& emptied) { return emptied.tokens.empty(); });
    for (const auto& [uniform, type] : uniforms)
        for (Declaration& declaration : declarations)
            expand_calls(declaration.tokens, uniform, types[type]);
}

}  // namespace phonglab::glsl
