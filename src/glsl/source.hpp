// A shader as its author has it: files, includes and stages.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "phonglab/error.hpp"
#include "phonglab/io/disk.hpp"

namespace phonglab::glsl {

enum class Stage { vertex, geometry, fragment };

// "vertex", "geometry" or "fragment".
std::string_view name_of(Stage stage);

struct SourceFile {
    std::string name;  // what messages call it, and where its includes are looked for
    std::string text;  // in any encoding, with any line ends
};

// A line of the user's own text.
struct Place {
    int file = 0;  // in Program::files
    int line = 0;  // from 1; 0 for what the user did not write, such as gl_Vertex

    bool operator==(const Place&) const = default;
};

// Gives the file that `#include "wanted"` means in the file named `from`, or throws an Error
// that says why not.
using IncludeReader = std::function<SourceFile(const std::string& wanted, const std::string& from)>;

// Looks beside the including file, then in the folders above it. With a `confinement`, a file
// that is not below that folder is refused, also when a link leads to it.
IncludeReader includes_from_disk(const fs::path& confinement = {});

SourceFile read_source(const fs::path& file);

// The stages that a file holds, in pipeline order: from its section marks, or else from what it
// does, or else from its name. None for a file without main(), which is meant to be included.
std::vector<Stage> stages_in(const SourceFile& file);

// A stage without text is taken from a section of another stage's file, if there is one. So a
// file with all the stages in it is given once, as any of them, or as each.
struct Sources {
    SourceFile vertex;
    SourceFile fragment;
    SourceFile geometry;
    IncludeReader read_include = includes_from_disk();
};

struct Problem {
    Stage stage = Stage::vertex;
    std::string file;
    int line = 0;  // 0 if it concerns the whole file
    std::string cause;

    // "file:line: cause"
    [[nodiscard]] std::string message() const;
};

// The shader does not compile or link. what() has one problem's message on each line.
class SourceError : public Error {
public:
    explicit SourceError(std::vector<Problem> problems);

    [[nodiscard]] const std::vector<Problem>& problems() const { return problems_; }

private:
    std::vector<Problem> problems_;
};

}  // namespace phonglab::glsl
