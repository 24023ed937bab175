#include "lab/inspect/lettering.hpp"

#define STBTT_STATIC
#define STB_TRUETYPE_IMPLEMENTATION
#include <stb_truetype.h>

#include <algorithm>

#include "lab/resources.hpp"
#include "phonglab/io/encoding.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

void blend_from_top(Image& image, glm::ivec2 at, Color color, double amount) {
    at.y = image.height - 1 - at.y;
    if (at.x < 0 || at.y < 0 || at.x >= image.width || at.y >= image.height) return;
    set_color(image, at.x, at.y, glm::mix(color_at(image, at.x, at.y), color, amount));
}

void draw_glyph(Image& image, const stbtt_fontinfo& font, char32_t code, float scale,
                glm::vec2 pen) {
    glm::ivec2 size{0};
    glm::ivec2 offset{0};
    unsigned char* coverage = stbtt_GetCodepointBitmapSubpixel(
        &font, scale, scale, glm::fract(pen.x), 0, static_cast<int>(code), &size.x, &size.y,
        &offset.x, &offset.y);
    for (int i = 0; coverage && i < size.x * size.y; ++i) {
        blend_from_top(image,
                       glm::ivec2{glm::floor(pen)} + offset + glm::ivec2{i % size.x, i / size.x},
                       Color{1}, coverage[i] / 255.0);
    }
    stbtt_FreeBitmap(coverage, nullptr);
}

float text_height(int image_width) {
    return std::max(17.0F, static_cast<float>(image_width) / 60);
}

}  // namespace

int label_height(int image_width) {
    return static_cast<int>(1.4F * text_height(image_width));
}

void draw_label(Image& image, std::string_view text, glm::ivec2 top_centre, int room) {
    stbtt_fontinfo font{};
    stbtt_InitFont(&font, reinterpret_cast<const unsigned char*>(lab_resource("font").data()), 0);
    const std::u32string codes = code_points(text);
    const auto advance = [&](char32_t code) {
        int units = 0;
        stbtt_GetCodepointHMetrics(&font, static_cast<int>(code), &units, nullptr);
        return static_cast<float>(units) * stbtt_ScaleForPixelHeight(&font, 1);
    };
    float length = 0;  // in heights of the text
    for (const char32_t code : codes) length += advance(code);
    const float height =
        std::min(text_height(image.width), static_cast<float>(room) / (length + 1));
    if (codes.empty() || height < 5) return;

    const glm::ivec2 plate{glm::vec2{length + 0.8F, 1.4F} * height};
    const glm::ivec2 corner = top_centre - glm::ivec2{plate.x / 2, 0};
    for (int i = 0; i < plate.x * plate.y; ++i)
        blend_from_top(image, corner + glm::ivec2{i % plate.x, i / plate.x}, Color{0}, 0.6);
    glm::vec2 pen = glm::vec2{corner} + glm::vec2{0.4F, 1} * height;
    for (const char32_t code : codes) {
        draw_glyph(image, font, code, stbtt_ScaleForPixelHeight(&font, height), pen);
        pen.x += advance(code) * height;
    }
}

}  // namespace phonglab
