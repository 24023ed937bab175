// Writes what a scene needs to be drawn by another engine.
#pragma once

#include "phonglab/io/inputs.hpp"

namespace phonglab {

struct ExportOptions {
    bool uv_before_normal = false;  // attribute locations 1 and 2
    bool row_major = false;
};

struct Exported {
    std::vector<fs::path> files;
    std::vector<std::string> left_out;  // what the files cannot carry
    fs::path earlier;  // where replaced files were copied to, if they may have had edits
};

// `inputs` are files to leave alone, besides the scene's own.
Exported export_scene(const Scene& scene, const fs::path& folder, const ExportOptions& options,
                      double aspect, Inputs inputs = {});

// The scene without what takes more than one pair of shaders to draw. Names each such thing.
Scene single_pass(Scene scene, std::vector<std::string>& left_out);

// A standalone copy of the shaders that draw one of an object's materials.
Shader standalone_shader(const Scene& scene, std::size_t object, std::size_t material);

}  // namespace phonglab
