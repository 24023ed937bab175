#include "ui/widgets/text/completion.hpp"

#include <algorithm>
#include <set>

#include "phonglab/io/text.hpp"
#include "ui/widgets/text/characters.hpp"
#include "ui/widgets/text/glsl_words.hpp"
#include "ui/widgets/text/scope.hpp"

namespace phonglab::ui {
namespace {

// Follows `lights[i].cone` from the variable through its members.
std::vector<DeclaredName> members_of_expression(std::string_view expression,
                                                const NamesInScope& scope) {
    std::vector<DeclaredName> reachable;
    int depth = 0;
    for (const Lexeme& lexeme : lexemes_of(expression)) {
        const std::string_view word = lexeme.range.in(expression);
        if (word == "[") ++depth;
        if (word == "]") --depth;
        if (depth > 0 || lexeme.kind != Lexeme::Kind::name) continue;
        std::string_view type;
        for (const DeclaredName& declared : lexeme.range.begin == 0 ? scope.names : reachable) {
            if (declared.name == word) type = declared.type;
        }
        const auto members = scope.members.find(type);
        if (members == scope.members.end()) return {};
        reachable = members->second;
    }
    return reachable;
}

// What can follow the code, in the order in which it is offered.
std::vector<DeclaredName> names_after(std::string_view code) {
    const std::vector<Lexeme> lexemes = lexemes_of(code);
    // The last lexeme is the name being typed, unless that lies in a comment or the like.
    if (lexemes.back().kind != Lexeme::Kind::name || lexemes.back().in_directive) return {};
    const std::span<const Lexeme> ahead = std::span{lexemes}.first(lexemes.size() - 1);
    const NamesInScope scope = names_in_scope(code, ahead);
    const std::string_view last = ahead.empty() ? "" : ahead.back().range.in(code);
    if (last == "." && ahead.size() > 1) {
        const std::size_t owner = ahead[ahead.size() - 2].range.begin;
        return members_of_expression(expression_at(code, ahead, owner).in(code), scope);
    }
    const bool declares =
        last == "struct" || kind_of_word(last) == WordKind::type || scope.members.contains(last);
    if (declares && !ahead.back().in_directive) return {};
    std::vector<DeclaredName> names{scope.names.rbegin(), scope.names.rend()};
    for (const auto& [word, kind] : glsl_words()) names.push_back({word});
    return names;
}

}  // namespace

Completions completions_at(std::string_view text, std::size_t cursor, std::string_view included) {
    Completions found{{cursor, cursor}};
    while (found.typed.begin > 0 && is_word_byte(text[found.typed.begin - 1])) --found.typed.begin;
    const std::string_view typed = found.typed.in(text);
    if (!typed.empty() && is_digit(typed[0])) return found;

    // The underscore stands for the name, of which nothing may be typed yet.
    const std::string code =
        std::string{included} + '\n' + std::string{text.substr(0, found.typed.begin)} + '_';
    const std::string start = lower(typed);
    std::set<std::string_view> offered;
    for (const DeclaredName& declared : names_after(code)) {
        if (lower(declared.name).starts_with(start) && offered.insert(declared.name).second)
            found.names.push_back({std::string{declared.name}, std::string{declared.type}});
    }
    std::stable_partition(found.names.begin(), found.names.end(),
                          [&](const Completion& one) { return one.name.starts_with(typed); });
    return found;
}

}  // namespace phonglab::ui
