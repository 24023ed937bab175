// glTF 2.0, as a still picture. This file puts the parts together: the nodes place meshes, whose
// primitives are posed into one soup of triangles, and their materials are turned into Phong ones.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "phonglab/io/gltf/extensions.hpp"
#include "phonglab/io/gltf/materials.hpp"
#include "phonglab/io/gltf/nodes.hpp"
#include "phonglab/io/model_readers.hpp"

namespace phonglab {
namespace gltf {
namespace {

// A mesh's primitives that have triangles. They are opened when the mesh is first placed.
struct MeshPlan {
    std::vector<std::size_t> drawn;
    std::uint64_t triangles = 0;
    std::size_t placements_left = 0;
    std::vector<Primitive> opened;
};

class Gatherer {
public:
    Gatherer(Asset& asset, Buffers& buffers, Materials& materials, const Listener& listener)
        : asset_{asset}, buffers_{buffers}, materials_{materials}, listener_{listener} {}

    Soup gather(Model& model) {
        const std::vector<Placement> placements =
            model.options.node_transforms ? nodes_.placements() : nodes_.meshes_as_stored();
        // All is counted before anything is allocated.
        for (const Placement& placement : placements) {
            MeshPlan& plan = plan_of(placement.mesh);
            ++plan.placements_left;
            declared_ += plan.triangles * instances_of(asset_, buffers_, placement).count;
            check_triangle_count(declared_, asset_.file);
        }
        for (const Placement& placement : placements) add(placement);
        unusable_.finish(soup_, asset_.file, model.warnings);
        if (soup_.triangles.empty()) refuse_for_no_faces();
        fill_attributes(soup_);
        return std::move(soup_);
    }

private:
    [[noreturn]] void refuse_for_no_faces() const {
        for (const char* kind : {"lines", "points"}) {
            if (asset_.left_out.contains(kind)) throw no_faces(asset_.file, kind);
        }
        asset_.refuse("its scene has no faces");
    }

    MeshPlan& plan_of(int mesh) {
        const auto [known, fresh] = plans_.try_emplace(mesh);
        MeshPlan& plan = known->second;
        if (!fresh) return plan;
        const auto& primitives = asset_.item(asset_.gltf.meshes, mesh, "meshes").primitives;
        for (std::size_t i = 0; i < primitives.size(); ++i) {
            const int mode = primitives[i].mode;
            if (mode < TINYGLTF_MODE_TRIANGLES)
                asset_.left_out.insert(mode == TINYGLTF_MODE_POINTS ? "points" : "lines");
            const std::uint64_t triangles = triangle_count(asset_, primitives[i]);
            if (triangles == 0) continue;
            plan.drawn.push_back(i);
            plan.triangles += triangles;
            check_triangle_count(plan.triangles, asset_.file);
            materials_.use(primitives[i].material);
        }
        return plan;
    }

    // A map on the wrong set of UVs is nearer the mark than one on none.
    UvSets uv_sets_for(const tinygltf::Primitive& source) {
        UvSets sets = materials_.uv_sets(materials_.use(source.material));
        for (int& set : sets) {
            const std::string name = fmt::format("TEXCOORD_{}", set);
            if (set <= 0 || source.attributes.contains(name)) continue;
            asset_.left_out.insert(name + " (a mesh lacks it; took TEXCOORD_0)");
            set = 0;
        }
        return sets;
    }

    // Compressed primitives may hold more than they declared, so they are counted again.
    void open(MeshPlan& plan, int mesh) {
        plan.triangles = 0;
        for (const std::size_t i : plan.drawn) {
            const tinygltf::Primitive& source =
                asset_.item(asset_.gltf.meshes, mesh, "meshes").primitives[i];
            plan.opened.push_back(
                open_primitive(asset_, buffers_, source, uv_sets_for(source),
                               fmt::format("meshes[{}].primitives[{}]", mesh, i)));
            plan.triangles += plan.opened.back().corners.size() / 3;
            check_triangle_count(added_ + plan.triangles, asset_.file);
        }
    }

