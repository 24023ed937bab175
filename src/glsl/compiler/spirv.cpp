#include "glsl/compiler/spirv.hpp"

#include "glsl/compiler/front_end.hpp"
#include "glsl/compiler/limits.hpp"
#include "glsl/compiler/preprocess.hpp"
#include "glsl/compiler/wording.hpp"

namespace phonglab::glsl {
namespace {

// With `show_constants`, a local constant becomes a variable, which a run can be seen to set.
Tokens with_step_markers(const Tokens& tokens, bool show_constants) {
    const std::string marker = lifted(step_marker) + " = 0";
    std::vector<std::string> before(tokens.size() + 1);
    std::vector<std::string> after(tokens.size());
    std::vector<bool> dropped(tokens.size());
    for (const Statement& statement : outline_of(tokens).statements) {
        const auto [begin, end] = statement.extent;
        const std::string& first = tokens[begin].text;
        if (statement.is_condition && !is_name(text_at(tokens, begin + 1))) {
            before[begin] = marker + ",";
        } else if (is_among(first, "break continue return") && end == begin + 2) {
            before[begin] = "{" + marker + ";";
            after[end - 1] = "}";
        } else if (first == "const" && !statement.is_global) {
            dropped[begin] = show_constants;
        }
    }
    Tokens marked = tokenize("int " + lifted(step_marker) + ";");
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        append(marked, tokenize(before[at], tokens[at].place));
        if (!dropped[at]) marked.push_back(tokens[at]);
        append(marked, tokenize(after[at], tokens[at].place));
    }
    return marked;
}

// False unless the complaint is about something that drivers take.
bool repair(Declarations& declarations, const Complaint& complaint) {
    auto line = static_cast<std::size_t>(complaint.line);
    auto blamed = declarations.begin();
    for (; blamed != declarations.end() && line > blamed->tokens.size(); ++blamed)
        line -= blamed->tokens.size();
    if (blamed == declarations.end()) return false;

    // glslang cannot fold every built-in function.
    const std::optional<std::size_t> constant = blamed->qualifier("const");
    if (constant && complaint.cause.starts_with("global const initializers must be constant")) {
        splice(blamed->tokens, *constant, *constant + 1, "");
        return true;
    }
    // The shader's own function meets a built-in one, perhaps of a later version.
    const std::string name{blamed->name()};
    if (complaint.cause.starts_with("overloaded functions must have the same") &&
        !name.starts_with(lifted_prefix) && !name.empty()) {
        rename(declarations, name, lifted(name));
        return true;
    }
    return false;
}

Tokens accepted_tokens(Declarations& declarations, Stage stage, int version, int file) {
    constexpr int most_repairs = 50;
    for (int repairs = 0;; ++repairs) {
        Tokens tokens = joined(declarations);
        const Verdict verdict =
            run_glslang(one_token_to_a_line(tokens), stage, version, Goal::parse);
        if (verdict.errors.empty()) return tokens;
        if (repairs == most_repairs || !repair(declarations, verdict.errors.front()))
            throw refusal_for(verdict.errors.front(), tokens, file);
    }
}

}  // namespace

std::string one_token_to_a_line(const Tokens& tokens) {
    std::string text;
    for (const Token& token : tokens) text.append(token.text).append("\n");
    return text;
}

Spirv spirv_for(Declarations& declarations, Stage stage, int version, int file) {
    refuse_excess(joined(declarations));
    const Tokens tokens = accepted_tokens(declarations, stage, version, file);

    Verdict verdict;
    Tokens marked;
    // A constant that gives an array's size has to stay one.
    for (const bool show_constants : {true, false}) {
        marked = with_step_markers(tokens, show_constants);
        verdict = run_glslang(one_token_to_a_line(marked), stage, version, Goal::generate);
        if (verdict.errors.empty()) return {std::move(verdict.spirv), marked, outline_of(marked)};
    }
    throw refusal_for(verdict.errors.front(), marked, file);
}

}  // namespace phonglab::glsl
