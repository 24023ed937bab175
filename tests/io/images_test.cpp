#include "io/image_files.hpp"
#include "phonglab/io/text.hpp"
#include "support/chance.hpp"
#include "support/drawing.hpp"

namespace phonglab {
namespace {

using namespace std::string_literals;

glm::ivec4 from_top(const Image& image, int x, int y) {
    const std::uint8_t* pixel = pixel_at(image, x, image.height - 1 - y);
    return {pixel[0], pixel[1], pixel[2], pixel[3]};
}

}  // namespace

// ImageMagick writes these, so the readers meet another program's idea of each format.
TEST_CASE("images of each format, depth and odd width load the right way up") {
    for (const std::string target :
         {"PNG24:",
          "PNG8:",
          "PNG48:",
          "-type Grayscale PNG:",
          "-interlace PNG PNG:",
          "-quality 100 JPEG:",
          "-type Grayscale JPEG:",
          "-orient BottomLeft -flip TGA:",
          "-type TrueColor BMP3:",
          "-type Palette -compress RLE BMP3:",
          "-define dds:compression=dxt1 DDS:",
          "-define dds:compression=dxt5 DDS:",
          "-define dds:compression=none DDS:",
          "WEBP:",
          "-define webp:lossless=true WEBP:",
          "-type TrueColor -depth 8 -compress LZW TIFF:",
          "-type TrueColor -depth 16 -compress Zip TIFF:",
          "-type Palette TIFF:",
          "-monochrome -compress Group4 TIFF:",
          "-type TrueColor -depth 8 -compress JPEG TIFF:",
          "-colorspace CMYK -depth 8 TIFF:",
          "-type TrueColor -interlace Plane TIFF:",
          "-depth 8 -define tiff:tile-geometry=16x16 TIFF:",
          "-define tiff:endian=msb TIFF64:",
          "-type TrueColor -depth 32 TIFF:",
          "-depth 32 -define quantum:format=floating-point -compress Zip TIFF:",
          "-type TrueColor -depth 16 -define quantum:format=floating-point -compress Zip TIFF:"}) {
        CAPTURE(target);
        const std::string bytes = converted("-size 13x16 xc:white xc:black -append " + target);
        const Image image = decode_image(bytes, "whole");
        CHECK(image.width == 13);
        CHECK(gap(color_at(image, 12, 31), Color{1}) < 0.03);
        CHECK(gap(color_at(image, 12, 0), Color{0}) < 0.03);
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

TEST_CASE("random blocks of every compression decode as the OpenGL driver decodes them") {
    struct Case {
        std::uint32_t dxgi;
        GLenum gl_format;
        std::size_t block_bytes;
        int channels;
        int allowed;  // steps of 255, after rounding; only BC7 prescribes its rounding
        bool is_signed = false;
    };
    const Studio studio;
    const Gl& gl = studio.gl;
    constexpr int side = 512;  // 2,048 blocks for each mode of BC7, so 32 for each partition
    for (const Case& one : {Case{71, 0x83F1, 8, 4, 2},
                            {74, 0x83F2, 16, 4, 2},
                            {77, 0x83F3, 16, 4, 2},
                            {80, 0x8DBB, 8, 1, 2},
                            {81, 0x8DBC, 8, 1, 2, true},
                            {83, 0x8DBD, 16, 2, 2},
                            {84, 0x8DBE, 16, 2, 2, true},
                            {98, 0x8E8C, 16, 4, 0}}) {
        CAPTURE(one.dxgi);
        Chance chance{one.dxgi};
        std::string blocks(side * side / 16 * one.block_bytes, '\0');
        for (char& byte : blocks) byte = static_cast<char>(chance.below(256));
        for (std::size_t i = 0; one.dxgi == 98 && i < blocks.size() / 16; ++i)
            blocks[16 * i] = static_cast<char>((blocks[16 * i] | 1) << (i % 8));

        gl.CompressedTexImage2D(GL_TEXTURE_2D, 0, one.gl_format, side, side, 0,
                                static_cast<GLsizei>(blocks.size()), blocks.data());
        std::vector<glm::vec4> drivers(side * side);
        gl.GetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, drivers.data());
        const Image ours = decode_image(dx10_dds(side, side, one.dxgi, blocks), "a");
        double widest = 0;
        for (int i = 0; i < side * side; ++i) {
            const glm::vec4 expected =
                255.0F * (one.is_signed ? drivers[i] / 2.0F + 0.5F : drivers[i]);
            const glm::vec4 apart =
                glm::abs(glm::vec4{from_top(ours, i % side, i / side)} - expected);
            for (int c = 0; c < one.channels; ++c) widest = std::max<double>(widest, apart[c]);
        }
        CHECK(widest < one.allowed + 0.6);
    }
}

TEST_CASE("one channel is grey, and two get a z if they can be normals") {
    const auto flat = [](char value) { return std::string{value, value} + std::string(6, '\0'); };
    const auto texel = [](const char* code, const std::string& block) {
        return from_top(decode_image(dds(4, 4, four_cc(code), block), "a"), 3, 3);
    };
    CHECK(texel("ATI1", flat(70)) == glm::ivec4{70, 70, 70, 255});
    // 204 is x = 0.6, so z = 0.8.
    CHECK(texel("ATI2", flat('\xCC') + flat('\x80')) == glm::ivec4{204, 128, 229, 255});
    CHECK(texel("BC5S", flat(0) + flat(0)) == glm::ivec4{128, 128, 255, 255});
    CHECK(texel("BC5U", flat('\xFF') + flat('\xFF')) == glm::ivec4{255, 255, 0, 255});
}

TEST_CASE("uncompressed DDS follows its bit masks or its format number") {
    const auto masked = [](std::uint32_t flags, std::uint32_t bits, glm::uvec4 m,
                           const std::string& pixel) {
        return dds(1, 1, words32({32, flags, 0, bits, m.r, m.g, m.b, m.a}), pixel);
    };
    const std::string palette = words32({0, 0x302010}) + std::string(254 * 4, '\0');
    int row = 0;
    for (const auto& [file, color] : std::vector<std::pair<std::string, glm::ivec4>>{
             {masked(0x40, 16, {0xF800, 0x7E0, 0x1F, 0}, "\x1F\xF8"), {255, 0, 255, 255}},
             {masked(0x41, 16, {0xF00, 0xF0, 0xF, 0xF000}, "\x21\x43"), {51, 34, 17, 68}},
             {masked(0x40, 8, {0xE0, 0x1C, 0x3, 0}, "\x1D"), {0, 255, 85, 255}},
             {masked(0x41, 32, {0x3FF, 0xFFC00, 0x3FF00000, 0xC0000000}, words32({0x7FF00200})),
              {128, 0, 255, 85}},
             {masked(0x20000, 16, {0xFFFF, 0, 0, 0}, "\x40\x40"), {64, 64, 64, 255}},
             {masked(0x20000, 8, {0xFF000000, 0, 0, 0}, "\x40"), {64, 64, 64, 255}},
             {masked(0x20001, 16, {0xFF, 0xFF, 0xFF, 0xFF000000}, "\x40\x20"), {64, 64, 64, 32}},
             {masked(0x20001, 8, {0xFF, 0, 0, 0xFF00}, "\x40\x20"), {64, 64, 64, 32}},
             {masked(0x80000, 16, {0xFF, 0xFF00, 0, 0}, "\0\0"s), {128, 128, 255, 255}},
             {masked(0x20, 8, {}, palette + '\1'), {16, 32, 48, 255}},
             {dx10_dds(1, 1, 11, words32({0x4040FFFF, 0x80800000})), {255, 64, 0, 128}},
             {dx10_dds(1, 1, 10, words32({0x34003C00, 0x4000BC00})), {255, 64, 0, 255}},
             {dds(1, 1, four_cc(words32({114})), words32({0x3E800000})), {64, 64, 64, 255}}}) {
        CAPTURE(row++);
        CHECK(from_top(decode_image(file, "a"), 0, 0) == color);
    }
}

TEST_CASE("TIFF and WebP keep the colour under their alpha") {
    for (const std::string target :
         {"-define webp:lossless=true WEBP:", "-define tiff:alpha=unassociated TIFF:",
          "-define tiff:alpha=unspecified TIFF:"}) {
        CAPTURE(target);
        const Image image =
            decode_image(converted("-size 2x2 'xc:#C8640A33' -depth 8 " + target), "a");
        CHECK(from_top(image, 0, 0) == glm::ivec4{200, 100, 10, 51});
    }
    // ImageMagick 7 multiplies alpha by itself too, so the tag for that is set here.
    const std::string tag{"\x52\1\3\0\1\0\0\0", 8};
    const std::string premultiplied =
        replaced(converted("-size 2x2 'xc:#28140233' -depth 8 -define tiff:alpha=unassociated "
                           "-define tiff:endian=lsb TIFF:"),
                 tag + '\2', tag + '\1');
    CHECK(from_top(decode_image(premultiplied, "a"), 0, 0) == glm::ivec4{200, 100, 10, 51});
}

TEST_CASE("a TIFF of any orientation looks as ImageMagick shows it") {
    for (const char* orientation : {"TopLeft", "TopRight", "BottomRight", "BottomLeft", "LeftTop",
                                    "RightTop", "RightBottom", "LeftBottom"}) {
        CAPTURE(orientation);
        const std::string turned = fmt::format("rose: -orient {}", orientation);
        CHECK((decode_image(converted(turned + " TIFF:"), "a").rgba ==
               decode_image(converted(turned + " -auto-orient PNG24:"), "b").rgba));
    }
}

TEST_CASE("an image of a format that is not read is refused by that format's name") {
    CHECK_THROWS_WITH(decode_image(converted("rose: GIF:"), "a.png"),
                      ContainsSubstring("a.png: GIF images"));
    CHECK_THROWS_WITH(decode_image(dx10_dds(4, 4, 95, std::string(16, 'a')), "a"),
                      ContainsSubstring("BC6H"));
    CHECK_THROWS_WITH(decode_image("version https://git-lfs.github.com/spec/v1", "a"),
                      ContainsSubstring("Git LFS"));
}

TEST_CASE("an image that claims too many pixels is refused by its header") {
    CHECK_THROWS_WITH(decode_image(dds(20'000, 20'000, four_cc("DXT1"), ""), "big.dds"),
                      ContainsSubstring("big.dds: too large"));
    CHECK_THROWS_WITH(decode_image(dds(16'384, 16'384, four_cc("DXT1"), ""), "big.dds"),
                      ContainsSubstring("cut short"));
    // The entries for width and height: one number of 16 bits each.
    const std::string tiff = replaced(converted("-size 5x5 xc:red -define tiff:endian=lsb TIFF:"),
                                      "\3\0"s + words32({1, 5}), "\3\0"s + words32({1, 20'000}));
    CHECK_THROWS_WITH(decode_image(tiff, "big.tif"), ContainsSubstring("big.tif: too large"));
}

TEST_CASE("an HDR panorama keeps values over 1") {
    const Image image =
        decode_image("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 1\n\x80\x40\x20\x83"s, "a.hdr");
    CHECK(image.radiance == std::vector<float>{4, 2, 1});
}

}  // namespace phonglab
