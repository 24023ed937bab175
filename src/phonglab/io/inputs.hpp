// The files that a scene is made from, which nothing may write over.
#pragma once

#include <functional>
#include <set>

#include "phonglab/io/disk.hpp"
#include "phonglab/scene/scene.hpp"

namespace phonglab {

// The textures that the scene itself names; those of a model's own materials come with the model.
void for_each_texture(Scene& scene, const std::function<void(Texture&)>& visit);

// What the scene was read from, or tried to be: models with all they read, images and shaders.
std::set<fs::path> files_of(Scene scene);

// The MTL files among a model's, in the order in which they were read.
std::vector<fs::path> libraries_of(const Model& model);

class Inputs {
public:
    Inputs() = default;
    explicit Inputs(const Scene& scene) { add(scene); }

    void add(const fs::path& file);
    void add(const Scene& scene);

    // For a file that is meant to be saved over, such as a shader's own.
    [[nodiscard]] Inputs without(const fs::path& file) const;

    // For saving materials: a model's own library is the place for them.
    [[nodiscard]] Inputs without_libraries() const;

    // Throws Error, naming the file, if `target` is an input under any name, or is read-only.
    void check_target(const fs::path& target) const;

    // Slow: it reads libraries, and loads what a comparison sweeps.
    [[nodiscard]] std::set<fs::path> all_files() const;

private:
    std::set<fs::path> files_;
    std::set<fs::path> libraries_;
    std::map<std::pair<std::string, std::string>, Scene> sweeps_;  // by path and value
};

}  // namespace phonglab
