#include "lab/document/lessons.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "phonglab/io/encoding.hpp"
#include "phonglab/io/json/json_text.hpp"
#include "phonglab/io/json/scene_file.hpp"

namespace phonglab {

std::string title_of_lesson(const fs::path& file) {
    try {
        return parse_json(read_text(file), utf8(file)).at("lesson").at("title").get<std::string>();
    } catch (const std::exception&) {
        return utf8(file.stem());
    }
}

std::vector<LessonFile> lessons_in(const fs::path& folder) {
    std::vector<LessonFile> lessons;
    std::error_code failure;
    for (fs::directory_iterator at{folder, failure}, end; !failure && at != end;
         at.increment(failure)) {
        if (is_scene_name(at->path()))
            lessons.push_back({anchored(at->path()), title_of_lesson(at->path())});
    }
    std::ranges::sort(lessons, {}, &LessonFile::file);
    return lessons;
}

int number_among(const std::vector<LessonFile>& lessons, const fs::path& file) {
    const auto found = std::ranges::find(lessons, file, &LessonFile::file);
    return found == lessons.end() ? 0 : static_cast<int>(found - lessons.begin()) + 1;
}

}  // namespace phonglab
