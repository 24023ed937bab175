// The interpreter against the driver. Where the driver can take the text as it is, it gets that.
#include "glsl/running.hpp"
#include "glsl/twins.hpp"
#include "phonglab/render/shader_source.hpp"
#include "reference/proof_scenes.hpp"
#include "support/chance.hpp"

namespace phonglab::glsl {
namespace {

// Of 64 pixels, one may lie on the edge of a step, where rounding decides.
void check_alike(const Likeness& likeness, int least_compared = 32) {
    INFO(likeness.example);
    CHECK(likeness.compared >= least_compared);
    CHECK(likeness.different <= 1);
}

Likeness compare_as_written(const Gl& gl, const ProgramSource& source, unsigned seed = 1) {
    return compare_with_driver(gl, compiled(source.fragment, source.vertex), seed, source);
}

Sources sources_in(const fs::path& folder) {
    Sources sources;
    for (const auto& entry : fs::directory_iterator{folder}) {
        const SourceFile file = read_source(entry.path());
        for (const Stage stage : stages_in(file))
            (stage == Stage::vertex ? sources.vertex : sources.fragment) = file;
    }
    return sources;
}

const std::string passing_vertex = R"(#version 330 core
    in vec4 corner; out vec4 p;
    void main() { gl_Position = corner; p = corner; })";

ProgramSource with_fragment(const std::string& text) {
    return {passing_vertex, "", R"(#version 330 core
        #extension GL_ARB_gpu_shader5 : enable
        in vec4 p; out vec4 color;
        uniform vec4 u; uniform mat4 m; uniform int k; uniform sampler2D image;
    )" + text};
}

// Ways to make each type, which a capital letter stands for: float, vec3, mat3, int, uint, bool.
// Each keeps its arguments where GLSL defines the result, and the result moderate.
const std::map<char, std::vector<std::string>> recipes{
    {'F',
     {"(F + F)",
      "(F - F)",
      "(F * F)",
      "(F / (abs(F) + 0.5))",
      "(-F)",
      "sin(F)",
      "cos(F)",
      "tan(sin(F))",
      "asin(0.9 * sin(F))",
      "acos(0.9 * cos(F))",
      "atan(F)",
      "atan(F, abs(F) + 0.1)",
      "sinh(sin(F))",
      "cosh(sin(F))",
      "tanh(sin(F))",
      "asinh(F)",
      "acosh(abs(F) + 1.1)",
      "atanh(0.8 * sin(F))",
      "pow(abs(F) + 0.1, sin(F))",
      "exp(sin(F))",
      "log(abs(F) + 0.1)",
      "exp2(cos(F))",
      "log2(abs(F) + 0.1)",
      "sqrt(abs(F) + 0.1)",
      "inversesqrt(abs(F) + 0.1)",
      "radians(F)",
      "degrees(0.01 * F)",
      "sign(F + 0.137)",
      "floor(F + 0.137)",
      "ceil(F + 0.137)",
      "trunc(F + 0.137)",
      "round(F + 0.137)",
      "roundEven(F + 0.137)",
      "fract(F + 0.137)",
      "mod(F + 0.137, -0.7)",
      "min(F, F)",
      "max(F, F)",
      "clamp(F, -0.3, 0.6)",
      "mix(F, F, F)",
      "step(F, F + 0.137)",
      "smoothstep(-0.5, 0.8, F)",
      "fma(F, F, F)",
      "ldexp(F, I & 3)",
      "length(V)",
      "distance(V, V)",
      "dot(V, V)",
      "determinant(M)",
      "(V).y",
      "(V)[I & 1]",
      "float(I)",
      "float(U & 7u)",
      "float(B)",
      "(B ? F : F)",
      "unpackUnorm4x8(U).x",
      "intBitsToFloat(floatBitsToInt(F) ^ (1 << 31))"}},
    {'V',
     {"vec3(F, F, F)",
      "(V + V)",
      "(V * V)",
      "(V * F)",
      "(F - V)",
      "(V / 1.7)",
      "(M * V)",
      "(V * M)",
      "(V).zxy",
      "cross(V, V)",
      "normalize(V + 0.137)",
      "reflect(V, V)",
      "refract(normalize(p.xyz), normalize(u.xyz), 1.3)",
      "faceforward(V, V, p.xyz)",
      "mix(V, V, lessThan(V, p.zxy + 0.137))",
      "clamp(V, 0.1, 0.7)",
      "mod(V + 0.137, 0.9)",
      "step(0.337, V)",
      "(M)[I & 1]",
      "(m * vec4(V, 1.0)).xyw",
      "(B ? V : V)",
      "(mat2x3(V, V) * (V).xy)",
      "vec3(V * mat2x3(V, V), F)",
      "(mat2x3(V, V) * transpose(mat2x3(V, V)))[2]",
      "vec3(inverse(mat2(m)) * p.xy, F)",
      "(inverse(m) * p).xyz",
      "vec3(ivec3(V + 0.137))"}},
    {'M',
     {"mat3(V, V, V)", "(M * M)", "(M + M)", "(M * F)", "(-M)", "transpose(M)",
      "inverse(mat3(m) + mat3(0.5 * sin(F)))", "outerProduct(V, V)", "matrixCompMult(M, M)"}},
    {'I',
     {"(I + I)",
      "(I - I)",
      "(I * I)",
      "(I / 3)",
      "(abs(I) % 5)",
      "(-I)",
      "(I & I)",
      "(I | I)",
      "(I ^ I)",
      "(~I)",
      "(I << 2)",
      "(I >> 1)",
      "min(I, I)",
      "clamp(I, -1, 2)",
      "sign(I)",
      "int(3.0 * F + 0.137)",
      "int(U >> 28)",
      "bitCount(I)",
      "findMSB(I)",
      "findLSB(I)",
      "bitfieldExtract(I, 1, 3)",
      "bitfieldInsert(I, I, 1, 2)",
      "(I * 1103515245 >> 27)"}},
    {'U',
     {"uint(I)", "(U * 2654435761u)", "(U - U)", "(U / 7u)", "(U % 9u)", "max(U, U)", "(U >> 3)",
      "bitfieldReverse(U)"}},
    {'B',
     {"(F < F + 0.137)", "(F >= F + 0.137)", "(I == I)", "(I <= I)", "(U > U)", "(B && B)",
      "(B || B)", "(B ^^ B)", "(!B)", "any(greaterThan(V, p.xyz + 0.137))",
      "all(notEqual(ivec2(I, I), ivec2(0, 1)))", "bool(I)"}}};

const std::map<char, std::vector<std::string>> ingredients{
    {'F', {"p.x", "p.y", "u.z", "(p.y * u.x)"}},
    {'V', {"p.xyz", "u.wzy", "p.yxx"}},
    {'M', {"mat3(m)", "mat3(p.xyz, u.xyz, p.zyx)"}},
    {'I', {"k", "int(gl_FragCoord.x)", "(3 - int(gl_FragCoord.y))"}},
    {'U', {"uint(gl_FragCoord.x)", "uint(gl_FragCoord.y)"}},
    {'B', {"(p.x > 0.0)", "(p.y < u.y)"}}};

std::string random_expression(const std::string& recipe, int depth, Chance& chance) {
    const auto in_word = [&](std::size_t at) {
        return at < recipe.size() && std::isalnum(static_cast<unsigned char>(recipe[at])) != 0;
    };
    std::string text;
    for (std::size_t at = 0; at < recipe.size(); ++at) {
        if (!recipes.contains(recipe[at]) || in_word(at - 1) || in_word(at + 1)) {
            text += recipe[at];
            continue;
        }
        const auto& choices = (depth > 0 ? recipes : ingredients).at(recipe[at]);
        text += random_expression(choices[chance.below(choices.size())], depth - 1, chance);
    }
    return text;
}

}  // namespace

