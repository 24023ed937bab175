#include "phonglab/io/disk.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <list>
#include <random>
#include <thread>

#include "phonglab/error.hpp"
#include "phonglab/io/system.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

Error unwritable(const fs::path& path, std::string_view why) {
    return Error{fmt::format("{}: cannot be written: {}", utf8(path), why)};
}

// An editor that is saving, or a virus scanner, lets go within moments.
bool stays_held(const fs::path& file, Access access) {
    for (int tries = 0; tries < 20; ++tries) {
        if (!is_held(file, access)) return false;
        std::this_thread::sleep_for(std::chrono::milliseconds{50});
    }
    return true;
}

std::error_code write_bytes(const fs::path& path, std::string_view bytes) {
    errno = 0;
    std::ofstream out{path, std::ios::binary};
    out.write(bytes.data(), std::ssize(bytes));
    out.close();
    if (out) return {};
    return {errno != 0 ? errno : EIO, std::generic_category()};
}

// A file's next contents, kept beside it under another name until they take its place.
class Replacement {
public:
    explicit Replacement(fs::path path) : path_{std::move(path)} {}
    Replacement(const Replacement&) = delete;
    Replacement& operator=(const Replacement&) = delete;
    ~Replacement() {
        std::error_code ignored;
        if (!draft_.empty()) fs::remove(draft_, ignored);
    }

    void write(std::string_view bytes) {
        std::error_code ignored;
        const fs::file_status old = fs::status(path_, ignored);
        // A pipe or a device cannot be replaced, only written to.
        if (fs::is_other(old)) return check(write_bytes(path_, bytes));
        target_ = fs::exists(old) ? resolved(path_) : path_;
        draft_ = target_.parent_path() / fmt::format(".phonglab-{:08x}", std::random_device{}());
        check(write_bytes(draft_, bytes));
        if (fs::exists(old)) fs::permissions(draft_, old.permissions(), ignored);
    }

    void commit() const {
        if (!draft_.empty()) check(replace_file(draft_, target_));
    }

private:
    void check(std::error_code failure) const {
        if (failure) throw unwritable(path_, failure.message());
    }

    fs::path path_;
    fs::path target_;
    fs::path draft_;
};

}  // namespace

std::string extension_of(const fs::path& path) {
    return lower(utf8(path.extension()));
}

std::string relative_name(const fs::path& file, const fs::path& folder) {
    const fs::path whole = anchored(file);
    const fs::path base = anchored(folder / "x").parent_path();
    const fs::path relative = share_a_root(whole, base) ? whole.lexically_relative(base) : "";
    return utf8(relative.empty() ? whole : relative);
}

bool is_file(const fs::path& path) {
    std::error_code ignored;
    return fs::is_regular_file(path, ignored);
}

bool same_file(const fs::path& a, const fs::path& b) {
    std::error_code ignored;
    return fs::equivalent(a, b, ignored);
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
    if (stays_held(path, Access::read))
        throw refuse("cannot be read: another program has locked it; close it there");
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

bool is_read_only(const fs::path& path) {
    std::error_code ignored;
    return is_file(path) &&
           (fs::status(path, ignored).permissions() & fs::perms::owner_write) == fs::perms::none;
}

void check_writable(const fs::path& path) {
    std::error_code ignored;
    const fs::file_status status = fs::status(path, ignored);
    if (fs::is_directory(status)) throw unwritable(path, "it is a folder");
    if (!fs::is_regular_file(status)) return;
    if (stays_held(path, Access::replace))
        throw unwritable(path,
                         "another program has it open; close it there, or choose another name");
    // Renaming over a file asks leave of its folder alone, so the file itself is asked here.
    if (is_read_only(path) || !std::ofstream{path, std::ios::app})
        throw unwritable(path, "it is read-only; choose another name, or make it writable");
}

void write_file(const fs::path& path, std::string_view bytes) {
    write_files({{path, bytes}});
}

void write_files(const std::map<fs::path, std::string_view>& files) {
    for (const auto& [path, bytes] : files) check_writable(path);
    std::list<Replacement> replacements;
    for (const auto& [path, bytes] : files) replacements.emplace_back(path).write(bytes);
    for (const Replacement& replacement : replacements) replacement.commit();
}

// FNV-1a, by Fowler, Noll and Vo.
std::uint64_t fingerprint(std::string_view bytes) {
    std::uint64_t hash = 0xCBF29CE484222325;
    for (const char c : bytes) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3;
    return hash;
}

std::uint64_t little_endian(std::string_view bytes, std::size_t at, std::size_t size) {
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < size && at + i < bytes.size(); ++i) {
        value |= std::uint64_t{static_cast<unsigned char>(bytes[at + i])} << (8 * i);
    }
    return value;
}

}  // namespace phonglab
