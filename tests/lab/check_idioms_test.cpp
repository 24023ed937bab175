// The ways in which people write one and the same equation, and the ways in which they slip.
#include <algorithm>

#include "lab/check/role_word.hpp"
#include "lab/check/submissions.hpp"
#include "support/edited_pair.hpp"

namespace phonglab {
namespace {

struct Idiom {
    std::string name;
    PairEdits edits;
    std::string mistakes;
};

void expect_idioms(const std::vector<Idiom>& idioms) {
    for (const Idiom& idiom : idioms) {
        const CheckReport report = check_shader(edited_pair(idiom.edits));
        INFO(idiom.name << "\n" << csv_of({{.report = report}}));
        CHECK(ids_of(report, Finding::Severity::mistake) == idiom.mistakes);
        CHECK(report.verdict == (idiom.mistakes.empty() ? Verdict::pass : Verdict::fail));
    }
}

const std::string carriage = "transpose(inverse(mat3(model))) * normal";
const std::string highlight = "pow(max(dot(R, V), 0.0), shininess)";

PairEdits with(PairEdits edits, const PairEdits& more) {
    edits.insert(edits.end(), more.begin(), more.end());
    return edits;
}

const PairEdits in_view_space{{"P = vec3(model", "P = vec3(view * model"},
                              {"projection * view *", "projection *"},
                              {"mat3(model)", "mat3(view * model)"},
                              {"eye - P", "-P"}};

const PairEdits tangent_frame{
    {"VERTEX", "in vec3 tangent; in vec2 uv; out vec2 st; out mat3 TBN;"},
    {"FRAGMENT", "in vec2 st; in mat3 TBN; uniform sampler2D bumps;"},
    {"gl_Position =",
     "vec3 t = normalize(mat3(model) * tangent), n = Nw / length(Nw); TBN = mat3(t, "
     "cross(n, t), n); st = uv; gl_Position ="}};

}  // namespace

TEST_CASE("right ways to carry positions and normals pass") {
    expect_idioms({
        {"the normal on the left", {{carriage, "normal * inverse(mat3(model))"}}},
        {"w = 1 under an inverse transpose",
         {{carriage, "(transpose(inverse(model)) * vec4(normal, 1.0)).xyz"}}},
        {"cofactors",
         {{carriage, "mat3(cross(model[1].xyz, model[2].xyz), cross(model[2].xyz, model[0].xyz), "
                     "cross(model[0].xyz, model[1].xyz)) * normal"}}},
        {"a given inverse",
         {{"VERTEX", "uniform mat4 inverse_model;"},
          {carriage, "transpose(mat3(inverse_model)) * normal"}}},
        {"an instance's matrix", {{"uniform mat4 model,", "in mat4 model; uniform mat4"}}},
        {"an offset and a scale",
         {{"VERTEX", "uniform vec3 shift; uniform float size;"},
          {"vec4(position, 1.0))", "vec4(position * size, 1.0)) + shift"}}},
        {"a turn of its own",
         {{"VERTEX", "uniform float a;"},
          {"    P = ", "mat3 m = mat3(cos(a), 0, sin(a), 0, 1, 0, -sin(a), 0, cos(a)); P = "},
          {"vec4(position", "vec4(m * position"},
          {"* normal", "* m * normal"}}},
        {"skinning",
         {{"VERTEX", "in ivec4 joints; in vec4 weights; uniform mat4 bones[20];"},
          {"    P = ",
           "mat4 skin = bones[joints.x] * weights.x + bones[joints.y] * weights.y; P = "},
          {"model * vec4", "model * skin * vec4"},
          {"mat3(model)", "mat3(model * skin)"}}},
        {"the normal carried in the fragment stage",
         {{carriage, "normal"},
          {"FRAGMENT", "uniform mat4 model;"},
          {"normalize(Nw)", "normalize(transpose(inverse(mat3(model))) * Nw)"}}},
        {"the light taken to the model's space",
         {{carriage, "normal"},
          {"vec3(model * vec4(position, 1.0))", "position"},
          {"view * vec4", "view * model * vec4"},
          {"FRAGMENT", "uniform mat4 model;"},
          {"light_position - P", "vec3(inverse(model) * vec4(light_position, 1.0)) - P"},
          {"eye - P", "vec3(inverse(model) * vec4(eye, 1.0)) - P"}}},
        {"a face's normal", {{"normalize(Nw)", "normalize(cross(dFdx(P), dFdy(P)))"}}},
        {"both sides", {{"vec3 L", "if (dot(N, eye - P) < 0.0) N = -N; vec3 L"}}},
        {"faceforward", {{"normalize(Nw)", "faceforward(normalize(Nw), P - eye, Nw)"}}},
        {"a normal map",
         with(tangent_frame,
              {{"normalize(Nw)", "normalize(TBN * (texture(bumps, st).rgb * 2.0 - 1.0))"}})},
        {"tangent space",
         with(tangent_frame, {{"normalize(Nw)", "normalize(texture(bumps, st).rgb * 2.0 - 1.0)"},
                              {"light_position - P", "transpose(TBN) * (light_position - P)"},
                              {"eye - P", "(eye - P) * TBN"}})},
        {"tangent space by dot products",
         with(tangent_frame,
              {{"uniform float kd", "vec3 into(vec3 x) { return vec3(dot(x, TBN[0]), dot(x, "
                                    "TBN[1]), dot(x, TBN[2])); } uniform float kd"},
               {"normalize(Nw)", "normalize(texture(bumps, st).rgb - 0.5)"},
               {"light_position - P", "into(light_position - P)"},
               {"eye - P", "into(eye - P)"}})},
        {"a frame that is carried whole",
         with(tangent_frame,
              {{"mat3(t, cross(n, t), n)",
                "transpose(inverse(mat3(model))) * mat3(tangent, cross(normal, tangent), normal)"},
               {"normalize(Nw)", "normalize(TBN * (texture(bumps, st).rgb * 2.0 - 1.0))"}})},
    });
}

TEST_CASE("a tie is read in the way that makes the shader right") {
    const PairEdits sun_in_view{{"VERTEX", "uniform mat3 normal_matrix;"},
                                {carriage, "normal_matrix * normal"},
                                {"P = vec3(model", "P = vec3(view * model"},
                                {"projection * view *", "projection *"},
                                {"FRAGMENT", "uniform vec3 sun; uniform mat4 projection;"},
                                {"light_position - P", "sun"}};
    const std::string lamps =
        "for (int i = 0; i < 2; ++i) { vec3 M = normalize(places[i] - P); float d = dot(N, M); "
        "if (d > 0.0) sum += lantern_col * (kd * color * d + ks * "
        "pow(max(dot(reflect(-M, N), V), 0.0), shininess)); }";
    const PairEdits constant_lamps{{"FRAGMENT", "uniform vec3 places[2];"},
                                   {"END", "vec3 lantern_col = vec3(0.4, 0.3, 0.2); " + lamps}};
    const PairEdits given_lamps{{"FRAGMENT", "uniform vec3 places[2], lantern_col;"},
                                {"END", lamps}};
    expect_idioms({
        {"an eye along z", with(sun_in_view, {{"eye - P", "vec3(0, 0, 1)"}})},
        {"a normal matrix for the light alone",
         with(sun_in_view, {{"uniform vec3 sun;", "uniform vec3 sun; uniform mat3 view_normals;"},
                            {"normalize(sun)", "normalize(view_normals * sun)"},
                            {"eye - P", "-P"}})},
        {"v chosen by the projection",
         with(sun_in_view, {{"eye - P", "projection[3][3] == 1.0 ? vec3(0, 0, 1) : -P"}})},
        {"lamps of one constant colour", constant_lamps},
        {"lamps of one given colour", given_lamps},
        {"lamps of one nameless colour", with(given_lamps, {{"lantern_col", "q"}})},
        {"lamps in the object's colour", with(constant_lamps, {{"lantern_col", "object_col"}}),
         "specular-tinted"},
    });
}

TEST_CASE("odd spellings and inputs do not hide the lighting") {
    const auto fog = [](const std::string& from, const std::string& to) {
        return PairEdits{
            {"FRAGMENT", "uniform vec3 mist; uniform float FROM, TO;"},
            {"END", "sum = mix(mist, sum, clamp((TO - abs(P.z)) / (TO - FROM), 0.0, 1.0));"},
            {"FROM", from},
            {"TO", to}};
    };
    expect_idioms({
        {"a vector of twos", {{"reflect(-L, N)", "vec3(2.0) * dot(N, L) * N - L"}}},
        {"a vector of twos, last", {{"reflect(-L, N)", "dot(N, L) * N * vec3(2.0) - L"}}},
        {"fog between named distances", with(in_view_space, fog("min_distance", "max_distance"))},
        {"fog between nameless distances", with(in_view_space, fog("a", "b"))},
        {"a normal that is named as a colour",
         {{"vec3 normal;", "vec3 in_color;"}, {"* normal;", "* in_color;"}}},
    });
}

TEST_CASE("a vertex may be moved in any way before it is lit") {
    for (const std::string moved : {"clamp(position, -2.0, 2.0)", "2.0 * normalize(position)",
                                    "floor(position * 64.0) / 64.0",
                                    "mix(position, min(4.0 * position / length(position), 2.0), t)",
                                    "vec3(position.x, t, position.z)"}) {
        const PairEdits edits{{"VERTEX", "uniform float t;"}, {"vec4(position", "vec4(" + moved}};
        expect_idioms({{moved, edits},
                       {moved, with(edits, {{"normalize(eye - P)", "eye - P"}}), "view-vector"}});
    }
}

TEST_CASE("roundabout ways to the same vectors and powers pass") {
    const std::string turn = "uniform vec4 q; vec3 turn(vec3 a) { return a + 2.0 * cross(q.xyz, "
                             "cross(q.xyz, a) + q.w * a); }";
    const std::string way = "(place.xyz - P * place.w)";
    expect_idioms({
        {"r by way of its side", {{"reflect(-L, N)", "L + 2.0 * (dot(N, L) * N - L)"}}},
        {"the same, reversed",
         {{"reflect(-L, N)", "-L - 2.0 * (dot(N, L) * N - L)"}},
         "reflect-sign"},
        {"h as a mixture", {{"dot(R, V)", "dot(N, normalize(mix(L, V, 0.5)))"}}},
        {"the cosine of an angle", {{"dot(R, V)", "cos(acos(dot(R, V)))"}}},
        {"a power by a loop",
         {{highlight, "1.0"},
          {"vec3 sum", "for (int i = 0; i < 16; ++i) s *= max(dot(R, V), 0.0); vec3 sum"}}},
        {"a length that is kept from zero",
         {{"normalize(light_position - P)",
           "(light_position - P) / (length(light_position - P) + 0.001)"}}},
        {"a quaternion",
         {{"VERTEX", turn},
          {"vec4(position", "vec4(turn(position)"},
          {"* normal", "* turn(normal)"}}},
        {"a homogeneous light with a falloff",
         {{"FRAGMENT", "uniform vec4 place;"},
          {"light_position - P", way},
          {"light_color *", "light_color / dot(" + way + ", " + way + ") *"}}},
        {"rock on the slopes",
         {{"* color", "* base"},
          {"vec3 L =", "vec3 base = mix(vec3(0.4, 0.3, 0.2), color, smoothstep(0.5, 0.8, dot(N, "
                       "vec3(0, 1, 0)))); vec3 L ="}}},
        {"a vignette",
         {{"FRAGMENT", "uniform vec2 resolution;"},
          {"END", "sum *= 1.0 - 0.3 * length(gl_FragCoord.xy / resolution - 0.5);"}}},
    });
    CHECK(
        check_shader(edited_pair({{"reflect(-L, N)", "(2.0 * outerProduct(N, N) - mat3(1)) * L"}}))
            .verdict == Verdict::unsure);
}

TEST_CASE("a model's matrix may come in parts, and a normal packed") {
    const PairEdits parts{{"uniform mat4 model,", "uniform mat4 translation, rotation, scaling,"},
                          {"    P = ", "mat4 model = translation * rotation * scaling; P = "}};
    expect_idioms({
        {"all three inverted", parts},
        {"each in its own way",
         with(parts, {{carriage, "mat3(rotation) * inverse(mat3(scaling)) * normal"}})},
        {"none inverted", with(parts, {{carriage, "mat3(model) * normal"}}), "normal-matrix"},
        {"a rotation alone", {{carriage, "mat3(model) * normal"}, {"model", "rotation"}}},
        {"from its foot to its tip",
         {{carriage, "(model * vec4(position + normal, 1.0)).xyz - P"}},
         "normal-matrix"},
        {"from 0 to 1", {{"* normal", "* (2.0 * normal - 1.0)"}}},
        {"lengths divided out",
         {{"normalize(Nw)", "Nw"},
          {"reflect(-L, N)", "2.0 * dot(N, L) / dot(N, N) * N - L"},
          {"max(dot(N, L)", "max(dot(N, L) / length(N)"}}},
    });
}

TEST_CASE("a light's colours may have the material's letters, or be a matrix's columns") {
    const std::string lamps = R"(
        struct Lamp { vec3 pos, kA, kD, kS; }; uniform Lamp light, torch;
        struct Stuff { vec3 kA, kD, kS; }; uniform Stuff material;
        vec3 lit(Lamp one, vec3 N, vec3 V) {
            vec3 L = normalize(one.pos - P); float d = max(dot(N, L), 0.0);
            float s = d > 0.0 ? pow(max(dot(reflect(-L, N), V), 0.0), 9.0) : 0.0;
            return one.kA * material.kA + one.kD * d * material.kD + one.kS * s * material.kS;
        })";
    const PairEdits by_columns{{"FRAGMENT", "uniform mat3 K, I;"},
                               {"END", "sum = matrixCompMult(K, I) * vec3(c, s, 1.0);"}};
    expect_idioms({
        {"letters", {{"FRAGMENT", lamps}, {"END", "sum = lit(light, N, V) + lit(torch, N, V);"}}},
        {"given columns", by_columns},
        {"given columns, unguarded", with(by_columns, {{"c > 0.0", "true"}}), "specular-behind"},
        {"made columns",
         {{"END", "sum = mat3(color, color, vec3(ks)) * vec3(0.1, c, s) * light_color;"}}},
    });
}

