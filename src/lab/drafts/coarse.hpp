#pragma once

#include <future>

#include "phonglab/scene/scene.hpp"

namespace phonglab {

// A stand-in of about `triangles` triangles, with the model's materials and bounds.
std::shared_ptr<const Model> coarse_model(const Model& model, std::size_t triangles);

// Stand-ins for a scene's models, to draw while the hand moves and frames are slow.
class CoarseModels {
public:
    // Makes those that are missing; for heavy models, in the background.
    void prepare(const Scene& scene);

    // The scene with every stand-in that is ready. A light model's is used only in a small draft
    // that does not show its triangles: there, one smaller than a pixel costs as much as sixteen.
    [[nodiscard]] Scene substituted(Scene scene, bool has_few_pixels) const;

private:
    struct Entry {
        std::weak_ptr<const Model> exact;
        std::shared_future<std::shared_ptr<const Model>> coarse;  // of a heavy model
        std::shared_ptr<const Model> lighter;                     // of any other
    };

    std::map<const Model*, Entry> entries_;
};

}  // namespace phonglab
