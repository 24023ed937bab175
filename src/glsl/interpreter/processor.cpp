#include "glsl/interpreter/processor.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace phonglab::glsl {
namespace {

bool needs_slopes(const Instruction& instruction) {
    if (instruction.action != Action::look_up) return instruction.action == Action::derive;
    const Lookup& lookup = instruction.lookup;
    return lookup.kind == TextureQuery::Kind::lod ||
           (lookup.kind == TextureQuery::Kind::sample && lookup.lod < 0 && lookup.gradients < 0);
}

}  // namespace

const Slot* Code::slot_at(int address) const {
    const auto after = std::ranges::upper_bound(slots, address, {},
                                                [](const Slot& slot) { return slot.leaf.address; });
    if (after == slots.begin()) return nullptr;
    const Slot& slot = *(after - 1);
    return address < slot.leaf.address + slot.leaf.type.size() ? &slot : nullptr;
}

Processor::Processor(std::shared_ptr<const Code> its_code)
    : code{std::move(its_code)},
      cells{code->cells},
      callers_(code->functions.size()),
      occurrences_(code->instructions.size()) {}

Numbers Processor::numbers_of(const Operand& operand) const {
    return {cells.data() + operand.address, static_cast<std::size_t>(operand.type.size())};
}

int Processor::shifted(int address, const Instruction& instruction) const {
    return address + (instruction.shift < 0 ? 0 : static_cast<int>(item(cells, instruction.shift)));
}

void Processor::start(Recorder* recorder, bool in_quad) {
    recorder_ = recorder;
    in_quad_ = in_quad;
    running_ = true;
    outcome = {};
    steps_ = 0;
    depth_ = 0;
    if (recorder != nullptr || !interceptors.empty()) std::ranges::fill(occurrences_, 0);
    const Function& main = item(code->functions, code->main);
    for (const Cells& global : code->globals)
        std::fill_n(cells.begin() + global.address, global.count, 0.0);
    std::fill_n(cells.begin() + main.locals.address, main.locals.count, 0.0);
    next_ = main.entry;
}

bool Processor::resume(const Slopes* slopes) {
    const bool watched = recorder_ != nullptr || !interceptors.empty();
    const std::vector<Instruction>& instructions = code->instructions;
    while (running_) {
        current_ = next_;
        const Instruction& instruction = item(instructions, current_);
        if (in_quad_ && slopes == nullptr && needs_slopes(instruction)) return false;
        if (steps_ >= step_limit) {
            run_out_of_steps();
            break;
        }
        ++steps_;
        ++next_;
        if (recorder_ != nullptr) recorder_->arrive(current_, item(occurrences_, current_));
        execute(instruction, slopes);
        if (watched) ++item(occurrences_, current_);
        slopes = nullptr;
    }
    return true;
}

void Processor::execute(const Instruction& instruction, const Slopes* slopes) {
    switch (instruction.action) {
        case Action::constant:
            std::copy_n(cells.begin() + shifted(instruction.from, instruction),
                        instruction.result.type.size(), cells.begin() + instruction.result.address);
            return deliver(instruction);
        case Action::compute: return compute(instruction);
        case Action::derive: return derive(instruction, slopes);
        case Action::look_up: return look_up(instruction, slopes);
        case Action::index: return index(instruction);
        case Action::move:
        case Action::pick: return move(instruction);
        case Action::gather:
            for (const Part& part : instruction.parts)
                item(cells, instruction.result.address + part.component) = item(cells, part.from);
            if (recorder_ != nullptr) recorder_->gathered();
            return;
        case Action::store: return store(instruction);
        case Action::mark: return;
        case Action::loop: item(cells, instruction.result.address) = steps_; return;
        case Action::jump: return go_to(instruction.targets[0]);
        case Action::branch: return branch(instruction);
        case Action::call: return call(instruction);
        case Action::leave: return leave();
        case Action::discard:
            outcome = {.end = Outcome::End::discarded, .place = instruction.place};
            running_ = false;
            return;
        case Action::unsupported:
            return fail(Outcome::End::unsupported, instruction.place,
                        fmt::format("{} cannot be run on the CPU", instruction.name));
    }
}

void Processor::compute(const Instruction& instruction) {
    Inputs in{.result = instruction.result.type};
    for (std::size_t n = 0; n < instruction.operands.size(); ++n)
        in.of[n] = numbers_of(instruction.operands[n]);
    instruction.operation->compute(in, {cells.data() + instruction.result.address,
                                        static_cast<std::size_t>(in.result.size())});
    deliver(instruction);
}

