// From SPIR-V to Code. Its parts are translate_variables.cpp, _values.cpp and _control.cpp.
#pragma once

#include "glsl/compiler/unit.hpp"

namespace phonglab::glsl {

class Translator {
public:
    Translator(const Spirv& spirv, Stage stage);

    Unit translate() &&;

private:
    // What an id stands for: a value in cells, or for a pointer the cells that it points to.
    struct Entity {
        Id type = 0;
        int address = 0;
        int shift = -1;   // the cell that holds a computed offset from `address`
        Id variable = 0;  // that a pointer points into
        bool is_constant = false;
        int vector = -1;  // the address of the vector that this is one component of
    };

    enum class Role { temporary, named, input, marker };

    struct VariableState {
        Role role = Role::temporary;
        int port = -1;
        bool has_slots = false;
        bool written = false;
    };

    struct Callee {
        int index = 0;  // in Code::functions
        Entity result;
        std::vector<Entity> parameters;
    };

    // translate_control.cpp
    void declare_functions();
    void translate_op(const Op& op);
    bool translate_control(const Op& op);
    void begin_function(const Op& op);
    void end_block(Action action, std::vector<int> targets, std::vector<double> cases = {},
                   Id condition = 0);
    void translate_switch(const Op& op);
    void translate_call(const Op& op);
    [[nodiscard]] Place place() const;
    [[nodiscard]] int statement() const;
    Instruction& emit(Action action);

    // translate_variables.cpp
    Entity allocate(Id type);
    int allocate_cells(int count);
    void declare_constant(const Op& op);
    void declare_variable(const Op& op);
    void declare_port(const Op& op, Port::Kind kind);
    void add_slots(Id id, Scope scope, std::size_t token);
    Entity pointer(Id id);
    Entity element_of(Entity whole, int index) const;
    Entity element_at(Entity whole, Id index);
    Entity load(const Entity& from);
    void store(const Entity& to, Id id);
    void store_leaf(const Entity& to, const Leaf& leaf, int from);
    void move(Action action, const Entity& to, const Entity& from);

    // translate_values.cpp
    Entity value(Id id);
    void emit_constant(const Entity& to, const Entity& from);
    [[nodiscard]] Operand operand(const Entity& entity) const;
    [[nodiscard]] std::vector<Operand> leaf_operands(const Entity& entity) const;
    std::vector<Operand> operands(std::span<const Id> ids);
    std::vector<int> cells_of(std::span<const Id> ids);
    bool translate_moves(const Op& op);
    void translate_shuffle(const Op& op);
    void translate_insert(const Op& op);
    void gather(const Op& op, const std::vector<int>& cells);
    void translate_computation(const Op& op);
    void compute(const Operation& operation, const Entity& result, std::vector<Operand> from);
    bool translate_operation(const Op& op, const Entity& result);
    bool translate_texture(const Op& op, const Entity& result);

    const Spirv& spirv_;
    Module module_;
    Unit unit_;
    Code& code_ = unit_.code;
    std::map<Id, Entity> entities_;
    std::map<Id, VariableState> variables_;
    std::map<Id, Callee> callees_;
    std::map<int, int> labels_;
    std::multimap<Id, std::pair<Id, Id>> phis_;  // by block: what it hands to which OpPhi
    std::map<std::tuple<int, Id, int, int>, int> indices_;  // those computed in this block
    const Callee* function_ = nullptr;
    Id block_ = 0;
    std::size_t token_ = 0;
};

}  // namespace phonglab::glsl
