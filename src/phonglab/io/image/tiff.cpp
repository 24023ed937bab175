#include <fmt/format.h>
#include <tiffio.h>

#include <glm/gtc/packing.hpp>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <utility>

#include "phonglab/io/image/decoders.hpp"
#include "phonglab/io/limits.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/pixels.hpp"

namespace phonglab {
namespace {

// The file that libtiff reads, and where its complaints go in place of standard error.
struct TiffSource {
    std::string_view bytes;
    std::uint64_t at = 0;
    std::array<char, 1024> complaint{};  // the size that libtiff's own messages ask for

    static TiffSource& of(void* self) { return *static_cast<TiffSource*>(self); }

    static tmsize_t read(thandle_t self, void* out, tmsize_t wanted) {
        TiffSource& source = of(self);
        if (source.at >= source.bytes.size()) return 0;
        const std::size_t given =
            source.bytes.copy(static_cast<char*>(out), static_cast<std::size_t>(wanted),
                              static_cast<std::size_t>(source.at));
        source.at += given;
        return static_cast<tmsize_t>(given);
    }
    static toff_t seek(thandle_t self, toff_t offset, int from) {
        TiffSource& source = of(self);
        if (from != SEEK_CUR) source.at = from == SEEK_END ? source.bytes.size() : 0;
        return source.at += offset;
    }
    static toff_t size(thandle_t self) { return of(self).bytes.size(); }
    // libtiff only reads what it maps.
    static int map(thandle_t self, void** start, toff_t* length) {
        *start = const_cast<char*>(of(self).bytes.data());
        *length = size(self);
        return 1;
    }
    static void unmap(thandle_t, void*, toff_t) {}
    static tmsize_t write(thandle_t, void*, tmsize_t) { return 0; }
    static int close(thandle_t) { return 0; }

    // Returning 1 says that the message has been dealt with.
    static int ignore(TIFF*, void*, const char*, const char*, va_list) { return 1; }
    static int complain(TIFF*, void* self, const char*, const char* format, va_list values) {
        std::vsnprintf(of(self).complaint.data(), of(self).complaint.size(), format, values);
        return 1;
    }
};

class TiffReader {
public:
    TiffReader(std::string_view bytes, std::string_view name) : source_{bytes}, name_{name} {
        const std::unique_ptr<TIFFOpenOptions, decltype(&TIFFOpenOptionsFree)> options{
            TIFFOpenOptionsAlloc(), TIFFOpenOptionsFree};
        TIFFOpenOptionsSetErrorHandlerExtR(options.get(), TiffSource::complain, &source_);
        TIFFOpenOptionsSetWarningHandlerExtR(options.get(), TiffSource::ignore, nullptr);
        TIFFOpenOptionsSetMaxSingleMemAlloc(options.get(), limits::image_bytes);
        tiff_.reset(TIFFClientOpenExt("TIFF", "r", &source_, TiffSource::read, TiffSource::write,
                                      TiffSource::seek, TiffSource::close, TiffSource::size,
                                      TiffSource::map, TiffSource::unmap, options.get()));
        if (!tiff_) refuse();
    }

    Image decode() {
        check_sizes();
        Image image{.width = static_cast<int>(field<std::uint32_t>(TIFFTAG_IMAGEWIDTH)),
                    .height = static_cast<int>(field<std::uint32_t>(TIFFTAG_IMAGELENGTH))};
        const bool premultiplied = settle_alpha();
        if (is_real() || field<std::uint16_t>(TIFFTAG_BITSPERSAMPLE) == 32) {
            read_wide(image);
        } else {
            read_rgba(image);
        }
        if (premultiplied) divide_by_alpha(image);
        return oriented(std::move(image), field<std::uint16_t>(TIFFTAG_ORIENTATION));
    }

private:
    // Unlike a vector's, its pages cost nothing until they are written, which they never are if
    // the header claims more than the file holds.
    using Memory = std::unique_ptr<void, void (*)(void*)>;

    Memory allocate(std::uint64_t bytes) const {
        Memory memory{bytes <= limits::image_bytes ? std::calloc(1, static_cast<std::size_t>(bytes))
                                                   : nullptr,
                      std::free};
        if (!memory)
            throw Error{fmt::format("{}: too large: a part of it takes {} bytes", name_, bytes)};
        return memory;
    }

    [[noreturn]] void refuse() const {
        throw Error{fmt::format("{}: the TIFF image is damaged, cut short or of a rare kind ({})",
                                name_, excerpt(source_.complaint.data()))};
    }

    template <class Number>
    Number field(std::uint32_t tag) const {
        Number value = 0;
        TIFFGetFieldDefaulted(tiff_.get(), tag, &value);
        return value;
    }

    bool is_real() const {
        return field<std::uint16_t>(TIFFTAG_SAMPLEFORMAT) == SAMPLEFORMAT_IEEEFP;
    }

    void check_sizes() const {
        TIFF* tiff = tiff_.get();
        check_image_size(field<std::uint32_t>(TIFFTAG_IMAGEWIDTH),
                         field<std::uint32_t>(TIFFTAG_IMAGELENGTH), name_);
        const bool tiled = TIFFIsTiled(tiff) != 0;
        if (tiled) {
            check_image_size(field<std::uint32_t>(TIFFTAG_TILEWIDTH),
                             field<std::uint32_t>(TIFFTAG_TILELENGTH), name_);
        }
        const std::uint64_t size = source_.bytes.size();
        const std::uint32_t pieces = tiled ? TIFFNumberOfTiles(tiff) : TIFFNumberOfStrips(tiff);
        for (std::uint32_t i = 0; i < pieces; ++i) {
            const std::uint64_t start = TIFFGetStrileOffset(tiff, i);
            const std::uint64_t length = TIFFGetStrileByteCount(tiff, i);
            if (length == 0 || start > size || length > size - start) throw image_cut_short(name_);
        }
    }

