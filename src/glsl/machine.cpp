#include "glsl/machine.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "glsl/interpreter/processor.hpp"

namespace phonglab::glsl {
namespace {

// What each fragment of a quad has brought to one instruction, if it came there.
using Meeting = std::array<std::optional<Vector4>, 4>;

// Along the fragment's own row or column, or else along the other. `axis` is 1 for x and 2 for y.
bool take_difference(const Meeting& meeting, std::size_t fragment, std::size_t axis,
                     Vector4& slope) {
    for (const std::size_t one : {fragment, fragment ^ (3 - axis)}) {
        const std::optional<Vector4>& low = meeting[one & ~axis];
        const std::optional<Vector4>& high = meeting[one | axis];
        if (!low || !high) continue;
        for (std::size_t i = 0; i < slope.size(); ++i) slope[i] = (*high)[i] - (*low)[i];
        return true;
    }
    return false;
}

// The fragments that are furthest behind go on first, so that those which took different branches
// meet again afterwards. False once all have ended.
bool serve_hindmost(const std::array<Processor*, 4>& quad, std::array<bool, 4>& ended) {
    std::vector<int> hindmost;
    for (std::size_t i = 0; i < quad.size(); ++i)
        if (!ended[i] && (hindmost.empty() || quad[i]->position() < hindmost))
            hindmost = quad[i]->position();

    Meeting meeting;
    for (std::size_t i = 0; i < quad.size(); ++i)
        if (!ended[i] && quad[i]->position() == hindmost) meeting[i] = quad[i]->awaited();
    for (std::size_t i = 0; i < quad.size(); ++i) {
        if (!meeting[i]) continue;
        Slopes slopes;
        const bool has_dx = take_difference(meeting, i, 1, slopes.dx);
        slopes.defined = take_difference(meeting, i, 2, slopes.dy) && has_dx;
        ended[i] = quad[i]->resume(&slopes);
    }
    return !hindmost.empty();
}

}  // namespace

Machine::Machine(const Program& program, Stage stage) {
    const std::shared_ptr<const Code>& code = program.code[static_cast<std::size_t>(stage)];
    if (!code) throw Error{fmt::format("the shader has no {} stage", name_of(stage))};
    if (stage == Stage::geometry) throw Error{"a geometry stage cannot be run on the CPU"};
    processor_ = std::make_unique<Processor>(code);
}

Machine::Machine(const Machine& other)
    : processor_{std::make_unique<Processor>(*other.processor_)} {}
Machine::Machine(Machine&& other) noexcept = default;
Machine::~Machine() = default;

Machine& Machine::operator=(Machine other) noexcept {
    processor_ = std::move(other.processor_);
    return *this;
}

void Machine::set(const Variable& variable, std::span<const double> numbers) {
    const int address = variable.address[static_cast<std::size_t>(processor_->code->stage)];
    if (address < 0 || variable.type.scalar == Scalar::sampler) return;
    for (int i = 0; i < std::min(variable.type.size(), count_of(numbers)); ++i)
        item(processor_->cells, address + i) = rounded(item(numbers, i), variable.type.scalar);
}

void Machine::set(const Variable& variable, std::initializer_list<double> numbers) {
    set(variable, std::span{numbers.begin(), numbers.size()});
}

std::span<const double> Machine::get(const Variable& variable) const {
    const int address = variable.address[static_cast<std::size_t>(processor_->code->stage)];
    if (address < 0) return {};
    return {processor_->cells.data() + address, static_cast<std::size_t>(variable.type.size())};
}

void Machine::read_textures_with(TextureReader reader) {
    processor_->read_texture = std::move(reader);
}

void Machine::limit_steps(int steps) {
    processor_->step_limit = steps;
}

void Machine::intercept(int instruction, Interceptor interceptor) {
    processor_->interceptors[instruction] = std::move(interceptor);
}

void Machine::clear_interceptors() {
    processor_->interceptors.clear();
}

Outcome Machine::run(Recording* recording) {
    std::optional<Recorder> recorder;
    if (recording != nullptr) recorder.emplace(*processor_->code, processor_->cells, *recording);
    processor_->start(recorder ? &*recorder : nullptr, false);
    processor_->resume();
    if (recorder) recorder->finish();
    return processor_->outcome;
}

Outcome run_quad(std::span<Machine, 4> quad, std::size_t chosen, Recording* recording) {
    const Processor& shown = *quad[chosen].processor_;
    std::optional<Recorder> recorder;
    if (recording != nullptr) recorder.emplace(*shown.code, shown.cells, *recording);

    std::array<Processor*, 4> processors{};
    std::array<bool, 4> ended{};
    for (std::size_t i = 0; i < quad.size(); ++i) {
        processors[i] = quad[i].processor_.get();
        processors[i]->start(recorder && i == chosen ? &*recorder : nullptr, true);
        ended[i] = processors[i]->resume();
    }
    while (serve_hindmost(processors, ended)) {
    }
    if (recorder) recorder->finish();
    return shown.outcome;
}

}  // namespace phonglab::glsl
