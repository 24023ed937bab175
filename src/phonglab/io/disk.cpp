#include "phonglab/io/disk.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <random>

#include "phonglab/error.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

std::error_code write_bytes(const fs::path& path, std::string_view bytes) {
    errno = 0;
    std::ofstream out{path, std::ios::binary};
    out.write(bytes.data(), std::ssize(bytes));
    out.close();
    if (out) return {};
    return {errno != 0 ? errno : EIO, std::generic_category()};
}

std::error_code replace_file(const fs::path& path, std::string_view bytes) {
    std::error_code ignored;
    const fs::file_status old = fs::status(path, ignored);
    const fs::path target = fs::exists(old) ? fs::canonical(path, ignored) : path;  // through links
    const fs::path draft =
        target.parent_path() / fmt::format(".phonglab-{:08x}", std::random_device{}());
    std::error_code failure = write_bytes(draft, bytes);
    if (!failure && fs::exists(old)) fs::permissions(draft, old.permissions(), ignored);
    if (!failure) fs::rename(draft, target, failure);
    if (failure) fs::remove(draft, ignored);
    return failure;
}

}  // namespace

std::string utf8(const fs::path& path) {
    const std::u8string text = path.generic_u8string();
    return {text.begin(), text.end()};
}

fs::path path_from_utf8(std::string_view text) {
    return std::u8string{text.begin(), text.end()};
}

std::string extension_of(const fs::path& path) {
    return lower(utf8(path.extension()));
}

fs::path anchored(const fs::path& path) {
    std::error_code failure;
    const fs::path whole = fs::absolute(path, failure);
    if (failure) return path;
    // The folder is resolved so that ".." means what the system takes it to. The name is kept:
    // a link to a model looks for its textures beside the link.
    const fs::path folder = fs::weakly_canonical(whole.parent_path(), failure);
    return failure ? whole : folder / whole.filename();
}

std::string relative_name(const fs::path& file, const fs::path& folder) {
    const fs::path relative =
        anchored(file).lexically_relative(anchored(folder / "x").parent_path());
    return utf8(relative.empty() ? anchored(file) : relative);
}

bool is_file(const fs::path& path) {
    std::error_code ignored;
    return fs::is_regular_file(path, ignored);
}

std::ifstream open_file(const fs::path& path, std::uintmax_t limit) {
    const auto refuse = [&](std::string_view why) {
        return Error{fmt::format("{}: {}", utf8(path), why)};
    };
    std::error_code failure;
    const fs::file_status status = fs::status(path, failure);
    if (status.type() == fs::file_type::not_found) throw refuse("no such file");
    if (failure) throw refuse(failure.message());
    if (fs::is_directory(status)) throw refuse("this is a folder; name a file in it");
    if (!fs::is_regular_file(status)) throw refuse("not a regular file");
    if (const std::uintmax_t size = fs::file_size(path, failure); !failure && size > limit) {
        throw refuse(
            fmt::format("too large: {} MB, and the limit is {} MB", size >> 20U, limit >> 20U));
    }
    std::ifstream in{path, std::ios::binary};
    if (!in) throw refuse("cannot be read: " + std::generic_category().message(errno));
    return in;
}

std::string read_file(const fs::path& path, std::uintmax_t limit) {
    std::ifstream in = open_file(path, limit);
    std::string bytes(
        static_cast<std::size_t>(std::max<std::streamoff>(in.seekg(0, std::ios::end).tellg(), 0)),
        '\0');
    in.seekg(0).read(bytes.data(), std::ssize(bytes));
    if (!in) throw Error{utf8(path) + ": reading failed part of the way through"};
    return bytes;
}

void write_file(const fs::path& path, std::string_view bytes) {
    std::error_code ignored;
    // A pipe or a device cannot be replaced, only written to.
    const std::error_code failure =
        fs::is_other(path, ignored) ? write_bytes(path, bytes) : replace_file(path, bytes);
    if (failure)
        throw Error{fmt::format("{}: cannot be written: {}", utf8(path), failure.message())};
}

std::uint64_t little_endian(std::string_view bytes, std::size_t at, std::size_t size) {
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < size && at + i < bytes.size(); ++i) {
        value |= std::uint64_t{static_cast<unsigned char>(bytes[at + i])} << (8 * i);
    }
    return value;
}

}  // namespace phonglab
