#include "glsl/es/cross.hpp"

namespace phonglab::glsl {

Crossed cross_compile(const std::vector<std::uint32_t>& /*spirv*/, const Tokens& /*source*/) {
    return {.failure = "this build has no SPIRV-Cross"};
}

}  // namespace phonglab::glsl
