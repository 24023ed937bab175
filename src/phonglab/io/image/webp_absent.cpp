#include "phonglab/io/image/decoders.hpp"

namespace phonglab {

bool reads_webp() {
    return false;
}

Image decode_webp(std::string_view /*bytes*/, std::string_view name) {
    throw Error{std::string{name} +
                ": this build reads no WebP; configure it with -DPHONGLAB_WEBP=ON"};
}

}  // namespace phonglab
