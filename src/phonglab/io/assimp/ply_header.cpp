#include "phonglab/io/assimp/ply_header.hpp"

#include <fmt/format.h>

#include "phonglab/io/text.hpp"

namespace phonglab {

// Assimp reads edges and then ignores them. So unknown elements become edges, and the data gets an
// edge of one harmless byte in front.
std::optional<PlyHeader> safer_ply_header(std::string_view start) {
    std::string text;
    bool binary = false;
    bool padded = false;
    bool renamed = false;
    bool of_vertex = false;
    for (std::string_view rest = start; !rest.empty();) {
        const std::string_view line = take_line(rest);
        std::vector<std::string_view> words = words_of(line);
        words.resize(3);
        if (words[0] == "end_header") {
            const bool misleading = binary && (rest.starts_with('\n') || rest.starts_with('\r'));
            if (!renamed && !misleading) return {};
            return PlyHeader{text + (padded ? "end_header\n*" : "end_header\n"),
                             start.size() - rest.size()};
        }
        if (words[0] == "format") binary = words[1].starts_with("binary");
        if (words[0] == "element") of_vertex = words[1] == "vertex";
        if (words[0] == "element" && binary && !padded) {
            text += "element edge 1\nproperty uchar padding\n";
            padded = true;
        }
        if (words[0] == "element" && !is_one_of(words[1], "vertex face tristrips edge material")) {
            text += fmt::format("element edge {}\n", words[2]);
            renamed = true;
        } else if (of_vertex && words[0] == "property" && words[2].starts_with("diffuse_")) {
            text += replaced(line, "diffuse_", "") + '\n';
            renamed = true;
        } else {
            text.append(line) += '\n';
        }
    }
    return {};
}

}  // namespace phonglab
