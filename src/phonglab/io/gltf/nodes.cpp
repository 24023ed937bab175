#include "phonglab/io/gltf/nodes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <glm/gtc/quaternion.hpp>
#include <glm/gtc/type_ptr.hpp>
#include <numeric>

namespace phonglab::gltf {
namespace {

// glTF writes a quaternion as x, y, z, w.
Mat4 composed(Vec3 translation, glm::dvec4 rotation, Vec3 scale) {
    const glm::dquat turn = glm::normalize(glm::dquat{rotation.w, Vec3{rotation}});
    return glm::scale(glm::translate(Mat4{1}, translation) * glm::mat4_cast(turn), scale);
}

Mat4 to_parent(const tinygltf::Node& node) {
    if (!node.matrix.empty()) return glm::make_mat4(node.matrix.data());
    const auto triple = [](const std::vector<double>& v, Vec3 absent) {
        return v.empty() ? absent : Vec3{v[0], v[1], v[2]};
    };
    return composed(
        triple(node.translation, Vec3{0}),
        node.rotation.empty() ? glm::dvec4{0, 0, 0, 1} : glm::make_vec4(node.rotation.data()),
        triple(node.scale, Vec3{1}));
}

bool is_visible(const tinygltf::Node& node) {
    const tinygltf::Value& visible =
        member(extension(node.extensions, "KHR_node_visibility"), "visible");
    return !visible.IsBool() || visible.Get<bool>();
}

}  // namespace

Mat4 Instances::matrix(std::size_t instance) const {
    return composed(translations ? Vec3{translations->at(instance)} : Vec3{0},
                    rotations ? rotations->at(instance) : glm::dvec4{0, 0, 0, 1},
                    scales ? Vec3{scales->at(instance)} : Vec3{1});
}

Instances instances_of(const Asset& asset, Buffers& buffers, const Placement& placement) {
    Instances instances;
    if (!placement.node) return instances;
    const tinygltf::Value& attributes =
        member(extension(placement.node->extensions, "EXT_mesh_gpu_instancing"), "attributes");
    std::optional<std::size_t> count;
    const auto attribute = [&](const Use& use) -> std::optional<Accessor> {
        const int index = index_in(attributes, std::string{use.name});
        if (index < 0) return {};
        const std::size_t own = backed_count(asset, index);
        if (count.value_or(own) != own) {
            asset.refuse(
                fmt::format("a node has {} instances, but {} values of {}", *count, own, use.name));
        }
        count = own;
        return open_accessor(asset, buffers, index, use);
    };
    instances.translations = attribute({"TRANSLATION", 3});
    instances.rotations = attribute({"ROTATION", 4});
    instances.scales = attribute({"SCALE", 3});
    instances.count = count.value_or(1);
    return instances;
}

Nodes::Nodes(const Asset& asset) : asset_{asset}, to_world_(asset.gltf.nodes.size(), Mat4{1}) {
    std::vector<int> all(to_world_.size());
    std::iota(all.begin(), all.end(), 0);
    std::vector<int> parents_first = children_first(all);
    std::ranges::reverse(parents_first);
    std::vector<bool> has_parent(all.size(), false);
    for (const int index : parents_first) {
        Mat4& own = to_world_[static_cast<std::size_t>(index)];  // so far, its parent's
        own *= to_parent(node(index));
        for (const int child : node(index).children) {
            to_world_[static_cast<std::size_t>(child)] = own;
            has_parent[static_cast<std::size_t>(child)] = true;
        }
    }
    if (asset.gltf.scenes.empty()) {
        std::ranges::copy_if(all, std::back_inserter(roots_), [&](int index) {
            return !has_parent[static_cast<std::size_t>(index)];
        });
    } else {
        roots_ =
            asset.item(asset.gltf.scenes, std::max(asset.gltf.defaultScene, 0), "scenes").nodes;
    }
}

const tinygltf::Node& Nodes::node(int index) const {
    return asset_.item(asset_.gltf.nodes, index, "nodes");
}

// Depth first, with a stack of its own, since a file may nest its nodes a million deep.
std::vector<int> Nodes::children_first(const std::vector<int>& starts) const {
    enum class Visit { not_yet, under_way, over };
    struct Step {
        int node = -1;
        const std::vector<int>* children = nullptr;
        std::size_t next = 0;
    };
    std::vector<Visit> visits(to_world_.size(), Visit::not_yet);
    std::vector<int> order;
    std::vector<Step> path{{.children = &starts}};
    while (!path.empty()) {
        Step& step = path.back();
        if (step.next == step.children->size()) {
            if (step.node >= 0) {
                visits[static_cast<std::size_t>(step.node)] = Visit::over;
                order.push_back(step.node);
            }
            path.pop_back();
            continue;
        }
        const int child = (*step.children)[step.next++];
        const std::vector<int>& grandchildren = node(child).children;
        Visit& visit = visits[static_cast<std::size_t>(child)];
        if (visit == Visit::under_way)
            asset_.refuse(fmt::format("nodes[{}] is its own ancestor", child));
        if (visit == Visit::over) continue;
        visit = Visit::under_way;
        path.push_back({child, &grandchildren});
    }
    return order;
}

std::vector<Placement> Nodes::placements() const {
    if (to_world_.empty() && roots_.empty()) return meshes_as_stored();
    // A node should have one parent. Some have several, and doubling at each level has no end.
    const std::size_t most_visits = to_world_.size() + 100'000;
    std::vector<std::pair<int, Mat4>> visits;  // each with its parent's matrix
    for (const int root : roots_) visits.emplace_back(root, Mat4{1});
    std::vector<Placement> found;
    for (std::size_t i = 0; i < visits.size(); ++i) {
        const tinygltf::Node& visited = node(visits[i].first);
        if (!is_visible(visited)) continue;
        const Mat4 matrix = visits[i].second * to_parent(visited);
        if (visited.mesh >= 0) found.push_back({visited.mesh, &visited, matrix});
        for (const int child : visited.children) visits.emplace_back(child, matrix);
        if (visits.size() > most_visits)
            asset_.refuse("too large: its nodes have too many parents; each may have one");
    }
    return found;
}

std::vector<Placement> Nodes::meshes_as_stored() const {
    std::vector<Placement> found;
    std::set<int> seen;
    for (const int index : children_first(roots_)) {
        const int mesh = node(index).mesh;
        if (mesh >= 0 && seen.insert(mesh).second) found.push_back({mesh});
    }
    if (!to_world_.empty()) return found;
    for (int mesh = 0; mesh < std::ssize(asset_.gltf.meshes); ++mesh) found.push_back({mesh});
    return found;
}

std::vector<Mat4> Nodes::joint_matrices(Buffers& buffers, int skin) const {
    const tinygltf::Skin& source = asset_.item(asset_.gltf.skins, skin, "skins");
    std::vector<Mat4> matrices;
    for (const int joint : source.joints)
        matrices.push_back(asset_.item(to_world_, joint, "nodes"));
    if (source.inverseBindMatrices < 0) return matrices;
    const Accessor binds =
        open_accessor(asset_, buffers, source.inverseBindMatrices, {"inverseBindMatrices", 16});
    if (binds.count < matrices.size()) {
        asset_.refuse(fmt::format("skins[{}] has {} joints, but {} inverse bind matrices", skin,
                                  matrices.size(), binds.count));
    }
    for (std::size_t i = 0; i < matrices.size(); ++i)
        matrices[i] *= Mat4{binds.at(i, 0), binds.at(i, 4), binds.at(i, 8), binds.at(i, 12)};
    return matrices;
}

}  // namespace phonglab::gltf
