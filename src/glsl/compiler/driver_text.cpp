#include "glsl/compiler/driver_text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace phonglab::glsl {
namespace {

constexpr std::string_view interpolations = "flat smooth noperspective centroid";

// What later versions added. A driver that lacks an extension only warns, and then takes all the
// shaders that do not need it.
struct Extension {
    std::string_view line;
    std::string_view needed_for;  // empty if no word tells
};

constexpr auto extensions = std::to_array<Extension>({
    {"#extension GL_ARB_shading_language_420pack : enable"},
    {"#extension GL_ARB_gpu_shader5 : enable"},
    {"#extension GL_ARB_arrays_of_arrays : enable"},
    {"#extension GL_ARB_shading_language_packing : enable",
     "packHalf2x16 unpackHalf2x16 packSnorm2x16 unpackSnorm2x16"},
    {"#extension GL_ARB_texture_query_levels : enable", "textureQueryLevels"},
    {"#extension GL_ARB_texture_cube_map_array : enable",
     "samplerCubeArray samplerCubeArrayShadow"},
    {"#extension GL_ARB_derivative_control : enable",
     "dFdxFine dFdyFine fwidthFine dFdxCoarse dFdyCoarse fwidthCoarse"},
    {"#extension GL_ARB_shader_image_load_store : enable", "image2D image3D iimage2D uimage2D"},
    {"#extension GL_ARB_sample_shading : enable", "gl_SampleID gl_SamplePosition gl_SampleMask"},
    {"#extension GL_ARB_shader_texture_image_samples : enable", "textureSamples"},
    {"#extension GL_ARB_texture_query_lod : enable", "textureQueryLod"},
    {"#define textureQueryLod textureQueryLOD", "textureQueryLod"},
});

DriverText head_for(const Tokens& tokens, int file) {
    DriverText head{"#version 330 core", {{file, 0}}};
    for (const Extension& extension : extensions) {
        const auto needs = [&](const Token& token) {
            return is_among(token.text, extension.needed_for);
        };
        if (!extension.needed_for.empty() && std::ranges::none_of(tokens, needs)) continue;
        head.text.append("\n").append(extension.line);
        head.lines.push_back({file, 0});
    }
    return head;
}

void drop_qualifiers(Declaration& declaration, std::string_view words) {
    for (std::size_t at = declaration.type_at(); at-- > 0;)
        if (is_among(declaration.tokens[at].text, words))
            splice(declaration.tokens, at, at + 1, "");
}

// The members of a block, without its braces and their qualifiers.
Declarations members_of(const Declaration& block) {
    const std::size_t open = block.type_at() + 1;
    Declarations members =
        declarations_in(slice(block.tokens, open + 1, closing(block.tokens, open)));
    for (Declaration& member : members)
        member.tokens = slice(member.tokens, member.type_at(), member.tokens.size());
    return members;
}

// Puts plain variables in a block's place, each behind `qualifier`.
void dissolve(Declarations& declarations, Declarations::iterator block,
              const std::string& qualifier) {
    Declarations plain = members_of(*block);
    const Tokens& tokens = block->tokens;
    if (block->name().empty()) {
        for (Declaration& member : plain) splice(member.tokens, 0, 0, qualifier);
    } else {
        const std::string type = lifted(tokens[block->type_at()].text + "_members");
        Declaration definition{tokenize("struct " + type + " {", tokens.front().place)};
        append(definition.tokens, joined(plain));
        const Place end = tokens[block->name_at()].place;
        append(definition.tokens, tokenize("};", end));
        Declaration instance{tokenize(qualifier + " " + type, end)};
        append(instance.tokens, slice(tokens, block->name_at(), tokens.size()));
        plain = {definition, instance};
    }
    declarations.insert(declarations.erase(block), plain.begin(), plain.end());
}

// The qualifiers of `to` that say how to interpolate become those of `from`.
void copy_interpolation(Declaration& to, const Declaration& from) {
    drop_qualifiers(to, interpolations);
    for (std::size_t at = from.type_at(); at-- > 0;)
        if (is_among(from.tokens[at].text, interpolations))
            splice(to.tokens, 0, 0, from.tokens[at].text);
}

bool needs_space(const Token& before, const Token& token) {
    if (token.text == ".") return !is_name(before.text) && !is_among(before.text, ") ]");
    if (is_among(token.text, "( ["))
        return !is_name(before.text) && !is_among(before.text, "( [ ]");
    return !is_among(token.text, ", ; ) ]") && !is_among(before.text, "( [ .");
}

}  // namespace

