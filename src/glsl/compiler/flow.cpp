#include "glsl/compiler/flow.hpp"

namespace phonglab::glsl {
namespace {

// The tree of post-dominators: an instruction's parent is the first that every way from it passes.
// A loop's way back counts as a way out of the loop, which leaves a graph without cycles. A way
// that ends in `discard` does not count.
class Reunions {
public:
    explicit Reunions(const std::vector<Instruction>& instructions)
        : instructions_{instructions}, nodes_(instructions.size() + 1) {
        nodes_.back().known = true;
        for (int at = count_of(instructions) - 1; at >= 0; --at) settle(at);
    }

    [[nodiscard]] int after(int at) const { return item(nodes_, at).parent; }

private:
    struct Node {
        bool known = false;
        int parent = -1;
        int depth = 0;  // 0 for the function's end; -1 if no way leads there
    };

    [[nodiscard]] std::vector<int> successors(int at) const {
        const Instruction& instruction = item(instructions_, at);
        if (instruction.action == Action::leave) return {count_of(instructions_)};
        if (instruction.action == Action::discard) return {};
        if (instruction.action != Action::jump && instruction.action != Action::branch)
            return {at + 1};
        std::vector<int> targets = instruction.targets;
        for (int& target : targets)
            if (target <= at && item(instructions_, target).action == Action::loop)
                target = item(instructions_, target).targets[0];
        return targets;
    }

    [[nodiscard]] int common_ancestor(int a, int b) const {
        while (a != b) {
            int& deeper = item(nodes_, a).depth > item(nodes_, b).depth ? a : b;
            deeper = item(nodes_, deeper).parent;
        }
        return a;
    }

    // Successors mostly come later and are settled; a `case` may fall through to an earlier one.
    void settle(int first) {
        std::vector<int> open{first};
        while (!open.empty()) {
            const int at = open.back();
            int parent = -1;
            for (const int next : successors(at)) {
                if (!item(nodes_, next).known)
                    open.push_back(next);
                else if (item(nodes_, next).depth >= 0)
                    parent = parent < 0 ? next : common_ancestor(parent, next);
            }
            if (open.back() != at) continue;
            item(nodes_, at) = {true, parent, parent < 0 ? -1 : item(nodes_, parent).depth + 1};
            open.pop_back();
        }
    }

    const std::vector<Instruction>& instructions_;
    std::vector<Node> nodes_;
};

}  // namespace

void connect_blocks(std::vector<Instruction>& instructions, const std::map<int, int>& labels) {
    for (Instruction& instruction : instructions)
        for (int& target : instruction.targets) target = labels.at(target);

    const Reunions reunions{instructions};
    for (int at = 0; at < count_of(instructions); ++at) {
        Instruction& instruction = item(instructions, at);
        if (instruction.action == Action::branch) instruction.rejoin = reunions.after(at);
        // Another round does not start the loop anew.
        for (int& target : instruction.targets)
            if (target <= at && item(instructions, target).action == Action::loop) ++target;
    }
}

}  // namespace phonglab::glsl
