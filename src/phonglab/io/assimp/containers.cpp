#include <fmt/format.h>
#include <algorithm>
#include <sstream>

#include "phonglab/error.hpp"
#include "phonglab/io/assimp/ply_body.hpp"
#include "phonglab/io/json/json_text.hpp"
#include "phonglab/io/limits.hpp"
#include "phonglab/io/model_readers.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

struct Container {
    const fs::path& file;
    std::istream& in;
    std::uint64_t size;

    std::string bytes(std::uint64_t at, std::uint64_t count) {
        std::string read(static_cast<std::size_t>(at < size ? std::min(count, size - at) : 0),
                         '\0');
        in.clear();
        in.seekg(static_cast<std::streamoff>(at)).read(read.data(), std::ssize(read));
        return read;
    }

    std::string tail() { return bytes(size - std::min<std::uint64_t>(size, 1024), 1024); }

    [[noreturn]] void refuse(std::string_view why) const {
        throw Error{fmt::format("{}: {}", utf8(file), why)};
    }

    void need(std::uint64_t needed) const {
        if (needed > size)
            refuse(
                fmt::format("the file is cut short: it has {} bytes and needs {}", size, needed));
    }
};

void check_glb(Container& glb) {
    const std::string header = glb.bytes(0, 20);
    if (!header.starts_with("glTF")) glb.refuse("not a model: it does not start as GLB does");
    glb.need(std::max(little_endian(header, 8, 4), 20 + little_endian(header, 12, 4)));
    check_json_depth(glb.bytes(20, little_endian(header, 12, 4)), utf8(glb.file));
}

void check_stl(Container& stl) {
    const std::string header = stl.bytes(0, 512);
    if (is_text_stl(header, stl.size)) {
        if (!contains(lower(header), "solid"))
            stl.refuse("not a model: it does not start as STL does");
        if (!contains(lower(stl.tail()), "endsolid"))
            stl.refuse("the file is cut short: it has no \"endsolid\"");
        return;
    }
    stl.need(binary_stl_size(header));
    check_triangle_count(little_endian(header, 80, 4), stl.file);
}

void check_ply(Container& ply) {
    const std::string header = ply.bytes(0, longest_ply_header);
    if (!lower(header).starts_with("ply")) ply.refuse("not a model: it does not start as PLY does");
    const std::optional<PlyLayout> layout = ply_layout(header);
    if (!layout) ply.refuse("the file is cut short: it has no \"end_header\"");
    for (const PlyElement& element : layout->elements) {
        if (element.name == "face") check_triangle_count(element.count, ply.file);
        // Assimp would keep only the last triangle of each strip.
        if (element.name == "tristrips" && element.count > 0)
            ply.refuse("its faces are triangle strips, which are not read; open it in MeshLab, "
                       "and save it again");
        ply.need(element.count);
    }
    if (!contains(header, "face"))
        throw no_faces(ply.file, contains(header, "vertex1") ? "lines" : "points");
    if (!walk_ply_body(ply.in, *layout))
        ply.refuse("the file is cut short: it holds fewer elements than its header says");
}

}  // namespace

std::uint64_t binary_stl_size(std::string_view start) {
    return 84 + 50 * little_endian(start, 80, 4);
}

bool is_text_stl(std::string_view start, std::uint64_t size) {
    return !contains(start, std::string_view{"\0", 1}) && size != binary_stl_size(start);
}

std::string_view mistaken_download(std::string_view start) {
    const std::string head = lower(trimmed(start.substr(0, 256)));
    if (head.starts_with("<!doctype html") || contains(head, "<html"))
        return "it is a web page; download the raw file";
    if (head.starts_with("version https://git-lfs"))
        return "it is a Git LFS pointer; fetch the file with `git lfs pull`";
    if (head.starts_with("pk\x03\x04") || head.starts_with("\x1f\x8b"))
        return "it is an archive; unpack it first";
    return {};
}

void check_container(const fs::path& file, const std::optional<std::string>& stand_in) {
    std::ifstream on_disk = open_file(file, limits::model_bytes);
    std::istringstream in_memory{stand_in.value_or("")};
    Container container = stand_in ? Container{file, in_memory, stand_in->size()}
                                   : Container{file, on_disk, fs::file_size(file)};
    if (const std::string_view what = mistaken_download(container.bytes(0, 256)); !what.empty()) {
        container.refuse(fmt::format("not a model: {}", what));
    }
    if (container.size == 0) container.refuse("not a model: the file is empty");
    const std::string extension = extension_of(file);
    if (extension == ".glb") check_glb(container);
    if (extension == ".stl") check_stl(container);
    if (extension == ".ply") check_ply(container);
}

}  // namespace phonglab