TEST_CASE("the plain shaders give the driver's pixels on the CPU") {
    Studio studio{true};
    const fs::path plain = fs::path{SOURCE_FOLDER} / "shaders" / "plain";
    for (const std::string stem : {"flat", "gouraud", "phong", "blinn_phong"}) {
        CAPTURE(stem);
        const ProgramSource source{read_source(plain / (stem + ".vert")).text, "",
                                   read_source(plain / (stem + ".frag")).text};
        for (const unsigned seed : {1, 2}) check_alike(compare_as_written(studio.gl, source, seed));
    }
}

TEST_CASE("the built-in variants give the driver's pixels on the CPU") {
    Studio studio{true};
    // Enough variants that each constant takes each of its values.
    std::set<std::pair<std::string_view, int>> reached;
    int compared = 0;
    for (const ProofScene& proof : proof_scenes()) {
        const phonglab::Stage stage = make_stage(proof.scene, viewpoint_of(proof.scene, 1));
        const Variant variant = variant_of(stage, stage.pieces.front());
        const std::size_t before = reached.size();
        for (const auto& [name, value] : constants_of(variant))
            reached.emplace(name, name.ends_with("_count") ? std::min(value, 1) : value);
        if (reached.size() == before) continue;
        CAPTURE(proof.name);
        const Likeness likeness =
            compare_as_written(studio.gl, pruned_source(lit_surface, variant));
        check_alike(likeness, 0);
        compared += likeness.compared > 0 ? 1 : 0;
    }
    CHECK(compared >= 20);
    check_alike(compare_as_written(studio.gl, whole_source(lit_surface, {.point_count = 2})));
}

