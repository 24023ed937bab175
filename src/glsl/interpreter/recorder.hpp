// Follows a Processor through one run, and writes the Recording.
#pragma once

#include "glsl/interpreter/code.hpp"

namespace phonglab::glsl {

class Recorder {
public:
    Recorder(const Code& code, const std::vector<double>& cells, Recording& recording);

    // Before each instruction. The rest come after theirs, and are about that instruction.
    void arrive(int instruction, int occurrence);

    void computed();
    void indexed(bool in_range);
    void moved(int from);
    void gathered();
    void stored(int address);
    void branched();
    void called();
    void left();
    void end_step();
    void note(Note::Kind kind, std::string message, int value = -1);

    void finish();

private:
    struct Decision {
        int branch = -1;
        int rejoin = -1;
    };

    struct Frame {
        int call = 0;
        const Function* function = nullptr;
        int statement = -1;
        int step = -1;  // in open_steps_
        std::vector<Decision> decisions;
    };

    void enter(const Function& function, const Moment& at);
    void forget(Cells cells);
    [[nodiscard]] int innermost_branch() const;
    Moment now();
    Source source_at(int address);
    Argument argument_at(const Operand& operand);
    void add_store(const Slot& slot, unsigned written, const Moment& at);
    void note_unset(const Instruction& instruction);

    const Code& code_;
    const std::vector<double>& cells_;
    Recording& recording_;
    const Instruction* instruction_ = nullptr;
    int occurrence_ = 0;
    int time_ = 0;
    std::vector<Frame> frames_;

    // One for each cell. Where no Value stands behind one, `component` is the address that its
    // number started at, which tells an input from a variable that was never set.
    std::vector<Source> sources_;
    std::vector<int> input_values_;  // by slot

    // Moments count steps in the order of beginning, until finish() puts them in order of ending.
    std::vector<Step> open_steps_;
    std::vector<int> ending_order_;
    std::vector<unsigned> noted_;  // by instruction, a bit for each kind
};

}  // namespace phonglab::glsl
