#include "phonglab/io/image/decoders.hpp"

namespace phonglab {

Image decode_tiff(std::string_view /*bytes*/, std::string_view name) {
    throw Error{std::string{name} +
                ": this build reads no TIFF; configure it with -DPHONGLAB_TIFF=ON"};
}

}  // namespace phonglab
