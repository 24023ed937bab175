// A stage in the form that a Processor runs. GLSL has no recursion, so every variable and every
// result has a fixed address in one row of numbers, the cells.
#pragma once

#include "glsl/interpreter/operations.hpp"
#include "glsl/machine.hpp"

namespace phonglab::glsl {

struct Operand {
    int address = 0;
    Type type;
};

enum class Action {
    constant,  // these four make a Value in `result`
    compute,
    derive,
    look_up,
    index,   // result = the cell `shift` + operands[0] * stride, for an array of `count`
    move,    // `count` cells from `from` + the cell `shift`, to `result`
    pick,    // the same, where a decision chose what to move
    gather,  // one cell from each of `parts`
    store,   // each of `parts` to its component of the leaf at `result` + the cell `shift`
    mark,    // a statement starts
    loop,    // a loop starts; it ends at targets[0], and `result` keeps when it started
    jump,
    branch,  // to targets[i] if operands[0] is cases[i], else to the last of them
    call,    // of the function `from`; operands are the parameters that get a value
    leave,
    discard,
    unsupported,
};

struct Part {
    int from = 0;
    int component = 0;
};

// Where a texture function's arguments are among the operands; -1 for those it lacks.
struct Lookup {
    TextureQuery::Kind kind = TextureQuery::Kind::sample;
    bool projective = false;
    int reference = -1;
    int component = -1;
    int bias = -1;
    int lod = -1;
    int gradients = -1;  // two operands
    int offset = -1;
};

struct Instruction {
    Action action = Action::unsupported;
    Operand result;
    int from = 0;
    int count = 0;
    int stride = 0;
    int shift = -1;
    const Operation* operation = nullptr;
    std::vector<Operand> operands;
    std::vector<Part> parts;
    std::vector<int> targets;
    std::vector<double> cases;
    int rejoin = -1;  // where all ways from a branch meet again, if before the function ends
    Lookup lookup;
    std::string_view name;  // Value::operation, or what is unsupported
    Place place;
    int statement = -1;
};

// One leaf of a variable that has a name.
struct Slot {
    Operand leaf;
    std::string name;
    Scope scope = Scope::local;
    Place declared;
    int last_line = 0;
    int variable = -1;  // in Program::variables
    bool is_input = false;
};

struct Cells {
    int address = 0;
    int count = 0;
};

struct Function {
    std::string name;
    Place place;
    int entry = 0;
    Cells locals;
    std::vector<Operand> result;  // its leaves
};

struct StatementLines {
    Place place;
    int last_line = 0;
};

struct Code {
    Stage stage = Stage::vertex;
    std::vector<std::string> files;  // the names of Program::files
    std::vector<Instruction> instructions;
    std::vector<Function> functions;
    int main = 0;
    std::vector<StatementLines> statements;
    std::vector<double> cells;   // as a new Machine has them
    std::vector<Cells> globals;  // what a run starts by clearing
    std::vector<Slot> slots;     // by address

    // The slot that holds a cell, or null.
    [[nodiscard]] const Slot* slot_at(int address) const;
};

// A container's element at an index that is signed, as all of them here are.
template <typename Container>
auto& item(Container& container, int index) {
    return container[static_cast<std::size_t>(index)];
}

template <typename Container>
int count_of(const Container& container) {
    return static_cast<int>(container.size());
}

}  // namespace phonglab::glsl
