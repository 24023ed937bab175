// The one place where bytes become text.
#pragma once

#include "phonglab/io/disk.hpp"

namespace phonglab {

// Reads a stream as UTF-8 a block at a time, whether it holds UTF-8, UTF-16 or UTF-32, with a
// byte-order mark or without. Bytes of a legacy code page pass through as they are.
class TextReader {
public:
    explicit TextReader(std::istream& in);

    // Appends the text of about `bytes` more bytes. False once nothing was left.
    bool read(std::string& text, std::size_t bytes);

    // Whether read() gives other bytes than the stream holds: it has a mark, or is not UTF-8.
    [[nodiscard]] bool converts() const { return mark_ > 0 || unit_ > 1; }

private:
    std::istream& in_;
    std::size_t mark_ = 0;  // bytes in the byte-order mark
    std::size_t unit_ = 1;  // bytes in a code unit
    bool big_endian_ = false;
    char32_t high_surrogate_ = 0;
};

std::string read_text(const fs::path& file);

// The text itself if it is UTF-8; otherwise its bytes taken as Latin-1.
std::string valid_utf8(std::string_view text);

std::u32string code_points(std::string_view text);

}  // namespace phonglab
