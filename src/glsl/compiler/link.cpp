#include "glsl/compiler/link.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <list>

#include "glsl/compiler/driver_text.hpp"
#include "glsl/compiler/liveness.hpp"

namespace phonglab::glsl {
namespace {

// A block's members go by the block's name, whatever a stage calls its instance.
const std::string& label_of(const Port& port) {
    return port.block.empty() ? port.name : port.block;
}

std::string path_from(const std::string& root, const Leaf& leaf) {
    return root.empty() ? leaf.path.substr(1) : root + leaf.path;
}

std::string type_of(const Port& port) {
    if (!port.block.empty()) return "a block";
    const Leaf& last = port.leaves.back();
    if (!port.type.empty()) return "a struct " + as_written(port.type);
    if (last.path.empty()) return "a " + name_of(last.type);
    return fmt::format("a {}[{}]", name_of(last.type), port.leaves.size());
}

bool same_leaves(const Port& a, const Port& b) {
    return a.block.empty() == b.block.empty() &&
           std::ranges::equal(a.leaves, b.leaves, [](const Leaf& x, const Leaf& y) {
               return x.type == y.type && x.path == y.path;
           });
}

// A geometry stage has an array of each input, with an element for each vertex.
void keep_first_vertex(Port& port) {
    std::erase_if(port.leaves, [](const Leaf& leaf) { return !leaf.path.starts_with("[0]"); });
    for (Leaf& leaf : port.leaves) leaf.path.erase(0, 3);
}

class Linker {
public:
    Linker(std::vector<Unit>& units, const std::vector<SourceFile>& files)
        : units_{units}, files_{files} {}

    std::vector<Variable> link() && {
        for (std::size_t i = 0; i < units_.size(); ++i) {
            Unit& unit = units_[i];
            sort_ports(unit);
            for (Port& port : unit.ports) {
                if (port.kind == Port::Kind::in && unit.stage == Stage::geometry)
                    keep_first_vertex(port);
                if (port.kind == Port::Kind::uniform)
                    link_uniform(unit, port);
                else if (port.kind == Port::Kind::in && i > 0 && !port.is_built_in())
                    link_input(units_[i - 1], unit, port);
                else
                    add(unit, port, port.name);
            }
        }
        if (!problems_.empty()) throw SourceError{problems_};
        return std::move(variables_);
    }

private:
    struct Joined {
        const Port* port = nullptr;
        int first = 0;  // in variables_
        std::string driver_root;
    };

    // glslang lists them in the order of their first use.
    static void sort_ports(Unit& unit) {
        const auto declared_at = [&](const Port& port) {
            return declaration_of(unit.declarations, port) - unit.declarations.begin();
        };
        std::ranges::stable_sort(unit.ports, {}, declared_at);
    }

    void complain(const Unit& unit, Place place, const std::string& cause) {
        problems_.push_back({unit.stage, item(files_, place.file).name, place.line, cause});
    }

    [[nodiscard]] std::string where(Place place) const {
        return fmt::format("{}:{}", item(files_, place.file).name, place.line);
    }

    static Storage storage_of(const Port& port, Stage stage) {
        if (port.is_built_in()) return Storage::built_in;
        if (port.kind == Port::Kind::uniform) return Storage::uniform;
        if (port.kind == Port::Kind::in && stage == Stage::vertex) return Storage::attribute;
        if (port.kind == Port::Kind::out && stage == Stage::fragment) return Storage::output;
        return Storage::varying;
    }

    void attach(Unit& unit, const Port& port, const Leaf& leaf, int index) {
        Variable& variable = item(variables_, index);
        const int address = port.address + leaf.offset;
        variable.address[static_cast<std::size_t>(unit.stage)] = address;
        variable.used |= port.used;
        variable.flat = leaf.flat || (variable.flat && variable.type.scalar != Scalar::real);
        variable.no_perspective = leaf.no_perspective;
        const auto first = unit.code.cells.begin() + address;
        if (port.initialised) variable.initial.assign(first, first + leaf.type.size());
        if (leaf.type.scalar == Scalar::sampler) *first = index;
        const Slot* slot = unit.code.slot_at(address);
        unit.code.slots[static_cast<std::size_t>(slot - unit.code.slots.data())].variable = index;
    }

    void add(Unit& unit, const Port& port, const std::string& driver_root) {
        joined_[&port] = {&port, count_of(variables_), driver_root};
        const bool has_binding = gives_binding(unit.declarations, port);
        for (const Leaf& leaf : port.leaves) {
            const bool by_block = !port.name.empty() && !port.is_built_in();
            const bool is_first = &leaf == &port.leaves.front();
            variables_.push_back(
                {.name = as_written(path_from(by_block ? label_of(port) : port.name, leaf)),
                 .written = as_written(path_from(port.name, leaf)),
                 .driver_name = path_from(driver_root, leaf),
                 .block = port.is_built_in() ? "" : as_written(port.block),
                 .storage = storage_of(port, unit.stage),
                 .type = leaf.type,
                 .place = port.place,
                 .location = is_first ? port.location : -1,
                 .binding = has_binding ? port.binding : -1});
            attach(unit, port, leaf, count_of(variables_) - 1);
        }
    }

