#include "phonglab/io/text_form.hpp"

#include "phonglab/error.hpp"
#include "phonglab/io/encoding.hpp"
#include "phonglab/io/limits.hpp"

namespace phonglab {

TextForm form_of(const fs::path& file, std::string_view text) {
    const std::string bytes = read_file(file, limits::text_bytes);
    for (const std::size_t unit : {1U, 2U, 4U}) {
        for (const bool big_endian : {false, true}) {
            for (const bool marked : {false, true}) {
                const TextForm form{unit, big_endian, marked};
                if (stored_as(form, text) == bytes) return form;
            }
        }
    }
    throw Error{
        utf8(file) +
        ": not written: its text is damaged and could not be kept as it is; choose another name"};
}

std::string stored_as(const TextForm& form, std::string_view text) {
    if (form.unit == 1) return (form.marked ? "\xEF\xBB\xBF" : "") + std::string{text};
    std::string bytes;
    const auto put = [&](char32_t code) {
        for (std::size_t i = 0; i < form.unit; ++i)
            bytes +=
                static_cast<char>(code >> (8 * (form.big_endian ? form.unit - 1 - i : i)) & 0xFFU);
    };
    if (form.marked) put(U'\uFEFF');
    for (const char32_t code : code_points(text)) {
        if (form.unit == 2 && code > 0xFFFF) {  // a surrogate pair
            put(0xD800 + ((code - 0x10000) >> 10U));
            put(0xDC00 + (code & 0x3FFU));
        } else {
            put(code);
        }
    }
    return bytes;
}

}  // namespace phonglab
