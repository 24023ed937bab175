// What the scene reader and writer share, and what the program needs of them beyond files.hpp.
#pragma once

#include "phonglab/io/disk.hpp"
#include "phonglab/io/files.hpp"

namespace phonglab {

inline constexpr int scene_format_version = 1;

// `file` names the text in errors, and its folder is where relative paths start. A scene that was
// saved by another copy of the program names that copy's examples, which are found in `examples`.
Scene parse_scene(const std::string& text, const fs::path& file, const Listener& listener = {},
                  const fs::path& examples = {});

std::string scene_text(const Scene& scene, const fs::path& folder);

// Whether the parameter at this `--set` path takes a file's name.
bool takes_file(std::string_view path);

// Whether `file` is a scene rather than a model.
bool is_scene_name(const fs::path& file);

}  // namespace phonglab
