#pragma once

#include <future>

#include "phonglab/scene/scene.hpp"

namespace phonglab {

// A stand-in of about `triangles` triangles, with the model's materials and bounds.
std::shared_ptr<const Model> coarse_model(const Model& model, std::size_t triangles);

// Stand-ins for a scene's heavy models, to draw while the camera moves and frames are slow.
class CoarseModels {
public:
    // Starts making, in the background, those that are missing.
    void prepare(const Scene& scene);

    // The scene with every stand-in that is ready.
    [[nodiscard]] Scene substituted(Scene scene) const;

    void wait() const;

private:
    struct Entry {
        std::weak_ptr<const Model> exact;
        std::shared_future<std::shared_ptr<const Model>> coarse;
    };

    std::map<const Model*, Entry> entries_;
};

}  // namespace phonglab
