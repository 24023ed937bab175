#include "glsl/text/outline.hpp"

#include <algorithm>

#include "glsl/text/declarations.hpp"

namespace phonglab::glsl {
namespace {

class Outliner {
public:
    explicit Outliner(const Tokens& tokens) : tokens_{tokens} {
        outline_.statement_of.assign(tokens.size(), -1);
    }

    Outline outline() && {
        std::size_t begin = 0;
        for (const Declaration& declaration : declarations_in(tokens_)) {
            const std::size_t end = begin + declaration.tokens.size();
            if (declaration.tokens.back().text == "}") {
                const std::size_t body = next_outside_brackets(tokens_, begin, "{");
                add_names({begin, body}, end);
                read_statement(body, end);
            } else if (text(begin + declaration.name_at() + 1) != "(") {
                add({.extent = {begin, end}, .is_global = true});
                const bool hides_members = !declaration.is_block() || !declaration.name().empty();
                add_names({begin + (hides_members ? declaration.name_at() : 0), end},
                          tokens_.size());
                if (!declaration.name().empty())
                    outline_.names.emplace(declaration.name(),
                                           Extent{begin + declaration.name_at(), tokens_.size()});
            }
            begin = end;
        }
        return std::move(outline_);
    }

private:
    std::string_view text(std::size_t at) const { return text_at(tokens_, at); }

    void add(const Statement& statement) {
        const std::size_t end = std::min(statement.extent.end, tokens_.size());
        if (statement.extent.begin >= end) return;
        for (std::size_t at = statement.extent.begin; at < end; ++at)
            outline_.statement_of[at] = static_cast<int>(outline_.statements.size());
        outline_.statements.push_back(statement);
        outline_.statements.back().extent.end = end;
    }

    // A name is declared where it follows a type, or a comma outside all brackets.
    void add_names(Extent extent, std::size_t scope_end) {
        bool declares = is_name(text(extent.begin)) && extent.begin > 0 &&
                        !is_among(text(extent.begin - 1), "; { } ( ) : else do");
        const auto next_comma = [&](std::size_t at) {
            while (at < extent.end && !is_among(text(at), ", ; )")) at = closing(tokens_, at) + 1;
            return at;
        };
        std::size_t comma = next_comma(extent.begin);
        for (std::size_t at = extent.begin + 1; at < extent.end; ++at) {
            const std::string_view before = text(at - 1);
            const bool listed = at - 1 == comma && before == ",";
            if (listed) comma = next_comma(at);
            if (!is_name(text(at)) || !is_among(text(at + 1), "= ; , ) [")) continue;
            if ((is_name(before) && before != "return") || before == "]" || before == "}" ||
                (listed && declares)) {
                outline_.names.emplace(text(at), Extent{at, scope_end});
                declares = true;
            }
        }
    }

    // `if`, `while`, `switch` or `for`, up to the end of its body.
    std::size_t read_controlled(std::size_t at) {
        const std::size_t close = closing(tokens_, at + 1);
        Extent start{at + 2, at + 2};
        Extent condition{at + 2, close};
        if (text(at) == "for") {
            start.end = next_outside_brackets(tokens_, start.begin, ";") + 1;
            condition = {start.end, next_outside_brackets(tokens_, start.end, ";")};
            add({start});
            add({{condition.end + 1, close}});
        }
        add({.extent = condition, .is_condition = true});
        const std::size_t end = read_statement(close + 1, close + 1);
        add_names(start, end);
        return end;
    }

    // Gives the token after it.
    std::size_t read_statement(std::size_t at, std::size_t scope_end) {
        while (text(at) == "if") {
            at = read_controlled(at);
            if (text(at) != "else") return at;
            ++at;
        }
        if (text(at) == "{") {
            const std::size_t close = closing(tokens_, at);
            for (++at; at < close;) at = read_statement(at, close + 1);
            return close + 1;
        }
        if (is_among(text(at), "for while switch")) return read_controlled(at);
        if (text(at) == "do") return read_controlled(read_statement(at + 1, scope_end));
        if (is_among(text(at), "case default")) return next_outside_brackets(tokens_, at, ":") + 1;
        const Extent extent{at, next_outside_brackets(tokens_, at, ";") + 1};
        add({extent});
        add_names(extent, std::max(scope_end, extent.end));
        return extent.end;
    }

    const Tokens& tokens_;
    Outline outline_;
};

}  // namespace

std::optional<Extent> Outline::scope_of(const std::string& name, std::size_t at) const {
    std::optional<Extent> innermost;
    const auto [first, last] = names.equal_range(name);
    for (auto entry = first; entry != last; ++entry) {
        const Extent& scope = entry->second;
        if (scope.begin <= at && at < scope.end && (!innermost || scope.begin > innermost->begin))
            innermost = scope;
    }
    return innermost;
}

Outline outline_of(const Tokens& tokens) {
    return Outliner{tokens}.outline();
}

}  // namespace phonglab::glsl
