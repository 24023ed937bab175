// Constants, variables, and the ways into and out of them.
#include <algorithm>
#include <bit>

#include "glsl/compiler/limits.hpp"
#include "glsl/compiler/preprocess.hpp"
#include "glsl/compiler/translator.hpp"

namespace phonglab::glsl {

int Translator::allocate_cells(int count) {
    const int address = count_of(code_.cells);
    if (address + count >= most_numbers)
        throw Refusal{place(), "the shader is too large: it keeps over " +
                                   std::to_string(most_numbers) + " numbers"};
    code_.cells.resize(code_.cells.size() + static_cast<std::size_t>(count));
    return address;
}

Translator::Entity Translator::allocate(Id type) {
    return {type, allocate_cells(module_.shape(type).size)};
}

void Translator::declare_constant(const Op& op) {
    Entity& constant = entities_[op.words[1]];
    constant = allocate(op.words[0]);
    constant.is_constant = op.code != spv::OpUndef;
    auto cell = code_.cells.begin() + constant.address;
    if (op.code == spv::OpConstantTrue) *cell = 1;
    if (op.code == spv::OpConstant) {
        const Scalar scalar = operand(constant).type.scalar;
        if (scalar != Scalar::real)
            *cell = rounded(op.words[2], scalar);
        else if (op.words.size() == 3)
            *cell = std::bit_cast<float>(op.words[2]);
        else
            *cell = std::bit_cast<double>(std::uint64_t{op.words[3]} << 32U | op.words[2]);
    }
    if (op.code != spv::OpConstantComposite) return;
    for (const Id id : op.words.subspan(2)) {
        const Entity& part = entities_.at(id);
        cell = std::copy_n(code_.cells.begin() + part.address, module_.shape(part.type).size, cell);
    }
}

void Translator::declare_variable(const Op& op) {
    const Id id = op.words[1];
    const std::string name = module_.name(id);
    const auto storage = static_cast<spv::StorageClass>(op.words[2]);
    const bool is_local = storage == spv::StorageClassFunction;
    if (!is_local) {
        const std::optional<Extent> scope = spirv_.outline.scope_of(name, spirv_.tokens.size() - 1);
        token_ = scope ? scope->begin : 0;
    }
    Entity& variable = entities_[id];
    variable = allocate(module_.shape(op.words[0]).element);
    variable.variable = id;
    const Cells cells{variable.address, module_.shape(variable.type).size};

    if (is_local) {
        Cells& locals = item(code_.functions, function_->index).locals;
        locals.count = cells.address + cells.count - locals.address;
        if (!name.empty() && !is_among(name, "param arg indexable"))
            variables_[id].role = Role::named;
        if (op.words.size() > 3) store(variable, op.words[3]);
    } else if (name == lifted(step_marker)) {
        variables_[id].role = Role::marker;
    } else if (storage == spv::StorageClassPrivate) {
        code_.globals.push_back(cells);
        add_slots(id, Scope::global, spirv_.tokens.size() - 1);
    } else if (storage == spv::StorageClassOutput) {
        code_.globals.push_back(cells);
        declare_port(op, Port::Kind::out);
    } else {
        declare_port(op, storage == spv::StorageClassInput ? Port::Kind::in : Port::Kind::uniform);
    }
}

void Translator::declare_port(const Op& op, Port::Kind kind) {
    const Id id = op.words[1];
    const Entity& variable = entities_.at(id);
    Port port{.kind = kind,
              .name = module_.name(id),
              .leaves = module_.leaves(variable.type),
              .address = variable.address,
              .place = place(),
              .location = module_.decoration(id, spv::DecorationLocation),
              .binding = module_.decoration(id, spv::DecorationBinding),
              .initialised = op.words.size() > 3};
    Id inner = variable.type;
    while (module_.shape(inner).element != 0) inner = module_.shape(inner).element;
    const bool is_block = module_.decoration(inner, spv::DecorationBlock) >= 0;
    (is_block ? port.block : port.type) = module_.name(inner);
    for (Leaf& leaf : port.leaves) {
        leaf.flat |= module_.decoration(id, spv::DecorationFlat) >= 0;
        leaf.no_perspective |= module_.decoration(id, spv::DecorationNoPerspective) >= 0;
    }
    if (is_block && !port.is_built_in())
        port.place = std::ranges::find(spirv_.tokens, port.block, &Token::text)->place;
    if (port.initialised)
        std::copy_n(code_.cells.begin() + entities_.at(op.words[3]).address,
                    module_.shape(variable.type).size, code_.cells.begin() + variable.address);

    add_slots(id, kind == Port::Kind::out ? Scope::output : Scope::global,
              spirv_.tokens.size() - 1);
    for (Slot& slot : std::span{code_.slots}.last(port.leaves.size())) {
        slot.is_input = kind != Port::Kind::out;
        slot.declared = port.place;
    }
    variables_[id].port = count_of(unit_.ports);
    if (kind != Port::Kind::out) variables_[id].role = Role::input;
    unit_.ports.push_back(std::move(port));
}

// `token` is one at which the variable is visible.
void Translator::add_slots(Id id, Scope scope, std::size_t token) {
    variables_[id] = {.role = Role::named, .has_slots = true};
    const std::string name = module_.name(id);
    const Extent extent = spirv_.outline.scope_of(name, token).value_or(Extent{token, token + 1});
    const std::size_t last = std::min(extent.end, spirv_.tokens.size()) - 1;
    const Entity& variable = entities_.at(id);
    for (const Leaf& leaf : module_.leaves(variable.type))
        code_.slots.push_back(
            {.leaf{variable.address + leaf.offset, leaf.type},
             .name = as_written(name.empty() && !leaf.path.empty() ? leaf.path.substr(1)
                                                                   : name + leaf.path),
             .scope = scope,
             .declared = spirv_.tokens[extent.begin].place,
             .last_line = spirv_.tokens[last].place.line});
}

// A local's first use tells which of the declarations with its name it has.
Translator::Entity Translator::pointer(Id id) {
    const Entity& entity = entities_.at(id);
    const VariableState& state = variables_[entity.variable];
    if (state.port >= 0) item(unit_.ports, state.port).used = true;
    if (state.role == Role::named && !state.has_slots)
        add_slots(
            entity.variable, Scope::local,
            statement() < 0 ? token_ : item(spirv_.outline.statements, statement()).extent.end - 1);
    return entity;
}

Translator::Entity Translator::element_of(Entity whole, int index) const {
    const Shape& shape = module_.shape(whole.type);
    if (shape.members.empty()) {
        if (shape.leaf && shape.leaf->columns == 1) whole.vector = whole.address;
        whole.type = shape.element;
        whole.address += std::clamp(index, 0, shape.length - 1) * module_.shape(shape.element).size;
        return whole;
    }
    for (int i = 0; i < index; ++i) whole.address += module_.shape(item(shape.members, i)).size;
    whole.type = item(shape.members, index);
    return whole;
}

Translator::Entity Translator::element_at(Entity whole, Id index) {
    const Entity number = entities_.at(index);
    if (number.is_constant)
        return element_of(whole, static_cast<int>(bits_of(item(code_.cells, number.address))));

    const Shape& shape = module_.shape(whole.type);
    const int stride = module_.shape(shape.element).size;
    const auto [known, is_new] = indices_.try_emplace({whole.shift, index, stride, shape.length});
    if (is_new) {
        known->second = allocate_cells(1);
        Instruction& instruction = emit(Action::index);
        instruction.result.address = known->second;
        instruction.operands = {operand(number)};
        instruction.shift = whole.shift;
        instruction.count = shape.length;
        instruction.stride = stride;
    }
    whole.type = shape.element;
    whole.shift = known->second;
    return whole;
}

void Translator::move(Action action, const Entity& to, const Entity& from) {
    const int count = module_.shape(to.type).size;
    if (count == 0) return;
    Instruction& instruction = emit(action);
    instruction.result.address = to.address;
    instruction.from = from.address;
    instruction.shift = from.shift;
    instruction.count = count;
}

Translator::Entity Translator::load(const Entity& from) {
    // An input never changes, so its own cells can serve.
    if (from.shift < 0 && variables_[from.variable].role == Role::input)
        return {from.type, from.address};
    const Entity result = allocate(from.type);
    if (from.is_constant)
        emit_constant(result, from);
    else
        move(Action::move, result, from);
    return result;
}

void Translator::store(const Entity& to, Id id) {
    // To index a constant array, glslang first copies all of it. Reading it in place will do.
    if (entities_.at(id).is_constant && module_.name(to.variable) == "indexable") {
        entities_[to.variable] = entities_.at(id);
        return;
    }
    const Entity stored = value(id);
    VariableState& state = variables_[to.variable];
    state.written = true;
    if (state.role == Role::temporary && to.shift < 0)
        return move(module_.name(to.variable).empty() ? Action::pick : Action::move, to, stored);
    for (const Leaf& leaf : module_.leaves(to.type))
        store_leaf(to, leaf, stored.address + leaf.offset);
}

void Translator::store_leaf(const Entity& to, const Leaf& leaf, int from) {
    const int address = to.address + leaf.offset;
    // glslang writes `v.xz = ...` one component at a time, and here those become one store again.
    if (to.vector >= 0 && count_of(code_.instructions) > labels_.at(static_cast<int>(block_))) {
        Instruction& last = code_.instructions.back();
        if (last.action == Action::store && last.result.address == to.vector &&
            last.shift == to.shift && last.statement == statement() && last.parts.size() < 4) {
            last.parts.push_back({from, address - to.vector});
            std::ranges::stable_sort(last.parts, {}, &Part::component);
            return;
        }
    }
    Instruction& instruction = emit(Action::store);
    instruction.result = {to.vector >= 0 ? to.vector : address, leaf.type};
    instruction.shift = to.shift;
    for (int i = 0; i < leaf.type.size(); ++i)
        instruction.parts.push_back({from + i, address - instruction.result.address + i});
    if (statement() >= 0) instruction.place = item(code_.statements, statement()).place;
}

}  // namespace phonglab::glsl
