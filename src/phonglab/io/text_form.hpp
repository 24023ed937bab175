// How a text file's characters are stored, so that an edited text can be stored the same way.
#pragma once

#include "phonglab/io/disk.hpp"

namespace phonglab {

struct TextForm {
    std::size_t unit = 1;  // bytes in a code unit: 1 for UTF-8 and code pages, 2 or 4
    bool big_endian = false;
    bool marked = false;  // starts with a byte-order mark
};

// `text` is what read_text() gives for `file`. Throws if no form gives the file's bytes again.
TextForm form_of(const fs::path& file, std::string_view text);

std::string stored_as(const TextForm& form, std::string_view text);

}  // namespace phonglab
