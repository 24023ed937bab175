// The built-in variables of GLSL 1.20, sections 7.2 to 7.6, as ordinary declarations.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

#include "glsl/text/dialects.hpp"

namespace phonglab::glsl {
namespace {

struct OldState {
    std::string_view storage;
    std::string_view type;
    std::string_view names;
    std::string_view after_name;
    std::string_view members;  // if the type is a struct
};

constexpr auto old_state = std::to_array<OldState>({
    {"const", "int", "gl_MaxLights gl_MaxClipPlanes gl_MaxTextureCoords gl_MaxTextureUnits", "= 8"},
    {"attribute", "vec4",
     "gl_Vertex gl_Color gl_SecondaryColor gl_MultiTexCoord0 gl_MultiTexCoord1 gl_MultiTexCoord2 "
     "gl_MultiTexCoord3 gl_MultiTexCoord4 gl_MultiTexCoord5 gl_MultiTexCoord6 gl_MultiTexCoord7"},
    {"const", "int", "gl_MaxVaryingFloats", "= 64"},
    {"attribute", "vec3", "gl_Normal"},
    {"attribute", "float", "gl_FogCoord"},
    {"varying", "vec4", "gl_FrontColor gl_BackColor gl_FrontSecondaryColor gl_BackSecondaryColor"},
    {"varying", "vec4", "gl_TexCoord", "[]"},
    {"varying", "float", "gl_FogFragCoord"},
    {"", "vec4", "gl_ClipVertex"},
    {"output", "vec4", "gl_FragColor"},
    {"output", "vec4", "gl_FragData", "[]"},
    {"uniform", "mat3", "gl_NormalMatrix"},
    {"uniform", "float", "gl_NormalScale"},
    {"uniform", "mat4",
     "gl_ModelViewMatrix gl_ModelViewMatrixInverse gl_ModelViewMatrixTranspose "
     "gl_ModelViewMatrixInverseTranspose gl_ProjectionMatrix gl_ProjectionMatrixInverse "
     "gl_ProjectionMatrixTranspose gl_ProjectionMatrixInverseTranspose "
     "gl_ModelViewProjectionMatrix gl_ModelViewProjectionMatrixInverse "
     "gl_ModelViewProjectionMatrixTranspose gl_ModelViewProjectionMatrixInverseTranspose"},
    {"uniform", "mat4",
     "gl_TextureMatrix gl_TextureMatrixInverse gl_TextureMatrixTranspose "
     "gl_TextureMatrixInverseTranspose",
     "[8]"},
    {"uniform", "vec4",
     "gl_ClipPlane gl_TextureEnvColor gl_EyePlaneS gl_EyePlaneT gl_EyePlaneR gl_EyePlaneQ "
     "gl_ObjectPlaneS gl_ObjectPlaneT gl_ObjectPlaneR gl_ObjectPlaneQ",
     "[8]"},
    {"uniform", "gl_DepthRangeParameters", "gl_DepthRange",
     "= gl_DepthRangeParameters(0.0, 1.0, 1.0)", "float near, far, diff;"},
    {"uniform", "gl_PointParameters", "gl_Point", "",
     "float size, sizeMin, sizeMax, fadeThresholdSize, distanceConstantAttenuation, "
     "distanceLinearAttenuation, distanceQuadraticAttenuation;"},
    {"uniform", "gl_MaterialParameters", "gl_FrontMaterial gl_BackMaterial", "",
     "vec4 emission, ambient, diffuse, specular; float shininess;"},
    {"uniform", "gl_LightSourceParameters", "gl_LightSource", "[8]",
     "vec4 ambient, diffuse, specular, position, halfVector; vec3 spotDirection; "
     "float spotExponent, spotCutoff, spotCosCutoff, constantAttenuation, linearAttenuation, "
     "quadraticAttenuation;"},
    {"uniform", "gl_LightModelParameters", "gl_LightModel", "", "vec4 ambient;"},
    {"uniform", "gl_LightModelProducts", "gl_FrontLightModelProduct gl_BackLightModelProduct", "",
     "vec4 sceneColor;"},
    {"uniform", "gl_LightProducts", "gl_FrontLightProduct gl_BackLightProduct", "[8]",
     "vec4 ambient, diffuse, specular;"},
    {"uniform", "gl_FogParameters", "gl_Fog", "", "vec4 color; float density, start, end, scale;"},
});

// None where the stage has no such variables.
std::optional<std::string_view> qualifier_in(Stage stage, std::string_view storage) {
    const bool fragment = stage == Stage::fragment;
    if (storage == "varying") return fragment ? "in" : "out";
    if (storage == "attribute" && stage == Stage::vertex) return "in";
    if (storage == "output" && fragment) return "layout(location = 0) out";
    if (storage == "attribute" || storage == "output") return std::nullopt;
    return storage;
}

// As long as the largest index needs, or 8 if one is computed.
int length_needed(const Tokens& tokens, std::string_view name) {
    int length = 1;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (tokens[at].text != name) continue;
        const int index = text_at(tokens, at + 3) == "]" ? whole_number(tokens[at + 2].text) : -1;
        length = std::max(length, index < 0 ? 8 : std::min(index, 7) + 1);
    }
    return length;
}

bool is_old_name(std::string_view word) {
    return word.starts_with("gl_") && std::ranges::any_of(old_state, [&](const OldState& state) {
               return word == state.type || is_among(word, state.names);
           });
}

std::string declarations_for(const Tokens& tokens, Stage stage) {
    std::set<std::string> used;
    for (const Token& token : tokens)
        if (token.text.starts_with("gl_")) used.insert(token.text);

    std::string text;
    for (const OldState& state : old_state) {
        const std::optional<std::string_view> qualifier = qualifier_in(stage, state.storage);
        if (!qualifier) continue;
        std::string variables;
        for (const Token& name : tokenize(state.names)) {
            if (!used.contains(name.text)) continue;
            const std::string after = state.after_name == "[]"
                                          ? fmt::format("[{}]", length_needed(tokens, name.text))
                                          : std::string{state.after_name};
            variables += fmt::format("{} {} {} {};", *qualifier, state.type, name.text, after);
        }
        if (!state.members.empty() &&
            (!variables.empty() || used.contains(std::string{state.type})))
            text += fmt::format("struct {} {{ {} }};", state.type, state.members);
        text += variables;
    }
    return text;
}

}  // namespace

void declare_old_state(Declarations& declarations, Stage stage) {
    std::erase_if(declarations, [](const Declaration& declaration) {
        return declaration.is_interface() && is_old_name(declaration.name());
    });
    if (stage == Stage::fragment) {
        rename(declarations, "gl_Color", "gl_FrontColor");
        rename(declarations, "gl_SecondaryColor", "gl_FrontSecondaryColor");
    }
    const Declarations added =
        declarations_in(tokenize(declarations_for(joined(declarations), stage)));
    // A driver that takes gl_FragColor beside outputs of the shader's own draws gl_FragColor.
    const auto is_placed = [](const Declaration& declaration) {
        return declaration.qualifier("location").has_value();
    };
    if (std::ranges::any_of(added, is_placed)) {
        for (Declaration& declaration : declarations)
            if (declaration.qualifier("out")) declaration.keep_layout("");
    }
    declarations.insert(declarations.begin(), added.begin(), added.end());
    for (Declaration& declaration : declarations)
        for (Token& token : declaration.tokens)
            if (is_old_name(token.text)) token.text = lifted(token.text);
}

}  // namespace phonglab::glsl
