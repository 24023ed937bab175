// A scene as the end of a web address: "#lesson=3", or "#scene=" and a scene file, URL-encoded.
// Its paths start in the folder of the program's examples, which everyone who opens it has.
#pragma once

#include "phonglab/io/disk.hpp"
#include "phonglab/io/files.hpp"

namespace phonglab {

struct Link {
    std::string fragment;            // from its "#" on
    std::vector<fs::path> left_out;  // the user's models and images
};

// Shaders go along as text. A ball stands in for each model that cannot.
Link link_to(Scene scene, const fs::path& examples);

std::string link_to_lesson(std::size_t number);

// From 1. None if it is no link to a lesson; throws Error if there is no such lesson.
std::optional<std::size_t> lesson_in_link(std::string_view fragment, std::size_t lessons);

// The shader files that it carries are written into `folder`, which must be of its own. Anyone can
// write a link, so one that names a file besides these and the examples is refused with an Error.
Scene scene_in_link(std::string_view fragment, const fs::path& examples, const fs::path& folder,
                    const Listener& listener = {});

}  // namespace phonglab
