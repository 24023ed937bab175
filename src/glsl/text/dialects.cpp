#include "glsl/text/dialects.hpp"

#include <algorithm>
#include <set>

namespace phonglab::glsl {
namespace {

// Free for a variable in an older version, or on some drivers. The last three are what glslang
// calls its temporaries.
constexpr std::string_view taken_names =
    "active common filter input output partition resource superp packed param arg indexable";

// Newer qualifiers, which are names wherever no other name follows.
constexpr std::string_view newer_qualifiers =
    "sample buffer shared patch precise coherent restrict readonly writeonly smooth flat "
    "noperspective centroid precision invariant lowp mediump highp";

constexpr std::string_view newer_types = "uint image1D image2D image3D imageCube";

constexpr std::string_view idle_qualifiers =
    "lowp mediump highp invariant precise coherent volatile restrict readonly writeonly sample";

constexpr std::string_view noises = "noise1 noise2 noise3 noise4";

// How many elements a storage buffer's open array gets.
constexpr std::string_view open_array_size = "8";

// texture2DProjLod is textureProjLod, and shadow2D is texture. Empty for any other name.
std::string modern_lookup(std::string_view name) {
    if (name.ends_with("EXT") || name.ends_with("ARB")) name.remove_suffix(3);
    for (const std::string_view family : {"texture", "shadow"}) {
        if (!name.starts_with(family)) continue;
        const std::string_view rest = name.substr(family.size());
        for (const std::string_view shape :
             {"1DArray", "2DArray", "2DRect", "1D", "2D", "3D", "Cube"}) {
            if (!rest.starts_with(shape)) continue;
            const std::string_view manner = rest.substr(shape.size());
            if (manner.empty() || is_among(manner, "Proj Lod Grad ProjLod ProjGrad"))
                return "texture" + std::string{manner};
        }
    }
    return {};
}

void free_names(Tokens& tokens) {
    std::set<std::string> declared;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const std::string& word = tokens[at].text;
        if (is_among(text_at(tokens, at - 1), "float int vec2 vec3 vec4 sampler2D sampler3D") &&
            (!modern_lookup(word).empty() || is_among(word, noises) || is_among(word, newer_types)))
            declared.insert(tokens[at].text);
    }
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        std::string& word = tokens[at].text;
        if (!is_name(word)) continue;
        const std::string_view next = text_at(tokens, at + 1);
        if (is_among(word, taken_names) || declared.contains(word) ||
            (is_among(word, newer_qualifiers) && !is_name(next)) ||
            (word == "subroutine" && !is_name(next) && next != "(") ||
            (is_among(word, "layout texture textureProj textureLod textureGrad") && next != "("))
            word = lifted(word);
    }
}

void modernize_calls(Tokens& tokens) {
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (text_at(tokens, at + 1) != "(") continue;
        const std::string name = tokens[at].text;
        if (name == "ftransform" && text_at(tokens, at + 2) == ")")
            splice(tokens, at, at + 3, "(gl_ModelViewProjectionMatrix * gl_Vertex)");
        // Drivers give 0 for these, and GLSL 4.40 made that the rule.
        if (is_among(name, noises))
            splice(tokens, at, closing(tokens, at + 1) + 1,
                   name == "noise1" ? "0.0" : "vec" + name.substr(5) + "(0.0)");
        const std::string modern = modern_lookup(name);
        if (modern.empty()) continue;
        tokens[at].text = modern;
        if (name.starts_with("shadow") && !name.ends_with("EXT")) {
            const std::size_t close = closing(tokens, at + 1);
            splice(tokens, close, close, ")");
            splice(tokens, at, at, "vec4(");
        }
    }
}

