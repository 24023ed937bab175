// The inside of a Machine.
#pragma once

#include <map>

#include "glsl/interpreter/recorder.hpp"

namespace phonglab::glsl {

using Vector4 = std::array<double, 4>;

// How a value changes from this pixel to the next one to the right, and the next one up.
struct Slopes {
    Vector4 dx{};
    Vector4 dy{};
    bool defined = true;  // false if the neighbours went another way
};

class Processor {
public:
    explicit Processor(std::shared_ptr<const Code> its_code);

    void start(Recorder* recorder, bool in_quad);

    // Runs until the end and gives true, or in a quad until an instruction needs slopes. The next
    // call then brings them.
    bool resume(const Slopes* slopes = nullptr);

    // While it waits: the value whose slopes it needs, and its place in the program, which is the
    // calls that are open and then the instruction.
    [[nodiscard]] Vector4 awaited() const;
    [[nodiscard]] std::vector<int> position() const;

    std::shared_ptr<const Code> code;
    std::vector<double> cells;
    TextureReader read_texture;
    int step_limit = 500'000;
    std::map<int, Interceptor> interceptors;
    Outcome outcome;

private:
    [[nodiscard]] Numbers numbers_of(const Operand& operand) const;
    [[nodiscard]] int shifted(int address, const Instruction& instruction) const;
    [[nodiscard]] Vector4 coordinate_of(const Instruction& instruction) const;
    [[nodiscard]] const Instruction* endless_loop() const;

    void execute(const Instruction& instruction, const Slopes* slopes);
    void compute(const Instruction& instruction);
    void derive(const Instruction& instruction, const Slopes* slopes);
    void look_up(const Instruction& instruction, const Slopes* slopes);
    void deliver(const Instruction& instruction);
    void intercept(std::span<const Operand> operands, std::span<double> result, Scalar scalar);
    void index(const Instruction& instruction);
    void move(const Instruction& instruction);
    void store(const Instruction& instruction);
    void branch(const Instruction& instruction);
    void go_to(int target);
    void call(const Instruction& instruction);
    void leave();
    void run_out_of_steps();
    void fail(Outcome::End end, Place place, std::string_view cause);

    Recorder* recorder_ = nullptr;
    bool in_quad_ = false;
    bool running_ = false;
    int current_ = 0;
    int next_ = 0;
    int steps_ = 0;
    std::vector<int> callers_;  // the first `depth_` are the instructions that wait for a return
    int depth_ = 0;
    std::vector<int> occurrences_;  // by instruction; kept only for a recorder or an interceptor
};

}  // namespace phonglab::glsl
