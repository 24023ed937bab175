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

// Counted from 1; 0 if the file is none of them.
int number_among(const std::vector<LessonFile>& lessons, const fs::path& file);

// A broken file has its name for a title: opening it will say what is wrong.
std::string title_of_lesson(const fs::path& file);

}  // namespace phonglab
