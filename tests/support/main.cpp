#define CATCH_CONFIG_RUNNER
#include <cstdlib>

#include "support/catch.hpp"

int main(int count, char** words) {
    // Mesa offers more than OpenGL 3.3, which would hide a slip.
    setenv("MESA_GL_VERSION_OVERRIDE", "3.3", 1);
    setenv("MESA_GLSL_VERSION_OVERRIDE", "330", 1);
    return Catch::Session{}.run(count, words);
}
