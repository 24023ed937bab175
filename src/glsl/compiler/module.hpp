// A SPIR-V module's instructions, types, names and decorations, by id.
#pragma once

#include <cstdint>
#include <map>
#include <spirv/unified1/spirv.hpp>

#include "glsl/program.hpp"

namespace phonglab::glsl {

using Id = std::uint32_t;

struct Op {
    spv::Op code = spv::OpNop;
    std::span<const std::uint32_t> words;  // those after the opcode
};

// A type of SPIR-V, laid out in cells.
struct Shape {
    std::optional<Type> leaf;  // unless it is an array, a struct or a pointer
    Id element = 0;            // of an array, matrix or vector; or what a pointer points to
    int length = 0;
    std::vector<Id> members;
    int size = 0;  // stops growing at most_numbers
};

struct Leaf {
    std::string path;  // "", "[2]" or "[1].color"
    Type type;
    int offset = 0;
    bool flat = false;
    bool no_perspective = false;
};

// Refers to the words that it is made from, which come from glslang and so are well formed.
class Module {
public:
    explicit Module(std::span<const std::uint32_t> words);

    [[nodiscard]] const std::vector<Op>& ops() const { return ops_; }
    [[nodiscard]] const Shape& shape(Id type) const { return shapes_.at(type); }
    [[nodiscard]] std::vector<Leaf> leaves(Id type) const;

    // Empty for what has no name.
    [[nodiscard]] std::string name(Id id, int member = -1) const;

    // A decoration's value, 0 for one that has none, and -1 if it is absent.
    [[nodiscard]] int decoration(Id id, spv::Decoration which, int member = -1) const;

private:
    void read(const Op& op);
    void read_type(const Op& op);
    void add_leaves(Id type, const Leaf& whole, std::vector<Leaf>& leaves) const;

    std::vector<Op> ops_;
    std::map<Id, Shape> shapes_;
    std::map<Id, std::uint32_t> constants_;
    std::map<std::pair<Id, int>, std::string> names_;
    std::map<std::tuple<Id, int, std::uint32_t>, int> decorations_;
};

}  // namespace phonglab::glsl
