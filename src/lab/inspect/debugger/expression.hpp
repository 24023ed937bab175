// The value of any GLSL expression at an instant of a run. The expression is compiled inside the
// user's own text, after the function that is running, so it sees that text's functions, structs,
// constants and macros. The locals that it names are handed in as uniforms.
#pragma once

#include <map>

#include "lab/inspect/debugger/variables.hpp"

namespace phonglab::debug {

struct Evaluation {
    std::vector<Leaf> leaves;  // several for a struct or an array; none after a problem
    std::string problem;
};

class Evaluator {
public:
    // `sources` are those of the run's program. The run itself is never changed.
    Evaluation evaluate(std::string_view expression, const Run& run, const Instant& instant,
                        const glsl::Sources& sources, const glsl::TextureReader& textures);

private:
    struct Compiled {
        std::optional<glsl::Program> program;
        std::optional<glsl::Machine> machine;
        std::string problem;
    };

    const Compiled& compiled(const glsl::Sources& sources, const Run& run, const Instant& instant,
                             const std::string& addition);

    // Compiling takes far longer than running, and a loop asks the same thing again and again.
    std::map<std::string, Compiled> compiled_;
    std::vector<glsl::SourceFile> compiled_in_;
};

}  // namespace phonglab::debug
