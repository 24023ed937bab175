// The text rules that OBJ and MTL share: statements, comments, and numbers as people write them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace phonglab {

// Walks the statements of a text, joining lines that end in a backslash.
class Statements {
public:
    explicit Statements(std::string_view text) : rest_{text} {}

    // Moves to the next line that is not blank. Comment lines come too, with the keyword "#".
    bool next();

    std::string keyword;         // in lower case
    std::string_view arguments;  // trimmed; a comment at the end is still there
    std::size_t line = 0;        // where the statement starts, from 1

    [[nodiscard]] std::size_t lines_read() const { return lines_read_; }

    // Whether the text stopped in this statement, without a line end.
    [[nodiscard]] bool unfinished() const { return unfinished_; }

private:
    std::string_view read_line();

    std::string_view rest_;
    std::string joined_;
    std::size_t lines_read_ = 0;
    bool unfinished_ = false;
};

// Whether the statement on this line goes on to the next.
bool continues(std::string_view line);

// Cuts a comment off a name. "Material #25" is a name; "wood # oak" has a comment.
std::string_view without_comment(std::string_view name);

// Cuts a comment off numbers, where the # of "1.#QNAN" starts none.
std::string_view numbers_without_comment(std::string_view arguments);

// Typographic spaces and minus signs, which come with text copied from a web page, as ASCII.
std::string with_plain_signs(std::string_view text);

// Anything larger overflows a float on its way to the screen.
inline constexpr double largest_coordinate = 1e30;

struct Numbers {
    std::vector<double> values;
    std::string first_bad;       // the first word that is no usable number; 0 took its place
    std::size_t before_bad = 0;  // how many usable numbers come before it
    bool decimal_comma = false;
};

Numbers clean_numbers(std::string_view arguments);

}  // namespace phonglab