TEST_CASE("terms that bits or several switches turn on are found") {
    expect_idioms(
        {{"three bits",
          {{"FRAGMENT", "uniform int flags;"},
           {"= ambient * color", "= (flags & 1) != 0 ? ambient * color : vec3(0)"},
           {"sum += kd", "if ((flags & 2) != 0) sum += kd"},
           {"sum += ks", "if ((flags & 4) != 0) sum += ks"}}},
         {"a choice within a choice",
          {{"FRAGMENT", "uniform int finish, lamp;"},
           {"END",
            "vec3 all = sum; sum = color; if (finish == 2) sum = lamp == 3 ? all : color;"}}}});
}

TEST_CASE("slips that leave every vector a direction of length 1 still differ") {
    expect_idioms({
        {"n.v for n.l", {{"dot(N, L)", "dot(N, V)"}}, "differs"},
        {"a position that is only turned",
         {{"vec3(model * vec4(position, 1.0))", "mat3(model) * position"},
          {"vec4(P, 1.0)", "model * vec4(position, 1.0)"}},
         "differs"},
        {"the translation added by hand",
         {{"vec3(model * vec4(position, 1.0))", "mat3(model) * position + model[3].xyz"}}},
        {"a normalised colour", {{"END", "sum = normalize(sum);"}}, "differs"},
    });
}

