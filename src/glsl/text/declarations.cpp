#include "glsl/text/declarations.hpp"

namespace phonglab::glsl {

std::size_t Declaration::type_at() const {
    constexpr std::string_view qualifiers =
        "in out uniform buffer const flat smooth noperspective centroid sample";
    std::size_t at = 0;
    for (;; ++at) {
        if (text_at(tokens, at) == "layout" && text_at(tokens, at + 1) == "(")
            at = closing(tokens, at + 1);
        else if (!is_among(text_at(tokens, at), qualifiers))
            return at;
    }
}

std::optional<std::size_t> Declaration::qualifier(std::string_view word) const {
    const std::size_t end = type_at();
    for (std::size_t at = 0; at < end; ++at)
        if (text_at(tokens, at) == word) return at;
    return std::nullopt;
}

bool Declaration::is_interface() const {
    return qualifier("in") || qualifier("out") || qualifier("uniform");
}

bool Declaration::is_block() const {
    return is_interface() && text_at(tokens, type_at()) != "struct" &&
           text_at(tokens, type_at() + 1) == "{";
}

std::size_t Declaration::name_at() const {
    std::size_t at = type_at() + 1;
    if (text_at(tokens, at - 1) == "struct" && text_at(tokens, at) != "{") ++at;
    while (is_among(text_at(tokens, at), "{ [")) at = closing(tokens, at) + 1;
    return at;
}

std::string_view Declaration::name() const {
    const std::string_view text = text_at(tokens, name_at());
    return is_name(text) ? text : std::string_view{};
}

void Declaration::keep_layout(std::string_view entries) {
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (tokens[at].text != "layout" || text_at(tokens, at + 1) != "(") continue;
        const std::size_t end = closing(tokens, at + 1);
        if (text_at(tokens, end) != ")") return;
        std::string kept;
        for (std::size_t entry = at + 2; entry < end;) {
            const std::size_t next = next_outside_brackets(tokens, entry, ", )");
            if (is_among(tokens[entry].text, entries)) {
                kept += kept.empty() ? "" : ",";
                for (const Token& token : slice(tokens, entry, next)) kept += token.text + " ";
            }
            entry = next + 1;
        }
        splice(tokens, at, end + 1, kept.empty() ? "" : "layout(" + kept + ")");
        if (kept.empty()) --at;
    }
}

Declarations declarations_in(const Tokens& tokens) {
    Declarations declarations;
    for (std::size_t begin = 0; begin < tokens.size();) {
        std::size_t at = begin;
        while (at < tokens.size() && tokens[at].text != ";") {
            const bool is_body = tokens[at].text == "{" && text_at(tokens, at - 1) == ")";
            at = closing(tokens, at);
            if (is_body) break;
            ++at;
        }
        declarations.push_back({slice(tokens, begin, at + 1)});
        begin = at + 1;
    }
    return declarations;
}

Tokens joined(const Declarations& declarations) {
    Tokens tokens;
    for (const Declaration& declaration : declarations) append(tokens, declaration.tokens);
    return tokens;
}

void rename(Declarations& declarations, const std::string& from, const std::string& to) {
    for (Declaration& declaration : declarations) {
        Tokens& tokens = declaration.tokens;
        // The members of a block without an instance's name are variables in their own right.
        const bool named_block = declaration.is_block() && !declaration.name().empty();
        std::size_t members_end = 0;
        for (std::size_t at = 0; at < tokens.size(); ++at) {
            if (tokens[at].text == "{" && (named_block || text_at(tokens, at - 1) == "struct" ||
                                           text_at(tokens, at - 2) == "struct"))
                members_end = closing(tokens, at);
            const bool is_member = text_at(tokens, at - 1) == "." ||
                                   (at < members_end && !is_name(text_at(tokens, at + 1)));
            if (tokens[at].text == from && !is_member) tokens[at].text = to;
        }
    }
}

}  // namespace phonglab::glsl
