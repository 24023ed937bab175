#include "glsl/program.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "glsl/compiler/driver_text.hpp"
#include "glsl/compiler/link.hpp"
#include "glsl/compiler/preprocess.hpp"
#include "glsl/text/characters.hpp"
#include "glsl/text/dialects.hpp"
#include "glsl/text/sections.hpp"
#include "phonglab/io/text.hpp"

namespace phonglab::glsl {
namespace {

// The stage's own file, or another stage's that has a section for it. Null if there is neither.
const SourceFile* file_for(const Sources& sources, Stage stage) {
    const std::array files{&sources.vertex, &sources.geometry, &sources.fragment};
    const SourceFile* own = files[static_cast<std::size_t>(stage)];
    const auto has_section = [&](const SourceFile* file) {
        return std::ranges::count(stages_with_sections(decoded(*file).text), stage) > 0;
    };
    if (own->text.empty()) {
        const auto other = std::ranges::find_if(files, has_section);
        return other == files.end() ? nullptr : *other;
    }
    // A file with two stages may have been given as all three.
    const bool shared = own->text == sources.vertex.text || own->text == sources.fragment.text;
    return stage == Stage::geometry && shared && !has_section(own) ? nullptr : own;
}

Unit unit_of(Preprocessed preprocessed, int file, Stage stage) {
    Declarations declarations = lift(std::move(preprocessed.tokens), stage);
    Unit unit = translate(spirv_for(declarations, stage, preprocessed.version, file), stage);
    unit.declarations = std::move(declarations);
    return unit;
}

// GLSL has no #include, and many engines' own loaders take each file once.
Unit compile_stage(std::vector<SourceFile>& files, int file, Stage stage,
                   const IncludeReader& read_include) {
    try {
        return unit_of(preprocess(files, file, stage, read_include), file, stage);
    } catch (const Refusal& refusal) {
        const bool is_repeat =
            contains(refusal.cause, "redefinition") || contains(refusal.cause, "already");
        if (!is_repeat || refusal.place.file == file) throw;
    }
    return unit_of(preprocess(files, file, stage, read_include, Repeats::left_out), file, stage);
}

std::string sampler_name(const Type& type) {
    constexpr std::array shapes{"1D", "2D", "3D", "Cube", "2DRect", "Buffer", "2DMS"};
    return fmt::format("sampler{}{}{}", shapes[static_cast<std::size_t>(type.shape)],
                       type.layered ? "Array" : "", type.shadow ? "Shadow" : "");
}

}  // namespace

std::string name_of(const Type& type) {
    if (type.scalar == Scalar::sampler) return sampler_name(type);
    if (type.columns > 1)
        return type.rows == type.columns ? fmt::format("mat{}", type.rows)
                                         : fmt::format("mat{}x{}", type.columns, type.rows);
    constexpr std::array scalars{"float", "int", "uint", "bool"};
    constexpr std::array vectors{"vec", "ivec", "uvec", "bvec"};
    const auto scalar = static_cast<std::size_t>(type.scalar);
    return type.rows == 1 ? scalars[scalar] : fmt::format("{}{}", vectors[scalar], type.rows);
}

const Variable* Program::find(std::string_view name) const {
    const auto found = std::ranges::find(variables, name, &Variable::name);
    return found == variables.end() ? nullptr : &*found;
}

std::string Program::where(Place place) const {
    return fmt::format("{}:{}", item(files, place.file).name, place.line);
}

Program compile(const Sources& sources) {
    Program program;
    std::vector<Unit> units;
    std::vector<int> unit_files;
    std::vector<Problem> problems;
    for (const Stage stage : {Stage::vertex, Stage::geometry, Stage::fragment}) {
        const SourceFile* source = file_for(sources, stage);
        if (source == nullptr) continue;
        unit_files.push_back(add_file(program.files, *source));
        try {
            units.push_back(
                compile_stage(program.files, unit_files.back(), stage, sources.read_include));
        } catch (const Refusal& refusal) {
            const Place place = refusal.place.line > 0 ? refusal.place : Place{unit_files.back()};
            problems.push_back(
                {stage, item(program.files, place.file).name, place.line, refusal.cause});
        }
    }
    if (!problems.empty()) throw SourceError{problems};

    program.variables = link(units, program.files);
    for (std::size_t i = 0; i < units.size(); ++i) {
        Unit& unit = units[i];
        const auto stage = static_cast<std::size_t>(unit.stage);
        for (const SourceFile& file : program.files) unit.code.files.push_back(file.name);
        program.for_driver[stage] =
            driver_text(std::move(unit.declarations), unit.stage, unit_files[i]);
        program.code[stage] = std::make_shared<const Code>(std::move(unit.code));
        program.uses_derivatives |= unit.uses_derivatives;
    }
    return program;
}

}  // namespace phonglab::glsl
