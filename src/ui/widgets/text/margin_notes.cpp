#include "ui/widgets/text/margin_notes.hpp"

#include <algorithm>

#include "phonglab/io/text.hpp"

namespace phonglab::ui {

std::string fitting_values(std::string_view note, int room) {
    constexpr std::string_view between = "   ";
    if (std::ssize(note) <= room) return std::string{note};
    std::string values;
    while (!note.empty()) {
        const std::string_view one = note.substr(0, note.find(between));
        note.remove_prefix(std::min(one.size() + between.size(), note.size()));
        const std::size_t sign = one.find(" = ");
        values += values.empty() ? "" : "  ";
        values += one.substr(sign == std::string_view::npos ? 0 : sign + 3);
    }
    return std::ssize(values) <= room ? values : replaced(values, ", ", " ");
}

std::string shortened(std::string_view text, int room) {
    if (std::ssize(text) <= room) return std::string{text};
    auto kept = static_cast<std::size_t>(std::max(room - 3, 0));
    const std::size_t blank = text.rfind(' ', kept);
    if (blank != std::string_view::npos) kept = blank;
    // Never inside a character of several bytes.
    while (kept > 0 && (static_cast<unsigned char>(text[kept]) & 0xC0U) == 0x80U) --kept;
    return std::string{text.substr(0, kept)} + "...";
}

}  // namespace phonglab::ui
