// Desktop GLSL through an ES driver.
#include "support/traced.hpp"
#include "support/two_apis.hpp"

namespace phonglab {
namespace {

using Catch::Matchers::StartsWith;

// Each is a line of its own: 3 and 5 of the vertex stage, 3 and 5 of the fragment stage.
struct Dialect {
    std::string outputs;
    std::string vertex;
    std::string inputs;
    std::string fragment;
};

// The wall leans away, so that perspective matters.
Scene leaning_wall(const Dialect& text) {
    Scene scene = wall("");
    scene.objects[0].rotate = {40, 0, 0};
    scene.objects[0].material["texture"] = painted(8, [](Vec2 uv) { return Color{uv, 0.5}; });
    scene.shader.vertex = {
        "#version 450\nin vec3 vertex_position; in vec2 vertex_uv; out vec2 uv; "
        "uniform mat4 model, view, projection;\n" +
            text.outputs +
            "\nvoid main() { uv = vertex_uv; "
            "gl_Position = projection * view * model * vec4(vertex_position, 1);\n" +
            text.vertex + "\n}\n",
        "my.vert"};
    scene.shader.fragment = {"#version 450\nin vec2 uv; out vec4 c;\n" + text.inputs +
                                 "\nvoid main() {\n" + text.fragment + "\n}\n",
                             "my.frag"};
    return scene;
}

const std::vector<Dialect> desktop_dialects{
    {"", "", "float half_of(float x) { return x / 2; }", "c = vec4(uv * 1, half_of(1), 1);"},
    {"", "",
     "uniform float a[] = float[](0.2, 0.7); uniform bool on = true; uniform ivec2 k = ivec2(1, "
     "2);",
     "c = vec4(a[k.x], on ? a[0] : 1, uv);"},
    {"", "",
     "struct S { float dot, step; }; uniform S distance = S(0.3, 0.6); uniform float a__b = "
     "0.9, webgl_x = 0.5, _12 = 0.5;",
     "c = vec4(distance.dot, distance.step, a__b * webgl_x + _12, 1);"},
    {"out Data { vec2 a[2]; flat int k; noperspective vec2 s; } given;",
     "given.a[0] = uv; given.a[1] = 1 - uv; given.k = 1; given.s = uv;",
     "in Data { vec2 a[2]; flat int k; noperspective vec2 s; }; vec2 early = a[k];",
     "c = vec4(early.x, s, 1);"},
    {"struct In { vec2 v[2]; }; struct S { In i; float f; }; out S s[2]; out int unread;",
     "for (int i = 0; i < 2; ++i) s[i] = S(In(vec2[](uv, uv * i)), 0.4); unread = 1;",
     "struct In { vec2 v[2]; }; struct S { In i; float f; }; in S s[2];",
     "c = vec4(s[1].i.v[1], s[0].f, 1);"},
    {"out vec2 filter, mix2, normalize;", "filter = uv; gl_ClipDistance[0] = 1; normalize = uv;",
     "in vec2 filter, normalize, mix2; float inverse(float x) { return 1 - x; }",
     "float sample = filter.x, precision = inverse(normalize.y); c = vec4(sample, precision, 0, "
     "1);"},
    {"", "",
     "uniform sampler2D maps[3]; struct M { sampler2D t; float k; }; uniform M ms[2]; "
     "void add(sampler2D t) { c += texture(t, uv) / 8; }",
     "c = vec4(0); for (int i = 0; i < 3; ++i) { c += texture(maps[i], uv) / 8; add(ms[i % 2].t); "
     "}"},
    {"", "",
     "uniform sampler1D a; uniform sampler2DRect b; uniform sampler2DShadow d; "
     "uniform samplerCube e; uniform samplerBuffer unused;",
     "c = texture(a, uv.x) * uv.x / 4 + texelFetch(b, textureSize(b) - 1) / 4 + "
     "texture(d, vec3(uv, 0.5)) / 4 + texture(e, vec3(uv, 1)) / 4;"},
    {"in int bone; in uvec2 ids; in vec2 more[2]; out float f;",
     "f = bone + ids.x + more[1].x * 0 + 0.5;", "in float f; layout(location = 1) out vec3 bright;",
     "float m[2][2]; m[1][0] = fma(uv.x, 0.5, 0.1); bright = vec3(1); "
     "c = vec4(m[1][0], f, dFdxFine(gl_FragCoord.x), 1); if (uv.y > 0.8) discard; if (uv.y > 0.5) "
     "return; c.g = 0;"},
    {"", "", "layout(std140) uniform B { vec4 tint; } b; const double k = 0.5lf;",
     "c = vec4(uv, float(k), 1) + b.tint * 0; c.r = min(c.r, 1.0 / 0.0);"}};

}  // namespace

TEST_CASE("what only desktop GLSL allows draws the same in ES") {
    TwoApis apis;
    for (const Dialect& dialect : desktop_dialects) {
        CAPTURE(dialect.inputs);
        CHECK(apis.share_alike(leaning_wall(dialect)) > 0.99);
        CHECK(TwoApis::errors_in(apis.desktop).empty());
        CHECK(TwoApis::errors_in(apis.es).empty());
    }
}

TEST_CASE("old built-in state draws the same in ES") {
    TwoApis apis;
    Scene scene = scene_from(R"("objects": [{"model": "sphere"}])");
    scene.shader.vertex.source =
        "varying vec3 n; void main() { n = gl_NormalMatrix * gl_Normal; "
        "gl_TexCoord[0] = gl_MultiTexCoord0; gl_Position = ftransform(); }";
    scene.shader.fragment.source =
        "varying vec3 n; void main() { gl_FragData[0] = gl_TexCoord[0] * gl_DepthRange.far * "
        "max(dot(n, normalize(gl_LightSource[0].position.xyz)), 0); }";
    CHECK(apis.share_alike(scene) > 0.99);
    CHECK(TwoApis::errors_in(apis.es).empty());
}

TEST_CASE("a uniform keeps its name and its initial value in ES") {
    TwoApis apis;
    Scene scene =
        leaning_wall({"", "", "uniform vec3 step = vec3(0.2, 0.4, 0.6);", "c = vec4(step, 1);"});
    CHECK(gap(apis.es.centre(scene), {0.2, 0.4, 0.6}) < one_step);
    const std::vector<FreeUniform> free = Inspector{apis.es.renderer}.free_uniforms();
    REQUIRE(free.size() == 1);
    CHECK(free[0].variable.name == "step");
    CHECK(free[0].initial.at(1) == Approx(0.4));
    scene.shader.uniforms["step"] = {1, 0, 0.2};
    CHECK(gap(apis.es.centre(scene), {1, 0, 0.2}) < one_step);
}

TEST_CASE("what WebGL 2 lacks is named at the user's own line, and the scene still draws") {
    TwoApis apis;
    const auto errors_of = [&](const Scene& scene) {
        CHECK(gap(apis.es.centre(scene), scene.background) > 0.01);
        return TwoApis::errors_in(apis.es);
    };
    CHECK_THAT(
        errors_of(leaning_wall({"", "", "uniform sampler2D t;", "c = textureGather(t, uv);"})),
        StartsWith("my.frag:5: WebGL 2 has no textureGather;"));
    CHECK_THAT(errors_of(leaning_wall({"", "", "", "c = vec4(gl_PrimitiveID);"})),
               StartsWith("my.frag:5: WebGL 2 has no gl_PrimitiveID;"));
    CHECK_THAT(
        errors_of(leaning_wall({"uniform float a[2][2];", "uv.x = a[1][1];", "", "c = uv.xyxy;"})),
        StartsWith("my.vert:3: WebGL 2 has no uniforms that are arrays of arrays"));
    CHECK_THAT(errors_of(leaning_wall({"", "", "", "c = colour;"})), StartsWith("my.frag:5: "));
    Scene scene = leaning_wall({"", "", "", "c = vec4(1);"});
    scene.shader.geometry = {
        "#version 330\nlayout(points) in;\nlayout(points, max_vertices = 1) out;\n"
        "void main() { gl_Position = gl_in[0].gl_Position; EmitVertex(); }",
        "my.geom"};
    CHECK_THAT(errors_of(scene), StartsWith("my.geom: WebGL 2 has no geometry shaders"));
}

TEST_CASE("in ES, an endless loop is named by its line, and a watch is shown") {
    TwoApis apis;
    const std::string endless = "float x = 0; while (x >= 0) x += 1e-9;";
    apis.es.draw(leaning_wall({"", "", "", endless + "c = vec4(x);"}));
    CHECK_THAT(TwoApis::errors_in(apis.es), StartsWith("my.frag:5: this loop was stopped"));
    apis.es.draw(leaning_wall({"", endless + "uv.x = x;", "", "c = uv.xyxy;"}));
    CHECK_THAT(TwoApis::errors_in(apis.es), StartsWith("my.vert:5: this loop was stopped"));

    Scene scene = leaning_wall(
        {"", "", "", "float x = 0; for (int i = 0; i < 3; ++i) x += 0.2; c = vec4(0);"});
    scene.shader.watch = "x * 1";
    scene.shader.watch_line = 5;
    CHECK(gap(apis.es.centre(scene), Color{0.6}) < one_step);
    CHECK(TwoApis::errors_in(apis.es).empty());
}

}  // namespace phonglab
