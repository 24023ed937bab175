#include "phonglab/io/obj/chunk.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <span>

#include "phonglab/io/obj/wavefront_text.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

// Nearly every line of a file is plain, and these three read such a line without allocating. What
// they turn down goes the slow way, which knows the other spellings and says what is wrong.

// Numbers such as -1.25 or 3e-2, with spaces between. Returns those read, or none.
std::span<const double> plain_numbers(std::string_view text, std::span<double> room) {
    std::size_t count = 0;
    while (!text.empty()) {
        const std::optional<double> value = take_number(text);
        if (!value || std::abs(*value) >= largest_coordinate || count == room.size()) return {};
        room[count++] = *value;
        if (!text.empty() && !is_blank(text.front())) return {};
        while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
    }
    return room.first(count);
}

// An index of up to nine digits, which `at` moves past. 0 if there is none.
int plain_index(const char*& at, const char* end) {
    const bool negative = at != end && *at == '-';
    at += negative ? 1 : 0;
    int index = 0;
    for (int digits = 0; digits < 9 && at != end && is_digit(*at); ++digits)
        index = 10 * index + (*at++ - '0');
    return negative ? -index : index;
}

// Corners of the forms 1, 1/2, 1//3 and 1/2/3, which are added to `corners`.
bool plain_corners(std::string_view text, std::vector<glm::ivec3>& corners) {
    const char* const end = text.data() + text.size();
    for (const char* at = text.data(); at != end;) {
        glm::ivec3& corner = corners.emplace_back(0);
        for (int field = 0;; ++field, ++at) {
            const bool no_uv = field == 1 && at != end && *at == '/';
            corner[field] = plain_index(at, end);
            if (corner[field] == 0 && !no_uv) return false;
            if (at == end || is_blank(*at)) break;
            if (*at != '/' || field == 2) return false;
        }
        while (at != end && is_blank(*at)) ++at;
    }
    return true;
}

// How programs print what is not a number, infinite or vast, as opposed to a slip of the pen.
bool spells_no_number(std::string_view word) {
    const std::string text = lower(word);
    return contains(text, "nan") || contains(text, "inf") || contains(text, ".#") ||
           (!text.empty() && text.find_first_not_of("0123456789+-.e") == std::string::npos &&
            to_number(text.substr(0, text.find('e'))));
}

class ChunkParser {
public:
    ChunkParser(std::string_view text, ObjChunk& chunk) : statements_{text}, chunk_{chunk} {}

    void parse() {
        while (!chunk_.error && statements_.next()) read_statement();
        chunk_.lines = statements_.lines_read();
    }

private:
    void fail(const std::string& why) {
        chunk_.error = Remark{statements_.line,
                              statements_.unfinished() ? why + "; the file is cut short" : why};
    }

    void warn(const std::string& kind, std::string text) {
        chunk_.warnings.try_emplace(kind, Remark{statements_.line, std::move(text)});
    }

    void read_statement() {
        const std::string_view keyword = statements_.keyword;
        if (keyword == "#") return read_comment();
        if (keyword == "v") {
            read_position();
        } else if (keyword == "vt") {
            const std::span<const double> uv = numbers_or_zero(1, "took the UV as 0");
            chunk_.uvs.emplace_back(uv[0], uv.size() > 1 ? uv[1] : 0);
        } else if (keyword == "vn") {
            const std::span<const double> n = numbers_or_zero(3, "ignored that normal");
            chunk_.normals.emplace_back(n[0], n[1], n[2]);
        } else if (keyword == "f" || keyword == "fo") {
            read_face();
        } else if (keyword == "usemtl" || keyword == "mtllib" || keyword == "s") {
            chunk_.switches.push_back({chunk_.faces.size(), statements_.line, statements_.keyword,
                                       std::string{statements_.arguments}});
        } else if (keyword == "g" || keyword == "o") {
            // Groups and objects change nothing that is drawn.
        } else if (keyword.size() > 1 && contains("vf", keyword.substr(0, 1)) &&
                   (is_digit(keyword[1]) || keyword[1] == '-') && !chunk_.positions.empty()) {
            // Skipping a vertex would shift every index after it.
            fail(fmt::format("\"{}\" lacks a space after \"{}\"", excerpt(keyword), keyword[0]));
        } else if (is_one_of(keyword, "l p curv curv2 surf")) {
            if (chunk_.undrawn != "lines")
                chunk_.undrawn = keyword == "l" ? "lines" : keyword == "p" ? "points" : "curves";
            warn("lines",
                 "lines, points and curves are not drawn; convert them to a mesh to see them");
        } else if (!is_one_of(
                       keyword,
                       "vp cstype deg bmat step parm trim hole scrv sp end con mg bevel "
                       "c_interp d_interp lod usemap maplib shadow_obj trace_obj ctech stech")) {
            warn("unknown", fmt::format("skipped \"{}\", which is not OBJ", excerpt(keyword)));
            ++chunk_.unknown_statements;
            return;
        }
        ++chunk_.known_statements;
    }

    // The statement's numbers, if there are `least` or more and all are usable. They last until
    // the next call.
    std::span<const double> numbers(std::size_t least) {
        const std::span<const double> plain = plain_numbers(statements_.arguments, plain_);
        if (plain.size() >= least) return plain;
        cleaned_ = clean_numbers(statements_.arguments);
        if (cleaned_.decimal_comma) warn("comma", "took the commas in numbers as decimal points");
        if (!cleaned_.first_bad.empty() || cleaned_.values.size() < least) return {};
        return cleaned_.values;
    }

