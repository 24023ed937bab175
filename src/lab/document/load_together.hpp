#pragma once

#include "phonglab/io/files.hpp"
#include "phonglab/io/inputs.hpp"

namespace phonglab {

struct Loaded {
    Scene scene;
    Inputs inputs;  // all that was read on the way, also what the scene no longer names
};

// A file that only a model reads: an MTL library or a glTF buffer.
bool is_side_file(const fs::path& file);

// One scene from files named or dropped together. The first scene or model starts it, the others
// add their objects, and an image becomes the texture of the last object if that has none.
// `examples` is as for parse_scene().
Loaded load_together(const std::vector<fs::path>& files, const Listener& listener,
                     const fs::path& examples = {});

}  // namespace phonglab
