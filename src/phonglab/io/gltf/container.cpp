#include "phonglab/io/gltf/container.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "phonglab/error.hpp"
#include "phonglab/io/encoding.hpp"
#include "phonglab/io/limits.hpp"
#include "phonglab/io/model_readers.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab::gltf {
namespace {

constexpr std::size_t glb_header_size = 12;   // "glTF", version, length
constexpr std::size_t chunk_header_size = 8;  // length, type

Error refusal(const fs::path& file, std::string_view why) {
    return Error{fmt::format("{}: {}", utf8(file), why)};
}

void need_bytes(const fs::path& file, std::string_view bytes, std::uint64_t needed) {
    if (needed <= bytes.size()) return;
    throw refusal(file, fmt::format("the file is cut short: it has {} bytes and needs {}",
                                    bytes.size(), needed));
}

// The first chunk of a type. Chunks of other types belong to extensions.
std::optional<std::string_view> chunk_of(const fs::path& file, std::string_view glb,
                                         std::string_view type) {
    const std::uint64_t length = little_endian(glb, 8, 4);
    need_bytes(file, glb, std::max<std::uint64_t>(length, glb_header_size + chunk_header_size));
    for (std::size_t at = glb_header_size; at + chunk_header_size <= length;) {
        const std::size_t start = at + chunk_header_size;
        const std::uint64_t size = little_endian(glb, at, 4);
        need_bytes(file, glb, start + size);
        if (glb.substr(at + 4, 4).starts_with(type))
            return glb.substr(start, static_cast<std::size_t>(size));
        at = start + static_cast<std::size_t>(size);
    }
    return {};
}

Json parsed(const fs::path& file, std::string_view text) {
    if (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
    if (const std::string_view what = mistaken_download(text); !what.empty())
        throw refusal(file, fmt::format("not a model: {}", what));
    text = trimmed(text);
    if (text.empty()) throw refusal(file, "not a model: the file is empty");
    if (!text.starts_with('{')) throw refusal(file, "not a model: it does not start as glTF does");
    check_json_depth(text, utf8(file));
    Json json = Json::parse(text, nullptr, false);
    if (!json.is_discarded()) return json;
    if (!text.ends_with('}')) throw refusal(file, "the file is cut short: its JSON does not end");
    return parse_json(std::string{text}, utf8(file));  // slower, but takes Latin-1 and names a line
}

bool is_first_version(const fs::path& file, const Json& json) {
    const Json::json_pointer place{"/asset/version"};
    if (!json.contains(place)) {
        if (!json.contains("meshes")) throw refusal(file, "not a model: it is JSON, but no glTF");
        return json["meshes"].is_object();
    }
    const std::string version{unquoted(json[place].dump(-1, ' ', true))};
    if (version.starts_with('1')) return true;
    if (version.starts_with('2')) return false;
    throw refusal(file, fmt::format("it is glTF {}; export it as glTF 2.0", excerpt(version)));
}

}  // namespace

bool unpack(const fs::path& file, Json& json, std::optional<std::string>& binary) {
    std::string bytes = read_file(file, limits::model_bytes);
    if (!bytes.starts_with("glTF")) {
        const bool is_wide = contains(bytes.substr(0, 4), std::string_view{"\0", 1});
        if (is_wide && bytes.size() <= limits::text_bytes) bytes = read_text(file);
        json = parsed(file, bytes);
        return !is_first_version(file, json);
    }
    if (little_endian(bytes, 4, 4) == 1) return false;
    const std::optional<std::string_view> text = chunk_of(file, bytes, "JSON");
    if (!text) throw refusal(file, "not a model: this GLB has no JSON chunk");
    json = parsed(file, *text);
    if (const std::optional<std::string_view> chunk = chunk_of(file, bytes, "BIN")) {
        // Cut out in place, since it may be gigabytes.
        const auto start = static_cast<std::size_t>(chunk->data() - bytes.data());
        bytes.resize(start + chunk->size());
        binary = std::move(bytes.erase(0, start));
    }
    return !is_first_version(file, json);
}

}  // namespace phonglab::gltf
