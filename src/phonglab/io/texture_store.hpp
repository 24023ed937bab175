#pragma once

#include <future>

#include "phonglab/io/finder.hpp"
#include "phonglab/scene/material.hpp"

namespace phonglab {

// The images of one model: found by name, decoded once each, and in the background.
class TextureStore {
public:
    // Starts decoding. `where` is the place that names the image, for warnings.
    std::optional<fs::path> request(Finder& finder, std::string_view name, std::string_view where);

    // Waits for a requested image. One that cannot be read becomes a warning, and either a
    // readable image of the same stem beside it or no texture.
    Texture collect(const fs::path& file);

    std::vector<fs::path> reads;
    std::vector<std::string> warnings;

private:
    struct Loaded {
        Texture texture;
        std::string failure;  // why the named file itself was not read
    };
    struct Job {
        std::future<Loaded> running;
        Texture result;
        std::string where;
    };

    static Loaded load(const fs::path& file);

    std::map<fs::path, Job> jobs_;
    std::vector<fs::path> started_;
};

}  // namespace phonglab
