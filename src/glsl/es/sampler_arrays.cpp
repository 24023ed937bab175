#include "glsl/es/sampler_arrays.hpp"

#include <fmt/format.h>

#include <map>
#include <set>

namespace phonglab::glsl {
namespace {

// The types that are samplers or hold one, and what has been declared with them so far.
class Opaques {
public:
    void note(const Tokens& tokens, std::size_t at) {
        if (tokens[at].text == "struct") {
            for (const Token& token : slice(tokens, at + 2, closing(tokens, at + 2))) {
                if (is_type(token.text)) structs_.insert(tokens[at + 1].text);
            }
        }
        if (!is_type(tokens[at].text) || !is_name(text_at(tokens, at + 1))) return;
        const bool is_array = text_at(tokens, at + 2) == "[";
        lengths_[tokens[at + 1].text] = is_array ? whole_number(text_at(tokens, at + 3)) : 0;
    }

    // Of the array named at `at`, if a variable index follows and picks a sampler. Else 0.
    [[nodiscard]] int choices_at(const Tokens& tokens, std::size_t at) const {
        const auto array = lengths_.find(tokens[at].text);
        if (array == lengths_.end() || text_at(tokens, at + 1) != "[") return 0;
        std::size_t end = closing(tokens, at + 1);
        if (end == at + 3 && whole_number(tokens[at + 2].text) >= 0) return 0;
        std::string last = tokens[at].text;
        while (is_among(text_at(tokens, end + 1), ". [")) {
            if (tokens[end + 1].text == ".") last = text_at(tokens, end + 2);
            end = tokens[end + 1].text == "." ? end + 2 : closing(tokens, end + 1);
        }
        // A sampler can only be an argument.
        const bool is_argument = is_among(text_at(tokens, end + 1), ", )");
        return is_argument && lengths_.contains(last) ? array->second : 0;
    }

private:
    [[nodiscard]] bool is_type(const std::string& word) const {
        const std::size_t prefix = word.starts_with('i') || word.starts_with('u') ? 1 : 0;
        return structs_.contains(word) ||
               is_among(word.substr(prefix),
                        "sampler2D sampler3D samplerCube sampler2DArray "
                        "sampler2DShadow samplerCubeShadow sampler2DArrayShadow");
    }

    std::set<std::string> structs_;
    std::map<std::string, int> lengths_;  // 0 for what is no array
};

std::string text_between(const Tokens& tokens, std::size_t begin, std::size_t end) {
    std::string text;
    for (const Token& token : slice(tokens, begin, end)) text.append(token.text) += ' ';
    return text;
}

// Where the name of the function stands whose brackets are the nearest around `at`.
std::size_t call_around(const Tokens& tokens, std::size_t at) {
    for (int depth = 0; at > 1 && depth >= 0;) {
        --at;
        depth += tokens[at].text == ")" ? 1 : tokens[at].text == "(" ? -1 : 0;
    }
    return at - 1;
}

// Gives where the choice begins.
std::size_t spell_out_choice(Tokens& tokens, std::size_t array, int length) {
    const std::size_t call = call_around(tokens, array);
    const std::size_t end = closing(tokens, call + 1) + 1;
    const std::size_t close = closing(tokens, array + 1);
    const std::string index = text_between(tokens, array + 2, close);
    const std::string before = text_between(tokens, call, array + 2);
    const std::string after = text_between(tokens, close, end);
    // A function that gives nothing cannot stand in `? :`.
    const bool is_statement =
        is_among(text_at(tokens, call - 1), "; { }") && text_at(tokens, end) == ";";
    std::string text;
    for (int i = 0; i + 1 < length; ++i) {
        text += is_statement
                    ? fmt::format("if (int({}) == {}) {}{}{}; else ", index, i, before, i, after)
                    : fmt::format("int({}) == {} ? {}{}{} : ", index, i, before, i, after);
    }
    text += fmt::format("{}{}{}", before, length - 1, after);
    splice(tokens, call, end, is_statement ? text : "(" + text + ")");
    return call;
}

}  // namespace

void index_samplers_by_constants(Tokens& tokens) {
    // Nested choices multiply. Past this the rest is left, for the driver to refuse at its line.
    const std::size_t most_tokens = tokens.size() + 100000;
    Opaques opaques;
    for (std::size_t at = 0; at < tokens.size() && tokens.size() < most_tokens; ++at) {
        opaques.note(tokens, at);
        const int length = opaques.choices_at(tokens, at);
        if (length > 0) at = spell_out_choice(tokens, at, length);
    }
}

}  // namespace phonglab::glsl