TEST_CASE("a blend toward the bare colour does not hide the light's") {
    const CheckReport report = check_shader(edited_pair(
        {{"FRAGMENT", "uniform float bare;"}, {"END", "sum = mix(sum, color, bare);"}}));
    CHECK(report.verdict == Verdict::pass);
    const auto light = std::ranges::find(report.inputs, "light_color", &MappedInput::name);
    REQUIRE(light != report.inputs.end());
    CHECK(light->role == "light_color");
}

TEST_CASE("a matrix that the shader builds is judged by its scale") {
    const PairEdits built{{"uniform mat4 model,", "uniform vec3 scale; uniform mat4"},
                          {"    P = ", "mat4 model = mat4(scale.x, 0, 0, 0, 0, scale.y, 0, 0, 0, "
                                       "0, scale.z, 0, 0, 0, 0, 1); P = "}};
    expect_idioms({
        {"its inverse transpose", built},
        {"the matrix itself", with(built, {{carriage, "mat3(model) * normal"}}), "normal-matrix"},
    });
}

TEST_CASE("a report's inputs have the words that scripts match on") {
    const CheckReport report =
        check_shader(edited_pair({{"FRAGMENT", "uniform mat3 normal_matrix;"}}));
    const auto told = [&](const std::string& name) {
        const auto input = std::ranges::find(report.inputs, name, &MappedInput::name);
        REQUIRE(input != report.inputs.end());
        return role_word(input->role) + " by " + input->told_by;
    };
    CHECK(told("light_position") == "light_position by behaviour");
    CHECK(told("light_color") == "light_color by name");
    CHECK(told("normal_matrix") == "normal_matrix by name; never used");
    CHECK(role_word("kd*diffuse_color") == "kd");
    CHECK(role_word("light_direction@1:view:reversed") == "light_direction");
    CHECK(role_word("view:inverse") == "inverse_view");
    CHECK(role_word("0") == "zero");
    CHECK(role_word("1") == "one");
    CHECK(role_word("0.2,0.3,0.9") == "0.2,0.3,0.9");
}

