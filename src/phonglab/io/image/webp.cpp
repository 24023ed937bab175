#include <fmt/format.h>
#include <webp/decode.h>

#include "phonglab/io/disk.hpp"
#include "phonglab/io/image/decoders.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {

bool reads_webp() {
    return true;
}

Image decode_webp(std::string_view bytes, std::string_view name) {
    if (bytes.size() < 8 + little_endian(bytes, 4, 4)) throw image_cut_short(name);
    const std::string damaged = fmt::format("{}: the WebP image is damaged", name);
    const auto* data = reinterpret_cast<const std::uint8_t*>(bytes.data());
    WebPBitstreamFeatures features{};
    if (WebPGetFeatures(data, bytes.size(), &features) != VP8_STATUS_OK) throw Error{damaged};
    if (features.has_animation != 0)
        throw Error{fmt::format("{}: animated WebP is not read; save one frame of it", name)};
    check_image_size(static_cast<std::uint64_t>(features.width),
                     static_cast<std::uint64_t>(features.height), name);

    Image image;
    const std::unique_ptr<std::uint8_t, decltype(&WebPFree)> pixels{
        WebPDecodeRGBA(data, bytes.size(), &image.width, &image.height), WebPFree};
    if (!pixels) throw Error{damaged};
    image.rgba.assign(pixels.get(), pixels.get() + pixel_count(image) * 4);
    flip_rows(image);
    return image;
}

}  // namespace phonglab
