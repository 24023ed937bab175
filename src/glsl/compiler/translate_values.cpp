// Instructions that move, compute or look up a value.
#include <spirv/unified1/GLSL.std.450.h>

#include <algorithm>
#include <utility>

#include "glsl/compiler/translator.hpp"

namespace phonglab::glsl {
namespace {

struct TextureOp {
    spv::Op code;
    std::string_view name;
    TextureQuery::Kind kind = TextureQuery::Kind::sample;
    int Lookup::*third = nullptr;  // what follows the sampler and the coordinate
    bool projective = false;
};

using Asking = TextureQuery::Kind;
constexpr auto texture_ops = std::to_array<TextureOp>({
    {spv::OpImageSampleImplicitLod, "texture"},
    {spv::OpImageSampleExplicitLod, "texture"},
    {spv::OpImageSampleDrefImplicitLod, "texture", Asking::sample, &Lookup::reference},
    {spv::OpImageSampleDrefExplicitLod, "texture", Asking::sample, &Lookup::reference},
    {spv::OpImageSampleProjImplicitLod, "textureProj", Asking::sample, nullptr, true},
    {spv::OpImageSampleProjExplicitLod, "textureProj", Asking::sample, nullptr, true},
    {spv::OpImageSampleProjDrefImplicitLod, "textureProj", Asking::sample, &Lookup::reference,
     true},
    {spv::OpImageSampleProjDrefExplicitLod, "textureProj", Asking::sample, &Lookup::reference,
     true},
    {spv::OpImageFetch, "texelFetch", Asking::fetch},
    {spv::OpImageGather, "textureGather", Asking::gather, &Lookup::component},
    {spv::OpImageDrefGather, "textureGather", Asking::gather, &Lookup::reference},
    {spv::OpImageQuerySizeLod, "textureSize", Asking::size},
    {spv::OpImageQuerySize, "textureSize", Asking::size},
    {spv::OpImageQueryLod, "textureQueryLod", Asking::lod},
    {spv::OpImageQueryLevels, "textureQueryLevels", Asking::levels},
    {spv::OpImageQuerySamples, "textureSamples", Asking::levels},
});

// The further operands come in the order of the mask's bits. False if one is not known.
bool read_image_operands(std::uint32_t mask, int next, Lookup& lookup) {
    const auto take = [&](std::uint32_t bits, int& position, int count) {
        if ((mask & bits) != 0) position = std::exchange(next, next + count);
        mask &= ~bits;
    };
    int none = 0;
    take(spv::ImageOperandsBiasMask, lookup.bias, 1);
    take(spv::ImageOperandsLodMask, lookup.lod, 1);
    take(spv::ImageOperandsGradMask, lookup.gradients, 2);
    take(spv::ImageOperandsConstOffsetMask, lookup.offset, 1);
    take(spv::ImageOperandsOffsetMask, lookup.offset, 1);
    take(spv::ImageOperandsSampleMask, lookup.component, 1);
    take(spv::ImageOperandsSignExtendMask, none, 0);
    take(spv::ImageOperandsZeroExtendMask, none, 0);
    return mask == 0;
}

std::string_view derivative_name(spv::Op code) {
    if (code < spv::OpDPdx || code > spv::OpFwidthCoarse) return {};
    // The plain, the fine and the coarse ones follow each other.
    constexpr std::array<std::string_view, 3> names{"dFdx", "dFdy", "fwidth"};
    return names[static_cast<std::size_t>(code - spv::OpDPdx) % names.size()];
}

std::string_view unsupported_name(const Op& op) {
    if (op.code == spv::OpImageRead || op.code == spv::OpImageWrite)
        return "imageLoad or imageStore";
    if (op.code == spv::OpImageGather || op.code == spv::OpImageDrefGather)
        return "textureGatherOffsets";
    if (op.code == spv::OpImageTexelPointer ||
        (op.code >= spv::OpAtomicLoad && op.code <= spv::OpAtomicXor))
        return "an atomic operation";
    if (op.code == spv::OpExtInst && op.words[3] >= GLSLstd450InterpolateAtCentroid)
        return "interpolation at another place than the pixel's centre";
    return "this built-in function";
}

}  // namespace

// Each use of a constant is an instruction, so that it has a line and can be intercepted.
Translator::Entity Translator::value(Id id) {
    const Entity entity = pointer(id);
    if (!entity.is_constant) return entity;
    const Entity result = allocate(entity.type);
    emit_constant(result, entity);
    return result;
}

void Translator::emit_constant(const Entity& to, const Entity& from) {
    for (const Operand& leaf : leaf_operands(to)) {
        Instruction& instruction = emit(Action::constant);
        instruction.name = "constant";
        instruction.result = leaf;
        instruction.from = from.address + leaf.address - to.address;
        instruction.shift = from.shift;
    }
}

Operand Translator::operand(const Entity& entity) const {
    return {entity.address, module_.shape(entity.type).leaf.value_or(Type{})};
}

std::vector<Operand> Translator::leaf_operands(const Entity& entity) const {
    std::vector<Operand> leaves;
    for (const Leaf& leaf : module_.leaves(entity.type))
        leaves.push_back({entity.address + leaf.offset, leaf.type});
    return leaves;
}

std::vector<Operand> Translator::operands(std::span<const Id> ids) {
    std::vector<Operand> list;
    for (const Id id : ids) list.push_back(operand(value(id)));
    return list;
}

std::vector<int> Translator::cells_of(std::span<const Id> ids) {
    std::vector<int> cells;
    for (const Id id : ids) {
        const Entity entity = value(id);
        for (int i = 0; i < module_.shape(entity.type).size; ++i)
            cells.push_back(entity.address + i);
    }
    return cells;
}

void Translator::gather(const Op& op, const std::vector<int>& cells) {
    const Entity result = allocate(op.words[0]);
    entities_[op.words[1]] = result;
    Instruction& instruction = emit(Action::gather);
    instruction.result.address = result.address;
    for (const int cell : cells) instruction.parts.push_back({cell, count_of(instruction.parts)});
}

void Translator::translate_shuffle(const Op& op) {
    std::vector<int> cells = cells_of(op.words.subspan(2, 2));
    std::vector<int> picked;
    for (const std::uint32_t component : op.words.subspan(4)) picked.push_back(cells.at(component));
    gather(op, picked);
}

void Translator::translate_insert(const Op& op) {
    const std::vector<int> inserted = cells_of(op.words.subspan(2, 1));
    std::vector<int> cells = cells_of(op.words.subspan(3, 1));
    Entity part{op.words[0]};
    for (const std::uint32_t index : op.words.subspan(4))
        part = element_of(part, static_cast<int>(index));
    std::ranges::copy(inserted, cells.begin() + part.address);
    gather(op, cells);
}

bool Translator::translate_moves(const Op& op) {
    const auto& words = op.words;
    Entity result;
    switch (op.code) {
        case spv::OpStore:
            if (variables_[words[0]].role == Role::marker)
                emit(Action::mark);
            else
                store(pointer(words[0]), words[1]);
            return true;
        case spv::OpCompositeConstruct: gather(op, cells_of(words.subspan(2))); return true;
        case spv::OpVectorShuffle: translate_shuffle(op); return true;
        case spv::OpCompositeInsert: translate_insert(op); return true;
        case spv::OpLoad: result = load(pointer(words[2])); break;
        case spv::OpAccessChain:
        case spv::OpInBoundsAccessChain:
            result = pointer(words[2]);
            for (const Id index : words.subspan(3)) result = element_at(result, index);
            break;
        case spv::OpCompositeExtract:
            result = entities_.at(words[2]);
            result.variable = 0;
            for (const std::uint32_t index : words.subspan(3))
                result = element_of(result, static_cast<int>(index));
            break;
        case spv::OpVectorExtractDynamic:
            result = load(element_at(value(words[2]), words[3]));
            break;
        case spv::OpImage:
        case spv::OpCopyObject:
        case spv::OpCopyLogical: result = value(words[2]); break;
        default: return false;
    }
    entities_[words[1]] = result;
    return true;
}

void Translator::compute(const Operation& operation, const Entity& result,
                         std::vector<Operand> from) {
    Instruction& instruction = emit(Action::compute);
    instruction.operation = &operation;
    instruction.name = operation.name;
    instruction.result = operand(result);
    instruction.operands = std::move(from);
}

void Translator::translate_computation(const Op& op) {
    bool has_result = false;
    bool has_type = false;
    spv::HasResultAndType(op.code, &has_result, &has_type);
    if (!has_type) {
        emit(Action::unsupported).name = unsupported_name(op);
        return;
    }
    const Entity result = allocate(op.words[0]);
    entities_[op.words[1]] = result;
    if (const std::string_view name = derivative_name(op.code); !name.empty()) {
        std::vector<Operand> from = operands(op.words.subspan(2));
        Instruction& instruction = emit(Action::derive);
        instruction.name = name;
        instruction.result = operand(result);
        instruction.operands = std::move(from);
        unit_.uses_derivatives = true;
    } else if (!translate_operation(op, result) && !translate_texture(op, result)) {
        emit(Action::unsupported).name = unsupported_name(op);
    }
}

bool Translator::translate_operation(const Op& op, const Entity& result) {
    const bool is_function = op.code == spv::OpExtInst;
    const auto find = [&](bool second) {
        return is_function ? standard_function(op.words[3], second)
                           : core_operation(op.code, second);
    };
    const std::span<const Id> arguments = op.words.subspan(is_function ? 4 : 2);
    const Operation* first = find(false);
    if (op.code == spv::OpBitcast)
        first = reinterpretation(operand(entities_.at(arguments[0])).type.scalar,
                                 operand(result).type.scalar);
    if (first == nullptr) return false;

    const Operation* second = find(true);
    if (second == nullptr) {
        if (!module_.shape(result.type).leaf) return false;
        compute(*first, result, operands(arguments));
    } else if (module_.shape(result.type).leaf) {  // the second result goes through a pointer
        const std::vector<Operand> from = operands(arguments.first(1));
        const Entity other = allocate(result.type);
        compute(*first, result, from);
        compute(*second, other, from);
        store_leaf(pointer(arguments[1]), {.type = operand(other).type}, other.address);
    } else {
        const std::vector<Operand> from = operands(arguments);
        compute(*first, element_of(result, 0), from);
        compute(*second, element_of(result, 1), from);
    }
    return true;
}

bool Translator::translate_texture(const Op& op, const Entity& result) {
    const auto found = std::ranges::find(texture_ops, op.code, &TextureOp::code);
    if (found == texture_ops.end()) return false;
    Lookup lookup{.kind = found->kind, .projective = found->projective};
    std::vector<Id> ids{op.words.begin() + 2, op.words.end()};
    int mask_at = 2;
    if (found->third != nullptr) lookup.*found->third = mask_at++;
    if (op.code == spv::OpImageQuerySizeLod) lookup.lod = 1;
    if (count_of(ids) > mask_at) {
        if (!read_image_operands(item(ids, mask_at), mask_at, lookup)) return false;
        ids.erase(ids.begin() + mask_at);
    }
    std::vector<Operand> from = operands(ids);
    Instruction& instruction = emit(Action::look_up);
    instruction.name = found->name;
    instruction.lookup = lookup;
    instruction.result = operand(result);
    instruction.operands = std::move(from);
    return true;
}

}  // namespace phonglab::glsl
