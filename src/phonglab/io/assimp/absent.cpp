#include "phonglab/error.hpp"
#include "phonglab/io/model_readers.hpp"

namespace phonglab {

void read_with_assimp(const fs::path& file, Model& /*model*/, const Listener& /*listener*/) {
    throw Error{utf8(file) +
                ": this build reads only OBJ and glTF 2.0; configure it with -DPHONGLAB_ASSIMP=ON"};
}

}  // namespace phonglab
