#include "glsl/es.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "glsl/compiler/front_end.hpp"
#include "glsl/compiler/preprocess.hpp"
#include "glsl/compiler/wording.hpp"
#include "glsl/es/cross.hpp"
#include "glsl/es/ports.hpp"
#include "glsl/es/sampler_arrays.hpp"
#include "glsl/text/dialects.hpp"

namespace phonglab::glsl {
namespace {

// What GLSL ES 300 lacks, and nothing can stand in for.
constexpr std::string_view lacking_words =
    "gl_PrimitiveID gl_SampleID gl_SamplePosition gl_SampleMask gl_SampleMaskIn gl_Layer "
    "gl_ViewportIndex gl_HelperInvocation origin_upper_left pixel_center_integer "
    "samplerBuffer isamplerBuffer usamplerBuffer sampler2DMS isampler2DMS usampler2DMS "
    "sampler2DMSArray samplerCubeArray samplerCubeArrayShadow image2D image3D iimage2D uimage2D "
    "textureGather textureGatherOffset textureGatherOffsets textureQueryLod textureQueryLevels "
    "textureSamples interpolateAtCentroid interpolateAtSample interpolateAtOffset frexp ldexp "
    "bitfieldExtract bitfieldInsert bitfieldReverse bitCount findLSB findMSB uaddCarry usubBorrow "
    "umulExtended imulExtended packUnorm4x8 packSnorm4x8 unpackUnorm4x8 unpackSnorm4x8";

bool is_lacking(const Token& token) {
    return is_among(token.text, lacking_words);
}

Refusal lack_of(std::string_view what, Place place) {
    return {place, fmt::format("WebGL 2 has no {}; this shader needs the desktop program", what)};
}

std::size_t count_arguments(const Tokens& tokens, std::size_t open) {
    std::size_t count = 0;
    for (std::size_t at = open; text_at(tokens, at) == (count == 0 ? "(" : ","); ++count)
        at = next_outside_brackets(tokens, at + 1, ", )");
    return count;
}

// A rectangle is only ever given one colour all over, so an ordinary texture reads the same.
void replace_rectangles(Tokens& tokens) {
    bool any = false;
    for (Token& token : tokens) {
        if (!is_among(token.text,
                      "sampler2DRect sampler2DRectShadow isampler2DRect usampler2DRect"))
            continue;
        token.text.erase(token.text.find("Rect"), 4);
        any = true;
    }
    for (std::size_t at = 0; any && at < tokens.size(); ++at) {
        const std::string& word = tokens[at].text;
        if (!is_among(word, "textureSize texelFetch")) continue;
        if (count_arguments(tokens, at + 1) != (word == "textureSize" ? 1U : 2U)) continue;
        const std::size_t close = closing(tokens, at + 1);
        splice(tokens, close, close, ", 0");
    }
}

// How finely a derivative is taken is then up to the driver.
void replace_derivatives(Tokens& tokens) {
    for (Token& token : tokens) {
        if (is_among(token.text, "dFdxFine dFdyFine fwidthFine dFdxCoarse dFdyCoarse fwidthCoarse"))
            token.text.resize(token.text.starts_with('d') ? 4 : 6);
    }
}

// The renderer turns on no clip plane, so these distances go nowhere on the desktop either.
void replace_clip_distances(Declarations& declarations) {
    const std::string name = "gl_ClipDistance";
    std::erase_if(declarations, [&](const Declaration& one) { return one.name() == name; });
    rename(declarations, name, lifted(name));
    declarations.insert(declarations.begin(), {tokenize("float " + lifted(name) + "[8];")});
}

void refuse_nested_uniform_arrays(const std::vector<Port>& ports) {
    for (const Port& port : ports) {
        const auto is_nested = [](const Leaf& leaf) {
            return leaf.path.find("][") != std::string::npos;
        };
        if (port.kind == Port::Kind::uniform && port.used &&
            std::ranges::any_of(port.leaves, is_nested))
            throw lack_of("uniforms that are arrays of arrays", port.place);
    }
}

// `tokens` is what SPIR-V's lines count.
Crossed crossed(const Tokens& tokens, Stage stage, int version) {
    const Verdict verdict =
        run_glslang(one_token_to_a_line(tokens), stage, version, Goal::generate);
    if (!verdict.errors.empty()) throw refusal_for(verdict.errors.front(), tokens, 0);
    Crossed result = cross_compile(verdict.spirv, tokens);
    const auto left = std::ranges::find_if(result.tokens, is_lacking);
    if (result.failure.empty() && left == result.tokens.end()) return result;
    // SPIRV-Cross names no line, and declarations have none.
    const auto cause = left == result.tokens.end()
                           ? std::ranges::find_if(tokens, is_lacking)
                           : std::ranges::find(tokens, left->text, &Token::text);
    if (cause != tokens.end()) throw lack_of(cause->text, cause->place);
    throw Refusal{{},
                  "it cannot be translated for WebGL 2: " +
                      (result.failure.empty() ? left->text : result.failure)};
}

std::string numbered_text(const Tokens& tokens) {
    std::string text = "#version 300 es\n#line 0\n";
    for (int line = 0; const Token& token : tokens) {
        if (std::exchange(line, token.place.line) != token.place.line)
            text += fmt::format("\n#line {}\n", line);
        text.append(token.text) += ' ';
    }
    return text + '\n';
}

EsText translated(const std::string& text, Stage stage) {
    std::vector<SourceFile> files;
    Preprocessed source = preprocess(files, add_file(files, {"", text}), stage, {});
    replace_rectangles(source.tokens);
    replace_derivatives(source.tokens);
    Declarations declarations = lift(std::move(source.tokens), stage);
    replace_clip_distances(declarations);
    const std::vector<Port> ports =
        translate(spirv_for(declarations, stage, source.version, 0), stage).ports;
    refuse_nested_uniform_arrays(ports);
    std::map<std::string, std::string> names = suit_ports_to_es(declarations, ports, stage);
    Crossed result = crossed(joined(declarations), stage, source.version);
    index_samplers_by_constants(result.tokens);
    names.merge(result.former_names);
    return {numbered_text(result.tokens), names};
}

}  // namespace

EsText in_glsl_es(const std::string& text, Stage stage) {
    try {
        return translated(text, stage);
    } catch (const Refusal& refusal) {
        throw SourceError{{{stage, "", refusal.place.line, refusal.cause}}};
    }
}

}  // namespace phonglab::glsl