Declarations::iterator declaration_of(Declarations& declarations, const Port& port) {
    constexpr std::array words{"in", "out", "uniform"};
    return std::ranges::find_if(declarations, [&](const Declaration& declaration) {
        if (!declaration.qualifier(words[static_cast<std::size_t>(port.kind)])) return false;
        return port.block.empty()
                   ? declaration.name() == port.name
                   : text_at(declaration.tokens, declaration.type_at()) == port.block;
    });
}

bool gives_binding(Declarations& declarations, const Port& port) {
    const auto found = declaration_of(declarations, port);
    return found != declarations.end() && found->qualifier("binding");
}

void make_plain_uniform(Declarations& declarations, const Port& port, const std::string& name) {
    const auto found = declaration_of(declarations, port);
    if (found == declarations.end()) return;
    if (found->is_block()) dissolve(declarations, found, "uniform");
    if (name != port.name) rename(declarations, port.name, name);
}

void make_plain_global(Declarations& declarations, const Port& port) {
    const auto found = declaration_of(declarations, port);
    if (found == declarations.end() || port.leaves.empty()) return;
    if (found->is_block()) return dissolve(declarations, found, "");
    found->tokens = slice(found->tokens, found->type_at(), found->tokens.size());
    const Leaf& leaf = port.leaves.front();
    if (leaf.path.empty() && found->tokens.size() == 3)
        splice(found->tokens, 2, 2, fmt::format("= {}(0)", name_of(leaf.type)));
}

void match_varyings(Declarations& producer, const Port& output, Declarations& consumer,
                    const Port& input, const std::string& name) {
    const auto given = declaration_of(producer, output);
    const auto taken = declaration_of(consumer, input);
    if (given == producer.end() || taken == consumer.end()) return;
    copy_interpolation(*given, *taken);
    if (input.block.empty()) {
        rename(producer, output.name, name);
        rename(consumer, input.name, name);
        return;
    }
    // The input's members serve both, with their qualifiers.
    taken->tokens[taken->type_at()].text = name;
    std::string block;
    for (const Token& token : slice(taken->tokens, taken->type_at(), taken->name_at()))
        block += token.text + " ";
    splice(given->tokens, given->type_at(), given->name_at(), block);
}

void resize_array(Declarations& declarations, const Port& port, std::size_t length) {
    const auto found = declaration_of(declarations, port);
    if (found != declarations.end())
        found->tokens[found->name_at() + 2].text = std::to_string(length);
}

DriverText driver_text(Declarations declarations, Stage stage, int file) {
    for (Declaration& declaration : declarations) {
        // Other locations came with later versions, and the names match now.
        const bool at_an_end = (stage == Stage::vertex && declaration.qualifier("in")) ||
                               (stage == Stage::fragment && declaration.qualifier("out"));
        declaration.keep_layout(std::string{stage_layouts} + (at_an_end ? " location" : ""));
    }
    const Tokens tokens = joined(declarations);
    DriverText driver = head_for(tokens, file);
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (at == 0 || tokens[at].place != tokens[at - 1].place) {
            driver.text += '\n';
            driver.lines.push_back(tokens[at].place);
        } else if (needs_space(tokens[at - 1], tokens[at])) {
            driver.text += ' ';
        }
        driver.text += tokens[at].text;
    }
    driver.text += '\n';
    return driver;
}

}  // namespace phonglab::glsl
