#include "phonglab/render/pruning/statements.hpp"

#include <stdexcept>

#include "phonglab/io/text.hpp"
#include "phonglab/render/pruning/code.hpp"

namespace phonglab::pruning {
namespace {

using Form = Statement::Form;

constexpr std::size_t line_width = 100;

// How much of the code is a head such as `if (x)`, `else` or `for (...)`; 0 if it has none.
std::size_t head_length(std::string_view code) {
    const std::string_view keyword = first_name(code);
    if (keyword == "else" && !code.starts_with("else if")) return keyword.size();
    const bool has_head =
        keyword == "if" || keyword == "else" || keyword == "for" || keyword == "while";
    return has_head ? closing(code, code.find('(')) + 1 : 0;
}

// `code` ends in a semicolon.
void set_simple_code(Statement& statement, std::string_view code) {
    code.remove_suffix(1);
    const std::size_t head = head_length(code);
    statement.code = head == 0 ? code : code.substr(0, head);
    if (head == 0) return;
    statement.form = Form::bare;
    statement.body = {{.code = std::string{trimmed(code.substr(head))}}};
}

// Joins lines up to the one that ends a statement or opens a block.
std::string take_code(std::string_view& text, std::string& remark) {
    std::string code;
    while (!code.ends_with(';') && !code.ends_with('{') && !code.ends_with('}')) {
        if (text.empty()) throw std::logic_error{"a built-in shader ends inside: " + code};
        const std::string_view line = take_line(text);
        const std::size_t slashes = std::min(line.find("//"), line.size());
        remark = line.substr(slashes);
        code += code.empty() ? "" : " ";
        code += trimmed(line.substr(0, slashes));
    }
    return code;
}

// Reads up to the end of the text, or of the block that it is in.
Statements take_statements(std::string_view& text) {
    Statements statements;
    Statement next;
    while (!text.empty()) {
        std::string_view after_line = text;
        const std::string_view line = trimmed(take_line(after_line));
        if (line.starts_with('}')) {
            text = line.starts_with("} else") ? text.substr(text.find("else")) : after_line;
            break;
        }
        if (line.empty() || line.starts_with("//")) {
            next.starts_paragraph |= line.empty();
            if (!line.empty()) next.comment.emplace_back(line);
            text = after_line;
            continue;
        }
        const std::string code = take_code(text, next.remark);
        const std::size_t brace = code.find(" {");
        if (brace == std::string::npos) {
            set_simple_code(next, code);
        } else if (code.ends_with('{')) {
            next.code = code.substr(0, brace);
            next.form = Form::block;
            next.body = take_statements(text);
        } else {
            next.code = code.substr(0, brace);
            next.form = Form::one_line;
            next.body = {{.code = code.substr(brace + 3, code.rfind(';') - brace - 3)}};
        }
        statements.push_back(std::move(next));
        next = {};
    }
    return statements;
}

// Where to break a line that is too long: at the last blank that is in the fewest brackets, and
// after a comma or before an operator.
std::size_t best_break(std::string_view line) {
    std::size_t best = 0;
    int fewest = 99;
    int depth = 0;
    for (std::size_t at = 1; at < line_width; ++at) {
        depth += nesting(line[at]);
        const bool suits =
            line[at] == ' ' && (line[at - 1] == ',' || contains("+*?:|&", line.substr(at + 1, 1)));
        if (!suits || depth > fewest || at < line_width / 3) continue;
        best = at;
        fewest = depth;
    }
    return best;
}

void write_line(std::string& text, const std::string& indent, std::string_view code) {
    std::string line = indent + std::string{code};
    while (line.size() > line_width && best_break(line) > 0) {
        const std::size_t at = best_break(line);
        text += line.substr(0, at) + '\n';
        line.replace(0, at + 1, indent + "        ");
    }
    text += line + '\n';
}

void write_statements(std::string& text, const Statements& statements, const std::string& indent);

void write_statement(std::string& text, const Statement& statement, const std::string& indent) {
    for (const std::string& line : statement.comment) text += indent + line + '\n';
    std::string code = statement.code;
    if (first_name(code) == "else" && text.ends_with(indent + "}\n")) {
        text.resize(text.size() - indent.size() - 2);
        code.insert(0, "} ");
    }
    if (statement.form == Form::simple) code += ";";
    if (statement.form == Form::bare) code += " " + statement.body.at(0).code + ";";
    if (statement.form == Form::one_line) code += " { " + statement.body.at(0).code + "; }";
    if (statement.form == Form::block) code += " {";
    write_line(text, indent, code);
    if (!statement.remark.empty()) text.insert(text.size() - 1, "  " + statement.remark);
    if (statement.form != Form::block) return;
    write_statements(text, statement.body, indent + "    ");
    text += indent + (first_name(statement.code) == "struct" ? "};\n" : "}\n");
}

void write_statements(std::string& text, const Statements& statements, const std::string& indent) {
    for (const Statement& statement : statements) {
        if (statement.starts_paragraph && &statement != &statements.front()) text += '\n';
        write_statement(text, statement, indent);
    }
}

}  // namespace

Chapter parse_chapter(std::string_view text) {
    Chapter chapter;
    std::string_view rest = text;
    while (rest.starts_with("//")) chapter.heading.emplace_back(take_line(rest));
    if (!trimmed(take_line(rest)).empty()) {
        chapter.heading.clear();
        rest = text;
    }
    chapter.declarations = take_statements(rest);
    return chapter;
}

std::string text_of(const Chapters& chapters) {
    std::string text;
    for (const std::string& line : chapters.back().heading) text += line + '\n';
    for (const Chapter& chapter : chapters) {
        if (chapter.declarations.empty()) continue;
        text += '\n';
        if (&chapter != &chapters.back() && !chapter.heading.empty()) {
            for (const std::string& line : chapter.heading) text += line + '\n';
            text += '\n';
        }
        write_statements(text, chapter.declarations, "");
    }
    return text;
}

Statements::iterator remove(Statements& statements, Statements::iterator which) {
    const bool started_paragraph = which->starts_paragraph;
    const auto next = statements.erase(which);
    if (next != statements.end()) next->starts_paragraph |= started_paragraph;
    return next;
}

}  // namespace phonglab::pruning
