// Reading what people have: encodings, includes, sections, and what is said when it is wrong.
#include <fmt/ranges.h>

#include "glsl/running.hpp"
#include "support/files.hpp"

namespace phonglab::glsl {
namespace {

const std::string white = "void main() { gl_FragColor = vec4(1); }\n";
const std::string placing = "void main() { gl_Position = vec4(0); }\n";

std::string repeated(const std::string& text, int times) {
    std::string all;
    for (int i = 0; i < times; ++i) all += text;
    return all;
}

}  // namespace

TEST_CASE("every version of GLSL compiles, and knows which it is") {
    const std::string body = "\nout vec4 c; void main() {\n#ifdef GL_ES\nc.y = 1.0;\n#endif\nc.x = "
                             "float(__VERSION__); }";
    for (const int version : {110, 120, 130, 140, 150, 330, 400, 410, 420, 430, 440, 450, 460})
        CHECK(color_of(compiled(fmt::format("#version {}{}", version, body))) ==
              Doubles{double(version), 0, 0, 0});
    CHECK(color_of(compiled("#version 100" + body)) == Doubles{100, 1, 0, 0});
    CHECK(color_of(compiled("\n// late\n #version 300 es" + body)) == Doubles{300, 1, 0, 0});
    CHECK(color_of(compiled(body)) == Doubles{110, 0, 0, 0});
    CHECK_THAT(refusal_of("\n#version 3.3" + body),
               ContainsSubstring("a.frag:2: GLSL has no version '3.3'"));
}

TEST_CASE("lines count in the user's file, whatever its encoding, line ends and #line say") {
    for (const std::string end : {"\n", "\r\n", "\r"}) {
        const std::string text = fmt::format("#line 500{0}/* one{0}two */{0}#define A \\{0} "
                                             "1.0{0}void main() {{{0}float x = A + y;{0}}}",
                                             end);
        for (const std::string& bytes : {text, utf16(text), utf16(text, true),
                                         "\xEF\xBB\xBF" + text, "/* caf\xE9 \x93 */" + text + '\0'})
            CHECK(refusal_of(bytes) == "a.frag:7: 'y' is undeclared");
    }
}

TEST_CASE("a character that GLSL does not have is named") {
    const auto with = [](const std::string& stray) {
        return refusal_of("// \xC2\xA0\nfloat" + stray + "x;\n" + white);
    };
    CHECK_THAT(with("\xC2\xA0"),
               ContainsSubstring("a.frag:2: this line holds a no-break space (U+00A0)"));
    CHECK_THAT(with("\xA0"), ContainsSubstring("no-break space"));
    CHECK_THAT(with(" \xE2\x80\x8B"), ContainsSubstring("a zero-width space (U+200B)"));
    CHECK_THAT(with(" y = \xE2\x80\x93"), ContainsSubstring("an en dash"));
    CHECK_THAT(with(" \xCE\xB8"), ContainsSubstring("\xCE\xB8 (U+03B8)"));
    CHECK_THAT(with(" $"), ContainsSubstring("the character $"));
    CHECK_THAT(refusal_of("#version\xC2\xA0"
                          "330\n" +
                          white),
               ContainsSubstring(":1: this line holds a no-break"));
    CHECK_THAT(refusal_of("#define\xC2\xA0N 1\n" + white),
               ContainsSubstring(":1: this line holds a no-break"));
    CHECK(refusal_of("#if 0\nit's \xC2\xA0 \"not\" read\n#endif\n" + white) == "compiles");
}

TEST_CASE("a compile error gives its line and its cause in GLSL's words") {
    CHECK(refusal_of("void main() {\nfloat x = 1.0\nfloat y; }") ==
          "a.frag:3: syntax error at 'float'; is a ; missing at the end of line 2?");
    CHECK(refusal_of("void main() {\nfloat x = sin((1.0); }") ==
          "a.frag:2: syntax error at ';'; is a ) missing?");
    CHECK_THAT(refusal_of("void main() {\nfloat x;\n"),
               ContainsSubstring("a.frag:2: syntax error: the text ends"));
    CHECK_THAT(refusal_of("void main() {\nvec3 v = vec4(1); }"),
               ContainsSubstring("a.frag:2:") && ContainsSubstring("from 'vec4' to 'vec3'"));
    CHECK_THAT(refusal_of("void main() {\nconst float k = 1.0;\nk = 2.0; }"),
               ContainsSubstring("a.frag:3:"));
    CHECK(refusal_of("void main() {\n\nfloat x = sample; }") == "a.frag:3: 'sample' is undeclared");
    CHECK(refusal_of("float x;") == "a.frag: there is no function main()");
    CHECK_THAT(refusal_of("\nvoid f() { f(); }\nvoid main() { f(); }"),
               ContainsSubstring("a.frag:2: f() calls itself"));
    CHECK_THAT(refusal_of("\nvoid f();\nvoid main() { f(); }"),
               ContainsSubstring("a.frag:2: f() is declared"));
    CHECK_THAT(refusal_of("\n#error\n" + white), ContainsSubstring("a.frag:2: '#error'"));
    CHECK_THAT(refusal_of("\n#defien X\n" + white), ContainsSubstring("a.frag:2:"));
    CHECK_THROWS_WITH(compiled("oops", "\noops"),
                      ContainsSubstring("a.vert:2:") && ContainsSubstring("\na.frag:1:"));
}

TEST_CASE("a link error gives the lines in both stages") {
    const std::string vertex = "\nout vec3 normal;\nuniform vec3 k;\nvoid main() { normal = k; }";
    CHECK(refusal_of("\n\nin vec3 Normal;\nvoid main() { gl_FragColor.rgb = Normal; }", vertex) ==
          "a.frag:3: the input 'Normal' is not an output of the vertex stage; it has normal");
    CHECK(refusal_of("in vec4 normal;\nvoid main() { gl_FragColor = normal; }", vertex) ==
          "a.frag:1: the input 'normal' is a vec4 here, but the vertex stage gives a vec3 at "
          "a.vert:2");
    CHECK(refusal_of("uniform vec4 k;\nvoid main() { gl_FragColor = k; }", vertex) ==
          "a.frag:1: the uniform 'k' is a vec4 here, but a vec3 at a.vert:3");
}

TEST_CASE("an input that nothing feeds is an error only if it can change the result") {
    const auto with = [](const std::string& use) {
        return refusal_of("in vec2 uv; float twice(float x) { return 2.0 * x; } uniform int i;\n"
                          "void main() { float kept[2]; kept[i] = twice(uv.y); " +
                              use + " }",
                          placing);
    };
    CHECK(with("gl_FragColor = vec4(i);") == "compiles");
    CHECK_THAT(with("gl_FragColor = vec4(kept[1]);"), ContainsSubstring("'uv' is not an output"));
    CHECK_THAT(with("if (kept[i] > 0.0) discard;"), ContainsSubstring("'uv' is not an output"));
}

TEST_CASE("comments end where a driver ends them") {
    CHECK(color_of(
              compiled("#define K /* one\ntwo */ 2.0\nvoid main() { // on \\\nand on\n// \x95\\\n"
                       "gl_FragColor = vec4(K /* // */ + 1.0); }"))[0] == 3);
}

TEST_CASE("a word that a later version took is free as a name") {
    CHECK(color_of(compiled(R"(uniform sampler2D image2D; uniform float precision, buffer;
float noise2(vec2 flat) { return flat.x; }
void main() { float param = noise2(vec2(precision)); gl_FragColor = texture2D(image2D, vec2(param, buffer)); })"),
                   {{"precision", {2}}, {"buffer", {3}}}) == Doubles{2, 3, 0, 0});
}

TEST_CASE("includes are found beside the file and above it, and keep their own lines") {
    const Scratch scratch;
    scratch.write("lib/half.glsl",
                  "#pragma once\n#include \"one.glsl\"\nfloat halved() { return one() / 2.0; }");
    scratch.write("lib/one.glsl",
                  "#ifndef FRAGMENT_GLSL\n#define FRAGMENT_GLSL\n#include \"one.glsl\"\n"
                  "float one() { return 1.0; }\n#endif");
    const fs::path broken = scratch.write("lib/broken.glsl", "\n\nfloat x = y;");
    const auto sources = [&](const std::string& text) {
        return Sources{.fragment = read_source(scratch.write("shaders/a.frag", text))};
    };
    const Program program = compile(sources(R"(#include "lib/half.glsl"
        #include </lib/half.glsl>
        #include "..\lib\one.glsl"
        #ifdef NEVER
        #include "absent.glsl"
        #endif
        void main() { gl_FragColor = vec4(halved()); })"));
    CHECK(color_of(program)[0] == 0.5);
    CHECK(program.files.size() == 3);
    CHECK(refusal_of(sources("#include \"lib/broken.glsl\"\n" + white)) ==
          utf8(broken) + ":3: 'y' is undeclared");
    CHECK_THAT(refusal_of(sources("#include \"lib/half.glsl\"\nfloat x = y;")),
               ContainsSubstring("a.frag:2: 'y'"));
    CHECK_THAT(refusal_of(sources("\n#include \"absent.glsl\"")),
               ContainsSubstring("a.frag:2: cannot include \"absent.glsl\": not found"));
    CHECK_THAT(refusal_of(sources("\n#include \"a.frag\"")),
               ContainsSubstring("a.frag:2: \"a.frag\" includes itself"));
}

TEST_CASE("an include cannot leave the folder that it is confined to") {
    const Scratch scratch;
    const fs::path secret = scratch.write("ann2/answer.glsl", white);
    scratch.write("ann/own.glsl", white);
    const auto including = [&](const std::string& name) {
        return refusal_of(
            Sources{.fragment{utf8(scratch.path / "ann/src/a.frag"), "#include \"" + name + "\""},
                    .read_include = includes_from_disk(scratch.path / "ann")});
    };
    CHECK(including("../own.glsl") == "compiles");
    CHECK_THAT(including("../../ann2/answer.glsl"), ContainsSubstring("outside the folder"));
    CHECK_THAT(including(utf8(secret)), ContainsSubstring("outside the folder"));
    CHECK_THAT(including("ann2/answer.glsl"), ContainsSubstring("not found"));
    std::error_code no_links;
    fs::create_symlink(secret, scratch.path / "ann/link.glsl", no_links);
    if (!no_links) CHECK_THAT(including("../link.glsl"), ContainsSubstring("outside the folder"));
}

TEST_CASE("both stages may be in one file") {
    using Marks = std::array<std::string, 3>;
    const Marks marks = GENERATE(
        Marks{"#type vertex", "#type fragment", ""}, Marks{"#shader vertex", "#shader pixel", ""},
        Marks{"#pragma stage : vert", "#pragma stage : frag", ""},
        Marks{"// Vertex shader", "// Fragment shader", ""}, Marks{"-- Vertex", "-- Fragment", ""},
        Marks{"#ifdef VERTEX", "#else", "#endif"},
        Marks{"#if defined(COMPILING_VS)", "#elif defined(COMPILING_FS)", "#endif"},
        Marks{"#ifdef MY_VERTEX_PASS", "#elif MY_FRAGMENT_PASS", "#endif"});
    const auto with = [&](const std::string& color) {
        return SourceFile{
            "both.glsl",
            fmt::format("varying float v;\n{}\nvoid main() {{ v = 0.25; gl_Position = vec4(1); }}\n"
                        "{}\nvoid main() {{ gl_FragColor = vec4({}); }}\n{}",
                        marks[0], marks[1], color, marks[2])};
    };
    const SourceFile file = with("v");
    CAPTURE(file.text);
    CHECK(stages_in(file) == std::vector{Stage::vertex, Stage::fragment});
    CHECK(color_of(compile({.vertex = file}))[0] == 0.25);
    CHECK(color_of(compile({file, file, file}))[0] == 0.25);
    CHECK(refusal_of(Sources{.fragment = with("w")}) == "both.glsl:5: 'w' is undeclared");
}

TEST_CASE("a file's stage follows from what it does, then from its name") {
    CHECK(stages_in({"a.frag", placing}) == std::vector{Stage::vertex});
    CHECK(stages_in({"vertex.txt", "// gl_Position\n" + white}) == std::vector{Stage::fragment});
    CHECK(stages_in({"a", "void main() { gl_Position = vec4(0); EmitVertex(); }"}) ==
          std::vector{Stage::geometry});
    CHECK(stages_in({"frag/PhongVS.glsl", "void main() {}"}) == std::vector{Stage::vertex});
    CHECK(stages_in({"light.frag", "float lit() { return 1.0; }"}).empty());
}

TEST_CASE("the interface is listed leaf by leaf, with OpenGL's names") {
    const Program program = compiled(R"(#version 430
        struct Light { vec3 color; float gains[2]; };
        uniform Light lights[2];
        layout(binding = 3) uniform sampler2DShadow depths; uniform samplerCube sky;
        uniform Material { vec4 tint; } material;
        uniform float idle = 0.5,
                      input;
        flat in ivec2 cell; out vec4 color;
        void main() { color = material.tint * lights[cell.x].gains[1] * input * gl_LightSource[1].diffuse; })",
                                     "layout(location = 2) in vec3 at; out ivec2 cell; uniform "
                                     "float input; void main() { cell = ivec2(at); }");
    CHECK(named(program, "at").storage == Storage::attribute);
    CHECK(named(program, "at").location == 2);
    CHECK(named(program, "lights[1].gains[0]").place == Place{1, 3});
    CHECK(named(program, "lights[1].gains[0]").used);
    CHECK(name_of(named(program, "depths").type) == "sampler2DShadow");
    CHECK(named(program, "depths").binding == 3);
    CHECK(named(program, "sky").binding == -1);
    CHECK(named(program, "Material.tint").written == "material.tint");
    CHECK(named(program, "Material.tint").block == "Material");
    CHECK(named(program, "idle").initial == Doubles{0.5});
    CHECK_FALSE(named(program, "idle").used);
    CHECK((named(program, "input").is_in(Stage::vertex) &&
           named(program, "input").is_in(Stage::fragment)));
    CHECK(named(program, "cell").flat);
    CHECK(named(program, "cell").storage == Storage::varying);
    CHECK(named(program, "gl_LightSource[1].diffuse").storage == Storage::uniform);
    CHECK(program.where(named(program, "color").place) == "a.frag:8");
}

TEST_CASE("old state and old lookups mean what they did") {
    const Program program = compiled("uniform sampler2D t; void main() { gl_FragColor = gl_Color + "
                                     "texture2DProj(t, gl_TexCoord[2]); }",
                                     "void main() { gl_FrontColor = ftransform(); gl_TexCoord[2] = "
                                     "gl_Color; gl_TexCoord[3] = vec4(9); }");
    CHECK(color_of(program, {{"gl_Vertex", {1, 2, 3, 4}},
                             {"gl_Color", {20, 40, 60, 2}},
                             {"gl_ModelViewProjectionMatrix",
                              {0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1}}}) ==
          Doubles{12, 21, 3, 4});
}

TEST_CASE("a geometry stage is linked between the others") {
    const SourceFile file{"all.glsl", R"(#type vertex
        out vec3 a; void main() { a = vec3(1); gl_Position = vec4(1); }
        #type geometry
        layout(triangles) in; layout(triangle_strip, max_vertices = 3) out;
        in vec3 a[]; out vec3 b;
        void main() { b = a[1]; gl_Position = gl_in[1].gl_Position; EmitVertex(); }
        #type fragment
        in vec3 b; void main() { gl_FragColor.rgb = b; })"};
    const Program program = compile({.vertex = file});
    CHECK(
        (named(program, "a").is_in(Stage::geometry) && named(program, "b").is_in(Stage::geometry)));
    CHECK_THAT(program.for_driver[1].text, ContainsSubstring("max_vertices = 3"));
    CHECK_THROWS_AS((Machine{program, Stage::geometry}), Error);
}

TEST_CASE("each line of the driver's text knows where it came from") {
    const DriverText driver =
        compiled(
            "#define N 3\n\n// loop\nvoid main() {\n\n  for (int i = 0; i < N; i++) discard;\n}")
            .for_driver[2];
    const std::size_t loop = driver.text.find("for(int i = 0; i < 3; i ++) discard;");
    REQUIRE(loop != std::string::npos);
    CHECK(driver.text.starts_with("#version 330 core\n"));
    CHECK(driver.lines.size() == std::size_t(std::ranges::count(driver.text, '\n')));
    CHECK(driver.lines[std::ranges::count(driver.text.substr(0, loop), '\n')] == Place{0, 6});
}

TEST_CASE("a shader that would exhaust the compiler is refused") {
    std::string doubling = "#define M0 x\n";
    for (int i = 1; i < 50; ++i) doubling += fmt::format("#define M{0} M{1} M{1}\n", i, i - 1);
    CHECK_THAT(refusal_of(doubling + "M49"), ContainsSubstring("too long"));
    CHECK_THAT(refusal_of("#define D(x) x x\n" + repeated("D(", 50) + "1" + repeated(")", 50)),
               ContainsSubstring("too long"));
    CHECK_THAT(refusal_of("float x = " + repeated("(", 5000)), ContainsSubstring("too deeply"));
    CHECK_THAT(refusal_of("uniform float u; float x = u" + repeated("+u", 5000) + ";"),
               ContainsSubstring("too long"));
    CHECK_THAT(refusal_of("\nfloat a[900000000];\n" + white),
               ContainsSubstring("a.frag:2: this array is too large"));
    CHECK_THAT(refusal_of("\nuniform mat4 a[90000][90000];\n" + white),
               ContainsSubstring("a.frag:2: the shader is too large"));
}

TEST_CASE("a shader with a token cut out, doubled or moved compiles or is refused") {
    const std::string whole = R"(#version 400
        # define K ( x ) x
        precision highp float ; layout ( location = 0 ) out vec4 c ; varying vec2 a , b [ 2 ] ;
        layout ( std140 ) uniform B { float f ; } i ; struct S { int n ; } ; uniform sampler2DShadow t ;
        subroutine void T ( ) ; subroutine uniform T u ; subroutine ( T ) void g ( ) { return ; }
        void main ( ) { const S s = S ( 1 ) ; u ( ) ; for ( int k = 0 ; k < s . n ; ) { if ( a . x > i . f ) break ;
        else c = shadow2D ( t , gl_TexCoord [ 0 ] . xyz ) ; } do ; while ( false ) ; })";
    std::vector<std::string> words;
    for (std::size_t at = 0; at < whole.size(); at += words.back().size())
        words.push_back(whole.substr(at, whole.find(' ', whole.find_first_not_of(' ', at)) - at));
    std::mt19937 engine{5};
    int accepted = 0;
    for (int trial = 0; trial < 150; ++trial) {
        std::vector<std::string> changed = words;
        changed[engine() % words.size()] = trial % 2 == 0 ? "" : words[engine() % words.size()];
        if (trial % 5 == 0) changed.resize(1 + engine() % words.size());
        const std::string text = fmt::format("{}", fmt::join(changed, ""));
        CAPTURE(text);
        const std::string verdict = refusal_of(text);
        accepted += verdict == "compiles" ? 1 : 0;
        CHECK((verdict == "compiles" || verdict.starts_with("a.frag:")));
    }
    CHECK(accepted > 0);
}

TEST_CASE("a file without a guard that is included twice is taken once, if twice will not do") {
    const Scratch scratch;
    scratch.write("part.glsl", GENERATE("struct Part { float x; };", "float part() { return 1.0; }",
                                        "uniform float part;"));
    const auto compiled = [&](const std::string& color) {
        return compile({.fragment = read_source(scratch.write(
                            "a.frag", "#include \"part.glsl\"\n#include \"part.glsl\"\n"
                                      "void main() { gl_FragColor = " +
                                          color + "; }"))});
    };
    CHECK(compiled("vec4(1)").files.size() == 2);
    CHECK_THROWS_WITH(compiled("oops"), ContainsSubstring("a.frag:3: 'oops'"));
}

}  // namespace phonglab::glsl