TEST_CASE("the sample shaders give the driver's pixels on the CPU") {
    if (absent(samples / "shaders")) return;
    Studio studio{true};
    int pairs = 0;
    for (const auto& folder : fs::directory_iterator{samples / "shaders"}) {
        if (!folder.is_directory()) continue;
        CAPTURE(folder.path());
        const Sources sources = sources_in(folder.path());
        if (folder.path().filename() == "no-break-space") {
            CHECK_THAT(refusal_of(sources),
                       ContainsSubstring("phong.frag:10: this line holds a no-break space"));
            continue;
        }
        // Some seeds give a shader inputs for which it is undefined.
        const Program program = compile(sources);
        int compared = 0;
        for (unsigned seed = 1; compared < 32 && seed < 10; ++seed) {
            const Likeness likeness = compare_with_driver(studio.gl, program, seed);
            check_alike(likeness, 0);
            compared += likeness.compared;
        }
        CHECK(compared >= 32);
        ++pairs;
    }
    CHECK(pairs >= 17);
}

TEST_CASE("seeded random expressions give the driver's pixels on the CPU") {
    Studio studio{true, GENERATE(false, true)};  // OpenGL, then ES
    Chance chance{12};
    const std::map<char, std::string> as_float{
        {'V', "dot(vec3(0.5, -0.3, 0.9), "},
        {'M', "dot(vec3(0.5, -0.3, 0.9), vec3(0.2, 0.7, -0.4) * "},
        {'U', "float(1023u & "}};
    std::vector<std::string> expressions;
    for (const auto& [type, list] : recipes) {
        const std::string start = as_float.contains(type) ? as_float.at(type) : "float(";
        for (const std::string& recipe : list)
            for (const int depth : {0, 2})
                expressions.push_back(start + random_expression(recipe, depth, chance) + ")");
    }
    for (std::size_t i = 0; i < expressions.size(); i += 4) {
        const auto at = [&](std::size_t k) { return expressions[(i + k) % expressions.size()]; };
        const std::string main = fmt::format("void main() {{ color = vec4(\n{},\n{},\n{},\n{}); }}",
                                             at(0), at(1), at(2), at(3));
        CAPTURE(main);
        try {
            check_alike(compare_as_written(studio.gl, with_fragment(main), i));
        } catch (const SourceError& error) {  // for a function of GLSL 4.00, such as ldexp
            CHECK_THAT(error.what(), ContainsSubstring("WebGL 2 has no"));
        }
    }
}

TEST_CASE("calls, loops, structs, arrays, textures and derivatives give the driver's pixels") {
    Studio studio{true, GENERATE(false, true)};  // OpenGL, then ES
    const std::string text =
        GENERATE(as<std::string>{},
                 R"(struct Lamp { vec3 at; float gains[2]; };
           uniform Lamp lamps[3];
           Lamp turned(Lamp lamp, inout float sum, out int count) {
               lamp.at.zx = lamp.at.xz; sum += lamp.gains[1]; count = 2; return lamp;
           }
           void main() {
               float sum = p.x; int count;
               Lamp lamp = turned(lamps[int(gl_FragCoord.x) % 3], sum, count);
               color = vec4(lamp.at * lamp.gains[count - 1], sum + float(lamp == lamps[0]));
           })",
                 R"(float first_over(float limit) {
               for (int i = 0; i < 9; ++i) { if (i == 2) continue; if (float(i) > limit) return float(i); }
               return -1.0;
           }
           void main() {
               int n = 0, rounds = 0;
               while (true) { do ++rounds; while (rounds % 3 != 0); if (++n > int(gl_FragCoord.y)) break; }
               color = vec4(first_over(gl_FragCoord.x), rounds, 0, 0);
               switch (n) { case 1: color.z += 1.0; default: color.z += 2.0; case 4: color.w = 3.0; break; case 5: color.w = 4.0; }
               if (n == 3 && p.x > 0.0) discard;
           })",
                 R"(const vec2 table[3] = vec2[](vec2(1, 2), vec2(3, 4), vec2(5, 6));
           vec3 bias = vec3(0.25) * 2.0;
           void main() {
               int i = int(gl_FragCoord.x) % 3;
               mat3 turn = mat3(m); turn[i].yx = table[i]; turn[2][i] = p.y;
               vec4 cells[3] = vec4[](p, u, -p); cells[i].wx = table[2 - i]; cells[1][i] *= 3.0;
               float whole; float part = modf(p.x * 3.0, whole);
               color = cells[1] + cells[2] + vec4(turn * bias, whole - part);
           })",
                 R"(void main() {
               color = texture(image, p.xy) + textureProj(image, vec4(p.yx, 9.0, 2.0)).gbar
                     - textureOffset(image, p.xy, ivec2(1, -2)) * textureLod(image, u.xy, 0.0)
                     + texelFetch(image, ivec2(gl_FragCoord.xy) / 2, 0) / textureSize(image, 0).x
                     + textureGrad(image, p.yx, u.xy, u.zw);
           })",
                 R"(uniform sampler2DShadow depths;
           float lit(sampler2DShadow map, vec4 at) { return textureProj(map, at); }
           void main() { color = vec4(texture(depths, p.xyx), lit(depths, vec4(p.xyy, 0.6)), 0, 1); })",
                 R"(float slope(float x) { return dFdx(x); }
           void main() {
               vec2 at = gl_FragCoord.xy * mat2(m);
               if (p.x > 0.1) color.a = texture(image, p.xy).r; else color.a = 0.0;
               color.rgb = vec3(slope(at.x * 3.0), dFdy(gl_FragCoord.y * gl_FragCoord.y), fwidth(at.x - at.y * 2.0));
           })");
    CAPTURE(text);
    check_alike(compare_as_written(studio.gl, with_fragment(text)));
}