// Rounds a new Value, and shows it to whoever is watching.
void Processor::deliver(const Instruction& instruction) {
    const Type& type = instruction.result.type;
    const std::span result{cells.data() + instruction.result.address,
                           static_cast<std::size_t>(type.size())};
    for (double& number : result)
        number =
            type.scalar == Scalar::real ? static_cast<float>(number) : rounded(number, type.scalar);
    if (!interceptors.empty()) intercept(instruction.operands, result, type.scalar);
    if (recorder_ != nullptr) recorder_->computed();
}

void Processor::intercept(std::span<const Operand> operands, std::span<double> result,
                          Scalar scalar) {
    const auto found = interceptors.find(current_);
    if (found == interceptors.end()) return;
    std::array<Numbers, 8> arguments;
    for (std::size_t n = 0; n < operands.size(); ++n) arguments[n] = numbers_of(operands[n]);
    found->second(item(occurrences_, current_), std::span{arguments}.first(operands.size()),
                  result);
    for (double& number : result) number = rounded(number, scalar);
}

void Processor::derive(const Instruction& instruction, const Slopes* slopes) {
    if (slopes == nullptr)
        return fail(Outcome::End::unsupported, instruction.place,
                    fmt::format("{} needs the neighbouring pixels, and this run has none",
                                instruction.name));
    for (int i = 0; i < instruction.result.type.size(); ++i) {
        const double dx = item(slopes->dx, i);
        const double dy = item(slopes->dy, i);
        double& result = item(cells, instruction.result.address + i);
        result = instruction.name == "dFdx" ? dx : dy;
        if (instruction.name == "fwidth") result = std::abs(dx) + std::abs(dy);
    }
    if (!slopes->defined && recorder_ != nullptr)
        recorder_->note(Note::Kind::undefined,
                        fmt::format("{} is undefined where a neighbouring pixel takes another "
                                    "branch; here it counts as 0",
                                    instruction.name));
    deliver(instruction);
}

// With a projective one divided by its last component.
Vector4 Processor::coordinate_of(const Instruction& instruction) const {
    Vector4 coordinate{};
    if (instruction.operands.size() < 2 || instruction.lookup.kind == TextureQuery::Kind::size)
        return coordinate;
    const Numbers given = numbers_of(instruction.operands[1]);
    const Type& sampler = instruction.operands[0].type;
    std::size_t axes = 2;
    if (sampler.shape == TextureShape::line || sampler.shape == TextureShape::buffer) axes = 1;
    if (sampler.shape == TextureShape::volume || sampler.shape == TextureShape::cube) axes = 3;
    const double divisor = instruction.lookup.projective ? given[axes] : 1;
    for (std::size_t i = 0; i < std::min(given.size(), sampler.layered ? axes + 1 : axes); ++i)
        coordinate[i] = given[i] / divisor;
    coordinate[3] = instruction.lookup.projective ? divisor : coordinate[3];
    return coordinate;
}

void Processor::look_up(const Instruction& instruction, const Slopes* slopes) {
    if (!read_texture)
        return fail(Outcome::End::unsupported, instruction.place,
                    "this reads a texture, and the run was given none");
    const Lookup& lookup = instruction.lookup;
    const auto operand = [&](int n) { return numbers_of(item(instruction.operands, n)); };
    TextureQuery query{.kind = lookup.kind,
                       .variable = static_cast<int>(operand(0)[0]),
                       .sampler = instruction.operands[0].type,
                       .coordinate = coordinate_of(instruction)};
    const double divisor = lookup.projective ? std::exchange(query.coordinate[3], 0) : 1;
    if (lookup.reference >= 0) query.reference = operand(lookup.reference)[0] / divisor;
    if (lookup.component >= 0) query.component = static_cast<int>(operand(lookup.component)[0]);
    if (lookup.bias >= 0) query.bias = operand(lookup.bias)[0];
    if (lookup.lod >= 0) query.lod = operand(lookup.lod)[0];
    if (lookup.offset >= 0)
        std::ranges::transform(operand(lookup.offset), query.offset.begin(),
                               [](double texels) { return static_cast<int>(texels); });
    if (lookup.gradients >= 0) {
        std::ranges::copy(operand(lookup.gradients), query.dx.begin());
        std::ranges::copy(operand(lookup.gradients + 1), query.dy.begin());
    } else if (slopes != nullptr) {
        std::copy_n(slopes->dx.begin(), query.dx.size(), query.dx.begin());
        std::copy_n(slopes->dy.begin(), query.dy.size(), query.dy.begin());
    }
    const Vector4 answer = read_texture(query);
    std::copy_n(answer.begin(), instruction.result.type.size(),
                cells.begin() + instruction.result.address);
    deliver(instruction);
}