    void join(Unit& unit, const Port& port, const Joined& earlier) {
        int index = earlier.first;
        for (const Leaf& leaf : port.leaves) attach(unit, port, leaf, index++);
    }

    // Drivers differ on whether one name may have two types. Here it may, unless both stages use
    // one plain variable: the later stage then gets a uniform of its own.
    void link_uniform(Unit& unit, const Port& port) {
        const std::string& label = label_of(port);
        const auto found = uniforms_.find(label);
        const Port* earlier = found == uniforms_.end() ? nullptr : found->second;
        if (earlier != nullptr && same_leaves(*earlier, port) && earlier->type == port.type &&
            earlier->name.empty() == port.name.empty()) {
            make_plain_uniform(unit.declarations, port, joined_.at(earlier).driver_root);
            return join(unit, port, joined_.at(earlier));
        }
        if (earlier != nullptr && earlier->used && port.used && port.block.empty() &&
            port.leaves.front().path.empty())
            complain(unit, port.place,
                     fmt::format("the uniform '{}' is {} here, but {} at {}", as_written(label),
                                 type_of(port), type_of(*earlier), where(earlier->place)));
        std::string root = port.name;
        if (!root.empty() && (earlier != nullptr || !port.block.empty()))
            root = lifted(fmt::format("{}{}", label, variables_.size()));
        uniforms_.emplace(label, &port);
        add(unit, port, root);
        make_plain_uniform(unit.declarations, port, root);
    }

    static const Port* output_for(const Unit& producer, const Port& input) {
        const Port* by_name = nullptr;
        for (const Port& output : producer.ports) {
            if (output.kind != Port::Kind::out) continue;
            if (input.location >= 0 && output.location == input.location) return &output;
            if (label_of(output) == label_of(input) && (input.location < 0 || output.location < 0))
                by_name = &output;
        }
        return by_name;
    }

    void link_input(Unit& producer, Unit& unit, const Port& input) {
        const Port* output = output_for(producer, input);
        const bool is_old_state = input.place.line == 0;
        if (output != nullptr && same_leaves(*output, input)) {
            const std::string name = label_of(*output) == label_of(input)
                                         ? label_of(input)
                                         : lifted(fmt::format("varying{}", input.location));
            match_varyings(producer.declarations, *output, unit.declarations, input, name);
            return join(unit, input, joined_.at(output));
        }
        if (output != nullptr && is_old_state)
            return link_texture_coordinates(producer, *output, unit, input);
        if (!is_old_state && may_matter(unit, input))
            complain(unit, input.place, mismatch(producer, output, input));
        add(unit, input, input.name);
        make_plain_global(unit.declarations, input);
    }

    // Each stage has as many of gl_TexCoord as it uses.
    void link_texture_coordinates(Unit& producer, const Port& output, Unit& unit,
                                  const Port& input) {
        const std::size_t shared = std::min(output.leaves.size(), input.leaves.size());
        for (std::size_t i = 0; i < shared; ++i)
            attach(unit, input, input.leaves[i], joined_.at(&output).first + static_cast<int>(i));
        Port& rest = extra_ports_.emplace_back(input);
        rest.leaves.erase(rest.leaves.begin(), rest.leaves.begin() + static_cast<int>(shared));
        add(unit, rest, rest.name);
        const std::size_t length = std::max(output.leaves.size(), input.leaves.size());
        resize_array(producer.declarations, output, length);
        resize_array(unit.declarations, input, length);
    }

    [[nodiscard]] std::string mismatch(const Unit& producer, const Port* output,
                                       const Port& input) const {
        const std::string name = as_written(label_of(input));
        if (output != nullptr && !output->block.empty() && !input.block.empty())
            return fmt::format("the block '{}' has other members here than at {}", name,
                               where(output->place));
        if (output != nullptr)
            return fmt::format("the input '{}' is {} here, but the {} stage gives {} at {}", name,
                               type_of(input), name_of(producer.stage), type_of(*output),
                               where(output->place));
        std::string outputs;
        for (const Port& port : producer.ports) {
            if (port.kind != Port::Kind::out || port.is_built_in()) continue;
            outputs += (outputs.empty() ? "; it has " : ", ") + as_written(label_of(port));
            if (input.location >= 0 && port.location >= 0)
                outputs += fmt::format(" (location {})", port.location);
        }
        return fmt::format("the input '{}' is not an output of the {} stage{}", name,
                           name_of(producer.stage), outputs);
    }

    std::vector<Unit>& units_;
    const std::vector<SourceFile>& files_;
    std::vector<Variable> variables_;
    std::vector<Problem> problems_;
    std::map<const Port*, Joined> joined_;
    std::map<std::string, const Port*> uniforms_;
    std::list<Port> extra_ports_;
};

}  // namespace

std::vector<Variable> link(std::vector<Unit>& units, const std::vector<SourceFile>& files) {
    std::vector<Variable> variables = Linker{units, files}.link();
    // One stage's initialiser counts for all of them.
    for (Unit& unit : units) {
        for (const Variable& variable : variables)
            if (const int address = variable.address[static_cast<std::size_t>(unit.stage)];
                address >= 0)
                std::ranges::copy(variable.initial, unit.code.cells.begin() + address);
    }
    return variables;
}

}  // namespace phonglab::glsl