    // libtiff multiplies colours by their alpha, which loses them, unless it is told that this has
    // been done. Returns whether it really has.
    bool settle_alpha() {
        std::uint16_t count = 0;
        const std::uint16_t* kinds = nullptr;
        if (TIFFGetField(tiff_.get(), TIFFTAG_EXTRASAMPLES, &count, &kinds) == 0 || count == 0)
            return false;
        std::vector<std::uint16_t> told{kinds, kinds + count};
        const bool premultiplied =
            std::exchange(told[0], EXTRASAMPLE_ASSOCALPHA) == EXTRASAMPLE_ASSOCALPHA;
        TIFFSetField(tiff_.get(), TIFFTAG_EXTRASAMPLES, count, told.data());
        return premultiplied;
    }

    // Up to 16 bits, in any colour model. Rows stay in the order in which they are stored.
    void read_rgba(Image& image) {
        const Memory memory = allocate(pixel_count(image) * 4);
        auto* raster = static_cast<std::uint32_t*>(memory.get());
        if (TIFFReadRGBAImageOriented(tiff_.get(), static_cast<std::uint32_t>(image.width),
                                      static_cast<std::uint32_t>(image.height), raster,
                                      field<std::uint16_t>(TIFFTAG_ORIENTATION), 1) == 0) {
            refuse();
        }
        image.rgba.resize(pixel_count(image) * 4);
        for (std::size_t i = 0; i < image.rgba.size(); ++i)
            image.rgba[i] = static_cast<std::uint8_t>(raster[i / 4] >> (8 * (i % 4)));
    }

    // Floats and 32-bit integers, which height maps come in and libtiff does not convert.
    void read_wide(Image& image) {
        const std::size_t bytes = field<std::uint16_t>(TIFFTAG_BITSPERSAMPLE) / 8;
        const std::size_t samples = field<std::uint16_t>(TIFFTAG_SAMPLESPERPIXEL);
        const auto model = field<std::uint16_t>(TIFFTAG_PHOTOMETRIC);
        const bool grey = model == PHOTOMETRIC_MINISBLACK;
        const auto width = static_cast<std::size_t>(image.width);
        if ((bytes != 2 && bytes != 4) || (!grey && (model != PHOTOMETRIC_RGB || samples < 3)) ||
            TIFFIsTiled(tiff_.get()) != 0 ||
            TIFFScanlineSize64(tiff_.get()) != width * samples * bytes) {
            throw Error{fmt::format("{}: this kind of TIFF is not read; save it with 8 or 16 bits "
                                    "a channel, or as PNG",
                                    name_)};
        }
        const bool real = is_real();
        const Memory row = allocate(width * samples * bytes);
        const auto sample = [&](std::size_t i) {
            if (bytes == 2)
                return to_byte(glm::unpackHalf1x16(static_cast<std::uint16_t*>(row.get())[i]));
            const std::uint32_t bits = static_cast<std::uint32_t*>(row.get())[i];
            return to_byte(real ? glm::uintBitsToFloat(bits) : bits / double{0xFFFFFFFFU});
        };
        const std::size_t colors = grey ? 1 : 3;
        for (std::uint32_t y = 0; y < static_cast<std::uint32_t>(image.height); ++y) {
            if (TIFFReadScanline(tiff_.get(), row.get(), y, 0) < 0) refuse();
            for (std::size_t at = 0; at < width * samples; at += samples) {
                for (std::size_t c = 0; c < 3; ++c) image.rgba.push_back(sample(at + c % colors));
                image.rgba.push_back(samples > colors ? sample(at + colors) : 255);
            }
        }
    }

    // TIFF numbers the corner at which its rows start: 1 top left, 2 top right, 3 bottom right,
    // 4 bottom left. With 5 to 8 they start at the same corners and run upright.
    static Image oriented(Image stored, int orientation) {
        if (orientation <= 1) {
            flip_rows(stored);
            return stored;
        }
        const bool upright = orientation > 4;
        const int corner = upright ? orientation - 4 : orientation;
        Image image = stored;
        if (upright) std::swap(image.width, image.height);
        for (int row = 0; row < stored.height; ++row) {
            for (int column = 0; column < stored.width; ++column) {
                const glm::ivec2 from = upright ? glm::ivec2{row, column} : glm::ivec2{column, row};
                const int x = corner == 2 || corner == 3 ? image.width - 1 - from.x : from.x;
                const int y = corner <= 2 ? image.height - 1 - from.y : from.y;
                std::copy_n(pixel_at(stored, column, row), 4, pixel_at(image, x, y));
            }
        }
        return image;
    }

    TiffSource source_;
    std::string_view name_;
    std::unique_ptr<TIFF, decltype(&TIFFClose)> tiff_{nullptr, TIFFClose};
};

}  // namespace

Image decode_tiff(std::string_view bytes, std::string_view name) {
    return TiffReader{bytes, name}.decode();
}

}  // namespace phonglab
