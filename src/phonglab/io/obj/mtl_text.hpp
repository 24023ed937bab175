// An MTL file as text to be edited. What is not touched is written back byte for byte.
#pragma once

#include <optional>
#include <vector>

#include "phonglab/io/disk.hpp"

namespace phonglab {

struct MtlStatement {
    std::string keyword;    // in lower case; "#" for a comment, and empty for a blank line
    std::string arguments;  // with any comment at their end
    std::string text;       // as it stands in the file, without its last line end
    std::string line_end;

    // Replaces `old`, the start of the arguments, and keeps the spelling, spacing and comment.
    void replace(std::string_view old, std::string_view values);

    // Empty unless it is a map.
    [[nodiscard]] std::string image_name() const;
};

// A `newmtl` and all up to the next one.
struct MtlBlock {
    std::optional<std::string> name;  // none for what comes before the first material
    std::vector<MtlStatement> statements;
    std::string line_end;  // the file's

    // The one that counts, which is the last. Null if there is none.
    MtlStatement* find(std::string_view keyword);

    // After the last statement that is no comment, with that one's indentation and line end.
    void add(std::string_view keyword, std::string_view arguments);
};

std::vector<MtlBlock> mtl_blocks(std::string_view text);
std::string mtl_text(const std::vector<MtlBlock>& blocks);

// Adds an empty material at the end.
void add_block(std::vector<MtlBlock>& blocks, std::string_view name);

// A name on one line, in quotes if it would otherwise read as a comment, an option or a
// continuation.
std::string mtl_name(std::string_view name);

}  // namespace phonglab
