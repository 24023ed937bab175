#include "ui/widgets/text/line_edits.hpp"

#include <array>
#include <functional>

#include "phonglab/io/text.hpp"
#include "ui/widgets/text/characters.hpp"
#include "ui/widgets/text/syntax.hpp"

namespace phonglab::ui {
namespace {

struct TouchedLines {
    int first = 1;
    int last = 1;
};

// A selection that stops at the start of a line leaves that line out.
TouchedLines touched_lines(const EditedText& text) {
    const TextRange selection = text.selection();
    return {text.buffer().line_of(selection.begin),
            text.buffer().line_of(selection.empty() ? selection.end : selection.end - 1)};
}

struct LineEdit {
    std::size_t at = 0;  // from the line's start
    std::size_t erased = 0;
    std::string_view inserted;
};

// Makes one small edit in each touched line. The selection keeps to the text that it held.
void edit_each_line(EditedText& text, const std::function<LineEdit(std::string_view)>& edit_of) {
    const TextBuffer& buffer = text.buffer();
    const auto [first, last] = touched_lines(text);
    const Caret before = text.caret();
    Caret after = before;
    std::string rewritten;
    for (int number = first; number <= last; ++number) {
        const TextRange line = buffer.whole_line(number);
        const LineEdit edit = edit_of(buffer.line(number).in(text.text()));
        rewritten += std::string{line.in(text.text())}.replace(edit.at, edit.erased, edit.inserted);
        const std::size_t at = line.begin + edit.at;
        for (const auto end : {&Caret::anchor, &Caret::cursor}) {
            if (before.*end > at || (before.*end == at && before.range().empty()))
                after.*end += edit.inserted.size() - std::min(edit.erased, before.*end - at);
        }
    }
    text.replace({buffer.line(first).begin, buffer.whole_line(last).end}, rewritten, after);
}

std::size_t leading_blanks(std::string_view line) {
    return std::min(line.find_first_not_of(" \t"), line.size());
}

std::string_view line_before(const EditedText& text, std::size_t offset) {
    const TextBuffer& buffer = text.buffer();
    return TextRange{buffer.line(buffer.line_of(offset)).begin, offset}.in(text.text());
}

bool opens_block(std::string_view line) {
    bool opens = false;
    for (const Lexeme& lexeme : lexemes_of(line)) {
        if (lexeme.kind != Lexeme::Kind::comment) opens = lexeme.range.in(line) == "{";
    }
    return opens;
}

}  // namespace

std::string indent_unit(const TextBuffer& buffer) {
    std::array<int, 9> votes{};  // by the number of spaces; the first is for the tab
    std::size_t previous = 0;
    for (int number = 1; number <= buffer.line_count(); ++number) {
        const std::string_view line = buffer.line(number).in(buffer.text());
        const std::size_t blanks = leading_blanks(line);
        if (blanks == line.size()) continue;
        if (blanks > previous && line[0] == '\t') {
            ++votes[0];
        } else if (blanks >= previous + 2 && blanks - previous < votes.size()) {
            ++votes.at(blanks - previous);
        }
        previous = blanks;
    }
    auto winner = static_cast<std::size_t>(std::ranges::max_element(votes) - votes.begin());
    if (votes.at(winner) == votes[tab_cells]) winner = tab_cells;
    return winner == 0 ? "\t" : std::string(winner, ' ');
}

void break_line(EditedText& text) {
    TextRange range = text.selection();
    const std::string_view ahead = line_before(text, range.begin);
    const std::string new_line =
        std::string{text.buffer().line_end()}.append(ahead.substr(0, leading_blanks(ahead)));
    const bool opens = opens_block(ahead);
    std::string inserted = opens ? new_line + indent_unit(text.buffer()) : new_line;
    if (leading_blanks(ahead) == ahead.size()) {
        range.begin -= ahead.size();  // no blanks stay behind on an empty line
    } else {
        range.end += leading_blanks(std::string_view{text.text()}.substr(range.end));
    }
    const std::size_t cursor = range.begin + inserted.size();
    if (opens && text.text().compare(range.end, 1, "}") == 0) inserted += new_line;
    text.replace(range, inserted, Caret{cursor, cursor});
}

void type_closing_brace(EditedText& text) {
    const TextRange selection = text.selection();
    const std::string_view ahead = line_before(text, selection.begin);
    if (leading_blanks(ahead) == ahead.size()) {
        const std::string code = text.text().substr(0, selection.begin) + '}';
        const std::optional<BracketPair> pair = brackets_at(code, lexemes_of(code), code.size());
        if (pair && pair->partner) {
            const TextBuffer& buffer = text.buffer();
            const TextRange blanks = buffer.indentation(buffer.line_of(*pair->partner));
            return text.replace({selection.begin - ahead.size(), selection.end},
                                std::string{blanks.in(code)} + '}');
        }
    }
    text.replace(selection, "}", EditedText::Change::typing);
}

void indent(EditedText& text) {
    const std::string unit = indent_unit(text.buffer());
    if (!text.selection().empty()) {
        return edit_each_line(text, [&](std::string_view line) {
            return line.empty() ? LineEdit{} : LineEdit{.inserted = unit};
        });
    }
    const auto column = static_cast<std::size_t>(text.buffer().column_of(text.cursor()));
    text.replace(text.selection(), unit.substr(column % unit.size()), EditedText::Change::typing);
}

void unindent(EditedText& text) {
    const std::string unit = indent_unit(text.buffer());
    const std::size_t step = unit == "\t" ? std::size_t{tab_cells} : unit.size();
    edit_each_line(text, [step](std::string_view line) {
        const std::size_t spaces = std::min({line.find_first_not_of(' '), line.size(), step});
        return LineEdit{.erased = line.starts_with('\t') ? 1 : spaces};
    });
}

bool erase_indent(EditedText& text) {
    const std::string_view ahead = line_before(text, text.cursor());
    if (!text.selection().empty() || ahead.empty() ||
        ahead.find_first_not_of(' ') != std::string_view::npos)
        return false;
    const std::size_t spaces = (ahead.size() - 1) % indent_unit(text.buffer()).size() + 1;
    text.replace({text.cursor() - spaces, text.cursor()}, "", EditedText::Change::erasing);
    return true;
}

void toggle_comment(EditedText& text) {
    const auto [first, last] = touched_lines(text);
    bool all_commented = true;
    std::optional<std::size_t> margin;
    for (int number = first; number <= last; ++number) {
        const std::string_view line = text.buffer().line(number).in(text.text());
        const std::size_t blanks = leading_blanks(line);
        if (blanks == line.size()) continue;
        all_commented &= line.substr(blanks).starts_with("//");
        margin = std::min(margin.value_or(blanks), blanks);
    }
    edit_each_line(text, [&](std::string_view line) {
        const std::size_t blanks = leading_blanks(line);
        if (!margin) return LineEdit{blanks, 0, "// "};
        if (blanks == line.size()) return LineEdit{};
        if (!all_commented) return LineEdit{*margin, 0, "// "};
        return LineEdit{blanks, line.substr(blanks).starts_with("// ") ? 3U : 2U};
    });
}

void duplicate_lines(EditedText& text) {
    const TextBuffer& buffer = text.buffer();
    const auto [first, last] = touched_lines(text);
    const TextRange lines{buffer.line(first).begin, buffer.line(last).end};
    const std::string copy = std::string{lines.in(text.text())}.append(buffer.line_end());
    text.replace({lines.begin, lines.begin}, copy,
                 Caret{text.caret().anchor + copy.size(), text.cursor() + copy.size()});
}

void delete_lines(EditedText& text) {
    const TextBuffer& buffer = text.buffer();
    const auto [first, last] = touched_lines(text);
    const std::size_t begin = buffer.line(first).begin;
    text.replace(
        {last == buffer.line_count() ? buffer.before(begin) : begin, buffer.whole_line(last).end},
        "");
}

void move_lines(EditedText& text, bool up) {
    const TextBuffer& buffer = text.buffer();
    const auto [first, last] = touched_lines(text);
    if (up ? first == 1 : last == buffer.line_count()) return;
    const TextRange moved{buffer.line(first).begin, buffer.line(last).end};
    const TextRange upper = up ? buffer.line(first - 1) : moved;
    const TextRange lower = up ? moved : buffer.line(last + 1);
    const std::string swapped = std::string{lower.in(text.text())}
                                    .append(TextRange{upper.end, lower.begin}.in(text.text()))
                                    .append(upper.in(text.text()));
    const std::size_t new_begin = up ? upper.begin : lower.end - moved.size();
    text.replace({upper.begin, lower.end}, swapped,
                 Caret{text.caret().anchor - moved.begin + new_begin,
                       text.cursor() - moved.begin + new_begin});
}

}  // namespace phonglab::ui
