#include "phonglab/io/fbx/records.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>

#include "phonglab/error.hpp"
#include "phonglab/io/disk.hpp"
#include "phonglab/io/fbx/spellings.hpp"
#include "phonglab/io/limits.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab::fbx {
namespace {

std::vector<double> numbers_in_text(std::string_view list) {
    std::vector<double> numbers;
    while (!trimmed(list).empty()) {
        const std::size_t end = std::min(list.find(','), list.size());
        numbers.push_back(Field{'T', trimmed(list.substr(0, end))}.number());
        list.remove_prefix(std::min(end + 1, list.size()));
    }
    return numbers;
}

// An array starts with its count, whether it is compressed, and its length in the file.
std::string unpacked_array(std::string_view array, std::size_t item_size) {
    const std::uint64_t count = little_endian(array, 0, 4);
    const std::uint64_t size = count * item_size;
    const std::string_view stored = array.substr(12);
    if (size == 0) return {};
    if (little_endian(array, 4, 4) == 0 && size == stored.size()) return std::string{stored};
    constexpr std::uint64_t best_ratio = 1032;  // of zlib's compression
    if (count * sizeof(double) >= limits::model_bytes || size > best_ratio * stored.size())
        throw Error{"it is damaged: an array is longer than its bytes allow"};
    std::string bytes(static_cast<std::size_t>(size), '\0');
    auto length = static_cast<uLongf>(size);
    uncompress(reinterpret_cast<Bytef*>(bytes.data()), &length,
               reinterpret_cast<const Bytef*>(stored.data()), static_cast<uLong>(stored.size()));
    if (length != size) throw Error{"it is damaged: an array cannot be unpacked"};
    return bytes;
}

// Such as 7400 for FBX 7.4, or 0 if the text does not say.
double version_in_text(std::string_view text) {
    text = text.substr(0, 1U << 16U);
    if (const std::size_t at = text.find("FBXVersion:"); at != std::string_view::npos) {
        text.remove_prefix(at + 11);
        return to_number(take_word(text)).value_or(0);
    }
    if (!text.starts_with("; FBX ")) return 0;
    text.remove_prefix(6);
    return std::round(1000 * take_number(text).value_or(0));
}

void check_fbx_version(double version) {
    if (version == 0 || version >= 7100) return;
    throw Error{fmt::format("it is FBX {:.1f} (version {}), and phonglab reads 7.1 and later. "
                            "Convert it with Autodesk's free FBX Converter, or open it in the "
                            "program that made it and export it as binary FBX 7 or as OBJ",
                            version / 1000, version)};
}

}  // namespace

double Field::number() const {
    const std::uint64_t bits = little_endian(bytes, 0, 8);
    switch (type) {
        case 'B':
        case 'C': return static_cast<double>(bits);
        case 'Y': return static_cast<std::int16_t>(bits);
        case 'I': return static_cast<std::int32_t>(bits);
        case 'L': return static_cast<double>(static_cast<std::int64_t>(bits));
        case 'F': return std::bit_cast<float>(static_cast<std::uint32_t>(bits));
        case 'D': return std::bit_cast<double>(bits);
        default: return to_number(bytes).value_or(std::nan(""));
    }
}

std::int64_t Field::id() const {
    auto id = static_cast<std::int64_t>(little_endian(bytes, 0, 8));
    if (type == 'T') std::from_chars(bytes.data(), bytes.data() + bytes.size(), id);
    return id;
}

Field Record::field(std::size_t index) const {
    return index < fields.size() ? fields[index] : Field{};
}

const Record& Record::child(std::string_view wanted) const {
    static const Record none;
    const auto found = std::ranges::find(children, wanted, &Record::name);
    return found == children.end() ? none : *found;
}

std::vector<double> Record::numbers() const {
    const Field array = field(0);
    if (array.type == 'T') return numbers_in_text(child("a").field(0).bytes);
    if (!is_array_type(array.type)) return {};
    const auto item_type = static_cast<char>(array.type - 'a' + 'A');
    const std::size_t size = size_of_type(item_type);
    const std::string bytes = unpacked_array(array.bytes, size);
    std::vector<double> numbers(bytes.size() / size);
    for (std::size_t i = 0; i < numbers.size(); ++i)
        numbers[i] = Field{item_type, std::string_view{bytes}.substr(i * size, size)}.number();
    return numbers;
}

Record read_records(std::string_view bytes) {
    if (!bytes.starts_with("Kaydara FBX Binary")) {
        check_fbx_version(version_in_text(bytes));
        return text_records(bytes);
    }
    const bool big_endian = little_endian(bytes, 22, 1) == 1;
    const std::uint64_t version =
        big_endian ? little_endian(bytes, 25, 1) << 8U | little_endian(bytes, 26, 1)
                   : little_endian(bytes, 23, 4);
    check_fbx_version(static_cast<double>(version));
    if (big_endian) throw Error{"it is big-endian FBX, which is not read; export it again"};
    return binary_records(bytes, version >= 7500 ? 8 : 4);
}

}  // namespace phonglab::fbx
