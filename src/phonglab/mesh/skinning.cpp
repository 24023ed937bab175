#include "phonglab/mesh/skinning.hpp"

#include <glm/gtc/quaternion.hpp>

#include "phonglab/scene/geometry.hpp"

namespace phonglab {
namespace {

// A matrix as a stretch, followed by a turn and a move that are held as a dual quaternion.
struct Screw {
    Mat3 stretch{0};
    glm::dquat turn{0, 0, 0, 0};
    glm::dquat dual{0, 0, 0, 0};  // half the move, times the turn
};

Screw screw_of(const Mat4& matrix) {
    const Mat3 linear{matrix};
    const Vec3 x = unit(linear[0], {1, 0, 0});
    const Vec3 z = unit(glm::cross(x, linear[1]), perpendicular(x));
    const Mat3 rotation{x, glm::cross(z, x), z};
    const glm::dquat turn = glm::quat_cast(rotation);
    return {glm::transpose(rotation) * linear, turn, glm::dquat{0, Vec3{matrix[3]} / 2.0} * turn};
}

Mat4 matrix_of(const Screw& screw) {
    const glm::dquat move =
        screw.dual * glm::conjugate(screw.turn) * (2 / glm::dot(screw.turn, screw.turn));
    Mat4 matrix{glm::mat3_cast(glm::normalize(screw.turn)) * screw.stretch};
    matrix[3] = {move.x, move.y, move.z, 1};
    return matrix;
}

std::vector<double> total_pulls(std::span<const Bone> bones, std::size_t count) {
    std::vector<double> totals(count, 0);
    for (const Bone& bone : bones) {
        for (const auto& [point, weight] : bone.pulls) totals.at(point) += weight;
    }
    return totals;
}

}  // namespace

std::vector<Mat4> skinning_matrices(std::span<const Bone> bones, std::size_t count,
                                    const Mat4& unbound) {
    const std::vector<double> totals = total_pulls(bones, count);
    std::vector<Mat4> sums(count, Mat4{0});
    for (const Bone& bone : bones) {
        for (const auto& [point, weight] : bone.pulls) sums[point] += weight * bone.matrix;
    }
    for (std::size_t i = 0; i < count; ++i) sums[i] = totals[i] > 0 ? sums[i] / totals[i] : unbound;
    return sums;
}

std::vector<Mat4> dual_quaternion_matrices(std::span<const Bone> bones, std::size_t count,
                                           const Mat4& unbound) {
    const std::vector<double> totals = total_pulls(bones, count);
    std::vector<Screw> sums(count);
    for (const Bone& bone : bones) {
        const Screw screw = screw_of(bone.matrix);
        for (const auto& [point, weight] : bone.pulls) {
            Screw& sum = sums[point];
            // q and -q are the same turn, and must not cancel.
            const double signed_weight = glm::dot(sum.turn, screw.turn) < 0 ? -weight : weight;
            sum.stretch += weight / totals[point] * screw.stretch;
            sum.turn += signed_weight * screw.turn;
            sum.dual += signed_weight * screw.dual;
        }
    }
    std::vector<Mat4> matrices(count);
    for (std::size_t i = 0; i < count; ++i)
        matrices[i] = totals[i] > 0 ? matrix_of(sums[i]) : unbound;
    return matrices;
}

}  // namespace phonglab
