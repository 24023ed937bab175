#include "glsl/interpreter/recorder.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "glsl/interpreter/undefined.hpp"

namespace phonglab::glsl {

Recorder::Recorder(const Code& code, const std::vector<double>& cells, Recording& recording)
    : code_{code},
      cells_{cells},
      recording_{recording},
      sources_(cells.size()),
      input_values_(code.slots.size(), -1),
      noted_(code.instructions.size()) {
    recording = {};
    forget({0, count_of(cells)});
    const Function& main = item(code.functions, code.main);
    enter(main, {.place = main.place, .call = -1});
}

void Recorder::forget(Cells cells) {
    for (int address = cells.address; address < cells.address + cells.count; ++address)
        item(sources_, address) = {.component = address};
}

void Recorder::enter(const Function& function, const Moment& at) {
    frames_.push_back({.call = count_of(recording_.calls), .function = &function});
    recording_.calls.push_back({.function = function.name, .at = at});
    forget(function.locals);
}

int Recorder::innermost_branch() const {
    const Frame& frame = frames_.back();
    return frame.decisions.empty() ? item(recording_.calls, frame.call).at.branch
                                   : frame.decisions.back().branch;
}

Moment Recorder::now() {
    return {.time = ++time_,
            .place = instruction_->place,
            .instruction = static_cast<int>(instruction_ - code_.instructions.data()),
            .occurrence = occurrence_,
            .call = frames_.back().call,
            .step = frames_.back().step,
            .branch = innermost_branch()};
}

void Recorder::arrive(int instruction, int occurrence) {
    instruction_ = &item(code_.instructions, instruction);
    occurrence_ = occurrence;
    Frame& frame = frames_.back();
    while (!frame.decisions.empty() && frame.decisions.back().rejoin == instruction)
        frame.decisions.pop_back();

    const int statement = instruction_->statement;
    if (statement < 0 || (statement == frame.statement && instruction_->action != Action::mark))
        return;
    end_step();
    frame.statement = statement;
    frame.step = count_of(open_steps_);
    const StatementLines& lines = item(code_.statements, statement);
    open_steps_.push_back({lines.place, lines.last_line, frame.call, ++time_});
    ending_order_.push_back(-1);
}

void Recorder::end_step() {
    Frame& frame = frames_.back();
    if (frame.step < 0) return;
    item(ending_order_, frame.step) = count_of(recording_.steps);
    recording_.steps.push_back(item(open_steps_, frame.step));
    recording_.steps.back().end_time = ++time_;
    frame.step = -1;
    frame.statement = -1;
}

Source Recorder::source_at(int address) {
    Source source = item(sources_, address);
    if (source.value >= 0) return source;
    const Slot* slot = code_.slot_at(source.component);
    if (slot == nullptr || !slot->is_input) {
        source.component = 0;
        return source;
    }
    int& value = input_values_[static_cast<std::size_t>(slot - code_.slots.data())];
    if (value < 0) {
        value = count_of(recording_.values);
        const auto first = cells_.begin() + slot->leaf.address;
        Moment at = now();
        at.instruction = -1;
        at.branch = -1;  // an input is the same whatever was decided
        recording_.values.push_back({.operation = "input",
                                     .type = slot->leaf.type,
                                     .numbers{first, first + slot->leaf.type.size()},
                                     .variable = slot->variable,
                                     .at = at});
        if (why_not_finite(recording_.values.back()))
            note(Note::Kind::not_finite, slot->name + " is NaN or infinite as it comes in", value);
    }
    source.value = value;
    source.component -= slot->leaf.address;
    return source;
}

Argument Recorder::argument_at(const Operand& operand) {
    const auto first = cells_.begin() + operand.address;
    Argument argument{.type = operand.type, .numbers{first, first + operand.type.size()}};
    argument.sources.reserve(argument.numbers.size());
    for (int i = 0; i < operand.type.size(); ++i)
        argument.sources.push_back(source_at(operand.address + i));
    return argument;
}

void Recorder::note(Note::Kind kind, std::string message, int value) {
    const Moment at = now();
    const unsigned bit = 1U << static_cast<unsigned>(kind);
    if ((item(noted_, at.instruction) & bit) != 0) return;
    item(noted_, at.instruction) |= bit;
    recording_.notes.push_back({kind, std::move(message), value, at});
}

void Recorder::note_unset(const Instruction& instruction) {
    for (const Operand& operand : instruction.operands) {
        for (int i = 0; i < operand.type.size(); ++i) {
            const Source& source = item(sources_, operand.address + i);
            if (source.value >= 0) continue;
            const Slot* slot = code_.slot_at(source.component);
            if (slot != nullptr && slot->is_input) continue;
            return note(Note::Kind::undefined,
                        fmt::format("{} is used before it is set; here it counts as 0",
                                    slot != nullptr ? slot->name : "a value"));
        }
    }
}

void Recorder::computed() {
    const Operand& result = instruction_->result;
    const auto first = cells_.begin() + result.address;
    Value value{.operation = instruction_->name,
                .type = result.type,
                .numbers{first, first + result.type.size()}};
    for (const Operand& operand : instruction_->operands)
        value.arguments.push_back(argument_at(operand));
    note_unset(*instruction_);
    value.at = now();

    const int index = count_of(recording_.values);
    if (auto why = why_undefined(value)) note(Note::Kind::undefined, *why, index);
    if (auto why = why_not_finite(value)) note(Note::Kind::not_finite, *why, index);
    recording_.values.push_back(std::move(value));
    const int picker = instruction_->shift < 0 ? -1 : item(sources_, instruction_->shift).value;
    for (int i = 0; i < result.type.size(); ++i)
        item(sources_, result.address + i) = {.value = index, .component = i, .index = picker};
}

void Recorder::indexed(bool in_range) {
    const int index = instruction_->operands[0].address;
    item(sources_, instruction_->result.address) = source_at(index);
    note_unset(*instruction_);
    if (!in_range)
        note(Note::Kind::undefined,
             fmt::format("the index {} is outside 0 to {}; here the nearest element counts",
                         item(cells_, index), instruction_->count - 1));
}

void Recorder::moved(int from) {
    const Instruction& move = *instruction_;
    const std::vector<Decision>& decisions = frames_.back().decisions;
    for (int i = 0; i < move.count; ++i) {
        Source source = item(sources_, from + i);
        if (move.shift >= 0) source.index = item(sources_, move.shift).value;
        if (move.action == Action::pick && !decisions.empty())
            source.branch = std::max(source.branch, decisions.back().branch);
        item(sources_, move.result.address + i) = source;
    }
}

void Recorder::gathered() {
    for (const Part& part : instruction_->parts)
        item(sources_, instruction_->result.address + part.component) = item(sources_, part.from);
}

void Recorder::add_store(const Slot& slot, unsigned written, const Moment& at) {
    const bool lasts = slot.scope == Scope::global || slot.scope == Scope::output;
    Store store{.name = slot.name,
                .scope = slot.scope,
                .address = slot.leaf.address,
                .owner = lasts ? 0 : at.call,
                .declared = slot.declared,
                .last_line = slot.last_line,
                .variable = slot.variable,
                .content = argument_at(slot.leaf),
                .written = written,
                .at = at};
    store.at.time = ++time_;  // after the inputs that its content brought in
    for (int i = 0; i < slot.leaf.type.size(); ++i) {
        if ((written >> i & 1U) == 0) continue;
        Source& source = item(sources_, slot.leaf.address + i);
        source.store = count_of(recording_.stores);
        source.store_component = i;
    }
    recording_.stores.push_back(std::move(store));
}

void Recorder::stored(int address) {
    const Slot* slot = code_.slot_at(address);
    unsigned written = 0;
    for (const Part& part : instruction_->parts) {
        Source& source = item(sources_, address + part.component);
        source = item(sources_, part.from);
        if (instruction_->shift >= 0) source.index = item(sources_, instruction_->shift).value;
        if (slot != nullptr) written |= 1U << (address + part.component - slot->leaf.address);
    }
    if (slot != nullptr) add_store(*slot, written, now());
}

void Recorder::branched() {
    Branch branch{.condition = argument_at(instruction_->operands[0])};
    note_unset(*instruction_);
    branch.at = now();
    std::vector<Decision>& decisions = frames_.back().decisions;
    if (!decisions.empty() && decisions.back().rejoin == instruction_->rejoin) decisions.pop_back();
    decisions.push_back({count_of(recording_.branches), instruction_->rejoin});
    recording_.branches.push_back(std::move(branch));
}

void Recorder::called() {
    enter(item(code_.functions, instruction_->from), now());
    for (const Operand& parameter : instruction_->operands)
        if (const Slot* slot = code_.slot_at(parameter.address))
            add_store(*slot, (1U << parameter.type.size()) - 1, now());
}

void Recorder::left() {
    std::vector<Argument> result;
    for (const Operand& leaf : frames_.back().function->result) result.push_back(argument_at(leaf));
    end_step();
    Call& call = item(recording_.calls, frames_.back().call);
    call.result = std::move(result);
    call.end_time = ++time_;
    frames_.pop_back();
}

void Recorder::finish() {
    for (; !frames_.empty(); frames_.pop_back()) {
        end_step();
        item(recording_.calls, frames_.back().call).end_time = ++time_;
    }
    const auto renumber = [&](auto& records) {
        for (auto& record : records)
            if (record.at.step >= 0) record.at.step = item(ending_order_, record.at.step);
    };
    renumber(recording_.values);
    renumber(recording_.stores);
    renumber(recording_.branches);
    renumber(recording_.calls);
    renumber(recording_.notes);
}

}  // namespace phonglab::glsl
