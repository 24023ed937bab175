#include "lab/coarse.hpp"

#include <meshoptimizer.h>

#include <thread>

#include "phonglab/background.hpp"

namespace phonglab {
namespace {

constexpr std::size_t heavy_triangles = 150'000;
constexpr std::size_t coarse_triangles = 40'000;

// Collapsing edges keeps the look best, but cannot get far in a mesh full of seams, and is slow
// for a huge one. Clustering vertices always arrives.
std::vector<std::uint32_t> simplified(const Mesh& mesh, const Part& part, std::size_t wanted) {
    constexpr std::size_t too_slow = 6'000'000;
    constexpr float most_error = 0.02F;  // of the model's size
    std::vector<std::uint32_t> indices(part.count);
    const std::uint32_t* source = mesh.indices.data() + part.first;
    const float* positions = &mesh.positions.front().x;
    std::size_t count = part.count;
    if (count < too_slow) {
        count =
            meshopt_simplify(indices.data(), source, part.count, positions, mesh.positions.size(),
                             sizeof(glm::vec3), wanted, most_error, 0, nullptr);
    }
    if (count > 2 * wanted) {
        count =
            meshopt_simplifySloppy(indices.data(), source, part.count, positions,
                                   mesh.positions.size(), sizeof(glm::vec3), wanted, 1, nullptr);
    }
    indices.resize(count);
    meshopt_optimizeVertexCache(indices.data(), indices.data(), count, mesh.positions.size());
    return indices;
}

}  // namespace

std::shared_ptr<const Model> coarse_model(const Model& model, std::size_t triangles) {
    auto coarse = std::make_shared<Model>(Model{.materials = model.materials,
                                                .origin = model.origin,
                                                .bounds = model.bounds,
                                                .closed = model.closed,
                                                .primitive = model.primitive,
                                                .file = model.file,
                                                .options = model.options,
                                                .has_srgb_colors = model.has_srgb_colors});
    const Mesh& exact = model.mesh;
    Mesh& mesh = coarse->mesh;
    for (const Part& part : exact.parts) {
        const std::size_t share =
            std::max<std::size_t>(part.count * triangles / exact.indices.size(), 32) * 3;
        const std::vector<std::uint32_t> indices =
            simplified(exact, part, std::min(share, part.count));
        mesh.parts.push_back({mesh.indices.size(), indices.size(), part.material, part.one_sided});
        mesh.indices.insert(mesh.indices.end(), indices.begin(), indices.end());
    }
    std::vector<std::uint32_t> remap(exact.positions.size());
    const std::size_t kept = meshopt_optimizeVertexFetchRemap(remap.data(), mesh.indices.data(),
                                                              mesh.indices.size(), remap.size());
    meshopt_remapIndexBuffer(mesh.indices.data(), mesh.indices.data(), mesh.indices.size(),
                             remap.data());
    const auto keep = [&](const auto& from, auto& to) {
        if (from.empty() || kept == 0) return;
        to.resize(kept);
        meshopt_remapVertexBuffer(to.data(), from.data(), from.size(), sizeof(from[0]),
                                  remap.data());
    };
    keep(exact.positions, mesh.positions);
    keep(exact.normals, mesh.normals);
    keep(exact.uvs, mesh.uvs);
    keep(exact.colors, mesh.colors);
    keep(exact.second_uvs, mesh.second_uvs);
    keep(exact.alphas, mesh.alphas);
    return coarse;
}

void CoarseModels::prepare(const Scene& scene) {
    if (!has_threads) return;  // it would stall the window for longer than its drafts save
    std::erase_if(entries_, [](const auto& entry) { return entry.second.exact.expired(); });
    for (const Object& object : scene.objects) {
        if (object.model->mesh.indices.size() < 3 * heavy_triangles ||
            entries_.contains(object.model.get()))
            continue;
        // Not std::async, whose future would make closing the model wait for the work.
        std::promise<std::shared_ptr<const Model>> promise;
        entries_[object.model.get()] = {object.model, promise.get_future()};
        std::thread{[model = object.model, promise = std::move(promise)]() mutable {
            promise.set_value(coarse_model(*model, coarse_triangles));
        }}.detach();
    }
}

Scene CoarseModels::substituted(Scene scene) const {
    for (Object& object : scene.objects) {
        const auto entry = entries_.find(object.model.get());
        if (entry == entries_.end() || entry->second.exact.expired()) continue;
        const auto& coarse = entry->second.coarse;
        if (coarse.wait_for(std::chrono::seconds{0}) == std::future_status::ready)
            object.model = coarse.get();
    }
    return scene;
}

void CoarseModels::wait() const {
    for (const auto& [model, entry] : entries_) entry.coarse.wait();
}

}  // namespace phonglab
