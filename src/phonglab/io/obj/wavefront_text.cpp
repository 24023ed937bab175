#include "phonglab/io/obj/wavefront_text.hpp"

#include <algorithm>
#include <cmath>

#include "phonglab/io/text.hpp"

namespace phonglab {

namespace {

// A name may end in a backslash by accident: a Windows folder, or a Shift JIS letter. So a line
// that is a statement of its own continues nothing.
bool starts_statement(std::string_view rest) {
    std::string_view line = take_line(rest);
    const std::string word = lower(take_word(line));
    return word.starts_with("map_") ||
           contains(
               " v vt vn f g o s usemtl mtllib newmtl ka kd ks ke ns ni d tr illum bump norm disp ",
               " " + word + " ");
}

}  // namespace

bool continues(std::string_view line) {
    line = trimmed(line);
    // A comment may well end in a Windows folder.
    return !line.starts_with('#') && without_comment(line).ends_with('\\');
}

std::string_view Statements::read_line() {
    const std::size_t before = rest_.size();
    std::string_view text = take_line(rest_);
    unfinished_ = text.size() == before;
    ++lines_read_;
    if (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);  // where files were joined
    return trimmed(text);
}

bool Statements::next() {
    std::string_view text;
    while (text.empty()) {
        if (rest_.empty()) return false;
        text = read_line();
    }
    line = lines_read_;
    if (contains(text, "\\") && continues(text)) {
        joined_.clear();
        for (; continues(text); text = starts_statement(rest_) ? "" : read_line()) {
            joined_.append(text, 0, without_comment(text).size() - 1) += ' ';
        }
        text = joined_.append(text);
    }
    const std::size_t indent = text.starts_with("\xC2\xA0") ? 2 : 0;
    text.remove_prefix(indent);
    std::string_view word = text.starts_with('#') ? text.substr(0, 1) : std::string_view{};
    if (word.empty()) {
        std::string_view after = text;
        word = take_word(after);
        if (word.size() > 2) word = word.substr(0, word.find("\xC2\xA0"));
    }
    keyword = lower(word);
    arguments = {word.data() + word.size(), text.data() + text.size()};
    if (arguments.starts_with("\xC2\xA0")) arguments.remove_prefix(2);
    arguments = trimmed(arguments);
    return true;
}

std::string_view without_comment(std::string_view name) {
    const std::size_t quoted = name.starts_with('"') ? name.find('"', 1) : 0;
    for (std::size_t at = name.find('#', quoted); at != std::string_view::npos;
         at = name.find('#', at + 1)) {
        const bool numbers_it = at + 1 < name.size() && is_digit(name[at + 1]);
        if (at > 0 && is_blank(name[at - 1]) && !numbers_it) return trimmed(name.substr(0, at));
    }
    return name;
}

std::string_view numbers_without_comment(std::string_view arguments) {
    std::size_t at = arguments.find('#');
    while (at != std::string_view::npos && at > 0 &&
           (arguments[at - 1] == '.' || arguments[at - 1] == ',')) {
        at = arguments.find('#', at + 1);
    }
    return arguments.substr(0, at);
}

std::string with_plain_signs(std::string_view text) {
    return replaced(replaced(replaced(text, "\xC2\xA0", " "), "\xA0", " "), "\xE2\x88\x92", "-");
}

Numbers clean_numbers(std::string_view arguments) {
    Numbers numbers;
    std::string text = with_plain_signs(numbers_without_comment(arguments));
    // "1,2,3" is a list, and "1,5 2,5" has decimal commas.
    if (words_of(text).size() == 1 && std::ranges::count(text, ',') > 1)
        std::ranges::replace(text, ',', ' ');
    for (std::string_view word : words_of(text)) {
        if (word.ends_with(',') || word.ends_with(';')) word.remove_suffix(1);
        if (word.empty()) continue;
        std::string spelt =
            replaced(replaced(lower(word), ",", "."), "d", "e");  // Fortran's 1.5D+00
        if (spelt.ends_with('f')) spelt.pop_back();               // C's 1.5f
        const std::optional<double> value = to_number(spelt);
        const bool usable = value && std::abs(*value) < largest_coordinate;
        if (!usable && numbers.first_bad.empty()) numbers.first_bad = word;
        if (numbers.first_bad.empty()) ++numbers.before_bad;
        numbers.decimal_comma |= usable && contains(word, ",");
        numbers.values.push_back(usable ? *value : 0);
    }
    return numbers;
}

}  // namespace phonglab