TEST_CASE("right ways to make l and v pass") {
    expect_idioms({
        {"the eye from the view matrix",
         {{"FRAGMENT", "uniform mat4 view;"}, {"eye - P", "inverse(view)[3].xyz - P"}}},
        {"an inverse whose name has the letters of uv",
         {{"FRAGMENT", "uniform mat4 u_viewInverse;"}, {"eye - P", "u_viewInverse[3].xyz - P"}}},
        {"the eye from a given inverse",
         {{"FRAGMENT", "uniform mat4 view_inverse;"},
          {"eye - P", "vec3(view_inverse * vec4(0, 0, 0, 1)) - P"}}},
        {"the eye by a transposed turn",
         {{"FRAGMENT", "uniform mat4 view;"},
          {"eye - P", "-transpose(mat3(view)) * view[3].xyz - P"}}},
        {"a constant eye", {{"eye - P", "vec3(0.0, 1.0, 5.0) - P"}}},
        {"a light in the eye", {{"light_position - P", "eye - P"}}},
        {"a light at the view's origin", with(in_view_space, {{"light_position - P", "-P"}})},
        {"a constant direction",
         with(in_view_space, {{"light_position - P", "vec3(1.0, 1.0, 0.5)"}})},
        {"a light taken to view space",
         with(in_view_space,
              {{"FRAGMENT", "uniform mat4 view;"},
               {"light_position - P", "vec3(view * vec4(light_position, 1.0)) - P"}})},
        {"a light in a matrix",
         {{"FRAGMENT", "uniform mat4 lamp;"}, {"light_position - P", "lamp[3].xyz - P"}}},
        {"a light of three numbers",
         {{"FRAGMENT", "uniform float x, y, z;"}, {"light_position - P", "vec3(x, y, z) - P"}}},
        {"a light that circles",
         {{"FRAGMENT", "uniform float time;"},
          {"light_position - P", "vec3(3.0 * sin(time), 2.0, 3.0 * cos(time)) - P"}}},
        {"a point of an area light",
         {{"FRAGMENT", "uniform vec3 right, up;"},
          {"light_position - P", "light_position + 0.3 * right + 0.2 * up - P"}}},
        {"a light and its target",
         {{"FRAGMENT", "uniform vec3 target;"}, {"light_position - P", "light_position - target"}}},
        {"a homogeneous light",
         {{"FRAGMENT", "uniform vec4 lamp;"}, {"light_position - P", "lamp.xyz - P * lamp.w"}}},
        {"l as it travels",
         {{"light_position - P", "P - light_position"},
          {"reflect(-L", "reflect(L"},
          {"dot(N, L)", "-dot(N, L)"}}},
        {"the normal reversed for it",
         {{"light_position - P", "P - light_position"},
          {"reflect(-L", "reflect(L"},
          {"dot(N, L)", "dot(-N, L)"}}},
        {"v mirrored", {{"reflect(-L, N)", "reflect(-V, N)"}, {"dot(R, V)", "dot(R, L)"}}},
        {"lengths divided out",
         {{"normalize(eye - P)", "eye - P"}, {"dot(R, V)", "dot(R, V) / (length(R) * length(V))"}}},
        {"r normalised late",
         {{"vec3 R = reflect(-L, N)", "vec3 R = normalize(reflect(P - light_position, N))"}}},
        {"r.v without r", {{"dot(R, V)", "2.0 * dot(N, L) * dot(N, V) - dot(L, V)"}}},
        {"a dot product by hand",
         {{"FRAGMENT", "float inner(vec3 a, vec3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }"},
          {"dot(", "inner("}}},
        {"a given half vector",
         {{"FRAGMENT", "uniform vec3 H;"},
          {"light_position - P", "light_position"},
          {"dot(R, V)", "dot(N, H)"}}},
    });
}