TEST_CASE("a driver for OpenGL 3.3 takes every dialect once it is lifted") {
    Studio studio{true, GENERATE(false, true)};  // OpenGL, then ES
    using Pair = std::pair<std::string, std::string>;
    const Pair pair = GENERATE(Pair{R"(void main() {
                    gl_Position = ftransform(); gl_TexCoord[1] = gl_TextureMatrix[0] * gl_MultiTexCoord0;
                    gl_TexCoord[0] = gl_Vertex; gl_FrontColor = gl_Color * gl_FrontLightProduct[1].diffuse;
                })",
                                    R"(uniform sampler2D texture; uniform sampler2DShadow sample;
                mat2 inverse(mat2 m) { return m * 2.0; }
                vec2 round(float x) { return vec2(x); }
                void main() {
                    gl_FragData[0] = gl_Color * texture2D(texture, inverse(mat2(0.2)) * gl_TexCoord[0].st)
                        + shadow2D(sample, gl_TexCoord[0].xyx).g * gl_Fog.color * round(0.5).x;
                })"},
                               Pair{R"(#version 300 es
                layout(location = 0) in highp vec3 a; out lowp vec3 v; invariant gl_Position;
                void main() { v = a; gl_Position = vec4(a, 1.0); })",
                                    R"(#version 300 es
                precision mediump float; flat in vec3 v; in vec2 unfed; out vec3 c;
                const mat2 turn = inverse(transpose(mat2(1.0, 2.0, 3.0, 5.0)));
                void main() { c = vec3(turn * v.xy, v.z); })"},
                               Pair{R"(#version 460 core
                layout(location = 0) in vec3 a;
                layout(std140, binding = 0) uniform Camera { layout(row_major) mat4 view; float gain; } camera;
                layout(location = 0) out vec3 first; layout(location = 1) out vec3 second;
                layout(location = 2) out Data { vec3 at; float far; } given;
                out gl_PerVertex { vec4 gl_Position; };
                void main() {
                    gl_Position = camera.view * vec4(a, 1); first = a; second = a.yxz * camera.gain;
                    given.at = a * a; given.far = a.x;
                })",
                                    R"(#version 460 core
                layout(std140, binding = 0) uniform Camera { mat4 view; float gain; } eye;
                struct Lamp { vec4 tint; };
                layout(std430, binding = 1) readonly buffer Lamps { int count; Lamp lamps[]; };
                layout(location = 3) uniform dvec2 scale = dvec2(0.5lf, 2);
                layout(location = 0) in vec3 second; layout(location = 1) in vec3 first;
                layout(location = 2) in Data { centroid vec3 at; flat float far; } taken;
                layout(location = 0) out vec4 c;
                subroutine float Curve(float x); subroutine uniform Curve curve;
                subroutine(Curve) float straight(float x) { return x; }
                subroutine(Curve) float bent(float x) { return x * x; }
                void main() {
                    float weights[] = {1, 3};
                    c = vec4(first * weights[1] - second + taken.at, curve(taken.far)) * eye.gain
                      + lamps[count].tint * scale.y;
                })"},
                               Pair{R"(#version 330
                struct Light { vec3 position; }; uniform Light light; uniform vec4 idle;
                in vec4 a; out float d; out vec2 other;
                void main() { gl_Position = a; d = distance(light.position, a.xyz); })",
                                    R"(#version 330
                struct Light { vec3 color; }; uniform Light light; uniform float idle;
                varying float d; in vec3 other; layout(location = 0) out vec4 unused;;
                void main() { gl_FragColor = vec4(light.color * d, 1f * idle); })"});
    CAPTURE(pair.first, pair.second);
    check_alike(compare_with_driver(studio.gl, compiled(pair.second, pair.first), 3));
}

}  // namespace phonglab::glsl
