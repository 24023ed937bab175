#include "lab/document/delivery.hpp"

#include <algorithm>
#include <set>

#include "lab/document/load_together.hpp"
#include "lab/document/shader_files.hpp"
#include "phonglab/error.hpp"
#include "phonglab/io/encoding.hpp"
#include "phonglab/io/finder.hpp"
#include "phonglab/io/json/scene_file.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab {
namespace {

bool mentions(const fs::path& file, std::string_view word) {
    try {
        return contains(read_text(file), word);
    } catch (const Error&) {
        return false;
    }
}

std::vector<fs::path> those_of(std::vector<fs::path> files, bool (*suits)(const fs::path&)) {
    std::erase_if(files, [&](const fs::path& file) { return !suits(file); });
    return files;
}

bool holds_a_scene(const fs::path& file) {
    return is_scene_name(file) && mentions(file, "\"phonglab\"");
}

bool is_model_name(const fs::path& file) {
    return is_one_of(extension_of(file), model_extensions);
}

// The other shader files are included by these.
bool holds_a_stage(const fs::path& file) {
    return is_shader_name(file) && mentions(file, "main");
}

bool make_one_program(const std::vector<fs::path>& stages) {
    std::set<std::string> extensions;
    return stages.size() <= stage_files.size() &&
           std::ranges::all_of(stages, [&](const fs::path& file) {
               return extension_of(file) == ".glsl" || extensions.insert(extension_of(file)).second;
           });
}

}  // namespace

std::vector<fs::path> files_under(const fs::path& folder) {
    std::vector<fs::path> files;
    std::error_code failure;
    for (fs::recursive_directory_iterator at{folder, failure}, end; !failure && at != end;
         at.increment(failure)) {
        if (is_file(at->path())) files.push_back(at->path());
    }
    std::sort(files.begin(), files.end());
    return files;
}

Delivery delivery_in(const fs::path& folder) {
    const std::vector<fs::path> files = files_under(folder);
    const std::vector<fs::path> scenes = those_of(files, holds_a_scene);
    const std::vector<fs::path> models = those_of(files, is_model_name);
    const std::vector<fs::path> stages = those_of(files, holds_a_stage);
    const std::vector<fs::path> images = those_of(files, is_image_name);
    const Delivery::Kind kind = models.empty() ? Delivery::Kind::addition : Delivery::Kind::whole;
    if (scenes.size() == 1) return {kind, scenes};

    // Models that were picked one by one are meant for one scene. Those of a folder are not.
    const bool has_picked_models = std::ranges::all_of(
        models, [&](const fs::path& model) { return model.parent_path() == folder; });
    if (scenes.size() > 1 || (models.size() > 1 && !has_picked_models) ||
        (models.empty() && !make_one_program(stages)))
        return {Delivery::Kind::several};

    std::vector<fs::path> to_open = models;
    if (make_one_program(stages)) to_open.insert(to_open.end(), stages.begin(), stages.end());
    const bool has_side_file = std::ranges::any_of(files, is_side_file);
    if (images.size() == 1 && (!models.empty() || !has_side_file)) to_open.push_back(images[0]);
    // Opening it says what is wrong with it.
    if (to_open.empty() && files.size() == 1 && !has_side_file) to_open = files;
    return {kind, to_open};
}

void move_files(const fs::path& from, const fs::path& to) {
    for (const fs::path& file : files_under(from)) {
        const fs::path target = to / file.lexically_relative(from);
        std::error_code failure;
        fs::create_directories(target.parent_path(), failure);
        fs::rename(file, target, failure);
        if (failure) throw Error{utf8(target) + ": cannot be written: " + failure.message()};
    }
}

std::string without_page_folders(std::string message) {
    constexpr std::string_view root = "/files/";
    for (std::size_t at = message.find(root); at != std::string::npos;
         at = message.find(root, at)) {
        const std::size_t number = at + root.size();
        const std::size_t end = message.find_first_not_of("0123456789", number);
        if (end != std::string::npos && end > number && message[end] == '/') {
            message.erase(at, end + 1 - at);
        } else {
            ++at;
        }
    }
    return message;
}

}  // namespace phonglab
