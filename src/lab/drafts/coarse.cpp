#include "lab/drafts/coarse.hpp"

#include <meshoptimizer.h>

#include <functional>
#include <utility>

#include "phonglab/background.hpp"
#include "phonglab/scene/objects.hpp"

namespace phonglab {
namespace {

constexpr std::size_t heavy_triangles = 150'000;
constexpr std::size_t coarse_triangles = 40'000;
constexpr std::size_t fewest_to_lighten = 600;

// Says which of a part's indices to keep.
using Simplifier = std::function<std::vector<std::uint32_t>(const Part&)>;

// As few triangles as stay within `most_error`, a share of the model's size.
std::vector<std::uint32_t> within_error(const Mesh& mesh, const Part& part, float most_error) {
    std::vector<std::uint32_t> indices(part.count);
    indices.resize(meshopt_simplify(
        indices.data(), mesh.indices.data() + part.first, part.count, &mesh.positions.front().x,
        mesh.positions.size(), sizeof(glm::vec3), part.count / 24 * 3, most_error, 0, nullptr));
    return indices;
}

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

std::shared_ptr<const Model> stand_in(const Model& model, const Simplifier& simplify) {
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
        const std::vector<std::uint32_t> indices = simplify(part);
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

// Closing a model does not wait for its stand-in, but the end of the program does: a thread's own
// objects are destroyed before the library's tables, and destroying these waits for the work.
std::shared_future<std::shared_ptr<const Model>> start_coarse_model(
    std::shared_ptr<const Model> model) {
    thread_local std::vector<std::future<void>> running;
    std::erase_if(running, [](const std::future<void>& work) {
        return work.wait_for(std::chrono::seconds{0}) == std::future_status::ready;
    });
    std::packaged_task<std::shared_ptr<const Model>()> task{[model = std::move(model)]() mutable {
        const std::shared_ptr<const Model> exact = std::move(model);
        return coarse_model(*exact, coarse_triangles);
    }};
    std::shared_future<std::shared_ptr<const Model>> result = task.get_future();
    running.push_back(std::async(
        in_background, [task = std::move(task)]() mutable { std::exchange(task, {})(); }));
    return result;
}

}  // namespace

std::shared_ptr<const Model> coarse_model(const Model& model, std::size_t triangles) {
    return stand_in(model, [&](const Part& part) {
        const std::size_t share =
            std::max<std::size_t>(part.count * triangles / model.mesh.indices.size(), 32) * 3;
        return simplified(model.mesh, part, std::min(share, part.count));
    });
}

void CoarseModels::prepare(const Scene& scene) {
    std::erase_if(entries_, [](const auto& entry) { return entry.second.exact.expired(); });
    std::size_t triangles_left = 50'000;  // to simplify on this thread, in a twentieth of a second
    for (const Object& object : scene.objects) {
        const Model& model = *object.model;
        const std::size_t triangles = model.mesh.indices.size() / 3;
        if (entries_.contains(&model)) continue;
        // Without a thread, a heavy one would stall the window for longer than its drafts save.
        if (triangles >= heavy_triangles && has_threads) {
            entries_[&model] = {.exact = object.model, .coarse = start_coarse_model(object.model)};
        } else if (triangles >= fewest_to_lighten && triangles <= triangles_left) {
            triangles_left -= triangles;
            const auto lighten = [&](const Part& part) {
                return within_error(model.mesh, part, 0.006F);
            };
            entries_[&model] = {.exact = object.model, .lighter = stand_in(model, lighten)};
        }
    }
}

Scene CoarseModels::substituted(Scene scene, bool has_few_pixels) const {
    const bool hides_triangles = has_few_pixels && !has_shader(scene) &&
                                 scene.shading.interpolation == Interpolation::fragment &&
                                 scene.view.lines == Lines::off && !scene.view.normal_arrows &&
                                 scene.compare.layout == Layout::off;
    for (Object& object : scene.objects) {
        const auto found = entries_.find(object.model.get());
        if (found == entries_.end() || found->second.exact.expired()) continue;
        const Entry& entry = found->second;
        if (entry.lighter) {
            if (hides_triangles) object.model = entry.lighter;
        } else if (entry.coarse.wait_for(std::chrono::seconds{0}) == std::future_status::ready) {
            object.model = entry.coarse.get();
        }
    }
    return scene;
}

}  // namespace phonglab
