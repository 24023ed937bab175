#include "phonglab/io/json/whole_text.hpp"

#include <nlohmann/json.hpp>

#include "phonglab/io/encoding.hpp"

namespace phonglab {
namespace {

// Of the first character; 0 if the text starts with a stray byte.
std::size_t character_size(std::string_view text) {
    for (std::size_t size = 1; size <= 4; ++size) {
        if (valid_utf8(text.substr(0, size)) == text.substr(0, size)) return size;
    }
    return 0;
}

}  // namespace

OrderedJson whole_text(std::string_view text) {
    if (valid_utf8(text) == text) return std::string{text};
    // It starts with a string, if only an empty one, which tells it from a list of numbers.
    OrderedJson pieces = OrderedJson::array({""});
    while (!text.empty()) {
        const std::size_t size = character_size(text);
        if (size == 0) {
            pieces.push_back(static_cast<unsigned char>(text.front()));
        } else {
            if (!pieces.back().is_string()) pieces.push_back("");
            pieces.back().get_ref<std::string&>() += text.substr(0, size);
        }
        text.remove_prefix(std::max<std::size_t>(size, 1));
    }
    return pieces;
}

std::optional<std::string> text_in(const Json& json) {
    if (json.is_string()) return json.get<std::string>();
    if (!json.is_array() || json.empty() || !json.front().is_string()) return {};
    std::string text;
    bool has_byte = false;
    for (const Json& piece : json) {
        const bool is_byte = piece.is_number_integer() && piece >= 0x80 && piece <= 0xFF;
        if (!is_byte && !piece.is_string()) return {};
        text += is_byte ? std::string(1, static_cast<char>(piece.get<int>()))
                        : piece.get<std::string>();
        has_byte |= is_byte;
    }
    return has_byte ? std::optional{text} : std::nullopt;
}

}  // namespace phonglab
