#include "phonglab/render/pruning/carrying.hpp"

#include <fmt/format.h>

#include "phonglab/io/text.hpp"

namespace phonglab::pruning {
namespace {

Names global_names(const Chapters& stage) {
    Names names;
    for (const Chapter& chapter : stage) {
        for (const Statement& statement : chapter.declarations) {
            const Declaration declaration = as_declaration(statement.code).value();
            for (const std::string& item : declaration.items) names.emplace(first_name(item));
        }
    }
    return names;
}

// A local of the same name is renamed along with it, which does no harm. A struct's member is not.
void rename_in_functions(Chapters& stage, std::string_view from, std::string_view to) {
    for (Chapter& chapter : stage) {
        for (Statement& global : chapter.declarations) {
            if (global.body.empty() || first_name(global.code) == "struct") continue;
            rename(global.code, from, to);
            for_each_statement(global.body, [&](Statement& line) { rename(line.code, from, to); });
        }
    }
}

class Carriage {
public:
    Carriage(Chapters& vertex, const Names& wanted)
        : globals_{vertex.back().declarations}, taken_{global_names(vertex)}, wanted_{wanted} {}

    // What takes the place of one of the fragment stage's declarations.
    Statements replacement(const Statement& statement) {
        const Declaration declaration = as_declaration(statement.code).value();
        if (declaration.type == "struct" || declaration.type == "const int") lend(statement);
        if (!declaration.has("uniform")) return {statement};
        const std::string_view type = words_of(declaration.type).back();
        Statements declarations;
        for (const std::string& item : declaration.items) {
            const std::string_view name = first_name(item);
            if (wanted_.contains(name) && !taken_.contains(name) && !taken_.contains(type)) {
                carry(type, item);
                declarations.push_back({.code = fmt::format("flat in {} carried_{}", type, item)});
            } else {
                declarations.push_back({.code = fmt::format("uniform {} {}", type, item)});
            }
        }
        return declarations;
    }

    Names carried;

private:
    void add_before_main(Statement global) {
        globals_.insert(globals_.end() - 1, std::move(global));
    }

    // The vertex stage needs the uniforms' structs, and the lengths of their arrays.
    void lend(Statement statement) {
        Declaration declaration = as_declaration(statement.code).value();
        std::erase_if(declaration.items,
                      [&](const std::string& item) { return taken_.contains(first_name(item)); });
        statement.code = declaration.code();
        if (!declaration.items.empty()) add_before_main(std::move(statement));
    }

    void carry(std::string_view type, std::string_view item) {
        add_before_main({.code = fmt::format("uniform {} {}", type, item)});
        add_before_main({.code = fmt::format("flat out {} carried_{}", type, item)});
        Statements& main = globals_.back().body;
        main.insert(main.begin(), {.code = fmt::format("carried_{0} = {0}", first_name(item))});
        carried.emplace(first_name(item));
    }

    Statements& globals_;  // of the vertex stage's entry point
    Names taken_;          // by the vertex stage
    const Names& wanted_;
};

}  // namespace

void carry_uniforms(Chapters& vertex, Chapters& fragment, const Names& uniforms) {
    Carriage carriage{vertex, uniforms};
    for (Chapter& chapter : fragment) {
        Statements declarations;
        for (const Statement& statement : chapter.declarations) {
            const Statements replacement = carriage.replacement(statement);
            declarations.insert(declarations.end(), replacement.begin(), replacement.end());
        }
        chapter.declarations = std::move(declarations);
    }
    for (const std::string& name : carriage.carried)
        rename_in_functions(fragment, name, "carried_" + name);
}

}  // namespace phonglab::pruning
