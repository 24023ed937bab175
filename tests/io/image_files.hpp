// Image files for the decoders' tests: DDS put together here, and the rest written by ImageMagick.
#pragma once

#include "support/catch.hpp"
#include "support/files.hpp"

namespace phonglab {

inline std::string words32(std::initializer_list<std::uint32_t> numbers) {
    std::string bytes;
    for (const std::uint32_t number : numbers)
        bytes += {char(number), char(number >> 8U), char(number >> 16U), char(number >> 24U)};
    return bytes;
}

inline std::string dds(std::uint32_t width, std::uint32_t height, const std::string& format,
                       const std::string& body) {
    return "DDS " + words32({124, 0x1007, height, width, 0, 0, 0}) + std::string(44, '\0') +
           format + words32({0x1000, 0, 0, 0, 0}) + body;
}

inline std::string four_cc(const std::string& code) {
    return words32({32, 4}) + code + words32({0, 0, 0, 0, 0});
}

inline std::string dx10_dds(std::uint32_t width, std::uint32_t height, std::uint32_t format,
                            const std::string& body) {
    return dds(width, height, four_cc("DX10"), words32({format, 3, 0, 1, 0}) + body);
}

// `arguments` end in the format, as in "-size 2x2 xc:red PNG:".
inline std::string converted(const std::string& arguments) {
    const Scratch folder;
    const fs::path file = folder.path / "image";
    REQUIRE(std::system(fmt::format("convert {}'{}'", arguments, utf8(file)).c_str()) == 0);
    return read_file(file, 1U << 20U);
}

}  // namespace phonglab
