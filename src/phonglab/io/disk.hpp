#pragma once

#include <cstdint>
#include <filesystem>
#include <fstream>
#include <map>
#include <string>
#include <string_view>

namespace phonglab {

namespace fs = std::filesystem;

// Text in this program is UTF-8 on every platform; paths are native. These two convert.
std::string utf8(const fs::path& path);
fs::path path_from_utf8(std::string_view text);

// In lower case, with its dot.
std::string extension_of(const fs::path& path);

// An absolute path that still means the same file after the working directory changes.
fs::path anchored(const fs::path& path);

// How a file saved in `folder` should name `file`.
std::string relative_name(const fs::path& file, const fs::path& folder);

bool is_file(const fs::path& path);

// Whether both are there and are one file, by whatever links and spellings they are reached.
bool same_file(const fs::path& a, const fs::path& b);

// Throws unless this is a readable regular file of at most `limit` bytes.
std::ifstream open_file(const fs::path& path, std::uintmax_t limit);

std::string read_file(const fs::path& path, std::uintmax_t limit);

// Throws if `path` is a folder or a read-only file, even for a user whom the system would let by.
void check_writable(const fs::path& path);

// By its permission bits, which count for root too.
bool is_read_only(const fs::path& path);

// Writes beside the file and renames, so a failure leaves the old one untouched.
void write_file(const fs::path& path, std::string_view bytes);

// The same for several files. None is replaced until all have been written.
void write_files(const std::map<fs::path, std::string_view>& files);

// Tells contents apart, and is the same number on every machine.
std::uint64_t fingerprint(std::string_view bytes);

// The number stored at `at`, least significant byte first. Bytes past the end count as zero.
std::uint64_t little_endian(std::string_view bytes, std::size_t at, std::size_t size);

}  // namespace phonglab
