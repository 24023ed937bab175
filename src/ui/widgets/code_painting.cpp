#include "ui/widgets/code_painting.hpp"

#include <fmt/format.h>

#include "phonglab/io/text.hpp"
#include "ui/widgets/text/glsl_words.hpp"
#include "ui/widgets/text/margin_notes.hpp"

namespace phonglab::ui {
namespace {

constexpr unsigned plain_code = 0xDDE1E8;
constexpr unsigned run_yellow = 0xFFD24A;
constexpr unsigned breakpoint_red = 0xF0524A;

unsigned color_of_name(std::string_view name, bool is_called) {
    switch (kind_of_word(name)) {
        case WordKind::keyword: return 0xD49BF0;
        case WordKind::type: return 0x62C8D8;
        case WordKind::built_in: return 0xEBD08B;
        default: return is_called ? 0x8FBDFF : plain_code;
    }
}

unsigned color_of_lexeme(std::string_view text, const Lexeme& lexeme) {
    switch (lexeme.kind) {
        case Lexeme::Kind::name:
            return color_of_name(lexeme.range.in(text), text.substr(lexeme.range.end, 1) == "(");
        case Lexeme::Kind::number: return 0xF2A878;
        case Lexeme::Kind::comment: return 0x828B9A;
        case Lexeme::Kind::quoted: return 0xA9D68B;
        case Lexeme::Kind::directive: return 0xD49BF0;
        case Lexeme::Kind::stray: return 0xFF6B60;
        default: return 0xB4BBC8;
    }
}

std::pair<int, int> lines_in_view(const CodeGrid& grid, const TextBuffer& buffer) {
    return {std::max(grid.line_at(grid.corner.y), 1),
            std::min(grid.line_at(grid.corner.y + grid.size.y), buffer.line_count())};
}

// One line of the text.
class LinePainter {
public:
    LinePainter(const CodeGrid& grid, CodeText& code, int number)
        : grid_{grid},
          buffer_{code.text.buffer()},
          lexemes_{code.lexemes()},
          number_{number},
          line_{buffer_.line(number)} {}

    void band(ImU32 color) const {
        fill_box({grid_.corner.x, at(line_.begin).y}, {grid_.size.x, grid_.cell.y}, color);
    }

    // A range that goes on past the line's end covers one more cell.
    void tint(TextRange range, ImU32 color) const {
        if (range.empty() || range.end <= line_.begin || range.begin > line_.end) return;
        const Vec2 from = at(std::max(range.begin, line_.begin));
        const double to =
            at(std::min(range.end, line_.end)).x + (range.end > line_.end ? grid_.cell.x : 0);
        fill_box(from, {to - from.x, grid_.cell.y}, color);
    }

    void tint_matches(const std::vector<TextRange>& matches) const {
        constexpr int most = 200;  // more than fit across any window
        auto match = std::ranges::lower_bound(matches, line_.begin, {}, &TextRange::begin);
        for (int i = 0; i < most && match != matches.end() && match->begin < line_.end; ++i)
            tint(*match++, ink(0xE0A030, 0.33));
    }

    void letters() const {
        std::size_t index = lexeme_index(lexemes_, line_.begin);
        draw_cells(at(line_.begin), line_.in(buffer_.text()), [&](std::size_t offset) {
            while (lexemes_[index].range.end <= line_.begin + offset) ++index;
            return ink(color_of_lexeme(buffer_.text(), lexemes_[index]));
        });
    }

    // Spaces show where they end the line, since nothing else tells that they are there.
    void trailing_spaces() const {
        const std::string_view text = line_.in(buffer_.text());
        const std::size_t count = text.size() - (text.find_last_not_of(' ') + 1);
        const Vec2 dot = glm::round(Vec2{em(0.14F)});
        Vec2 centre = at(line_.end) + grid_.cell * Vec2{-0.5, 0.5};
        for (std::size_t i = 0; i < count && centre.x > grid_.corner.x; ++i) {
            fill_box(glm::floor(centre - dot / 2.0), dot, ink(0xFFFFFF, 0.2));
            centre.x -= grid_.cell.x;
        }
    }

    void underline(const CodeProblem& problem) const {
        const TextRange range = blamed_by(problem.message);
        const Vec2 start = at(range.begin) + Vec2{0, grid_.cell.y - 1.5};
        const double length = std::max(at(range.end).x - start.x, grid_.cell.x);
        const double step = em(0.18F);
        const auto steps = static_cast<int>(std::min(length, 4 * grid_.size.x) / step);
        ImDrawList& draw = *ImGui::GetWindowDrawList();
        for (int i = 0; i <= steps; ++i)
            draw.PathLineTo(to_imgui(start + Vec2{i, i % 2 == 0 ? 0.4 : -0.4} * step));
        draw.PathStroke(color_of(problem.weight));
    }

