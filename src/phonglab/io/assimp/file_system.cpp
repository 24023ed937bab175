#include "phonglab/io/assimp/file_system.hpp"

#include <assimp/MemoryIOWrapper.h>

#include <algorithm>

#include "phonglab/io/assimp/ply_body.hpp"
#include "phonglab/io/assimp/ply_header.hpp"
#include "phonglab/io/encoding.hpp"
#include "phonglab/io/limits.hpp"
#include "phonglab/io/model_readers.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

std::string first_bytes(const fs::path& file, std::size_t count) {
    std::string bytes(count, '\0');
    std::ifstream in = open_file(file, limits::model_bytes);
    bytes.resize(static_cast<std::size_t>(in.read(bytes.data(), std::ssize(bytes)).gcount()));
    return bytes;
}

std::optional<std::string> respelt_ply(const fs::path& file, bool converted) {
    std::optional<std::string> bytes;
    if (converted) bytes = read_text(file);
    const std::optional<PlyHeader> header =
        safer_ply_header(bytes ? *bytes : first_bytes(file, longest_ply_header));
    if (!header) return bytes;
    if (!bytes) bytes = read_file(file, limits::model_bytes);
    bytes->replace(0, header->replaces, header->text);
    return bytes;
}

std::optional<std::string> respelt_stl(const fs::path& file, bool converted) {
    const std::uint64_t size = fs::file_size(file);
    const std::string start = first_bytes(file, 512);
    // A binary STL starts with any 80 bytes, so its size decides before a byte-order mark does.
    const std::uint64_t needed = binary_stl_size(start);
    if (size == needed) return {};
    if (size > needed && size - needed < 50 && needed > 84)
        return read_file(file, limits::model_bytes).substr(0, static_cast<std::size_t>(needed));
    const bool capitals = is_text_stl(start, size) && trimmed(start).starts_with("SOLID");
    return converted || capitals ? std::optional{lower(read_text(file))} : std::nullopt;
}

}  // namespace

std::optional<std::string> respelt(const fs::path& file) {
    std::ifstream in = open_file(file, limits::model_bytes);
    const bool converted = TextReader{in}.converts();
    if (extension_of(file) == ".ply") return respelt_ply(file, converted);
    if (extension_of(file) == ".stl") return respelt_stl(file, converted);
    return converted ? std::optional{read_text(file)} : std::nullopt;
}

Assimp::IOStream* AssimpFiles::Open(const char* name, const char* mode) {
    fs::path file = anchored(path_from_utf8(name));
    if (stand_in_ && file == reads_.front()) {
        return new Assimp::MemoryIOStream{reinterpret_cast<const std::uint8_t*>(stand_in_->data()),
                                          stand_in_->size()};
    }
    if (!is_file(file)) {
        const fs::path folder = reads_.front().parent_path();
        const std::optional<Found> found = Finder{{folder}}.find(relative_name(file, folder));
        if (!found) return nullptr;
        file = found->file;
    }
    if (std::ranges::find(reads_, file) == reads_.end()) reads_.push_back(file);
    return disk_.Open(utf8(file).c_str(), mode);
}

}  // namespace phonglab
