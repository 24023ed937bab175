#include "ui/widgets/text/glsl_words.hpp"

#include "phonglab/io/text.hpp"

namespace phonglab::ui {
namespace {

constexpr std::string_view keyword_list =
    "attribute break buffer case centroid const continue default discard do else false flat for "
    "highp if in inout invariant layout lowp mediump noperspective out precision return smooth "
    "struct switch true uniform varying while";

constexpr std::string_view type_list =
    "void bool int uint float double vec2 vec3 vec4 ivec2 ivec3 ivec4 uvec2 uvec3 uvec4 bvec2 "
    "bvec3 bvec4 dvec2 dvec3 dvec4 mat2 mat3 mat4 mat2x2 mat2x3 mat2x4 mat3x2 mat3x3 mat3x4 "
    "mat4x2 mat4x3 mat4x4 sampler1D sampler2D sampler3D samplerCube sampler2DRect sampler2DArray "
    "sampler2DMS sampler2DShadow sampler2DArrayShadow samplerCubeShadow samplerBuffer isampler2D "
    "usampler2D";

constexpr std::string_view built_in_list =
    "abs acos acosh all any asin asinh atan atanh ceil clamp cos cosh cross dFdx dFdy degrees "
    "determinant distance dot equal exp exp2 faceforward floatBitsToInt floatBitsToUint floor "
    "fract fwidth greaterThan greaterThanEqual intBitsToFloat inverse inversesqrt isinf isnan "
    "length lessThan lessThanEqual log log2 matrixCompMult max min mix mod modf normalize not "
    "notEqual outerProduct pow radians reflect refract round roundEven sign sin sinh smoothstep "
    "sqrt step tan tanh texelFetch texture texture2D textureCube textureGrad textureLod "
    "textureOffset textureProj textureSize transpose trunc uintBitsToFloat EmitVertex "
    "EndPrimitive gl_ClipDistance gl_FragColor gl_FragCoord gl_FragDepth gl_FrontFacing "
    "gl_InstanceID gl_PointCoord gl_PointSize gl_Position gl_PrimitiveID gl_VertexID gl_in";

}  // namespace

const std::map<std::string_view, WordKind>& glsl_words() {
    static const std::map<std::string_view, WordKind> words = [] {
        std::map<std::string_view, WordKind> all;
        for (const std::string_view word : words_of(keyword_list)) all[word] = WordKind::keyword;
        for (const std::string_view word : words_of(type_list)) all[word] = WordKind::type;
        for (const std::string_view word : words_of(built_in_list)) all[word] = WordKind::built_in;
        return all;
    }();
    return words;
}

WordKind kind_of_word(std::string_view word) {
    const auto known = glsl_words().find(word);
    if (known != glsl_words().end()) return known->second;
    return word.starts_with("gl_") ? WordKind::built_in : WordKind::users_own;
}

}  // namespace phonglab::ui
