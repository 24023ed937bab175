#include "phonglab/render/pruning/locals.hpp"

#include <span>

#include "phonglab/io/text.hpp"

namespace phonglab::pruning {
namespace {

Names names_declared(const Statements& statements) {
    Names names;
    for_each_statement(statements, [&](const Statement& statement) {
        const std::optional<Declaration> declaration = as_declaration(statement.code);
        if (!declaration) return;
        for (const std::string& item : declaration->items) names.emplace(first_name(item));
    });
    return names;
}

// Removes `x = y;` and `if (c) x = y;` where x is local and nothing after that reads it.
void remove_last_assignments(Statements& body) {
    const Names locals = names_declared(body);
    Names read_later;
    for (auto at = body.end(); at != body.begin();) {
        --at;
        const bool is_guarded = first_name(at->code) == "if" && at->body.size() == 1;
        const bool has_else = at + 1 != body.end() && first_name((at + 1)->code) == "else";
        const std::string_view target = assigned_in((is_guarded ? at->body[0] : *at).code);
        if (locals.contains(target) && !read_later.contains(target) && !has_else) {
            at = remove(body, at);
        } else {
            read_later.merge(names_read({*at}));
        }
    }
}

// `T x;` and then `x = y;` become `T x = y;`.
void join_first_assignments(Statements& body) {
    for (auto at = body.begin(); at != body.end() && at + 1 != body.end(); ++at) {
        const std::optional<Declaration> declaration = as_declaration(at->code);
        Statement& next = *(at + 1);
        if (!declaration || !next.code.starts_with(declaration->items.back() + " = ")) continue;
        next.code.insert(0, declaration->type + " ");
        at = remove(body, at);
    }
}

// After `T a = b;`, a can be called b, if neither changes from there on.
void remove_aliases(Statements& body) {
    for (auto at = body.begin(); at != body.end();) {
        const std::vector<std::string_view> words = words_of(at->code);
        bool is_alias = words.size() == 4 && words[2] == "=" && as_declaration(at->code) &&
                        first_name(words[3]) == words[3];
        std::span<Statement> rest{at + 1, body.end()};
        if (is_alias) {
            for_each_statement(rest, [&](const Statement& statement) {
                const std::string_view target = assigned_in(statement.code);
                is_alias = is_alias && target != words[1] && target != words[3];
            });
        }
        if (!is_alias) {
            ++at;
            continue;
        }
        for_each_statement(rest, [&](Statement& later) { rename(later.code, words[1], words[3]); });
        at = remove(body, at);
    }
}

}  // namespace

Names names_read(const Statements& statements) {
    Names names;
    for_each_statement(statements, [&](const Statement& statement) {
        const auto add = [&](std::string_view code, std::string_view written) {
            Names here = names_in(code);
            here.erase(std::string{written});
            names.merge(here);
        };
        if (const std::optional<Declaration> declaration = as_declaration(statement.code)) {
            add(declaration->type, "");
            for (const std::string& item : declaration->items) add(item, first_name(item));
        } else {
            add(statement.code, assigned_in(statement.code));
        }
    });
    return names;
}

Names outer_names(const Statement& declaration) {
    Names names = names_in(declaration.code);
    for_each_statement(declaration.body,
                       [&](const Statement& statement) { names.merge(names_in(statement.code)); });
    for (const std::string& local : names_declared(declaration.body)) names.erase(local);
    if (!declaration.body.empty() && contains(declaration.code, "(")) {
        for (const std::string_view parameter : arguments_in(declaration.code))
            names.erase(std::string{words_of(parameter).back()});
    }
    return names;
}

void remove_variables(Statements& statements, const Names& dead) {
    for (auto at = statements.begin(); at != statements.end();) {
        bool is_gone = dead.contains(assigned_in(at->code));
        if (std::optional<Declaration> declaration = as_declaration(at->code)) {
            std::erase_if(declaration->items,
                          [&](const std::string& item) { return dead.contains(first_name(item)); });
            at->code = declaration->code();
            is_gone = declaration->items.empty();
        } else if (!at->body.empty()) {
            remove_variables(at->body, dead);
            is_gone = at->body.empty();
        }
        at = is_gone ? remove(statements, at) : at + 1;
    }
}

void tidy_locals(Statement& function) {
    while (true) {
        remove_last_assignments(function.body);
        Names dead = names_declared(function.body);
        for (const std::string& name : names_read(function.body)) dead.erase(name);
        if (dead.empty()) break;
        remove_variables(function.body, dead);
    }
    join_first_assignments(function.body);
    remove_aliases(function.body);
}

}  // namespace phonglab::pruning
