#include "phonglab/render/pruning/dead_branches.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "phonglab/io/text.hpp"
#include "phonglab/render/pruning/code.hpp"

namespace phonglab::pruning {
namespace {

// Their values, with true as 1.
using Constants = std::map<std::string, int, std::less<>>;

std::optional<int> value_of(std::string_view word, const Constants& constants) {
    if (const auto found = constants.find(word); found != constants.end()) return found->second;
    if (word.empty() || !std::ranges::all_of(word, is_digit)) return {};
    return std::stoi(std::string{word});
}

Constants constants_in(const Chapters& chapters) {
    Constants constants{{"false", 0}, {"true", 1}};
    for (const Chapter& chapter : chapters) {
        for (const Statement& statement : chapter.declarations) {
            if (!statement.code.starts_with("const ")) continue;
            const Declaration declaration = as_declaration(statement.code).value();
            for (const std::string& item : declaration.items) {
                if (const std::optional<int> value = value_of(words_of(item).back(), constants))
                    constants.emplace(first_name(item), *value);
            }
        }
    }
    return constants;
}

// The truth of `a`, `!a` or a comparison such as `a == b`, if only constants are in it.
std::optional<bool> truth_of(std::string_view test, const Constants& constants) {
    const bool negated = test.starts_with('!');
    const std::vector<std::string_view> words = words_of(test.substr(negated ? 1 : 0));
    const std::optional<int> a = value_of(words.front(), constants);
    const std::optional<int> b = value_of(words.back(), constants);
    if (!a || !b) return {};
    if (words.size() == 1) return (*a != 0) != negated;
    if (words.size() != 3) return {};
    if (words[1] == "==") return *a == *b;
    if (words[1] == "!=") return *a != *b;
    if (words[1] == ">") return *a > *b;
    if (words[1] == "<") return *a < *b;
    return {};
}

// "true", "false", or the part of the condition that is left to decide when the shader runs.
std::string settled(std::string_view condition, const Constants& constants) {
    std::vector<std::string> alternatives;
    for (const std::string_view alternative : split_outside_brackets(condition, "||")) {
        std::vector<std::string_view> tests = split_outside_brackets(alternative, "&&");
        const auto is = [&](bool truth) {
            return [&constants, truth](auto test) { return truth_of(test, constants) == truth; };
        };
        if (std::ranges::any_of(tests, is(false))) continue;
        std::erase_if(tests, is(true));
        if (tests.empty()) return "true";
        alternatives.push_back(fmt::format("{}", fmt::join(tests, " && ")));
    }
    return alternatives.empty() ? "false" : fmt::format("{}", fmt::join(alternatives, " || "));
}

// Where the condition before the question mark at `mark` starts.
std::size_t start_of_condition(std::string_view code, std::size_t mark) {
    int depth = 0;
    for (std::size_t at = mark - 1; at > 0; --at) {
        const std::string_view before = code.substr(0, at);
        if (depth == 0 && nesting(before.back()) > 0) return at;
        for (const std::string_view opening : {", ", "? ", ": ", " = ", "*= ", "+= ", "return "}) {
            if (depth == 0 && before.ends_with(opening)) return at;
        }
        depth -= nesting(before.back());
    }
    return 0;
}

// Where the operand of ?: that starts at `at` ends.
std::size_t end_of_operand(std::string_view code, std::size_t at) {
    for (int open_choices = 0; at < code.size(); ++at) {
        if (nesting(code[at]) < 0 || code[at] == ',') break;
        if (code[at] == ':' && open_choices-- == 0) break;
        if (code[at] == '?') ++open_choices;
        if (nesting(code[at]) > 0) at = closing(code, at);
    }
    return at;
}

void settle_choices(std::string& code, const Constants& constants) {
    for (std::size_t mark = code.rfind('?'); mark != std::string::npos;) {
        const std::size_t start = start_of_condition(code, mark);
        const std::size_t colon = end_of_operand(code, mark + 1);
        const std::size_t end = end_of_operand(code, colon + 1);
        const auto between = [&](std::size_t from, std::size_t to) {
            return std::string{trimmed(std::string_view{code}.substr(from, to - from))};
        };
        const std::string condition = settled(between(start, mark), constants);
        if (condition == "true") {
            code.replace(start, end - start, between(mark + 1, colon));
        } else if (condition == "false") {
            code.replace(start, end - start, between(colon + 1, end));
        } else {
            code.replace(start, mark - 1 - start, condition);
        }
        mark = code.rfind('?', start);
    }
}

// GLSL has no empty arrays, so one is declared with the size max(count, 1).
void settle_array_size(std::string& code, const Constants& constants) {
    const std::size_t at = code.find("[max(");
    if (at == std::string::npos) return;
    const std::string count{first_name(std::string_view{code}.substr(at + 5))};
    if (value_of(count, constants) > 0) code = replaced(code, "max(" + count + ", 1)", count);
}

// For a head such as `for (int i = a; i < b; ++i)`.
bool never_loops(const Statement& statement, const Constants& constants) {
    if (first_name(statement.code) != "for") return false;
    const std::vector<std::string_view> parts = split(statement.code, ';');
    const std::string first_test =
        replaced(trimmed(parts[1]), "i ", std::string{words_of(parts[0]).back()} + " ");
    return truth_of(first_test, constants) == false;
}

// Appends one `if` or `else` of a chain. `kept` has the live branches before it, from `chain` on.
// Says whether this branch is certain, which makes those after it dead.
bool add_branch(Statements& kept, std::size_t chain, Statement branch, const Constants& constants) {
    const std::string condition =
        branch.code == "else" ? "true" : settled(arguments_in(branch.code).front(), constants);
    const bool is_first = kept.size() == chain;
    if (condition == "false" || branch.body.empty()) return false;
    if (condition != "true") {
        branch.code = fmt::format("{}if ({})", is_first ? "" : "else ", condition);
    } else if (!is_first) {
        branch.code = "else";
    } else {
        Statement& first = branch.body.front();
        first.comment.insert(first.comment.begin(), branch.comment.begin(), branch.comment.end());
        if (first.remark.empty()) first.remark = branch.remark;
        kept.insert(kept.end(), branch.body.begin(), branch.body.end());
        return true;
    }
    kept.push_back(std::move(branch));
    return condition == "true";
}

Statements live_statements(Statements statements, const Constants& constants) {
    Statements kept;
    std::size_t chain = 0;  // where the `if` that an `else` belongs to stands in `kept`
    bool chain_is_decided = false;
    bool starts_paragraph = false;
    for (Statement& statement : statements) {
        const std::string keyword{first_name(statement.code)};
        const std::size_t place = kept.size();
        if (keyword != "else") {
            chain = place;
            chain_is_decided = false;
        }
        starts_paragraph |= statement.starts_paragraph;
        if (chain_is_decided || never_loops(statement, constants)) continue;
        settle_choices(statement.code, constants);
        settle_array_size(statement.code, constants);
        statement.body = live_statements(std::move(statement.body), constants);
        if (keyword == "if" || keyword == "else") {
            chain_is_decided = add_branch(kept, chain, std::move(statement), constants);
        } else {
            kept.push_back(std::move(statement));
        }
        if (kept.size() == place) continue;
        kept[place].starts_paragraph = starts_paragraph;
        starts_paragraph = false;
        if (first_name(kept.back().code) == "return") break;
    }
    return kept;
}

}  // namespace

void remove_dead_branches(Chapters& chapters) {
    const Constants constants = constants_in(chapters);
    for (Chapter& chapter : chapters)
        chapter.declarations = live_statements(std::move(chapter.declarations), constants);
}

}  // namespace phonglab::pruning
