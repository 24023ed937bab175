// The built-in shaders as a tree of statements that keeps their comments, and back to text.
// It reads only the layout that shaders/README.md lays down, and never a user's shader.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace phonglab::pruning {

// A declaration, a simple statement, or a head such as `if (x)` with its body.
struct Statement {
    enum class Form {
        simple,    // code;
        bare,      // code statement;
        one_line,  // code { statement; }
        block,     // code { statements }
    };

    bool starts_paragraph = false;     // a blank line stands above it
    std::vector<std::string> comment;  // the lines above it
    std::string code;                  // on one line, without its semicolon or brace
    std::string remark;                // the comment beside it
    Form form = Form::simple;
    std::vector<Statement> body;

    bool operator==(const Statement&) const = default;
};

using Statements = std::vector<Statement>;

// One file. Its heading is the comment that it starts with, if a blank line follows.
struct Chapter {
    std::vector<std::string> heading;
    Statements declarations;

    bool operator==(const Chapter&) const = default;
};

// One stage's files, in order. The entry point is last.
using Chapters = std::vector<Chapter>;

// `text` has no directives.
Chapter parse_chapter(std::string_view text);

// The entry point's heading comes first. A chapter with nothing left in it is left out.
std::string text_of(const Chapters& chapters);

// Calls `visit` on each statement at any depth.
template <class AnyStatements, class Visit>
void for_each_statement(AnyStatements& statements, const Visit& visit) {
    for (auto& statement : statements) {
        visit(statement);
        for_each_statement(statement.body, visit);
    }
}

// Removes a statement with its comment. The paragraph that it started goes on without it.
Statements::iterator remove(Statements& statements, Statements::iterator which);

}  // namespace phonglab::pruning
