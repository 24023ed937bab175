#include "glsl/es/cross.hpp"

#include <spirv_cross/spirv_glsl.hpp>
#include <spirv_cross/spirv_parser.hpp>

namespace phonglab::glsl {
namespace {

using spirv_cross::CompilerGLSL;
using spirv_cross::ParsedIR;

// A variable, or a member of a struct.
struct Named {
    std::uint32_t id = 0;
    std::optional<std::uint32_t> member;
    std::string name;
};

bool is_port(const spirv_cross::SPIRVariable& variable) {
    return variable.storage == spv::StorageClassUniformConstant ||
           variable.storage == spv::StorageClassInput ||
           variable.storage == spv::StorageClassOutput;
}

// All the names by which the renderer may ask for something.
std::vector<Named> names_in(const ParsedIR& ir) {
    std::vector<Named> names;
    ir.for_each_typed_id<spirv_cross::SPIRVariable>([&](std::uint32_t id, const auto& variable) {
        if (is_port(variable)) names.push_back({id, {}, ir.get_name(id)});
    });
    ir.for_each_typed_id<spirv_cross::SPIRType>([&](std::uint32_t id, const auto& type) {
        for (std::uint32_t member = 0; member < type.member_types.size(); ++member)
            names.push_back({id, member, ir.get_member_name(id, member)});
    });
    return names;
}

// WebGL keeps two prefixes to itself. SPIRV-Cross knows of ES's other reserved names.
void free_webgl_prefixes(ParsedIR& ir) {
    const auto free = [](std::string& name) {
        if (name.starts_with("webgl_") || name.starts_with("_webgl_")) name = lifted("w" + name);
    };
    for (auto& [id, meta] : ir.meta) {
        free(meta.decoration.alias);
        for (auto& member : meta.members) free(member.alias);
    }
}

// What is declared and never used cannot stand in the way. An output stays, since the next stage
// may read it all the same.
void hide_unused_ports(CompilerGLSL& compiler) {
    auto kept = compiler.get_active_interface_variables();
    for (const auto& output : compiler.get_shader_resources().stage_outputs) kept.insert(output.id);
    compiler.set_enabled_interface_variables(std::move(kept));
}

CompilerGLSL::Options es_options() {
    CompilerGLSL::Options options;
    options.version = 300;
    options.es = true;
    options.emit_line_directives = true;
    options.flatten_multidimensional_arrays = true;
    options.fragment.default_float_precision = CompilerGLSL::Options::Highp;
    options.fragment.default_int_precision = CompilerGLSL::Options::Highp;
    return options;
}

// Its only comments name a number, as in `0x7f800000u /* inf */`.
std::string without_comments(std::string line) {
    for (std::size_t at = 0; (at = line.find("/*")) != std::string::npos;)
        line.erase(at, line.find("*/", at) + 2 - at);
    return line;
}

void read_lines(const std::string& text, const Tokens& source, Crossed& result) {
    Place place;
    for (const std::string& line : lines_of(text)) {
        if (line.starts_with("#line ")) {
            const auto at = static_cast<std::size_t>(whole_number(line.substr(6)) - 1);
            place = at < source.size() ? source[at].place : Place{};
        } else if (line.starts_with("#version") || line.starts_with("#extension GL_GOOGLE")) {
            continue;
        } else if (line.starts_with('#') || line.find("// unimplemented") != std::string::npos) {
            if (result.failure.empty()) result.failure = "it would need " + line;
        } else {
            append(result.tokens, tokenize(without_comments(line), place));
        }
    }
}

}  // namespace

Crossed cross_compile(const std::vector<std::uint32_t>& spirv, const Tokens& source) {
    Crossed result;
    try {
        std::vector<std::uint32_t> words = spirv;
        words.at(1) = 0x10000;  // version 1.0; glslang writes none where no client is named
        spirv_cross::Parser parser{std::move(words)};
        parser.parse();
        ParsedIR& ir = parser.get_parsed_ir();
        const std::vector<Named> names = names_in(ir);
        free_webgl_prefixes(ir);
        ir.for_each_typed_id<spirv_cross::SPIRVariable>([](std::uint32_t, auto& variable) {
            if (is_port(variable)) variable.initializer = 0;
        });
        CompilerGLSL compiler{std::move(ir)};
        compiler.set_common_options(es_options());
        hide_unused_ports(compiler);
        read_lines(compiler.compile(), source, result);
        for (const Named& old : names) {
            const std::string& name = old.member ? compiler.get_member_name(old.id, *old.member)
                                                 : compiler.get_name(old.id);
            if (!name.empty() && name != old.name) result.former_names[name] = old.name;
        }
    } catch (const spirv_cross::CompilerError& error) {
        result.failure = error.what();
    }
    return result;
}

}  // namespace phonglab::glsl