    // Why numbers() gave none.
    [[nodiscard]] std::string fault(std::size_t least) const {
        if (!cleaned_.first_bad.empty())
            return fmt::format("\"{}\" is not a usable number", excerpt(cleaned_.first_bad));
        return fmt::format("\"{}\" needs {} numbers and has {}", statements_.keyword, least,
                           cleaned_.values.size());
    }

    std::span<const double> numbers_or_zero(std::size_t least, std::string_view instead) {
        if (const std::span<const double> read = numbers(least); !read.empty()) return read;
        if (statements_.unfinished() && cleaned_.first_bad.empty()) fail(fault(least));
        warn(statements_.keyword, fmt::format("{}; {}", fault(least), instead));
        static constexpr std::array<double, 3> zeros{};
        return zeros;
    }

    void read_position() {
        std::span<const double> v = numbers(3);
        if (v.empty()) {
            if (cleaned_.values.size() < 3 || !spells_no_number(cleaned_.first_bad))
                return fail(fault(3));
            if (cleaned_.before_bad < 3) {
                chunk_.unusable.push_back({static_cast<std::uint32_t>(chunk_.positions.size()),
                                           static_cast<std::uint32_t>(statements_.line),
                                           cleaned_.first_bad});
            }
            v = std::span{cleaned_.values}.first(3);
        }
        if (v.size() >= 6) {
            chunk_.colors.emplace_back(v[3], v[4], v[5]);
            chunk_.colored.push_back(static_cast<std::uint32_t>(chunk_.positions.size()));
        }
        if (v.size() == 5) warn("five", "a vertex has 5 numbers; took the first three");
        chunk_.positions.emplace_back(v[0], v[1], v[2]);
    }

    // "#MRGB" is followed by eight hexadecimal digits for each vertex: mask, red, green and blue.
    void read_comment() {
        std::string_view text = statements_.arguments;
        if (take_word(text) != "MRGB") return;
        text = trimmed(text);
        if (text.find_first_not_of("0123456789abcdefABCDEF") != std::string_view::npos) return;
        if (chunk_.paint.empty() || chunk_.paint.back().positions_before != chunk_.positions.size())
            chunk_.paint.push_back({chunk_.positions.size()});
        for (; text.size() >= 8; text.remove_prefix(8)) {
            std::uint32_t mrgb = 0;
            std::from_chars(text.data(), text.data() + 8, mrgb, 16);
            const glm::uvec3 bytes = glm::uvec3{mrgb >> 16U, mrgb >> 8U, mrgb} & 255U;
            chunk_.paint.back().colors.push_back(glm::vec3{bytes} / 255.0F);
        }
    }

    // Position, UV and normal, with 0 for what is absent; or nothing if the word is no corner.
    std::optional<glm::ivec3> clean_corner(std::string_view word) {
        const std::vector<std::string_view> fields = split(word, '/');
        glm::ivec3 indices{0};
        if (fields.size() > 3) return {};
        for (std::size_t i = 0; i < fields.size(); ++i) {
            if (i > 0 && fields[i].empty()) continue;
            const std::optional<double> index = to_number(fields[i]);
            if (!index || *index != std::floor(*index) || std::abs(*index) > 2e9) return {};
            indices[static_cast<int>(i)] = static_cast<int>(*index);
            if (i > 0 && *index == 0)
                warn("zero", "index 0 names no UV or normal; took it as absent");
        }
        return indices;
    }

    void clean_corners(std::string_view arguments) {
        const std::string text = with_plain_signs(arguments.substr(0, arguments.find('#')));
        const std::vector<std::string_view> words = words_of(text);
        for (const std::string_view word : words) {
            const std::optional<glm::ivec3> corner = clean_corner(word);
            if (!corner) return fail(fmt::format("\"{}\" is not a face's corner", excerpt(word)));
            chunk_.corners.push_back(*corner);
        }
        if (statements_.unfinished() && stops_early(words)) fail("the last face is incomplete");
    }

    void read_face() {
        const std::size_t first = chunk_.corners.size();
        if (statements_.unfinished() || !plain_corners(statements_.arguments, chunk_.corners)) {
            chunk_.corners.resize(first);
            clean_corners(statements_.arguments);
        }
        const std::size_t count = chunk_.corners.size() - first;
        if (count < 3) {
            chunk_.corners.resize(first);
            return warn("short", "skipped a face with fewer than 3 corners");
        }
        const glm::ivec3 counts{chunk_.positions.size(), chunk_.uvs.size(), chunk_.normals.size()};
        if (chunk_.seen.empty() || chunk_.seen.back().counts != counts)
            chunk_.seen.push_back({chunk_.faces.size(), counts});
        chunk_.faces.push_back(
            {static_cast<std::uint32_t>(count), static_cast<std::uint32_t>(statements_.line)});
        chunk_.triangles += count - 2;
    }

    static bool stops_early(const std::vector<std::string_view>& corners) {
        if (corners.size() < 3) return true;
        const std::string_view last = corners.back();
        const std::string_view before = corners[corners.size() - 2];
        return std::ranges::count(last, '/') < std::ranges::count(before, '/') ||
               (last.ends_with('/') && !before.ends_with('/'));
    }

    Statements statements_;
    ObjChunk& chunk_;
    std::array<double, 7> plain_{};  // x y z, then w or r g b a
    Numbers cleaned_;
};

}  // namespace

ObjChunk parse_obj_chunk(std::string_view text, ObjChunk& scratch) {
    const ObjChunk empty;
    scratch = empty;  // a copy, unlike a move, leaves the vectors their memory
    ChunkParser{text, scratch}.parse();
    return scratch;
}

}  // namespace phonglab
