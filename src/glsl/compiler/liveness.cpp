#include "glsl/compiler/liveness.hpp"

#include <algorithm>
#include <utility>

namespace phonglab::glsl {
namespace {

Cells cells_of(const Operand& operand) {
    return {operand.address, operand.type.size()};
}

Cells cells_of(const Port& port) {
    return {port.address, port.leaves.back().offset + port.leaves.back().type.size()};
}

// Marks every cell that the input's numbers could flow to, whatever the order of instructions.
class Spread {
public:
    Spread(const Code& code, Cells from) : reached_(code.cells.size()) {
        reach(from);
        while (std::exchange(grew_, false))
            for (const Instruction& instruction : code.instructions) follow(instruction);
    }

    [[nodiscard]] bool decides() const { return decides_; }

    [[nodiscard]] bool reaches(Cells cells) const {
        const auto first = reached_.begin() + cells.address;
        return std::find(first, first + cells.count, true) != first + cells.count;
    }

private:
    void reach(Cells cells) {
        const auto first = reached_.begin() + cells.address;
        grew_ |= std::find(first, first + cells.count, false) != first + cells.count;
        std::fill_n(first, cells.count, true);
    }

    void follow(const Instruction& instruction) {
        const int to = instruction.result.address;
        const int sway = instruction.shift < 0 ? 0 : largest_shift_[instruction.shift];
        const bool fed = (instruction.shift >= 0 && reaches({instruction.shift, 1})) ||
                         std::ranges::any_of(instruction.operands, [&](const Operand& operand) {
                             return reaches(cells_of(operand));
                         });
        const Action action = instruction.action;
        if (action == Action::index)
            largest_shift_[to] = sway + (instruction.count - 1) * instruction.stride;
        if (action == Action::branch || action == Action::unsupported) {
            decides_ |= fed || action == Action::unsupported;
        } else if (action == Action::move || action == Action::pick) {
            if (fed || reaches({instruction.from, instruction.count + sway}))
                reach({to, instruction.count});
        } else if (action == Action::gather || action == Action::store) {
            for (const Part& part : instruction.parts)
                if (fed || reaches({part.from, 1})) reach({to + part.component, 1 + sway});
        } else if (fed && action != Action::call) {
            reach(cells_of(instruction.result));
        }
    }

    std::vector<bool> reached_;
    std::map<int, int> largest_shift_;  // by the cell that holds it
    bool grew_ = false;
    bool decides_ = false;
};

}  // namespace

bool may_matter(const Unit& unit, const Port& input) {
    if (!input.used || unit.stage == Stage::geometry) return input.used;
    const Spread spread{unit.code, cells_of(input)};
    return spread.decides() || std::ranges::any_of(unit.ports, [&](const Port& port) {
               return port.kind == Port::Kind::out && spread.reaches(cells_of(port));
           });
}

}  // namespace phonglab::glsl