    // Writes values after the line, in a shorter form if that keeps them in view. If none does,
    // they lie over the line's end, unless that is being read or edited.
    void append_values(std::string_view note, ImU32 color, bool may_cover) {
        const int in_view = static_cast<int>((grid_.size.x - grid_.gutter) / grid_.cell.x);
        const std::string text = fitting_values(note, room());
        const int length = static_cast<int>(text.size());
        if (length <= room() || !may_cover) return append(text, color);
        const std::string kept = "... " + shortened(text, in_view * 2 / 3);
        const double width = grid_.cell.x * static_cast<double>(kept.size() + 2);
        const Vec2 corner{grid_.corner.x + grid_.size.x - width, at(line_.end).y};
        fill_box(corner, {width, grid_.cell.y}, ink(0x24352B), em(0.25F));
        draw_cells(corner + Vec2{grid_.cell.x, 0}, kept, color);
        appended_ = in_view;
        is_covered_ = true;
    }

    // As much of it as fits. The list under the editor has all of it.
    void append_message(std::string_view message, ImU32 color) {
        constexpr int fewest = 8;
        if (room() >= fewest) append(shortened(take_line(message), room()), color);
    }

    [[nodiscard]] int cells() const {
        return buffer_.column_of(line_.end) + (is_covered_ ? 0 : appended_);
    }

private:
    // Cells that are in view after what has been written, less a gap.
    [[nodiscard]] int room() const {
        const double left = grid_.corner.x + grid_.size.x - at(line_.end).x;
        return static_cast<int>(std::floor(left / grid_.cell.x)) - appended_ - 2;
    }

    void append(std::string_view note, ImU32 color) {
        draw_cells(at(line_.end) + Vec2{grid_.cell.x * (appended_ + 2), 0}, note, color);
        appended_ += static_cast<int>(note.size()) + 2;
    }

    [[nodiscard]] Vec2 at(std::size_t offset) const {
        return grid_.at(number_, buffer_.column_of(offset));
    }

    // The name that a compiler's message quotes, or else all of the line.
    [[nodiscard]] TextRange blamed_by(std::string_view message) const {
        for (const Lexeme& lexeme : lexemes_.subspan(lexeme_index(lexemes_, line_.begin))) {
            if (lexeme.range.end > line_.end) break;
            const std::string name{lexeme.range.in(buffer_.text())};
            if (lexeme.kind == Lexeme::Kind::name &&
                (contains(message, '`' + name + '\'') || contains(message, '\'' + name + '\'')))
                return lexeme.range;
        }
        return {buffer_.indentation(number_).end, line_.end};
    }