    Pose pose_of(const Placement& placement, const tinygltf::Mesh& mesh) {
        Pose pose{.matrix = placement.matrix, .weights = mesh.weights};
        const tinygltf::Node* node = placement.node;
        if (node && !node->weights.empty()) pose.weights = node->weights;
        if (node && node->skin >= 0) {
            if (!skins_.contains(node->skin))
                skins_.emplace(node->skin, nodes_.joint_matrices(buffers_, node->skin));
            pose.joints = skins_.at(node->skin);
        }
        return pose;
    }

    void add(const Placement& placement) {
        const tinygltf::Mesh& mesh = asset_.item(asset_.gltf.meshes, placement.mesh, "meshes");
        MeshPlan& plan = plans_.at(placement.mesh);
        if (plan.opened.empty()) open(plan, placement.mesh);
        const Instances instances = instances_of(asset_, buffers_, placement);
        added_ += plan.triangles * instances.count;
        check_triangle_count(added_, asset_.file);

        Pose pose = pose_of(placement, mesh);
        for (std::size_t copy = 0; copy < instances.count && plan.triangles > 0; ++copy) {
            pose.matrix = placement.matrix * instances.matrix(copy);
            for (std::size_t i = 0; i < plan.opened.size(); ++i) {
                const std::uint32_t material =
                    materials_.use(mesh.primitives[plan.drawn[i]].material);
                materials_.add_vertex_colors(
                    material, add_posed(asset_, plan.opened[i], pose, material, soup_, unusable_));
            }
            report();
        }
        if (--plan.placements_left == 0) plan.opened.clear();
    }

    void report() {
        constexpr std::size_t triangles_between_reports = 100'000;
        if (soup_.triangles.size() < next_report_) return;
        next_report_ = soup_.triangles.size() + triangles_between_reports;
        const double done =
            static_cast<double>(soup_.triangles.size()) / static_cast<double>(declared_ + 1);
        report_progress(listener_, 0.1 + 0.5 * std::min(done, 1.0));
    }

    Asset& asset_;
    Buffers& buffers_;
    Materials& materials_;
    const Listener& listener_;
    Nodes nodes_{asset_};
    std::map<int, MeshPlan> plans_;
    std::map<int, std::vector<Mat4>> skins_;
    Soup soup_{.trusts_winding = true};
    UnusableVertices unusable_;
    std::uint64_t declared_ = 0;  // triangles
    std::uint64_t added_ = 0;
    std::size_t next_report_ = 0;
};

void keep_first_of_each(std::vector<fs::path>& files) {
    std::set<fs::path> seen;
    std::erase_if(files, [&](const fs::path& file) { return !seen.insert(file).second; });
}

void read_asset(Asset& asset, Model& model, const Listener& listener) {
    check_extensions(asset);
    report_progress(listener, 0.1);
    Buffers buffers{asset, model};
    Textures textures{asset, buffers};
    Materials materials{asset, textures};
    Soup soup = Gatherer{asset, buffers, materials, listener}.gather(model);
    report_progress(listener, 0.6);
    build_mesh(std::move(soup), model, asset.name());
    report_progress(listener, 0.8);
    model.materials = materials.converted();
    model.has_srgb_colors = true;

    const TextureStore& store = textures.store;
    model.warnings.insert(model.warnings.end(), store.warnings.begin(), store.warnings.end());
    model.reads.insert(model.reads.end(), store.reads.begin(), store.reads.end());
    keep_first_of_each(model.reads);
    if (!asset.left_out.empty()) {
        model.warnings.push_back(
            fmt::format("{}: drawn without {}", asset.name(), fmt::join(asset.left_out, ", ")));
    }
}

}  // namespace
}  // namespace gltf

void read_gltf(const fs::path& file, Model& model, const Listener& listener) {
    if (std::optional<gltf::Asset> asset = gltf::open_asset(file)) {
        gltf::read_asset(*asset, model, listener);
    } else {
        read_with_assimp(file, model, listener);
    }
}

}  // namespace phonglab
