// Functions, blocks, branches and calls.
#include <algorithm>

#include "glsl/compiler/flow.hpp"
#include "glsl/compiler/translator.hpp"

namespace phonglab::glsl {

Unit translate(const Spirv& spirv, Stage stage) {
    return Translator{spirv, stage}.translate();
}

Translator::Translator(const Spirv& spirv, Stage stage)
    : spirv_{spirv}, module_{spirv.words}, unit_{.stage = stage, .code{.stage = stage}} {}

Unit Translator::translate() && {
    for (const Statement& statement : spirv_.outline.statements)
        code_.statements.push_back({spirv_.tokens[statement.extent.begin].place,
                                    spirv_.tokens[statement.extent.end - 1].place.line});
    declare_functions();
    for (const Op& op : module_.ops()) translate_op(op);
    connect_blocks(code_.instructions, labels_);
    std::ranges::sort(code_.slots, {}, [](const Slot& slot) { return slot.leaf.address; });
    return std::move(unit_);
}

// Gives cells to all that may be named before it is defined.
void Translator::declare_functions() {
    Callee* callee = nullptr;
    for (const Op& op : module_.ops()) {
        if (op.code == spv::OpFunction) {
            callee = &callees_[op.words[1]];
            *callee = {count_of(code_.functions), allocate(op.words[0])};
            const std::string name = module_.name(op.words[1]);
            if (name == "main") code_.main = callee->index;
            code_.functions.push_back({.name = as_written(name.substr(0, name.find('('))),
                                       .result = leaf_operands(callee->result)});
        } else if (op.code == spv::OpFunctionParameter && callee != nullptr) {
            const Shape& shape = module_.shape(op.words[0]);
            const bool is_pointer = shape.size == 0;
            Entity& parameter = entities_[op.words[1]];
            parameter = allocate(is_pointer ? shape.element : op.words[0]);
            parameter.variable = op.words[1];
            callee->parameters.push_back(parameter);
        } else if (op.code == spv::OpPhi) {
            entities_[op.words[1]] = allocate(op.words[0]);
            for (std::size_t at = 2; at < op.words.size(); at += 2)
                phis_.emplace(op.words[at + 1], std::pair{op.words[at], op.words[1]});
        }
    }
}

Place Translator::place() const {
    return spirv_.tokens[token_].place;
}
int Translator::statement() const {
    return spirv_.outline.statement_of[token_];
}

Instruction& Translator::emit(Action action) {
    code_.instructions.push_back({.action = action, .place = place(), .statement = statement()});
    return code_.instructions.back();
}

void Translator::translate_op(const Op& op) {
    if (op.code == spv::OpLine) {
        if (op.words[1] > 0) token_ = std::min<std::size_t>(op.words[1], spirv_.tokens.size()) - 1;
    } else if (op.code == spv::OpVariable) {
        declare_variable(op);
    } else if (op.code == spv::OpUndef ||
               (op.code >= spv::OpConstantTrue && op.code <= spv::OpConstantNull)) {
        declare_constant(op);
    } else if (op.code == spv::OpFunction) {
        begin_function(op);
    } else if (function_ != nullptr && !translate_control(op) && !translate_moves(op)) {
        translate_computation(op);
    }
}

void Translator::begin_function(const Op& op) {
    function_ = &callees_.at(op.words[1]);
    Function& function = item(code_.functions, function_->index);
    function.place = place();
    function.entry = count_of(code_.instructions);
    function.locals.address = count_of(code_.cells);
    for (const Entity& parameter : function_->parameters)
        add_slots(parameter.variable, Scope::parameter, token_);
}

bool Translator::translate_control(const Op& op) {
    const auto word = [&](std::size_t at) { return static_cast<int>(op.words[at]); };
    switch (op.code) {
        case spv::OpLabel:
            block_ = op.words[0];
            labels_[word(0)] = count_of(code_.instructions);
            indices_.clear();
            break;
        case spv::OpLoopMerge: {
            Instruction& loop = emit(Action::loop);
            loop.statement = -1;
            loop.targets = {word(0)};
            loop.result.address = allocate_cells(1);
            break;
        }
        case spv::OpBranch: end_block(Action::jump, {word(0)}); break;
        case spv::OpBranchConditional:
            end_block(Action::branch, {word(2), word(1)}, {0}, op.words[0]);
            break;
        case spv::OpSwitch: translate_switch(op); break;
        case spv::OpFunctionCall: translate_call(op); break;
        case spv::OpReturnValue:
            move(Action::pick, function_->result, value(op.words[0]));
            [[fallthrough]];
        case spv::OpReturn: emit(Action::leave).statement = -1; break;
        case spv::OpKill:
        case spv::OpTerminateInvocation:
        case spv::OpUnreachable: emit(Action::discard); break;
        case spv::OpFunctionParameter:
        case spv::OpFunctionEnd:
        case spv::OpSelectionMerge:
        case spv::OpPhi:
        case spv::OpNoLine: break;
        default: return false;
    }
    return true;
}

void Translator::end_block(Action action, std::vector<int> targets, std::vector<double> cases,
                           Id condition) {
    const auto [first, last] = phis_.equal_range(block_);
    for (auto phi = first; phi != last; ++phi)
        move(Action::pick, entities_.at(phi->second.second), value(phi->second.first));

    std::vector<Operand> tested;
    if (condition != 0) tested.push_back(operand(value(condition)));
    Instruction& instruction = emit(action);
    instruction.operands = std::move(tested);
    instruction.targets = std::move(targets);
    instruction.cases = std::move(cases);
    // A jump has the line of whatever came before it.
    if (action == Action::jump) instruction.statement = -1;
}

void Translator::translate_switch(const Op& op) {
    const Scalar scalar = operand(entities_.at(op.words[0])).type.scalar;
    std::vector<int> targets;
    std::vector<double> cases;
    for (std::size_t at = 2; at < op.words.size(); at += 2) {
        cases.push_back(rounded(op.words[at], scalar));
        targets.push_back(static_cast<int>(op.words[at + 1]));
    }
    targets.push_back(static_cast<int>(op.words[1]));
    end_block(Action::branch, targets, cases, op.words[0]);
}

// glslang passes the address of a temporary, which it fills for `in` and reads back for `out`.
// Here that is copied to the parameter's own cells and back.
void Translator::translate_call(const Op& op) {
    const Callee& callee = callees_.at(op.words[2]);
    std::vector<Operand> given;
    std::vector<std::pair<Entity, Entity>> returned;
    for (std::size_t n = 0; n < callee.parameters.size(); ++n) {
        const Entity& parameter = callee.parameters[n];
        const Entity argument = value(op.words[3 + n]);
        const VariableState& state = variables_[argument.variable];
        const bool is_temporary = argument.variable != 0 && state.role == Role::temporary;
        const bool is_out = is_temporary && !state.written;
        move(Action::move, parameter, is_out ? allocate(parameter.type) : argument);
        if (is_temporary) returned.emplace_back(argument, parameter);
        if (!is_out) std::ranges::copy(leaf_operands(parameter), std::back_inserter(given));
    }
    Instruction& call = emit(Action::call);
    call.from = callee.index;
    call.operands = std::move(given);
    for (const auto& [argument, parameter] : returned) move(Action::move, argument, parameter);
    entities_[op.words[1]] = allocate(op.words[0]);
    move(Action::move, entities_[op.words[1]], callee.result);
}

}  // namespace phonglab::glsl
