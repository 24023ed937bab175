#include "support/catch.hpp"
#include "support/files.hpp"

namespace phonglab {
namespace {

using namespace std::string_literals;

std::string words32(std::initializer_list<std::uint32_t> numbers) {
    std::string bytes;
    for (const std::uint32_t number : numbers)
        bytes += {char(number), char(number >> 8U), char(number >> 16U), char(number >> 24U)};
    return bytes;
}

std::string dds(std::uint32_t width, std::uint32_t height, const std::string& format,
                const std::string& body) {
    return "DDS " + words32({124, 0x1007, height, width, 0, 0, 0}) + std::string(44, '\0') +
           format + words32({0x1000, 0, 0, 0, 0}) + body;
}

std::string four_cc(const std::string& code) {
    return words32({32, 4}) + code + words32({0, 0, 0, 0, 0});
}

glm::ivec4 from_top(const Image& image, int x, int y) {
    const std::uint8_t* pixel = pixel_at(image, x, image.height - 1 - y);
    return {pixel[0], pixel[1], pixel[2], pixel[3]};
}

}  // namespace

// ImageMagick writes these, so the readers meet another program's idea of each format.
TEST_CASE("images of each format, depth and odd width load the right way up") {
    const Scratch folder;
    for (const std::string target :
         {"PNG24:", "PNG8:", "PNG48:", "-type Grayscale PNG:", "-interlace PNG PNG:",
          "-quality 100 JPEG:", "-type Grayscale JPEG:", "-orient BottomLeft -flip TGA:",
          "-type TrueColor BMP3:", "-type Palette -compress RLE BMP3:",
          "-define dds:compression=dxt1 DDS:", "-define dds:compression=dxt5 DDS:",
          "-define dds:compression=none DDS:"}) {
        CAPTURE(target);
        const fs::path file = folder.path / "image";
        REQUIRE(std::system(fmt::format("convert -size 13x16 xc:white xc:black -append {}'{}'",
                                        target, utf8(file))
                                .c_str()) == 0);
        const Image image = *load_texture(file).image;
        CHECK(image.width == 13);
        CHECK(gap(color_at(image, 12, 31), Color{1}) < 0.03);
        CHECK(gap(color_at(image, 12, 0), Color{0}) < 0.03);
        const std::string bytes = read_file(file, 1U << 20U);
        CHECK_THROWS_WITH(
            decode_image(bytes.substr(0, std::min<std::size_t>(bytes.size() / 2, 150)), "half"),
            ContainsSubstring("half: "));
    }
}

TEST_CASE("BC1 to BC3 decode as their specification says") {
    const std::string colors =
        "\x00\xF8\x1F\x00"s + words32({0xE4});  // red, blue; the first row uses 0, 1, 2, 3
    const Image bc1 = decode_image(dds(4, 4, four_cc("DXT1"), colors), "a");
    CHECK(from_top(bc1, 0, 0) == glm::ivec4{255, 0, 0, 255});
    CHECK(from_top(bc1, 1, 0) == glm::ivec4{0, 0, 255, 255});
    CHECK(from_top(bc1, 2, 0) == glm::ivec4{170, 0, 85, 255});
    CHECK(from_top(decode_image(dds(4, 4, four_cc("DXT3"), words32({0x50, 0}) + colors), "a"), 1,
                   0) == glm::ivec4{0, 0, 255, 85});
    CHECK(
        from_top(decode_image(dds(4, 4, four_cc("DXT5"), "\xD2\x46\x10\0\0\0\0\0"s + colors), "a"),
                 1, 0)
            .a == 190);
}

TEST_CASE("an image that claims too many pixels is refused by its header") {
    CHECK_THROWS_WITH(decode_image(dds(20'000, 20'000, four_cc("DXT1"), ""), "big.dds"),
                      ContainsSubstring("big.dds: too large"));
    CHECK_THROWS_WITH(decode_image(dds(16'384, 16'384, four_cc("DXT1"), ""), "big.dds"),
                      ContainsSubstring("cut short"));
}

TEST_CASE("an HDR panorama keeps values over 1") {
    const Image image =
        decode_image("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 1\n\x80\x40\x20\x83"s, "a.hdr");
    CHECK(image.radiance == std::vector<float>{4, 2, 1});
}

}  // namespace phonglab
