#include "lab/document/lessons.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "phonglab/io/encoding.hpp"
#include "phonglab/io/json/json_text.hpp"
#include "phonglab/io/json/scene_file.hpp"

namespace phonglab {
namespace {

// A broken file is still listed, by its name: opening it will say what is wrong.
std::string title_of(const fs::path& file) {
    try {
        return parse_json(read_text(file), utf8(file)).at("lesson").at("title").get<std::string>();
    } catch (const std::exception&) {
        return utf8(file.stem());
    }
}

}  // namespace

std::vector<LessonFile> lessons_in(const fs::path& folder) {
    std::vector<LessonFile> lessons;
    std::error_code failure;
    for (fs::directory_iterator at{folder, failure}, end; !failure && at != end;
         at.increment(failure)) {
        if (is_scene_name(at->path()))
            lessons.push_back({anchored(at->path()), title_of(at->path())});
    }
    std::ranges::sort(lessons, {}, &LessonFile::file);
    return lessons;
}

}  // namespace phonglab
