#include "glsl/running.hpp"

#include <algorithm>

namespace phonglab::glsl {

Program compiled(const std::string& fragment, const std::string& vertex) {
    return compile({.vertex{"a.vert", vertex}, .fragment{"a.frag", fragment}});
}

std::string refusal_of(const Sources& sources) {
    try {
        compile(sources);
    } catch (const SourceError& error) {
        return error.problems().front().message();
    }
    return "compiles";
}

std::string refusal_of(const std::string& fragment, const std::string& vertex) {
    return refusal_of(Sources{.vertex{"a.vert", vertex}, .fragment{"a.frag", fragment}});
}

const Variable& named(const Program& program, const std::string& name) {
    CAPTURE(name);
    REQUIRE(program.find(name) != nullptr);
    return *program.find(name);
}

const Variable& first_output(const Program& program) {
    const auto found = std::ranges::find(program.variables, Storage::output, &Variable::storage);
    REQUIRE(found != program.variables.end());
    return *found;
}

Machine machine_for(const Program& program, const Settings& settings, Stage stage) {
    Machine machine{program, stage};
    for (const auto& [name, numbers] : settings) machine.set(named(program, name), numbers);
    return machine;
}

Doubles color_of(const Program& program, const Settings& settings) {
    Machine fragment = machine_for(program, settings);
    if (program.code.front()) {
        Machine vertex = machine_for(program, settings, Stage::vertex);
        REQUIRE(vertex.run().message.empty());
        for (const Variable& variable : program.variables)
            if (variable.storage == Storage::varying) fragment.set(variable, vertex.get(variable));
    }
    fragment.read_textures_with([](const TextureQuery& query) { return query.coordinate; });
    REQUIRE(fragment.run().message.empty());
    const std::span<const double> color = fragment.get(first_output(program));
    return {color.begin(), color.end()};
}

}  // namespace phonglab::glsl
