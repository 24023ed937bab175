#include "phonglab/render/pruning/unused.hpp"

#include <algorithm>

#include "phonglab/io/text.hpp"
#include "phonglab/render/pruning/locals.hpp"

namespace phonglab::pruning {
namespace {

bool is_struct(const Statement& declaration) {
    return first_name(declaration.code) == "struct";
}

bool is_function(const Statement& declaration) {
    return !declaration.body.empty() && !is_struct(declaration);
}

Declaration declared_by(const Statement& declaration) {
    return as_declaration(declaration.code).value();
}

std::string name_of(const Statement& function_or_struct) {
    return std::string{first_name(declared_by(function_or_struct).items.front())};
}

// From the functions' heads and their calls, or from a struct's constructors.
void drop_everywhere(Chapters& stage, const std::string& name, std::size_t index) {
    for (Chapter& chapter : stage) {
        for_each_statement(chapter.declarations, [&](Statement& statement) {
            drop_argument(statement.code, name, index);
        });
    }
}

// GLSL declares all before its use, so one walk back from main() meets every user first.
void remove_unreached(Chapters& stage) {
    Names needed{"main"};
    for (auto chapter = stage.rbegin(); chapter != stage.rend(); ++chapter) {
        Statements& declarations = chapter->declarations;
        for (auto at = declarations.end(); at != declarations.begin();) {
            Declaration declaration = declared_by(*--at);
            std::erase_if(declaration.items, [&](const std::string& item) {
                return !needed.contains(first_name(item));
            });
            if (declaration.items.empty()) {
                at = remove(declarations, at);
                continue;
            }
            at->code = declaration.code();
            if (is_function(*at)) tidy_locals(*at);
            needed.merge(outer_names(*at));
        }
    }
}

// Each of these says whether it found something to remove.

bool remove_unread_parameters(Chapters& stage, Statement& function) {
    tidy_locals(function);
    const Names read = names_read(function.body);
    const std::string head = function.code;
    const std::vector<std::string_view> parameters = arguments_in(head);
    for (std::size_t i = parameters.size(); i-- > 0;) {
        const std::string parameter{words_of(parameters[i]).back()};
        if (read.contains(parameter)) continue;
        remove_variables(function.body, {parameter});
        drop_everywhere(stage, name_of(function), i);
    }
    return function.code != head;
}

bool remove_unread_members(Chapters& stage, Statement& structure) {
    const std::string name = name_of(structure);
    Names read;
    bool crosses_stages = false;  // then both must declare it alike
    for (const Chapter& chapter : stage) {
        for_each_statement(chapter.declarations, [&](const Statement& statement) {
            read.merge(members_in(statement.code));
            crosses_stages |= contains(statement.code, "in " + name + " ") ||
                              contains(statement.code, "out " + name + " ");
        });
    }
    if (crosses_stages) return false;
    Names dead;
    std::size_t index = 0;
    for (const Statement& line : structure.body) {
        for (const std::string& item : declared_by(line).items) {
            if (read.contains(first_name(item))) {
                ++index;
            } else {
                dead.emplace(first_name(item));
                drop_everywhere(stage, name, index);
            }
        }
    }
    remove_variables(structure.body, dead);
    return !dead.empty();
}

}  // namespace

void remove_unused(Chapters& stage) {
    const auto remove_in_each = [&](const auto& is_its_kind, const auto& remove_from) {
        bool any = false;
        for (Chapter& chapter : stage) {
            for (Statement& declaration : chapter.declarations)
                any |= is_its_kind(declaration) && remove_from(stage, declaration);
        }
        return any;
    };
    // An argument that goes may have been the last use of something else.
    do {
        remove_unreached(stage);
    } while (remove_in_each(is_function, remove_unread_parameters) ||
             remove_in_each(is_struct, remove_unread_members));
}

Names globals_with(std::string_view qualifier, const Chapters& stage) {
    Names names;
    for (const Chapter& chapter : stage) {
        for (const Statement& statement : chapter.declarations) {
            const Declaration declaration = declared_by(statement);
            if (!declaration.has(qualifier)) continue;
            for (const std::string& item : declaration.items) names.emplace(first_name(item));
        }
    }
    return names;
}

void keep_only_outputs(Chapters& stage, const Names& taken) {
    Statements& globals = stage.back().declarations;
    Names unwanted;
    for (const Statement& global : globals) {
        const Declaration declaration = declared_by(global);
        for (const std::string& name : declaration.items) {
            if (!declaration.has("out") || taken.contains(name)) continue;
            unwanted.insert(name);
            // It is declared where it is first assigned, or else at the top.
            Statements& main = globals.back().body;
            const std::string type{words_of(declaration.type).back()};
            const auto first = std::ranges::find_if(main, [&](const Statement& statement) {
                return statement.code.starts_with(name + " = ");
            });
            if (first != main.end()) {
                first->code.insert(0, type + " ");
            } else {
                main.insert(main.begin(), {.code = Declaration{type, {name}}.code()});
            }
        }
    }
    remove_variables(globals, unwanted);
}

}  // namespace phonglab::pruning
