#include "phonglab/io/fbx/deformers.hpp"

#include <algorithm>
#include <cmath>
#include <glm/gtc/type_ptr.hpp>

#include "phonglab/mesh/skinning.hpp"

namespace phonglab::fbx {
namespace {

// Calls `visit` with each place in the record's list of points, and the point there. Exporters
// leave in points that the mesh has since lost.
template <class Visit>
void each_listed_point(const Record& record, std::size_t values, std::size_t count, Visit visit) {
    const std::vector<double> points = record.child("Indexes").numbers();
    for (std::size_t i = 0; i < std::min(points.size(), values); ++i) {
        if (points[i] >= 0 && points[i] < static_cast<double>(count))
            visit(i, static_cast<std::size_t>(points[i]));
    }
}

// A channel passes through its shapes in turn, reaching each at its own percentage, and the plain
// mesh at 0. Past either end it carries straight on.
std::vector<double> shares_of_shapes(double percent, std::vector<double> reached_at) {
    reached_at.push_back(0);
    std::map<double, std::size_t> stops;
    for (std::size_t i = 0; i < reached_at.size(); ++i) {
        if (std::isfinite(reached_at[i])) stops[reached_at[i]] = i;
    }
    std::vector<double> shares(reached_at.size(), 0);
    if (stops.size() < 2) return shares;
    auto above = stops.upper_bound(percent);
    if (above == stops.begin()) ++above;
    if (above == stops.end()) --above;
    const auto below = std::prev(above);
    shares[above->second] = (percent - below->first) / (above->first - below->first);
    shares[below->second] = 1 - shares[above->second];
    return shares;
}

void add_channel(const Element& channel, std::size_t count, std::vector<Vec3>& offsets) {
    const double percent = channel.properties.number(
        "DeformPercent", channel.record->child("DeformPercent").field(0).number());
    if (percent == 0 || !std::isfinite(percent)) return;
    offsets.resize(count, Vec3{0});
    const std::vector<const Element*> shapes = channel.parts("Shape");
    std::vector<double> reached_at = channel.record->child("FullWeights").numbers();
    // Blender writes a percentage for each point there.
    std::vector<double> mask;
    if (shapes.size() == 1 && reached_at.size() > 1) std::swap(mask, reached_at);
    reached_at.resize(shapes.size(), 100);

    const std::vector<double> shares = shares_of_shapes(percent, reached_at);
    for (std::size_t k = 0; k < shapes.size(); ++k) {
        if (shares[k] == 0) continue;
        const Record& shape = *shapes[k]->record;
        const std::vector<double> moves = shape.child("Vertices").numbers();
        each_listed_point(shape, moves.size() / 3, count, [&](std::size_t i, std::size_t point) {
            const double share = shares[k] * (i < mask.size() ? mask[i] / 100 : 1);
            offsets[point] += share * Vec3{moves[3 * i], moves[3 * i + 1], moves[3 * i + 2]};
        });
    }
}

// From the mesh's node to the cluster's bone, as they stood when they were bound. Without its
// Transform the node is taken not to have moved since, and without TransformLink the bone too.
Mat4 bind_matrix(const Record& cluster, const Mat4& node, const Mat4& bone) {
    const std::vector<double> given = cluster.child("Transform").numbers();
    if (given.size() == 16) return glm::make_mat4(given.data());
    const std::vector<double> link = cluster.child("TransformLink").numbers();
    return glm::inverse(link.size() == 16 ? glm::make_mat4(link.data()) : bone) * node;
}

// A cluster ties points to one bone.
std::vector<Bone> bones_of(const Element& skin, std::size_t count, const PlacedNode& node,
                           const WorldMatrices& worlds) {
    std::vector<Bone> bones;
    for (const Element* cluster : skin.parts("Cluster")) {
        const std::vector<const Element*> links = cluster->parts("Model");
        if (links.empty() || !worlds.contains(links.front())) continue;
        const Mat4& world = worlds.at(links.front());
        Bone bone{world * bind_matrix(*cluster->record, node.world, world) * node.geometric};
        const std::vector<double> weights = cluster->record->child("Weights").numbers();
        each_listed_point(*cluster->record, weights.size(), count,
                          [&](std::size_t i, std::size_t point) {
                              bone.pulls.push_back({point, weights[i]});
                          });
        bones.push_back(std::move(bone));
    }
    return bones;
}

}  // namespace

std::vector<Vec3> shape_offsets(const Element& geometry, std::size_t count) {
    std::vector<Vec3> offsets;
    for (const Element* deformer : geometry.parts("BlendShape")) {
        for (const Element* channel : deformer->parts("BlendShapeChannel"))
            add_channel(*channel, count, offsets);
    }
    return offsets;
}

std::vector<Mat4> skin_matrices(const Element& geometry, std::size_t count, const PlacedNode& node,
                                const WorldMatrices& bones) {
    const std::vector<const Element*> skins = geometry.parts("Skin");
    if (skins.empty()) return {};
    const Record& skin = *skins.front()->record;
    const std::vector<Bone> bound = bones_of(*skins.front(), count, node, bones);
    const Mat4 unbound = node.world * node.geometric;
    const std::string_view method = skin.child("SkinningType").field(0).bytes;
    if (method == "DualQuaternion") return dual_quaternion_matrices(bound, count, unbound);

    std::vector<Mat4> matrices = skinning_matrices(bound, count, unbound);
    if (method != "Blend") return matrices;
    const std::vector<Mat4> dual = dual_quaternion_matrices(bound, count, unbound);
    const std::vector<double> shares = skin.child("BlendWeights").numbers();
    each_listed_point(skin, shares.size(), count, [&](std::size_t i, std::size_t point) {
        matrices[point] += shares[i] * (dual[point] - matrices[point]);
    });
    return matrices;
}

}  // namespace phonglab::fbx