// Empty for a word that can go. OpenGL 3.3 has no doubles, so they become floats.
std::string modern_word(const std::string& word, std::string_view next, Stage stage) {
    if (!is_name(word)) {
        const bool is_double = word.ends_with("lf") || word.ends_with("LF");
        return is_double ? word.substr(0, word.size() - 2) : word;
    }
    if (is_among(word, idle_qualifiers) && is_name(next)) return {};
    if (word == "attribute" && stage == Stage::vertex) return "in";
    if (word == "varying" && is_among(next, "in out")) return {};
    if (word == "varying") return stage == Stage::fragment ? "in" : "out";
    if (word == "double") return "float";
    if (word == "samplerExternalOES") return "sampler2D";
    if (is_among(word, "dvec2 dvec3 dvec4 dmat2 dmat3 dmat4 dmat2x2 dmat2x3 dmat2x4 dmat3x2 "
                       "dmat3x3 dmat3x4 dmat4x2 dmat4x3 dmat4x4"))
        return word.substr(1);
    if (word == "gl_VertexIndex") return "gl_VertexID";
    if (word == "gl_InstanceIndex") return "gl_InstanceID";
    if (word == "gl_FragDepthEXT") return "gl_FragDepth";
    return word;
}

Tokens with_modern_words(const Tokens& tokens, Stage stage) {
    Tokens modern;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const std::string& word = tokens[at].text;
        if (word == "precision" && text_at(tokens, at + 3) == ";")
            at += 3;
        else if (word == "unsigned" && text_at(tokens, at + 1) == "int")
            modern.push_back({"uint", tokens[++at].place});
        else if (word == "invariant" && text_at(tokens, at + 2) == ";")
            at += 2;
        else if (std::string text = modern_word(word, text_at(tokens, at + 1), stage);
                 !text.empty())
            modern.push_back({std::move(text), tokens[at].place});
    }
    return modern;
}

// A shader that only reads a storage buffer can read uniforms as well.
void turn_buffer_into_uniforms(Declaration& declaration) {
    const std::optional<std::size_t> buffer = declaration.qualifier("buffer");
    if (!buffer) return;
    Tokens& tokens = declaration.tokens;
    tokens[*buffer].text = "uniform";
    for (std::size_t at = 0; at < tokens.size(); ++at)
        if (tokens[at].text == "]" && text_at(tokens, at - 1) == "[")
            splice(tokens, at, at, open_array_size);
}

void keep_integers_flat(Declaration& declaration, Stage stage) {
    if (stage == Stage::fragment && declaration.qualifier("in") && !declaration.qualifier("flat") &&
        is_among(text_at(declaration.tokens, declaration.type_at()),
                 "int ivec2 ivec3 ivec4 uint uvec2 uvec3 uvec4"))
        splice(declaration.tokens, 0, 0, "flat");
}

bool says_nothing(const Declaration& declaration) {
    const std::string_view type = text_at(declaration.tokens, declaration.type_at());
    return type == "gl_PerVertex" ||
           (declaration.qualifier("out") && declaration.name() == "gl_FragDepth") ||
           (type == ";" && !declaration.qualifier("layout"));
}

// `in vec3 a, b;` becomes `in vec3 a; in vec3 b;`.
void add_one_by_one(Declarations& declarations, const Declaration& declaration) {
    const Tokens& tokens = declaration.tokens;
    const Tokens type = slice(tokens, 0, declaration.name_at());
    std::size_t end = next_outside_brackets(tokens, type.size(), ",");
    if (!declaration.is_interface() || text_at(type, type.size() - 1) == "}") end = tokens.size();
    declarations.push_back({slice(tokens, 0, end + 1)});
    while (end + 1 < tokens.size()) {
        declarations.back().tokens.back().text = ";";
        const std::size_t begin = end + 1;
        end = next_outside_brackets(tokens, begin, ",");
        Declaration next{type};
        next.keep_layout("");
        for (Token& token : next.tokens) token.place = tokens[begin].place;
        append(next.tokens, slice(tokens, begin, end + 1));
        declarations.push_back(next);
    }
}

}  // namespace

Declarations lift(Tokens tokens, Stage stage) {
    free_names(tokens);
    modernize_calls(tokens);
    Declarations given = declarations_in(with_modern_words(tokens, stage));
    replace_subroutines(given);
    Declarations declarations;
    for (Declaration& declaration : given) {
        declaration.keep_layout(std::string{stage_layouts} + " location binding");
        if (says_nothing(declaration)) continue;
        turn_buffer_into_uniforms(declaration);
        keep_integers_flat(declaration, stage);
        add_one_by_one(declarations, declaration);
    }
    declare_old_state(declarations, stage);
    return declarations;
}

}  // namespace phonglab::glsl
