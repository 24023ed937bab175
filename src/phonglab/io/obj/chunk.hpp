// One piece of an OBJ file, parsed without knowing the others, so that all cores can work at once.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "phonglab/scene/space.hpp"

namespace phonglab {

// Something to say about a line. Lines count from the chunk's start.
struct Remark {
    std::size_t line = 0;
    std::string text;
};

struct ObjChunk {
    struct Face {
        std::uint32_t corners = 0;
        std::uint32_t line = 0;
    };
    // How many positions, UVs and normals the chunk had at some face; negative indices count
    // back from there.
    struct Seen {
        std::size_t face = 0;
        glm::ivec3 counts{0};
    };
    // usemtl, mtllib or s, and the number of the first face after it.
    struct Switch {
        std::size_t face = 0;
        std::size_t line = 0;
        std::string keyword;
        std::string arguments;
    };
    // A position that was written as NaN or infinity.
    struct Unusable {
        std::uint32_t position = 0;
        std::uint32_t line = 0;
        std::string word;
    };
    // ZBrush's colours, which follow the vertices that they belong to.
    struct Paint {
        std::size_t positions_before = 0;
        std::vector<glm::vec3> colors;
    };

    std::vector<Vec3> positions;
    std::vector<Unusable> unusable;
    std::vector<Paint> paint;
    std::vector<glm::vec2> uvs;
    std::vector<glm::vec3> normals;
    std::vector<glm::vec3> colors;
    std::vector<std::uint32_t> colored;  // the position that each colour belongs to
    std::vector<glm::ivec3> corners;     // position, UV and normal as written; 0 is absent
    std::vector<Face> faces;
    std::vector<Seen> seen;
    std::vector<Switch> switches;

    std::size_t lines = 0;
    std::size_t triangles = 0;
    std::string_view undrawn;  // "lines", "points" or "curves", if it has any
    std::size_t known_statements = 0;
    std::size_t unknown_statements = 0;
    std::map<std::string, Remark> warnings;  // the first of each kind
    std::optional<Remark> error;
};

// The lists grow in `scratch`, whose memory can serve chunk after chunk. The result is a copy
// with no room to spare.
ObjChunk parse_obj_chunk(std::string_view text, ObjChunk& scratch);

}  // namespace phonglab