TEST_CASE("right ways to put the terms together pass") {
    expect_idioms({
        {"a power by squaring",
         {{highlight, "squared(squared(max(dot(R, V), 0.0)))"},
          {"FRAGMENT", "float squared(float x) { return x * x; }"}}},
        {"a power by a loop",
         {{highlight, "raised(max(dot(R, V), 0.0))"},
          {"FRAGMENT", "float raised(float x) { float y = 1.0; for (int i = 0; i < 16; ++i) y *= "
                       "x; return y; }"}}},
        {"a power by logarithms", {{highlight, "exp2(shininess * log2(max(dot(R, V), 1e-6)))"}}},
        {"a gate by sign", {{"c > 0.0 ? " + highlight + " : 0.0", "sign(c) * " + highlight}}},
        {"a soft gate",
         {{"c > 0.0 ? " + highlight + " : 0.0", "smoothstep(0.0, 0.1, c) * " + highlight}}},
        {"a gate on the colour", {{"c > 0.0 ?", "length(color * c) > 0.0 ?"}}},
        {"a normalised highlight",
         {{"ks * light_color", "ks * (shininess + 2.0) / 6.283 * light_color"}}},
        {"one brightness",
         {{"ambient * color;", "vec3(0.0);"},
          {"kd * color * light_color * c", "color * light_color * (0.1 + kd * c)"}}},
        {"a clamp by hand", {{"END", "if (sum.r > 1.0) sum.r = 1.0; sum.g = min(sum.g, 1.0);"}}},
        {"packed inputs",
         {{"uniform float kd, ks, shininess;",
           "uniform vec4 k;\n#define kd k.x\n#define ks k.y\n#define shininess k.w"}}},
        {"emission and a rim",
         {{"FRAGMENT", "uniform vec3 glow, rim;"},
          {"END", "sum += glow + rim * pow(1.0 - max(dot(N, V), 0.0), 3.0);"}}},
        {"light from the sky",
         {{"FRAGMENT", "uniform vec3 ground;"},
          {"ambient * color", "mix(ground, ambient, 0.5 + 0.5 * dot(N, vec3(0, 1, 0))) * color"}}},
        {"a mirrored sky",
         {{"FRAGMENT", "uniform samplerCube sky; uniform float mirror;"},
          {"END", "sum = mix(sum, texture(sky, reflect(-V, N)).rgb, mirror);"}}},
        {"exposure",
         {{"FRAGMENT", "uniform float exposure, gamma;"},
          {"END", "sum = pow(1.0 - exp(-sum * exposure), vec3(1.0 / gamma));"}}},
        {"a filmic curve",
         {{"END", "sum = sum * (2.5 * sum + 0.03) / (sum * (2.4 * sum + 0.6) + 0.14);"}}},
        {"the sRGB curve",
         {{"END", "sum = mix(12.92 * sum, 1.055 * pow(sum, vec3(1.0 / 2.4)) - 0.055, step(0.0031, "
                  "sum));"}}},
        {"a range",
         {{"FRAGMENT", "uniform float q;"},
          {"float s =", "if (distance(light_position, P) > q) c = 0.0; float s ="}}},
        {"a cut-out", {{"FRAGMENT", "uniform float a, b;"}, {"END", "if (a <= b) discard;"}}},
        {"a cube's shadow",
         {{"FRAGMENT", "uniform samplerCube m; uniform float f;"},
          {"float s =", "c *= length(P - light_position) - 0.05 > texture(m, P - light_position).r "
                        "* f ? 0.0 : 1.0; float s ="}}},
        {"a pass for each term",
         {{"FRAGMENT", "uniform int stage;"},
          {"END", "sum = stage == 0 ? ambient * color : kd * color * light_color * c + ks * "
                  "light_color * s;"}}},
        {"a mode among others",
         {{"FRAGMENT", "uniform int m;"},
          {"END", "switch (m) { case 0: sum = N; break; case 1: sum = color * floor(c * 3.0); "
                  "break; case 2: break; default: sum = color; }"}}},
        {"two switches", {{"FRAGMENT", "uniform bool a, b;"}, {"END", "if (a || b) sum = color;"}}},
        {"a colour and a coefficient for each term",
         {{"ambient * color", "ka * ambientColor"},
          {"kd * color * light_color", "kd * diffuseColor"},
          {"ks * light_color", "ks * specularColor"},
          {"FRAGMENT",
           "uniform float ka; uniform vec3 ambientColor, diffuseColor, specularColor;"}}},
        {"the light's colour called diffuse",
         {{"color * light_color", "diffuseColor * color"}, {", color,", ", diffuseColor, color,"}}},
        {"the light's colour called color",
         {{"* color", "* albedo"},
          {"* light_color", "* color"},
          {"FRAGMENT", "uniform vec3 albedo;"}}},
        {"a light in a struct of another name",
         {{"light_position - P", "key.position - P"},
          {"* light_color", "* key.color"},
          {"FRAGMENT", "struct Key { vec3 position, color; }; uniform Key key;"}}},
        {"a coloured constant light",
         {{", light_color;", "; const vec3 light_color = vec3(1.0, 0.9, 0.7);"},
          {"ambient * color", "0.1 * light_color * color"}}},
        {"three colours and no others",
         {{"ambient * color", "ambient"},
          {"kd * color", "diffuse_color"},
          {"ks *", "specular_color *"},
          {"FRAGMENT", "uniform vec3 diffuse_color, specular_color;"}}},
    });
}

