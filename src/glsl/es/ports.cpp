#include "glsl/es/ports.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "glsl/compiler/driver_text.hpp"

namespace phonglab::glsl {
namespace {

// How the stage's own code names a leaf.
std::string expression_for(const Port& port, const Leaf& leaf) {
    return port.name.empty() ? leaf.path.substr(1) : port.name + leaf.path;
}

// The same in both stages, which may call a block's instance differently.
std::string plain_name_for(const Port& port, const Leaf& leaf) {
    std::string name = lifted("port_" + (port.block.empty() ? port.name : port.block));
    for (const char c : leaf.path) {
        if (c != ']') name += c == '.' ? "_m" : c == '[' ? "_e" : std::string(1, c);
    }
    return name;
}

bool is_plain(const Port& port, bool is_attribute) {
    const Leaf& first = port.leaves.front();
    return first.path.empty() &&
           (is_attribute || (!first.no_perspective && first.type.scalar == Scalar::real));
}

const char* interpolation_of(const Leaf& leaf) {
    return leaf.flat || leaf.type.scalar != Scalar::real ? "flat" : "";
}

// A colour of any width, as OpenGL fills it up.
std::string as_vec4(const Port& port) {
    const Leaf& leaf = port.leaves.front();
    constexpr std::array rest{", 0, 0, 1", ", 0, 1", ", 1", ""};
    return fmt::format("vec4({}{})", expression_for(port, leaf),
                       rest.at(static_cast<std::size_t>(leaf.type.rows - 1)));
}

// The output that goes to the picture, or null.
const Port* color_among(const std::vector<Port>& ports, Declarations& declarations) {
    const Port* color = nullptr;
    const auto rank = [&](const Port& port) {
        return std::tuple{!port.used, -port.location, declaration_of(declarations, port)};
    };
    for (const Port& port : ports) {
        if (port.kind != Port::Kind::out || port.is_built_in() || port.location > 0) continue;
        if (!color || rank(port) < rank(*color)) color = &port;
    }
    return color;
}

class PortEdits {
public:
    PortEdits(Declarations& declarations, Stage stage)
        : declarations_{declarations}, stage_{stage} {}

    // An initialiser makes the copies, so that the shader's own initialisers may read them.
    void take_in(const Port& port) {
        std::string text;
        std::string copies;
        for (const Leaf& leaf : port.leaves) {
            const std::string name = plain_name_for(port, leaf);
            if (stage_ == Stage::vertex) former_names[name] = expression_for(port, leaf);
            text +=
                fmt::format("{} in {} {};", stage_ == Stage::vertex ? "" : interpolation_of(leaf),
                            name_of(leaf.type), name);
            copies += fmt::format("{} = {}{};", expression_for(port, leaf), name,
                                  leaf.no_perspective ? " * gl_FragCoord.w" : "");
        }
        const std::string copy = lifted(fmt::format("copy{}", port.address));
        text +=
            fmt::format("bool {0}() {{ {1} return true; }} bool {0}_done = {0}();", copy, copies);
        make_global(port, port.used ? text : "");
    }

    // Multiplied by w here and by 1 / w there, a value is interpolated on the screen.
    void hand_on(const Port& port) {
        std::string text;
        for (const Leaf& leaf : port.leaves) {
            const std::string name = plain_name_for(port, leaf);
            text += fmt::format("{} out {} {};", interpolation_of(leaf), name_of(leaf.type), name);
            ending_ += fmt::format("{} = {}{};", name, expression_for(port, leaf),
                                   leaf.no_perspective ? " * gl_Position.w" : "");
        }
        make_global(port, text);
    }

    // `more` follows its declaration.
    void make_global(const Port& port, const std::string& more) {
        const auto found = declaration_of(declarations_, port);
        if (found == declarations_.end()) return;
        const auto later = declarations_.end() - found - 1;
        make_plain_global(declarations_, port);
        const Declarations added = declarations_in(tokenize(more, port.place));
        declarations_.insert(declarations_.end() - later, added.begin(), added.end());
    }

    // In ES, a point that is given no size has none.
    void wrap_main(const std::string& color) {
        const std::string own = lifted("main");
        rename(declarations_, "main", own);
        const std::string text =
            stage_ == Stage::vertex
                ? fmt::format("void main() {{ gl_PointSize = 1.0; {}(); {} }}", own, ending_)
                : fmt::format("out vec4 {0}; void main() {{ {1}(); {0} = {2}; }}",
                              lifted("picture"), own, color);
        for (Declaration& declaration : declarations_in(tokenize(text)))
            declarations_.push_back(std::move(declaration));
    }

    std::map<std::string, std::string> former_names;

private:
    Declarations& declarations_;
    Stage stage_;
    std::string ending_;
};

}  // namespace

std::map<std::string, std::string> suit_ports_to_es(Declarations& declarations,
                                                    const std::vector<Port>& ports, Stage stage) {
    const Port* color = stage == Stage::fragment ? color_among(ports, declarations) : nullptr;
    PortEdits edits{declarations, stage};
    for (const Port& port : ports) {
        if (port.kind == Port::Kind::uniform || port.is_built_in() || port.leaves.empty()) continue;
        if (port.kind == Port::Kind::in) {
            if (!is_plain(port, stage == Stage::vertex)) edits.take_in(port);
        } else if (stage == Stage::fragment) {
            edits.make_global(port, "");
        } else if (!is_plain(port, false)) {
            edits.hand_on(port);
        }
    }
    edits.wrap_main(color ? as_vec4(*color) : "vec4(0)");
    return std::move(edits.former_names);
}

}  // namespace phonglab::glsl
