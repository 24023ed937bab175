// Holds programs to the limits that the driver states. Past them, one driver refuses to link in
// words of its own, and another links and then draws nothing.
#pragma once

#include "phonglab/gl/program.hpp"

namespace phonglab {

// Its message says what is needed, what the driver allows, and the limit's name in OpenGL.
class LimitError : public CompileError {
public:
    using CompileError::CompileError;
};

// Throws LimitError, or else CompileError.
std::unique_ptr<Program> program_within_limits(const Gl& gl, const ProgramSource& source,
                                               const FormerNames& former_names = {});

}  // namespace phonglab
