#include "phonglab/error.hpp"
#include "phonglab/io/gltf/draco.hpp"

namespace phonglab::gltf {

bool reads_draco() {
    return false;
}

DracoMesh decode_draco(std::string_view /*bytes*/, std::string_view where) {
    throw Error{std::string{where} + " needs KHR_draco_mesh_compression, which this build does not "
                                     "read; configure it with -DPHONGLAB_DRACO=ON"};
}

}  // namespace phonglab::gltf
