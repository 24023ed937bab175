#include "phonglab/io/assimp/file_system.hpp"

#include <assimp/MemoryIOWrapper.h>

#include <algorithm>

#include "phonglab/io/encoding.hpp"
#include "phonglab/io/limits.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {

std::optional<std::string> respelt(const fs::path& file) {
    std::string start(84, '\0');
    open_file(file, limits::model_bytes).read(start.data(), std::ssize(start));
    const bool is_stl = extension_of(file) == ".stl";
    const std::uint64_t binary_size = 84 + 50 * little_endian(start, 80, 4);
    if (const std::uint64_t size = fs::file_size(file);
        is_stl && size >= binary_size && binary_size > 84 && size - binary_size < 50) {
        if (size == binary_size) return {};
        return read_file(file, limits::model_bytes)
            .substr(0, static_cast<std::size_t>(binary_size));
    }
    const bool marked = start.starts_with("\xEF\xBB\xBF") || start.starts_with("\xFF\xFE") ||
                        start.starts_with("\xFE\xFF");
    if (!marked && !(is_stl && trimmed(start).starts_with("SOLID") &&
                     !contains(start, std::string_view{"\0", 1})))
        return {};
    return is_stl ? lower(read_text(file)) : read_text(file);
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
    return DefaultIOSystem::Open(utf8(file).c_str(), mode);
}

}  // namespace phonglab
