#pragma once

#include "phonglab/mesh/soup.hpp"

namespace phonglab {

// Leaves every corner of the soup with a unit normal, on the front side of its triangle unless the
// soup trusts its winding. Missing and broken ones are averaged from the faces. Returns a sentence
// for each kind of repair.
std::vector<std::string> complete_normals(Soup& soup, std::span<const glm::vec3> positions,
                                          const ModelOptions& options);

}  // namespace phonglab
