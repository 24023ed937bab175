#include "glsl/compiler/module.hpp"

#include <algorithm>

#include "glsl/compiler/limits.hpp"

namespace phonglab::glsl {
namespace {

constexpr std::size_t header_words = 5;

std::string string_in(std::span<const std::uint32_t> words) {
    std::string text;
    for (const std::uint32_t word : words)
        for (unsigned shift = 0; shift < 32; shift += 8)
            if (const std::uint32_t byte = word >> shift & 0xFFU) text += static_cast<char>(byte);
    return text;
}

// The operands of OpTypeImage: id, component type, dimensions, depth, arrayed, multisampled.
Type sampler_type(std::span<const std::uint32_t> words) {
    Type type{.scalar = Scalar::sampler, .layered = words[4] != 0, .shadow = words[3] == 1};
    if (words[2] == spv::Dim1D) type.shape = TextureShape::line;
    if (words[2] == spv::Dim3D) type.shape = TextureShape::volume;
    if (words[2] == spv::DimCube) type.shape = TextureShape::cube;
    if (words[2] == spv::DimRect) type.shape = TextureShape::rectangle;
    if (words[2] == spv::DimBuffer) type.shape = TextureShape::buffer;
    if (words[5] != 0) type.shape = TextureShape::multisample;
    return type;
}

int bounded(std::int64_t size) {
    return static_cast<int>(std::min<std::int64_t>(size, most_numbers));
}

}  // namespace

Module::Module(std::span<const std::uint32_t> words) {
    for (words = words.subspan(header_words); !words.empty();) {
        const std::size_t size = words[0] >> spv::WordCountShift;
        ops_.push_back(
            {static_cast<spv::Op>(words[0] & spv::OpCodeMask), words.subspan(1, size - 1)});
        read(ops_.back());
        words = words.subspan(size);
    }
}

void Module::read(const Op& op) {
    const auto& words = op.words;
    const auto number = [&](std::size_t at) {
        return at < words.size() ? static_cast<int>(words[at]) : 0;
    };
    if (op.code == spv::OpName) names_[{words[0], -1}] = string_in(words.subspan(1));
    if (op.code == spv::OpMemberName) names_[{words[0], number(1)}] = string_in(words.subspan(2));
    if (op.code == spv::OpDecorate) decorations_[{words[0], -1, words[1]}] = number(2);
    if (op.code == spv::OpMemberDecorate) decorations_[{words[0], number(1), words[2]}] = number(3);
    if (op.code == spv::OpConstant) constants_[words[1]] = words[2];
    if (op.code >= spv::OpTypeVoid && op.code <= spv::OpTypeFunction) read_type(op);
}

void Module::read_type(const Op& op) {
    const auto& words = op.words;
    Shape made;
    switch (op.code) {
        case spv::OpTypeBool: made.leaf = {.scalar = Scalar::boolean}; break;
        case spv::OpTypeInt:
            made.leaf = {.scalar = words[2] != 0 ? Scalar::integer : Scalar::natural};
            break;
        case spv::OpTypeFloat: made.leaf = Type{}; break;
        case spv::OpTypeImage: made.leaf = sampler_type(words); break;
        case spv::OpTypeSampledImage: made = shape(words[1]); break;
        case spv::OpTypeVector:
        case spv::OpTypeMatrix:
            made = {shape(words[1]).leaf, words[1], static_cast<int>(words[2])};
            (op.code == spv::OpTypeVector ? made.leaf->rows : made.leaf->columns) = made.length;
            break;
        case spv::OpTypeArray:
            made = {.element = words[1], .length = bounded(constants_.at(words[2]))};
            made.size = bounded(std::int64_t{made.length} * shape(made.element).size);
            break;
        case spv::OpTypeStruct:
            made.members.assign(words.begin() + 1, words.end());
            for (const Id member : made.members)
                made.size = bounded(made.size + shape(member).size);
            break;
        case spv::OpTypePointer: made.element = words[2]; break;
        default: break;
    }
    if (made.leaf) made.size = made.leaf->size();
    shapes_[words[0]] = made;
}

void Module::add_leaves(Id type, const Leaf& whole, std::vector<Leaf>& leaves) const {
    const Shape& outer = shape(type);
    Leaf part = whole;
    if (outer.leaf) {
        part.type = *outer.leaf;
        return leaves.push_back(part);
    }
    for (int i = 0; i < outer.length; ++i) {
        part.path = whole.path + "[" + std::to_string(i) + "]";
        add_leaves(outer.element, part, leaves);
        part.offset += shape(outer.element).size;
    }
    int i = 0;
    for (const Id member : outer.members) {
        part.path = whole.path + "." + name(type, i);
        part.flat = whole.flat || decoration(type, spv::DecorationFlat, i) >= 0;
        part.no_perspective =
            whole.no_perspective || decoration(type, spv::DecorationNoPerspective, i) >= 0;
        add_leaves(member, part, leaves);
        part.offset += shape(member).size;
        ++i;
    }
}

std::vector<Leaf> Module::leaves(Id type) const {
    std::vector<Leaf> leaves;
    add_leaves(type, {}, leaves);
    return leaves;
}

std::string Module::name(Id id, int member) const {
    const auto found = names_.find({id, member});
    return found == names_.end() ? std::string{} : found->second;
}

int Module::decoration(Id id, spv::Decoration which, int member) const {
    const auto found = decorations_.find({id, member, which});
    return found == decorations_.end() ? -1 : found->second;
}

}  // namespace phonglab::glsl
