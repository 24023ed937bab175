// An FBX file, binary or text, is a tree of records. Assimp reads the faces and materials in it.
// This folder reads what Assimp drops: what is hidden, which way is up, and how meshes are posed.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace phonglab::fbx {

// One value, left as the file spells it until it is asked for.
struct Field {
    char type = 'T';  // the binary format's letter for it, or T for a word or list in a text file
    std::string_view bytes;

    [[nodiscard]] double number() const;
    [[nodiscard]] std::int64_t id() const;  // which may have more digits than a double holds
};

struct Record {
    std::string_view name;
    std::vector<Field> fields;
    std::vector<Record> children;

    // These give an empty one for what is not there.
    [[nodiscard]] Field field(std::size_t index) const;
    [[nodiscard]] const Record& child(std::string_view wanted) const;

    // The array that this record holds, unpacked.
    [[nodiscard]] std::vector<double> numbers() const;
};

// The file's root, which points into `bytes`. Throws Error, without the file's name, if they are
// damaged or of a version before 7.1.
Record read_records(std::string_view bytes);

}  // namespace phonglab::fbx
