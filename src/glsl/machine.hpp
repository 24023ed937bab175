// Runs one vertex or one fragment of a Program on the CPU, in 32-bit floats.
#pragma once

#include "glsl/recording.hpp"

namespace phonglab::glsl {

// What a texture function asks for. Projective coordinates are already divided.
struct TextureQuery {
    enum class Kind {
        sample,  // filtered; for a shadow sampler, the result of comparing goes first
        fetch,   // one texel, at whole-number coordinates
        gather,  // one component of the four texels that filtering would use
        size,    // width, height, and depth or layers, of the level `lod`
        levels,  // how many levels, or samples in a multisample texture
        lod,     // the level that sampling would use, and the same before clamping
    };

    Kind kind = Kind::sample;
    int variable = 0;  // the sampler, in Program::variables
    Type sampler;
    std::array<double, 4> coordinate{};  // an array's layer follows the last axis
    std::optional<double> lod;           // if absent, it follows from dx, dy and bias
    double bias = 0;
    std::array<double, 3> dx{};  // the coordinate's change per pixel; zero outside run_quad
    std::array<double, 3> dy{};
    std::array<int, 3> offset{};  // in texels
    double reference = 0;         // the depth that a shadow sampler compares
    int component = 0;            // to gather, or the sample to fetch
};

using TextureReader = std::function<std::array<double, 4>(const TextureQuery&)>;

// Sees an instruction's arguments and result just after it ran, and may change the result.
using Interceptor = std::function<void(
    int occurrence, std::span<const std::span<const double>> arguments, std::span<double> result)>;

struct Outcome {
    enum class End { finished, discarded, out_of_steps, unsupported };

    End end = End::finished;
    Place place;          // of the discard, the loop, or what the machine cannot do
    std::string message;  // for the last two ends; it starts with file and line
};

class Processor;

// Inputs start as zero or their initialiser, and keep their values from run to run. All else
// starts each run as zero. A copy is independent, and no machine refers to its Program.
class Machine {
public:
    // Throws an Error if the program lacks the stage, or it is the geometry stage.
    Machine(const Program& program, Stage stage);
    Machine(const Machine& other);
    Machine(Machine&& other) noexcept;
    Machine& operator=(Machine other) noexcept;
    ~Machine();

    // Rounds to the variable's type. Numbers beyond its size are ignored, and so is a sampler or
    // a variable that the stage does not declare.
    void set(const Variable& variable, std::span<const double> numbers);
    void set(const Variable& variable, std::initializer_list<double> numbers);

    // Empty if the stage does not declare it. A varying passes on as
    // fragment.set(varying, vertex.get(varying)).
    [[nodiscard]] std::span<const double> get(const Variable& variable) const;

    // Without a reader, a run that uses a texture ends as unsupported.
    void read_textures_with(TextureReader reader);

    // How many instructions a run may take; 500,000 at first.
    void limit_steps(int steps);

    // For the instruction of any Value but an input, in every later run. A Store's will do too:
    // it has no arguments, and its result is the components that it writes, in their order.
    void intercept(int instruction, Interceptor interceptor);
    void clear_interceptors();

    // Allocates nothing unless it records or fails.
    Outcome run(Recording* recording = nullptr);

    // Runs four fragments side by side, as a GPU does to get derivatives: lower left, lower right,
    // upper left, upper right. The outcome and the recording are those of quad[chosen].
    friend Outcome run_quad(std::span<Machine, 4> quad, std::size_t chosen, Recording* recording);

private:
    std::unique_ptr<Processor> processor_;
};

Outcome run_quad(std::span<Machine, 4> quad, std::size_t chosen, Recording* recording = nullptr);

}  // namespace phonglab::glsl
