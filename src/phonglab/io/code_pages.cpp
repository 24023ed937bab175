#include "phonglab/io/code_pages.hpp"

#include <algorithm>
#include <optional>

#ifdef _WIN32
#include <windows.h>
#else
#include <iconv.h>
#endif

#include "phonglab/io/disk.hpp"

namespace phonglab {
namespace {

// None if the bytes do not fit the code page, or the system lacks it.
std::optional<std::string> from_code_page(std::string bytes, unsigned number) {
#ifdef _WIN32
    std::wstring wide(bytes.size(), L'\0');
    const int size = static_cast<int>(bytes.size());
    const int length =
        MultiByteToWideChar(number, MB_ERR_INVALID_CHARS, bytes.data(), size, wide.data(), size);
    if (length == 0) return {};
    return utf8(wide.substr(0, static_cast<std::size_t>(length)));
#else
    // Every iconv knows 936 as GBK, and not all by its number.
    const std::string name = number == 936 ? "GBK" : "CP" + std::to_string(number);
    iconv_t converter = iconv_open("UTF-8", name.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1) return {};
    std::string text(3 * bytes.size(), '\0');
    char* in = bytes.data();
    char* out = text.data();
    std::size_t left = bytes.size();
    std::size_t room = text.size();
    iconv(converter, &in, &left, &out, &room);
    iconv_close(converter);
    if (left > 0) return {};
    return text.substr(0, text.size() - room);
#endif
}

}  // namespace

std::vector<std::string> code_page_readings(std::string_view bytes) {
    std::vector<std::string> readings;
    if (std::ranges::all_of(bytes, [](char c) { return static_cast<unsigned char>(c) < 0x80; }))
        return readings;
    // GBK, Shift JIS, Korean, Big5, Cyrillic, Central European, Western
    for (const unsigned number : {936U, 932U, 949U, 950U, 1251U, 1250U, 1252U}) {
        if (std::optional<std::string> text = from_code_page(std::string{bytes}, number))
            readings.push_back(std::move(*text));
    }
    return readings;
}

}  // namespace phonglab
