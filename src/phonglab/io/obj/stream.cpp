#include "phonglab/io/obj/stream.hpp"

#include <fmt/format.h>

#include <deque>
#include <future>

#include "phonglab/background.hpp"
#include "phonglab/error.hpp"
#include "phonglab/io/encoding.hpp"
#include "phonglab/io/limits.hpp"
#include "phonglab/io/model_readers.hpp"
#include "phonglab/io/obj/wavefront_text.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

constexpr std::size_t chunk_bytes = 1U << 20U;

// The length of the longest start of `text` that holds only whole statements.
std::size_t whole_statements(std::string_view text) {
    // A CR at the very end may be the first half of a CRLF.
    while (text.ends_with('\r')) text.remove_suffix(1);
    for (std::size_t end = text.find_last_of("\r\n"); end != std::string_view::npos;) {
        const std::size_t last = text.find_last_not_of("\r\n", end);
        if (last == std::string_view::npos) return end + 1;
        const std::size_t before = text.find_last_of("\r\n", last);
        if (!continues(text.substr(before + 1, last - before))) return end + 1;
        end = before;
    }
    return 0;
}

Error not_a_model(const fs::path& file, std::string_view start) {
    std::string_view what = mistaken_download(start);
    if (what.empty())
        what = contains(start.substr(0, 4096), std::string_view{"\0", 1})
                   ? "it is binary data"
                   : "it holds no OBJ statements";
    return Error{
        fmt::format("{}: not a model: {}. phonglab reads {}", utf8(file), what, model_formats)};
}

class ChunkSource {
public:
    explicit ChunkSource(const fs::path& file)
        : file_{file},
          in_{open_file(file, limits::model_bytes)},
          size_{fs::file_size(file)},
          reader_{in_} {}

    // Replaces `text`. False at the end of the file.
    bool next(std::string& text) {
        text = carried_;
        carried_.clear();
        while (reader_.read(text, std::max(chunk_bytes, text.size())) && !in_.eof()) {
            if (const std::size_t whole = whole_statements(text); whole > 0) {
                carried_ = text.substr(whole);
                text.resize(whole);
                break;
            }
            if (text.find_first_not_of('\0') == std::string::npos) throw not_a_model(file_, text);
            if (text.size() > limits::text_bytes) {
                throw Error{fmt::format("{}: not a model: it has a line of over {} MB", utf8(file_),
                                        limits::text_bytes >> 20U)};
            }
        }
        if (in_.bad()) throw Error{utf8(file_) + ": reading failed part of the way through"};
        return !text.empty();
    }

    double fraction_read() { return in_.eof() ? 1 : double(in_.tellg()) / double(size_); }

private:
    fs::path file_;
    std::ifstream in_;
    std::uintmax_t size_;
    TextReader reader_;
    std::string carried_;
};

}  // namespace

std::vector<ObjChunk> parse_obj_file(const fs::path& file, const Listener& listener) {
    ChunkSource source{file};
    const std::size_t at_once = std::max(std::thread::hardware_concurrency(), 1U) + std::size_t{1};
    // Used in turn: fresh memory for each chunk would cost a page fault every few dozen lines.
    struct Buffers {
        std::string text;
        ObjChunk scratch;
    };
    std::vector<Buffers> buffers(at_once + 1);
    std::size_t turn = 0;
    bool more = source.next(buffers[turn].text);
    const std::string start = buffers[turn].text.substr(0, 4096);
    std::deque<std::future<ObjChunk>> running;
    std::vector<ObjChunk> chunks;
    std::size_t lines = 0;
    std::size_t triangles = 0;
    while (more || !running.empty()) {
        if (more && running.size() < at_once) {
            running.push_back(std::async(in_background, [&own = buffers[turn]] {
                return parse_obj_chunk(own.text, own.scratch);
            }));
            turn = (turn + 1) % buffers.size();
            more = source.next(buffers[turn].text);
            continue;
        }
        const ObjChunk& chunk = chunks.emplace_back(running.front().get());
        running.pop_front();
        if (chunks.size() == 1 && chunk.faces.empty() &&
            chunk.unknown_statements > chunk.known_statements) {
            throw not_a_model(file, start);
        }
        if (chunk.error) {
            throw Error{
                fmt::format("{}:{}: {}", utf8(file), lines + chunk.error->line, chunk.error->text)};
        }
        lines += chunk.lines;
        check_triangle_count(triangles += chunk.triangles, file);
        report_progress(listener, 0.8 * source.fraction_read());
    }
    return chunks;
}

}  // namespace phonglab
