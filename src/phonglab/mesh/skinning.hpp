#pragma once

#include <span>
#include <vector>

#include "phonglab/scene/space.hpp"

namespace phonglab {

struct Bone {
    struct Pull {
        std::size_t point;
        double weight;
    };

    Mat4 matrix{1};  // from the mesh as it is stored to the world, for what moves with it alone
    std::vector<Pull> pulls;
};

// For each of `count` points, the mean of its bones' matrices, or `unbound` if it has none.
std::vector<Mat4> skinning_matrices(std::span<const Bone> bones, std::size_t count,
                                    const Mat4& unbound);

// The same, with turns blended as dual quaternions, which keeps a twisted limb from collapsing
// (Kavan et al. 2008).
std::vector<Mat4> dual_quaternion_matrices(std::span<const Bone> bones, std::size_t count,
                                           const Mat4& unbound);

}  // namespace phonglab