    const CodeGrid& grid_;
    const TextBuffer& buffer_;
    std::span<const Lexeme> lexemes_;
    int number_;
    TextRange line_;
    int appended_ = 0;  // cells
    bool is_covered_ = false;
};

void paint_brackets(const CodeGrid& grid, CodeText& code) {
    const TextBuffer& buffer = code.text.buffer();
    const std::optional<BracketPair> pair =
        brackets_at(buffer.text(), code.lexemes(), code.text.cursor());
    if (!pair) return;
    for (const std::size_t offset : {pair->bracket, pair->partner.value_or(pair->bracket)}) {
        const Vec2 corner = grid.at(buffer.line_of(offset), buffer.column_of(offset));
        ImGui::GetWindowDrawList()->AddRect(to_imgui(corner - Vec2{1, 0}),
                                            to_imgui(corner + grid.cell + Vec2{1, 0}),
                                            ink(pair->partner ? 0x78B2FF : 0xFF6B60, 0.8));
    }
}

// Ticks along the right edge say where in the whole text the problems are.
void paint_overview(const CodeGrid& grid, const CodeMarks& marks, int line_count) {
    for (const CodeProblem& problem : marks.problems) {
        if (problem.line < 1) continue;
        const double height = std::min(grid.size.y, line_count * grid.cell.y);
        const double y = (std::min(problem.line, line_count) - 0.5) / line_count * height;
        fill_box(grid.corner + Vec2{grid.size.x - em(0.3F), y - 1}, {em(0.3F), 3},
                 color_of(problem.weight));
    }
}

void paint_breakpoint(Vec2 centre, CodeMarks::Breakpoint kind) {
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    if (kind == CodeMarks::Breakpoint::idle)
        return draw.AddCircle(to_imgui(centre), em(0.32F), ink(breakpoint_red), 16, em(0.1F));
    draw.AddCircleFilled(to_imgui(centre), em(0.36F), ink(breakpoint_red), 16);
    if (kind == CodeMarks::Breakpoint::conditional) {
        const Vec2 half = glm::round(Vec2{em(0.22F), em(0.07F)});
        fill_box(centre - half, half * 2.0, ink(code_paper));
    }
}

void paint_run_arrow(Vec2 centre) {
    const double r = em(0.36F);
    ImGui::GetWindowDrawList()->AddTriangleFilled(
        to_imgui(centre + Vec2{-0.5, -1} * r), to_imgui(centre + Vec2{1.2, 0} * r),
        to_imgui(centre + Vec2{-0.5, 1} * r), ink(run_yellow));
}

}  // namespace

ImU32 color_of(CodeProblem::Weight weight, double alpha) {
    return ink(weight == CodeProblem::Weight::error ? 0xFF8073 : 0xFFCC59, alpha);
}

const CodeProblem* problem_on(const CodeMarks& marks, int line) {
    const CodeProblem* found = nullptr;
    for (const CodeProblem& problem : marks.problems) {
        if (problem.line == line && (!found || problem.weight < found->weight)) found = &problem;
    }
    return found;
}

double paint_code(const CodeGrid& grid, CodeText& code, const CodeMarks& marks, bool has_keyboard) {
    const EditedText& text = code.text;
    const auto [first, last] = lines_in_view(grid, text.buffer());
    const int read = ImGui::IsWindowHovered() ? grid.line_at(ImGui::GetMousePos().y) : 0;
    int widest = 0;
    for (int number = first; number <= last; ++number) {
        LinePainter line{grid, code, number};
        const CodeProblem* problem = problem_on(marks, number);
        if (number == text.cursor_line()) line.band(ink(0xFFFFFF, 0.045));
        if (problem) line.band(color_of(problem->weight, 0.09));
        if (number == marks.current_line) line.band(ink(run_yellow, 0.16));
        if (code.bar.is_searching()) line.tint_matches(code.bar.matches(text));
        line.tint(text.selection(), has_keyboard ? ink(0x3F7FD9, 0.5) : ink(0x8894AA, 0.3));
        line.letters();
        line.trailing_spaces();
        if (problem) line.underline(*problem);
        const bool is_edited = has_keyboard && number == text.cursor_line();
        if (marks.notes.contains(number))
            line.append_values(marks.notes.at(number), ink(0x8CE699), !is_edited && number != read);
        if (problem) line.append_message(problem->message, color_of(problem->weight, 0.85));
        widest = std::max(widest, line.cells());
    }
    paint_overview(grid, marks, text.buffer().line_count());
    if (has_keyboard && code.bar.focus == FindBar::Field::none) {
        paint_brackets(grid, code);
        const Vec2 cursor = grid.at(text.cursor_line(), text.buffer().column_of(text.cursor()));
        fill_box(cursor - Vec2{1, 0}, {std::round(em(0.14F)), grid.cell.y}, ink(0xFFFFFF));
    }
    return widest * grid.cell.x;
}

void paint_gutter(const CodeGrid& grid, const EditedText& text, const CodeMarks& marks,
                  int hovered) {
    fill_box(grid.corner, {grid.gutter - grid.cell.x, grid.size.y}, ink(0x1C1F25));
    const auto [first, last] = lines_in_view(grid, text.buffer());
    for (int number = first; number <= last; ++number) {
        const double y = grid.at(number, 0).y;
        const std::string digits = fmt::to_string(number);
        const double digits_width = grid.cell.x * static_cast<double>(digits.size() + 2);
        const CodeProblem* problem = problem_on(marks, number);
        const ImU32 plain = ink(number == text.cursor_line() ? plain_code : 0x707888);
        draw_cells({grid.corner.x + grid.gutter - digits_width, y}, digits,
                   problem ? color_of(problem->weight) : plain);
        const Vec2 centre =
            glm::floor(Vec2{grid.corner.x + grid.cell.x * 1.2, y + grid.cell.y / 2});
        if (marks.breakpoints.contains(number)) {
            paint_breakpoint(centre, marks.breakpoints.at(number));
        } else if (number == hovered) {
            ImGui::GetWindowDrawList()->AddCircleFilled(to_imgui(centre), em(0.36F),
                                                        ink(breakpoint_red, 0.35), 16);
        }
        if (number == marks.current_line) paint_run_arrow(centre);
    }
}

}  // namespace phonglab::ui