Vector4 Processor::awaited() const {
    const Instruction& instruction = item(code->instructions, current_);
    if (instruction.action == Action::look_up) return coordinate_of(instruction);
    Vector4 value{};
    std::ranges::copy(numbers_of(instruction.operands[0]), value.begin());
    return value;
}

std::vector<int> Processor::position() const {
    std::vector<int> position{callers_.begin(), callers_.begin() + depth_};
    position.push_back(current_);
    return position;
}

void Processor::index(const Instruction& instruction) {
    const double wanted = item(cells, instruction.operands[0].address);
    const double nearest = std::clamp(wanted, 0.0, instruction.count - 1.0);
    item(cells, instruction.result.address) =
        shifted(0, instruction) + nearest * instruction.stride;
    if (recorder_ != nullptr) recorder_->indexed(nearest == wanted);
}

void Processor::move(const Instruction& instruction) {
    const int from = shifted(instruction.from, instruction);
    for (int i = 0; i < instruction.count; ++i)
        item(cells, instruction.result.address + i) = item(cells, from + i);
    steps_ += instruction.count / 64;  // a long array takes its time
    if (recorder_ != nullptr) recorder_->moved(from);
}

void Processor::store(const Instruction& instruction) {
    const int address = shifted(instruction.result.address, instruction);
    const std::vector<Part>& parts = instruction.parts;
    for (const Part& part : parts) item(cells, address + part.component) = item(cells, part.from);
    if (!interceptors.empty()) {
        std::array<double, 16> written{};
        for (std::size_t i = 0; i < parts.size(); ++i) written[i] = item(cells, parts[i].from);
        intercept({}, std::span{written}.first(parts.size()), instruction.result.type.scalar);
        for (std::size_t i = 0; i < parts.size(); ++i)
            item(cells, address + parts[i].component) = written[i];
    }
    if (recorder_ != nullptr) recorder_->stored(address);
}

void Processor::branch(const Instruction& instruction) {
    const auto found =
        std::ranges::find(instruction.cases, item(cells, instruction.operands[0].address));
    if (recorder_ != nullptr) recorder_->branched();
    go_to(instruction.targets[static_cast<std::size_t>(found - instruction.cases.begin())]);
}

void Processor::go_to(int target) {
    // A loop of one statement takes a step for each round.
    if (target <= current_ && recorder_ != nullptr) recorder_->end_step();
    next_ = target;
}

void Processor::call(const Instruction& instruction) {
    const Function& function = item(code->functions, instruction.from);
    std::fill_n(cells.begin() + function.locals.address, function.locals.count, 0.0);
    steps_ += function.locals.count / 64;
    item(callers_, depth_++) = current_;
    next_ = function.entry;
    if (recorder_ != nullptr) recorder_->called();
}

void Processor::leave() {
    if (recorder_ != nullptr) recorder_->left();
    running_ = depth_ > 0;
    if (running_) next_ = item(callers_, --depth_) + 1;
}

// Of the loops that are under way, the innermost that has taken half of all the steps. Failing
// that, the outermost.
const Instruction* Processor::endless_loop() const {
    const Instruction* blamed = nullptr;
    for (const int inside : position()) {
        for (int at = 0; at <= inside; ++at) {
            const Instruction& loop = item(code->instructions, at);
            if (loop.action == Action::loop && inside < loop.targets[0] &&
                (blamed == nullptr ||
                 (at < inside && item(cells, loop.result.address) * 2 < steps_)))
                blamed = &loop;
        }
    }
    return blamed;
}

void Processor::run_out_of_steps() {
    if (const Instruction* loop = endless_loop())
        return fail(Outcome::End::out_of_steps, loop->place,
                    fmt::format("this loop does not end within {} steps", step_limit));
    fail(Outcome::End::out_of_steps, item(code->instructions, current_).place,
         fmt::format("the loops and calls up to here take more than {} steps", step_limit));
}

void Processor::fail(Outcome::End end, Place place, std::string_view cause) {
    outcome = {end, place,
               fmt::format("{}:{}: {}", item(code->files, place.file), place.line, cause)};
    running_ = false;
}

}  // namespace phonglab::glsl
