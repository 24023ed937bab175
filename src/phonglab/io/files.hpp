// Reading and writing files. Every function throws Error for what it cannot do, and a file that
// is written is written whole or not at all.
#pragma once

#include <functional>

#include "phonglab/scene/scene.hpp"

namespace phonglab {

// Optional ears on a load. Both are called on the thread that called the loader.
struct Listener {
    std::function<void(const std::string& warning)> warn;
    std::function<bool(double fraction_done)> progress;  // false cancels the load
};

// OBJ, glTF, GLB, FBX, DAE, PLY or STL, or the name of a primitive.
std::shared_ptr<const Model> load_model(const std::filesystem::path& file,
                                        const ModelOptions& options = {},
                                        const Listener& listener = {});

// PNG, JPEG, TGA, BMP, DDS, TIFF, WebP or Radiance HDR.
Texture load_texture(const std::filesystem::path& file);

// A scene file (.json), or a default scene around anything that load_model() takes.
Scene load_scene(const std::filesystem::path& file, const Listener& listener = {});

// What `--set PATH=VALUE` does, as in set_parameter(scene, "lights.0.color", "1,0.5,0").
// On an error the scene stays as it was.
void set_parameter(Scene& scene, std::string_view path, std::string_view value,
                   const Listener& listener = {});

// Each of the three that save throws Error for a read-only file, and the first two also for a file
// that the scene is read from.
void save_scene(const Scene& scene, const std::filesystem::path& file);

// Writes the objects' materials, overrides applied, as an MTL library. In a library that is
// already there, a model's own included, only the statements that differ are changed.
void save_materials(const Scene& scene, const std::filesystem::path& file,
                    const Listener& listener = {});

void save_png(const Image& image, const std::filesystem::path& file);

}  // namespace phonglab
