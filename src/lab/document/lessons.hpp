#pragma once

#include <vector>

#include "phonglab/io/disk.hpp"

namespace phonglab {

struct LessonFile {
    fs::path file;
    std::string title;
};

// The scene files in a folder, in the order of their names. Their models are not read.
std::vector<LessonFile> lessons_in(const fs::path& folder);

}  // namespace phonglab
