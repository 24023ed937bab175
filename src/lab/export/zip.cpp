// The format is PKWARE's APPNOTE.TXT, section 4.3.
#include "lab/export/zip.hpp"

#include <zlib.h>

#include "lab/document/delivery.hpp"
#include "phonglab/error.hpp"

namespace phonglab {
namespace {

constexpr std::size_t largest_archive = 1U << 30U;

std::string field(std::size_t size, std::uint64_t value) {
    std::string bytes;
    for (std::size_t i = 0; i < size; ++i) bytes += static_cast<char>(value >> (8 * i));
    return bytes;
}

// What a file's own header and its entry in the directory both say.
std::string description_of(const std::string& name, const std::string& bytes) {
    constexpr unsigned version = 10;
    constexpr unsigned name_is_utf8 = 1U << 11U;
    constexpr unsigned stored = 0;
    constexpr unsigned first_day_of_1980 = 0x21U << 16U;
    const uLong check = crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
    return field(2, version) + field(2, name_is_utf8) + field(2, stored) +
           field(4, first_day_of_1980) + field(4, check) + field(4, bytes.size()) +
           field(4, bytes.size()) + field(2, name.size()) + field(2, 0);
}

}  // namespace

std::string zipped(const fs::path& folder) {
    const std::vector<fs::path> files = files_under(folder);
    std::string archive;
    std::string directory;
    for (const fs::path& file : files) {
        const std::string name = utf8(file.lexically_relative(folder.parent_path()));
        const std::string bytes = read_file(file, largest_archive);
        const std::string description = description_of(name, bytes);
        const std::string no_comment_or_attributes(10, '\0');
        directory.append("PK\1\2").append(field(2, 20)).append(description);
        directory.append(no_comment_or_attributes).append(field(4, archive.size())).append(name);
        archive.append("PK\3\4").append(description).append(name).append(bytes);
        if (archive.size() > largest_archive)
            throw Error{utf8(folder.filename()) + ": too large to pack; the limit is 1 GB"};
    }
    return archive + directory + "PK\5\6" + field(4, 0) + field(2, files.size()) +
           field(2, files.size()) + field(4, directory.size()) + field(4, archive.size()) +
           field(2, 0);
}

}  // namespace phonglab