TEST_CASE("each way to slip gets its own id") {
    expect_idioms({
        {"a highlight times n.l", {{"light_color * s", "light_color * s * c"}}, "differs"},
        {"a normal as a point", {{carriage, "vec3(model * vec4(normal, 1.0))"}}, "normal-matrix"},
        {"no transpose",
         {{"transpose(inverse(mat3(model)))", "inverse(mat3(model))"}},
         "normal-matrix"},
        {"a normal in view space", {{"mat3(model)", "mat3(view * model)"}}, "normal-space"},
        {"a projected normal",
         {{carriage, "mat3(projection * view * model) * normal"}},
         "normal-space"},
        {"a tilted frame",
         with(tangent_frame,
              {{carriage, "mat3(model) * normal"},
               {"normalize(Nw)", "normalize(TBN * (texture(bumps, st).rgb * 2.0 - 1.0))"}}),
         "normal-matrix"},
        {"normalised at the vertices",
         {{carriage, "normalize(" + carriage + ")"}, {"normalize(Nw)", "Nw"}},
         "normalize"},
        {"a raw normal in reflect", {{"-L, N)", "-L, Nw)"}}, "normalize"},
        {"v reversed", {{"eye - P", "P - eye"}}, "reflect-sign"},
        {"v reversed in view space", with(in_view_space, {{"(-P)", "(P)"}}), "reflect-sign"},
        {"the eye's position as v", {{"eye - P", "eye"}}, "view-vector"},
        {"the view matrix's column as the eye",
         {{"FRAGMENT", "uniform mat4 view;"}, {"eye - P", "view[3].xyz - P"}},
         "view-vector"},
        {"a world's eye in view space",
         with(in_view_space,
              {{"FRAGMENT", "uniform mat4 view;"},
               {"(-P)", "(eye - P)"},
               {"light_position - P", "vec3(view * vec4(light_position, 1.0)) - P"}}),
         "view-vector"},
        {"the pixel as the position", {{"eye - P", "eye - gl_FragCoord.xyz"}}, "view-vector"},
        {"a gate that is always open", {{"c > 0.0", "c >= 0.0"}}, "specular-behind"},
        {"no gate, and a light fixed near the camera",
         with(in_view_space,
              {{"c > 0.0", "true"}, {"light_position - P", "vec3(1.0, 1.0, 2.0) - P"}}),
         "specular-behind"},
        {"a gate on r.v", {{"c > 0.0", "dot(R, V) > 0.0"}}, "specular-behind"},
        {"only the sum is clamped",
         {{"max(dot(N, L), 0.0)", "dot(N, L)"}, {"END", "sum = clamp(sum, 0.0, 1.0);"}},
         "negative-diffuse"},
        {"a constant colour on all",
         {{" * color", ""}, {"END", "sum *= vec3(1.0, 0.5, 0.3);"}},
         "specular-tinted"},
        {"a constant ambient term", {{"ambient * color", "vec3(0.1)"}}, "ambient-untinted"},
        {"l reversed", {{"light_position - P", "P - light_position"}}, "differs"},
        {"l not normalised", {{"dot(N, L)", "dot(N, light_position - P)"}}, "differs"},
        {"both sides lit", {{"max(dot(N, L), 0.0)", "abs(dot(N, L))"}}, "specular-behind differs"},
        {"half-Lambert", {{"light_color * c", "light_color * (0.5 * dot(N, L) + 0.5)"}}, "differs"},
        {"bands", {{"light_color * c", "light_color * ceil(c * 4.0) / 4.0"}}, "differs"},
        {"reflect's arguments swapped", {{"-L, N)", "N, -L)"}}, "differs"},
        {"r against n", {{"dot(R, V)", "dot(R, N)"}}, "differs"},
        {"n against v", {{"dot(R, V)", "dot(N, V)"}}, "differs"},
        {"no exponent", {{highlight, "max(dot(R, V), 0.0) * shininess"}}, "differs"},
        {"a power of a negative number", {{"max(dot(R, V), 0.0)", "dot(R, V)"}}, "differs"},
        {"h not normalised", {{"dot(R, V)", "dot(N, (L + V) / 2.0)"}}, "differs"},
        {"ambient light only in the shade",
         {{"sum = ambient * color", "sum = c > 0.0 ? vec3(0.0) : ambient * color"}},
         "differs"},
        {"terms multiplied", {{"sum += ks", "sum *= ks"}}, "differs"},
        {"no colour in the diffuse term", {{"kd * color", "kd"}}, "differs"},
        {"a highlight that is subtracted", {{"sum += ks", "sum -= ks"}}, "differs"},
    });
}

}  // namespace phonglab
