#include "phonglab/io/image/images.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "phonglab/error.hpp"
#include "phonglab/io/disk.hpp"
#include "phonglab/io/files.hpp"
#include "phonglab/io/image/decoders.hpp"
#include "phonglab/io/limits.hpp"
#include "phonglab/io/model_readers.hpp"
#include "phonglab/lighting/optics.hpp"
#include "phonglab/scene/pixels.hpp"
#include "stb.hpp"

namespace phonglab {
namespace {

// stb_image pads a file that ends early with zeros and calls it a success. Feeding it through
// callbacks shows when it asks for more than there is.
struct Feed {
    std::string_view rest;
    bool starved = false;

    static int read(void* self, char* out, int wanted) {
        constexpr int read_ahead = 128;  // a request of this size only fills stb's own buffer
        Feed& feed = *static_cast<Feed*>(self);
        const auto given = static_cast<int>(feed.rest.copy(out, static_cast<std::size_t>(wanted)));
        feed.rest.remove_prefix(static_cast<std::size_t>(given));
        if (given < wanted && (given == 0 || wanted != read_ahead)) feed.starved = true;
        return given;
    }
    static void skip(void* self, int count) {
        std::string_view& rest = static_cast<Feed*>(self)->rest;
        rest.remove_prefix(std::min(static_cast<std::size_t>(count), rest.size()));
    }
    static int at_end(void* self) { return static_cast<Feed*>(self)->rest.empty() ? 1 : 0; }
};

constexpr stb::Callbacks feed_callbacks{Feed::read, Feed::skip, Feed::at_end};

// No encoding packs more pixels into a byte than this, so a header that claims more is not
// followed by its picture.
std::uint64_t most_pixels_per_byte(std::string_view bytes) {
    if (bytes.starts_with("\x89PNG")) return std::uint64_t{8} * 1032;  // one bit each, deflated
    if (bytes.starts_with("\xFF\xD8")) return 2048;
    return bytes.starts_with("BM") ? 8 : 64;
}

void fill_from_radiance(Image& image, const float* radiance) {
    const std::size_t row = static_cast<std::size_t>(image.width) * 3;
    for (auto y = static_cast<std::size_t>(image.height); y > 0; --y) {
        image.radiance.insert(image.radiance.end(), radiance + (y - 1) * row, radiance + y * row);
    }
    for (std::size_t i = 0; i < image.radiance.size(); i += 3) {
        const Color linear{image.radiance[i], image.radiance[i + 1], image.radiance[i + 2]};
        const glm::u8vec3 bytes = to_bytes(encode_srgb(linear));
        image.rgba.insert(image.rgba.end(), {bytes.r, bytes.g, bytes.b, 255});
    }
}

bool has_at(std::string_view bytes, std::size_t at, std::string_view mark) {
    return at <= bytes.size() && bytes.substr(at).starts_with(mark);
}

// The byte order, then 42, or 43 for BigTIFF.
bool is_tiff(std::string_view bytes) {
    using namespace std::string_view_literals;
    return std::ranges::any_of(std::array{"II*\0"sv, "MM\0*"sv, "II+\0"sv, "MM\0+"sv},
                               [&](std::string_view mark) { return bytes.starts_with(mark); });
}

Error unreadable_image(std::string_view bytes, std::string_view name) {
    struct Signature {
        std::string_view format;
        std::size_t at;
        std::string_view mark;
    };
    constexpr std::array<Signature, 7> others{{{"OpenEXR", 0, "v/1\x01"},
                                               {"Photoshop", 0, "8BPS"},
                                               {"GIF", 0, "GIF8"},
                                               {"KTX", 1, "KTX "},
                                               {"AVIF", 4, "ftypavi"},
                                               {"HEIC", 4, "ftyphei"},
                                               {"JPEG XL", 4, "JXL "}}};
    for (const auto& [format, at, mark] : others) {
        if (has_at(bytes, at, mark))
            return Error{fmt::format("{}: {} images are not read; save it as PNG", name, format)};
    }
    if (const std::string_view what = mistaken_download(bytes); !what.empty())
        return Error{fmt::format("{}: not an image: {}", name, what)};
    return Error{fmt::format("{}: the image is damaged, or of another format than PNG, JPEG, TGA, "
                             "BMP, DDS, TIFF, WebP and HDR",
                             name)};
}

}  // namespace

Error image_cut_short(std::string_view name) {
    return Error{fmt::format("{}: the image is cut short", name)};
}

void check_image_size(std::uint64_t width, std::uint64_t height, std::string_view name) {
    if (width == 0 || height == 0) throw Error{fmt::format("{}: the image has no pixels", name)};
    if (width > limits::image_pixels / height) {
        throw Error{fmt::format("{}: too large: {} x {} pixels, and the limit is 16384 x 16384",
                                name, width, height)};
    }
}

Image decode_image(std::string_view bytes, std::string_view name) {
    if (bytes.starts_with("DDS ")) return decode_dds(bytes, name);
    if (is_tiff(bytes)) return decode_tiff(bytes, name);
    if (bytes.starts_with("RIFF") && has_at(bytes, 8, "WEBP")) return decode_webp(bytes, name);
    if (is_run_length_bmp(bytes)) {
        const std::optional<std::string> plain = without_runs(bytes, name);
        return plain ? decode_image(*plain, name) : throw image_cut_short(name);
    }
    const std::optional<stb::Header> header = stb::header(bytes);
    if (!header) throw unreadable_image(bytes, name);
    check_image_size(header->width, header->height, name);
    if (header->width * header->height > bytes.size() * most_pixels_per_byte(bytes))
        throw image_cut_short(name);

    Feed feed{bytes};
    const stb::Pixels pixels = stb::decode(feed_callbacks, &feed, header->hdr);
    if (feed.starved) throw image_cut_short(name);
    if (!pixels.data)
        throw Error{
            fmt::format("{}: the image is damaged or cut short ({})", name, pixels.failure)};

    Image image{.width = pixels.width, .height = pixels.height};
    if (header->hdr) {
        fill_from_radiance(image, static_cast<const float*>(pixels.data.get()));
    } else {
        const auto* first = static_cast<const std::uint8_t*>(pixels.data.get());
        image.rgba.assign(first, first + pixel_count(image) * 4);
        flip_rows(image);
    }
    return image;
}

std::string encode_png(const Image& image) {
    check_pixels(image);
    const int channels = has_alpha(image) ? 4 : 3;
    std::vector<std::uint8_t> rows(pixel_count(image) * static_cast<std::size_t>(channels));
    std::uint8_t* out = rows.data();
    for (int y = image.height - 1; y >= 0; --y) {
        for (int x = 0; x < image.width; ++x, out += channels) {
            const std::uint8_t* in = pixel_at(image, x, y);
            std::copy_n(in, 3, out);
            if (channels == 4) out[3] = in[3];
        }
    }
    return stb::png(rows.data(), image.width, image.height, channels);
}

Texture load_texture(const fs::path& file) {
    Image image = decode_image(read_file(file, limits::image_bytes), utf8(file));
    return {.image = std::make_shared<const Image>(std::move(image)), .file = anchored(file)};
}

void save_png(const Image& image, const fs::path& file) {
    write_file(file, encode_png(image));
}

}  // namespace phonglab
