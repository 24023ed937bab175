#include "phonglab/io/obj/chunk.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <istream>

#include "phonglab/io/obj/wavefront_text.hpp"
#include "phonglab/io/text.hpp"
#include "tinyobj.hpp"

namespace phonglab {
namespace {

const char* past_digits(const char* at, const char* end) {
    while (at != end && is_digit(*at)) ++at;
    return at;
}

// How many numbers there are, if all are plain decimals such as -1.25; otherwise 0. Nearly every
// line passes this, and then needs no cleaning.
std::size_t count_plain_numbers(std::string_view text) {
    std::size_t count = 0;
    const char* const end = text.data() + text.size();
    for (const char* at = text.data(); at != end; ++count) {
        const char* const digits = *at == '-' ? at + 1 : at;
        at = past_digits(digits, end);
        if (at == digits || at - digits > 20) return 0;
        if (at != end && *at == '.') at = past_digits(at + 1, end);
        if (end - at >= 4 && at[0] == 'e' && at[1] == '-' && is_digit(at[2]) && is_digit(at[3]))
            at += 4;
        if (at != end && *at != ' ') return 0;
        while (at != end && *at == ' ') ++at;
    }
    return count;
}

// Likewise for corners of the forms 1, 1/2, 1//3 and 1/2/3.
std::size_t count_plain_corners(std::string_view text) {
    std::size_t count = 0;
    const char* const end = text.data() + text.size();
    for (const char* at = text.data(); at != end; ++count) {
        for (int field = 0;; ++field, ++at) {
            const char* const digits = at != end && *at == '-' ? at + 1 : at;
            const bool no_uv = field == 1 && at != end && *at == '/';
            at = past_digits(digits, end);
            if (!no_uv && (at == digits || at - digits > 9 || *digits == '0')) return 0;
            if (at == end || *at == ' ') break;
            if (*at != '/' || field == 2) return 0;
        }
        while (at != end && *at == ' ') ++at;
    }
    return count;
}

// Scanners and mesh tools write corners as 7/7/7. If all are like that, puts just the 7s into
// `shorter`, which leaves a third as much to parse.
bool shorten_corners(std::string_view text, std::string& shorter) {
    shorter.clear();
    while (!text.empty()) {
        const std::size_t digits = text.find('/');
        if (digits > 9 || text.size() < 3 * digits + 2) return false;
        const std::size_t end = 3 * digits + 2;
        // A corner repeats itself exactly if it matches itself moved along by one field.
        if (text.substr(0, 2 * digits + 1) != text.substr(digits + 1, 2 * digits + 1)) return false;
        if ((end < text.size() && text[end] != ' ') || contains(text.substr(0, digits), " "))
            return false;
        shorter.append(text, 0, digits) += ' ';
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return true;
}

bool is_one_of(std::string_view word, std::string_view list) {
    const std::vector<std::string_view> words = words_of(list);
    return std::ranges::find(words, word) != words.end();
}

class Cleaner {
public:
    Cleaner(std::string_view text, std::string& scratch, ObjChunk& chunk)
        : geometry{scratch}, statements_{text}, chunk_{chunk} {
        geometry.clear();
        geometry.reserve(text.size() + 1);
        while (!chunk_.error && statements_.next()) clean_statement();
        chunk_.lines = statements_.lines_read();
    }

    std::string& geometry;  // only v, vt, vn and f, in their plainest form
    std::string colors;     // as v statements, which is how the callbacks will pass them on

private:
    void fail(const std::string& why) {
        chunk_.error = Remark{statements_.line,
                              statements_.unfinished() ? why + "; the file is cut short" : why};
    }

    void warn(const std::string& kind, std::string text) {
        chunk_.warnings.try_emplace(kind, Remark{statements_.line, std::move(text)});
    }

    void emit(std::string_view arguments) {
        geometry.append(statements_.keyword).append(1, ' ').append(arguments) += '\n';
    }

    void clean_statement() {
        const std::string_view keyword = statements_.keyword;
        if (keyword == "#") return;
        if (keyword == "v") {
            clean_vertex(0, 3);
        } else if (keyword == "vt") {
            clean_vertex(1, 1);
        } else if (keyword == "vn") {
            clean_vertex(2, 3);
        } else if (keyword == "f" || keyword == "fo") {
            clean_face();
        } else if (keyword == "usemtl" || keyword == "mtllib" || keyword == "s") {
            chunk_.switches.push_back({chunk_.faces.size(), statements_.line, statements_.keyword,
                                       std::string{statements_.arguments}});
        } else if (keyword == "g" || keyword == "o") {
            // Groups and objects change nothing that is drawn.
        } else if (keyword.size() > 1 && contains("vf", keyword.substr(0, 1)) &&
                   (is_digit(keyword[1]) || keyword[1] == '-') && counts_[0] > 0) {
            // Skipping a vertex would shift every index after it.
            fail(fmt::format("\"{}\" lacks a space after \"{}\"", excerpt(keyword), keyword[0]));
        } else if (is_one_of(keyword, "l p curv curv2 surf")) {
            warn("lines", "lines, points and curves are not drawn");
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

    // `list` is 0 for a position, 1 for a UV and 2 for a normal.
    void clean_vertex(int list, std::size_t least) {
        ++counts_[list];
        const std::size_t plain = count_plain_numbers(statements_.arguments);
        if (plain >= least && plain <= 4) return emit(statements_.arguments);

        const Numbers numbers = clean_numbers(statements_.arguments);
        if (numbers.decimal_comma) warn("comma", "took the commas in numbers as decimal points");
        const std::vector<std::string>& words = numbers.words;
        if (!numbers.first_bad.empty() || words.size() < least) {
            const std::string why =
                numbers.first_bad.empty()
                    ? fmt::format("\"{}\" needs {} numbers and has {}", statements_.keyword, least,
                                  words.size())
                    : fmt::format("\"{}\" is not a usable number", excerpt(numbers.first_bad));
            if (list == 0 || (statements_.unfinished() && numbers.first_bad.empty()))
                return fail(why);
            warn(statements_.keyword,
                 why + (list == 1 ? "; took the UV as 0" : "; ignored that normal"));
            return emit("0 0 0");
        }
        emit(fmt::format("{}", fmt::join(words, " ")));
        if (list == 0 && words.size() >= 6) {
            colors += fmt::format("v {} {} {}\n", words[3], words[4], words[5]);
            chunk_.colored.push_back(static_cast<std::uint32_t>(counts_[0] - 1));
        } else if (list == 0 && words.size() == 5) {
            warn("five", "a vertex has 5 numbers; took the first three");
        }
    }

    // The corner as v/vt/vn with 0 for what is absent, or nothing if it is no corner.
    std::optional<std::string> clean_corner(std::string_view word) {
        const std::vector<std::string_view> fields = split(word, '/');
        std::array<long, 3> indices{};
        if (fields.size() > 3) return {};
        for (std::size_t i = 0; i < fields.size(); ++i) {
            if (i > 0 && fields[i].empty()) continue;
            const std::optional<double> index = to_number(fields[i]);
            if (!index || *index != std::floor(*index) || std::abs(*index) > 2e9) return {};
            indices.at(i) = static_cast<long>(*index);
            if (i > 0 && *index == 0)
                warn("zero", "index 0 names no UV or normal; took it as absent");
        }
        return fmt::format("{} ", fmt::join(indices, "/"));
    }

    void clean_face() {
        statements_.keyword.resize(1);
        std::string_view corners = statements_.arguments;
        std::string cleaned;
        std::size_t count = !statements_.unfinished() && shorten_corners(corners, shorter_)
                                ? count_plain_corners(shorter_)
                                : 0;
        const bool one_index = count > 0;
        if (one_index) corners = shorter_;
        if (!one_index && !statements_.unfinished()) count = count_plain_corners(corners);
        if (count == 0) {
            const std::string text = with_plain_signs(corners.substr(0, corners.find('#')));
            const std::vector<std::string_view> words = words_of(text);
            for (const std::string_view word : words) {
                const std::optional<std::string> corner = clean_corner(word);
                if (!corner)
                    return fail(fmt::format("\"{}\" is not a face's corner", excerpt(word)));
                cleaned += *corner;
            }
            count = words.size();
            corners = cleaned;
            if (statements_.unfinished() && stops_early(words))
                return fail("the last face is incomplete");
        }
        if (count < 3) return warn("short", "skipped a face with fewer than 3 corners");
        if (chunk_.seen.empty() || chunk_.seen.back().counts != counts_) {
            chunk_.seen.push_back({chunk_.faces.size(), counts_});
        }
        chunk_.faces.push_back({static_cast<std::uint32_t>(count),
                                static_cast<std::uint32_t>(statements_.line), one_index});
        chunk_.triangles += count - 2;
        emit(corners);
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
    glm::ivec3 counts_{0};
    std::string shorter_;
};

struct MemoryBuffer : std::streambuf {
    explicit MemoryBuffer(std::string& text) {
        setg(text.data(), text.data(), text.data() + text.size());
    }
};

// The callback reader leaves indices and faces as written, which its other readers do not.
void run_tinyobj(std::string& text, const tinyobj::callback_t& callbacks, ObjChunk& chunk) {
    MemoryBuffer buffer{text};
    std::istream in{&buffer};
    tinyobj::LoadObjWithCallback(in, callbacks, &chunk);
}

ObjChunk& chunk_of(void* chunk) {
    return *static_cast<ObjChunk*>(chunk);
}

}  // namespace

ObjChunk parse_obj_chunk(std::string_view text, std::string& scratch) {
    ObjChunk chunk;
    Cleaner clean{text, scratch, chunk};
    if (chunk.error) return chunk;

    tinyobj::callback_t geometry;
    geometry.vertex_cb = [](void* c, double x, double y, double z, double) {
        chunk_of(c).positions.emplace_back(x, y, z);
    };
    geometry.texcoord_cb = [](void* c, double u, double v, double) {
        chunk_of(c).uvs.emplace_back(u, v);
    };
    geometry.normal_cb = [](void* c, double x, double y, double z) {
        chunk_of(c).normals.emplace_back(x, y, z);
    };
    geometry.index_cb = [](void* c, tinyobj::index_t* corners, int count) {
        for (const tinyobj::index_t* at = corners; at != corners + count; ++at) {
            chunk_of(c).corners.emplace_back(at->vertex_index, at->texcoord_index,
                                             at->normal_index);
        }
    };
    chunk.corners.reserve(chunk.triangles + 2 * chunk.faces.size());
    run_tinyobj(clean.geometry, geometry, chunk);

    tinyobj::callback_t colors;
    colors.vertex_cb = [](void* c, double r, double g, double b, double) {
        chunk_of(c).colors.emplace_back(r, g, b);
    };
    run_tinyobj(clean.colors, colors, chunk);
    return chunk;
}

}  // namespace phonglab
