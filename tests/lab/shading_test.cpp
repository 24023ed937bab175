// Users' shaders against the built-in ones and closed values, in names, spaces and signs that
// phonglab does not know.
#include "lab/shading/choices.hpp"
#include "lab/shading/reference_view.hpp"
#include "phonglab/io/encoding.hpp"
#include "phonglab/io/json/scene_file.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/mesh/tangents.hpp"
#include "support/drawing.hpp"

namespace phonglab {
namespace {

struct Workbench : Studio {
    Workbench() : Studio{true} { bind_by_roles(renderer); }

    std::string said() {
        std::string all;
        for (const ShaderProblem& problem : Inspector{renderer}.shader_problems())
            all += problem.message + "\n";
        return all;
    }

    // The share of pixels on which it agrees with the built-in shaders.
    double agreement(Scene scene) {
        const Image own = draw(scene);
        CHECK(said().empty());
        scene.shader.enabled = false;
        Agreement count{.steps = 3};
        count.add(own, draw(scene), scene.background);
        return count.share();
    }
};

constexpr const char* one_lamp =
    R"({"type": "point", "position": [2, 3, 4], "color": [1, 0.8, 0.6]})";

Scene stretched_ball(const std::string& vertex, const std::string& fragment,
                     const std::string& lights = one_lamp) {
    Scene scene = scene_from(fmt::format(R"("lights": [{}], "objects": [{{"model": "sphere",
        "scale": [1.4, 0.7, 1], "rotate": [0, 20, 30], "translate": [1, 0.5, 0], "material":
        {{"color": [0.9, 0.5, 0.3], "ka": 1, "kd": 0.8, "ks": 0.4, "shininess": 12}}}}])",
                                         lights));
    scene.shader.vertex.source = vertex;
    scene.shader.fragment.source = fragment;
    return scene;
}

constexpr const char* view_space_vertex = R"(#version 450
layout(location = 0) in vec3 a; layout(location = 1) in vec3 b;
layout(std140, binding = 0) uniform Camera { mat4 m1; mat4 m2; };
uniform mat3 m3;
out vec3 p, q;
void main() { p = (m1 * vec4(a, 1.0)).xyz; q = m3 * b; gl_Position = m2 * vec4(p, 1.0); })";

constexpr const char* world_space_vertex = R"(#version 330 core
in vec3 position, normal;
uniform mat4 model, view, projection;
out vec3 p, q;
void main() {
    p = vec3(model * vec4(position, 1.0));
    q = transpose(inverse(mat3(model))) * normal;
    gl_Position = projection * view * vec4(p, 1.0);
})";

// One light, with `l` and `v` as given.
std::string phong_with(std::string_view uniforms, std::string_view l, std::string_view v,
                       std::string_view reach = "1.0") {
    return fmt::format(R"(#version 330 core
in vec3 p, q; out vec4 c;
uniform vec3 light_color, ambient, color; uniform float kd, ks, shininess; {}
void main() {{
    vec3 n = normalize(q), l = normalize({}), v = normalize({});
    float s = dot(n, l) > 0.0 ? pow(max(dot(reflect(-l, n), v), 0.0), shininess) : 0.0;
    c = vec4(ambient * color + {} * light_color * (kd * color * max(dot(n, l), 0.0) + ks * s), 1.0);
}})",
                       uniforms, l, v, reach);
}

double brightest(const Image& image) {
    double most = 0;
    for (int i = 0; i < image.width * image.height; ++i)
        most = std::max(most, color_at(image, i % image.width, i / image.width).r);
    return most;
}

}  // namespace

TEST_CASE("a shader that lights in view space gets its light there") {
    Workbench bench;
    CHECK(bench.agreement(stretched_ball(view_space_vertex,
                                         phong_with("uniform vec3 u;", "u - p", "-p"))) > 0.99);
}

TEST_CASE("a light's direction comes with the sign that the shader expects") {
    Workbench bench;
    for (const char* l : {"u", "-u"}) {
        CAPTURE(l);
        CHECK(bench.agreement(stretched_ball(world_space_vertex,
                                             phong_with("uniform vec3 u, w;", l, "w - p"),
                                             R"({"direction": [-1, -2, -3]})")) > 0.99);
    }
}

TEST_CASE("phonglab's own names keep their meaning, so a wrong sign shows") {
    Workbench bench;
    const auto lit_with = [&](const char* l) {
        Scene scene = wall(R"("ka": 0, "kd": 1, "ks": 0)",
                           R"("ambient": 0, "lights": [{"direction": [0, -3, -4]}])");
        scene.shader.vertex.source = world_space_vertex;
        scene.shader.fragment.source =
            phong_with("uniform vec3 light_direction, eye;", l, "eye - p");
        return bench.centre(scene).r;
    };
    CHECK(lit_with("-light_direction") == Approx(0.8).margin(one_step));
    CHECK(lit_with("light_direction") == 0);
}

TEST_CASE("binding leaves a wrong normal matrix wrong") {
    Workbench bench;
    const std::string fragment = phong_with("uniform vec3 u, w;", "u - p", "w - p");
    CHECK(bench.agreement(stretched_ball(world_space_vertex, fragment)) > 0.99);
    const std::string mistaken =
        replaced(world_space_vertex, "transpose(inverse(mat3(model)))", "mat3(model)");
    CHECK(bench.agreement(stretched_ball(mistaken, fragment)) < 0.5);
}

TEST_CASE("a shader without a model matrix gets its vertices in the world") {
    Workbench bench;
    CHECK(bench.agreement(stretched_ball(
              R"(attribute vec4 a, b; uniform mat4 viewProjection; varying vec3 p, q;
                 void main() { p = a.xyz; q = b.xyz; gl_Position = viewProjection * a; })",
              phong_with("uniform vec3 u, w;", "u - p", "w - p"))) > 0.97);
}

TEST_CASE("an array of lights is filled, and its count set") {
    Workbench bench;
    const Scene scene = stretched_ball(
        world_space_vertex, R"(#version 330 core
        struct Lamp { vec3 at, tint; };
        in vec3 p, q; out vec4 c;
        uniform Lamp lamps[4]; uniform int how_many;
        uniform vec3 ambient, color, eye; uniform float kd, ks, shininess;
        void main() {
            vec3 n = normalize(q), sum = ambient * color;
            for (int i = 0; i < how_many; ++i) {
                vec3 l = normalize(lamps[i].at - p);
                if (dot(n, l) <= 0.0) continue;
                float s = pow(max(dot(reflect(-l, n), normalize(eye - p)), 0.0), shininess);
                sum += lamps[i].tint * (kd * color * dot(n, l) + ks * s);
            }
            c = vec4(sum, 1.0);
        })",
        std::string{one_lamp} + R"(, {"direction": [1, 0, -1], "color": [0, 0.3, 0.6]})");
    CHECK(bench.agreement(scene) > 0.99);
}

TEST_CASE("a shader with a falloff of its own is lit by a directional light too") {
    Workbench bench;
    for (const char* name : {"light_position", "u"}) {
        const std::string l = std::string{name} + " - p";
        const Scene scene =
            stretched_ball(world_space_vertex,
                           phong_with(fmt::format("uniform vec3 {}, eye;", name), l, "eye - p",
                                      fmt::format("1.0 / (1.0 + 0.1 * length({}))", l)),
                           R"({"direction": [0, -1, -3]})");
        CHECK(brightest(bench.draw(scene)) > 0.6);
    }
}

TEST_CASE("a falloff that leaves a large model dark is warned of, once") {
    Workbench bench;
    Scene scene = stretched_ball(
        world_space_vertex,
        phong_with("uniform vec3 u, w;", "u - p", "w - p", "1.0 / (1.0 + 0.1 * dot(u - p, u - p))"),
        R"({"direction": [0, -1, -3]})");
    bench.draw(scene);
    CHECK(bench.renderer.take_warnings().empty());
    scene.objects[0].scale *= 100;
    bench.draw(scene);
    bench.draw(scene);
    const std::vector<std::string> warnings = bench.renderer.take_warnings();
    REQUIRE(warnings.size() == 1);
    CHECK_THAT(warnings[0], ContainsSubstring("scale the model down"));
}

TEST_CASE("a slip that spoils the colour leaves the light where it was") {
    const auto fades = [](std::string_view reach) {
        return bind_shader(stretched_ball(world_space_vertex,
                                          phong_with("uniform vec3 u, w;", "u - p", "w - p", reach))
                               .shader)
            .fades_with_distance;
    };
    CHECK(fades("sqrt(-kd) / length(u - p)"));
    CHECK_FALSE(fades("sqrt(-kd)"));
}

TEST_CASE("a choice or a saved value wins over the role, and both are saved") {
    Workbench bench;
    Scene scene = wall(R"("ka": 0, "kd": 1, "ks": 0)",
                       R"("ambient": 0, "lights": [{"direction": [0, -3, -4]}])");
    scene.shader.vertex.source = world_space_vertex;
    scene.shader.fragment.source = phong_with("uniform vec3 u, eye;", "u", "eye - p");
    CHECK(bench.centre(scene).r == Approx(0.8).margin(one_step));
    scene.shader.uniforms["u"] = {4, 0, 3};
    CHECK(bench.centre(scene).r == Approx(0.6).margin(one_step));
    choose_binding(scene.shader, "u", "camera_backward:world");
    choose_value(scene.shader, "kd", {0.5});
    CHECK(bench.centre(scene).r == Approx(0.5).margin(one_step));
    CHECK(choices_in(scene.shader) ==
          roles::Choices{{"kd", "0.5"}, {"u", "camera_backward:world"}});

    const Scratch folder;
    scene.objects[0].model = make_primitive("plane");
    save_scene(scene, folder.path / "s.json");
    CHECK(load_scene(folder.path / "s.json").shader == scene.shader);
    set_parameter(scene, "shader.bindings.u", "no such role");
    bench.draw(scene);
    CHECK_THAT(bench.said(), ContainsSubstring("shader.bindings"));
}

TEST_CASE("the material's texture reaches a sampler of any name, and other samplers are neutral") {
    Workbench bench;
    Scene scene = wall(R"("ka": 0, "kd": 1, "ks": 0)", R"("lights": [{"direction": [0, 0, -1]}])");
    scene.objects[0].material["texture"] = painted(2, [](Vec2) { return Color{0.2, 0.4, 0.6}; });
    scene.shader.vertex.source = R"(#version 120
        varying vec3 n;
        void main() { n = gl_NormalMatrix * gl_Normal; gl_TexCoord[0] = gl_MultiTexCoord0;
                      gl_Position = ftransform(); })";
    scene.shader.fragment.source = R"(#version 120
        varying vec3 n; uniform sampler2D s0; uniform sampler2DShadow s1;
        void main() {
            float d = max(dot(normalize(n), normalize(gl_LightSource[0].position.xyz)), 0.0);
            gl_FragColor = texture2D(s0, gl_TexCoord[0].st) * d * shadow2D(s1, vec3(0.5)).r;
        })";
    CHECK(glm::distance(bench.centre(scene), Color{0.2, 0.4, 0.6}) < 2 * one_step);
    scene.objects[0].material.erase("texture");
    set_parameter(scene, "objects.0.material.color", "0.6,0.2,0.4");
    CHECK(glm::distance(bench.centre(scene), Color{0.6, 0.2, 0.4}) < 2 * one_step);
}

TEST_CASE("the material's colour reaches a shader in whichever way it takes one") {
    const std::string vertex = R"(#version 330 core
        in vec3 a, b, tint; in vec2 uv; uniform mat4 m1, m2; uniform mat3 m3;
        out vec3 p, q, paint; out vec2 st;
        void main() {
            p = (m1 * vec4(a, 1.0)).xyz; q = m3 * b; paint = tint; st = uv;
            gl_Position = m2 * vec4(p, 1.0);
        })";
    // Each is the sum of the ambient and diffuse terms.
    const std::string sum = GENERATE(
        "paint * (ambient + light_color * d)", "paint / 255.0 * (ambient + light_color * d)",
        "paint * texture(map, st).rgb * (ambient + light_color * d)",
        "(use_map ? texture(map, st).rgb : paint) * (ambient + light_color * d)",
        "texture(map, st).rgb * (ambient + kd * light_color * d)",
        "texture(map, st).rgb * (ambient + light_color * d + lamp_color * max(dot(n, lamp), 0.0))",
        "0.2 * base + kd * (use_map ? texture(map, st).rgb : base) * light_color * d");
    CAPTURE(sum);
    Scene scene = wall(R"("color": [0.9, 0.5, 0.1], "ka": 1, "kd": 1, "ks": 0)",
                       R"("ambient": 0.2, "lights": [{"direction": [0, -4, -3]}])");
    scene.shader.vertex.source = vertex;
    scene.shader.fragment.source = fmt::format(R"(#version 330 core
        in vec3 p, q, paint; in vec2 st; out vec4 c;
        uniform vec3 sun, lamp, ambient, light_color, lamp_color, base;
        uniform float kd, ks; uniform bool use_map; uniform sampler2D map;
        void main() {{
            vec3 n = normalize(q);
            float d = max(dot(n, sun), 0.0);
            float s = pow(max(dot(reflect(-sun, n), normalize(-p)), 0.0), 8.0);
            c = vec4({} + ks * light_color * s, 1.0);
        }})",
                                               sum);
    CHECK(glm::distance(Workbench{}.centre(scene), (0.2 + 0.6) * Color{0.9, 0.5, 0.1}) <
          2 * one_step);
}

TEST_CASE("errors and endless loops are named in the included file, as the editor has it") {
    Workbench bench;
    const Scratch folder;
    const fs::path included = folder.write("part.glsl", "float f() { return 0.2; }\n");
    Scene scene = wall("");
    scene.shader.vertex.source = world_space_vertex;
    scene.shader.fragment = {"#version 330\n#include \"part.glsl\"\nout vec4 c;\n"
                             "void main() { c = vec4(f()); }",
                             folder.path / "mine.frag"};
    CHECK(bench.centre(scene).r == Approx(0.2).margin(one_step));
    scene.shader.includes = {{"float f() {\nreturn oops; }", included, true}};
    bench.draw(scene);
    CHECK_THAT(bench.said(), ContainsSubstring("part.glsl:2: "));
    scene.shader.includes[0].source =
        "#define EVER for (;;)\nfloat f() { float x = 0.0;\nEVER { x += 1.0; if (x < 0.0) break; }"
        "\nreturn x; }";
    CHECK(bench.centre(scene).r == Approx(0.2).margin(one_step));
    CHECK_THAT(bench.said(), ContainsSubstring("part.glsl:3: this loop"));
}

TEST_CASE("a shader that never writes its output is warned of, and still drawn") {
    Workbench bench;
    bench.draw(stretched_ball(
        world_space_vertex, "#version 330\n\nout vec4 shade;\nvoid main() { vec4 c = vec4(1); }"));
    CHECK_THAT(bench.said(), ContainsSubstring("shader:3: it never writes its output shade"));
    CHECK(Inspector{bench.renderer}.shader_problems().at(0).warning);
}

TEST_CASE("a watch shows a variable at the user's own line") {
    Workbench bench;
    Scene scene = wall("");
    scene.shader.vertex.source = world_space_vertex;
    scene.shader.fragment.source =
        "// a\n// b\nvoid main() {\nfloat x = 0.2;\n\nx = 0.6;\ngl_FragColor = vec4(1.0); }";
    scene.shader.watch = "x";
    scene.shader.watch_line = 4;
    CHECK(bench.centre(scene).r == Approx(0.2).margin(one_step));
    scene.shader.watch_line = 6;
    CHECK(bench.centre(scene).r == Approx(0.6).margin(one_step));
}

TEST_CASE("beside the reference, both sides have the lights that the shader takes") {
    Scene scene =
        stretched_ball(world_space_vertex, phong_with("uniform vec3 u, w;", "u - p", "w - p"),
                       std::string{R"({"direction": [1, 0, 0]}, )"} + one_lamp);
    const BoundShader bound = bind_shader(scene.shader);
    std::vector<Light> switched_off = show_reference(scene, Layout::difference, &bound);
    CHECK(switched_off.size() == 1);
    relight(switched_off, scene);
    CHECK(reference_view_of(scene) == Layout::difference);
    CHECK_FALSE(scene.lights[0].enabled);
    CHECK(Workbench{}.agreement(scene) > 0.99);
    show_reference(scene, Layout::off, &bound);
    relight(switched_off, scene);
    CHECK(scene.lights[0].enabled);
}

TEST_CASE("every sample shader that compiles is lit with no set-up") {
    if (absent(samples / "shaders")) return;
    Workbench bench;
    for (const fs::directory_entry& entry : fs::directory_iterator{samples / "shaders"}) {
        if (!entry.is_directory() || entry.path().filename() == "no-break-space") continue;
        CAPTURE(entry.path());
        const auto stage = [&](const char* name) {
            const fs::path file =
                entry.path() / (is_file(entry.path() / name) ? name : "phong.glsl");
            return ShaderStage{read_text(file), file};
        };
        Scene scene = load_scene("sphere");
        scene.shader = {.vertex = stage("phong.vert"), .fragment = stage("phong.frag")};
        const double lit = brightest(bench.draw(scene));
        CHECK(bench.said().empty());
        scene.lights.clear();
        const bool has_own_light = entry.path().filename() == "constant-light";
        CHECK(lit > (has_own_light ? 0.5 : brightest(bench.draw(scene)) + 0.3));
    }
}

TEST_CASE("a tangent runs along growing u, and its w says where v grows") {
    Mesh mesh{.positions = {{0, 0, 0}, {2, 0, 0}, {0, 1, 0}},
              .normals = {{0, 0, 1}, {0, 0, 1}, {0, 0, 1}},
              .uvs = {{0, 0}, {0, 1}, {1, 0}},
              .indices = {0, 1, 2}};
    CHECK(tangents_of(mesh).at(0) == glm::vec4{0, 1, 0, -1});
    mesh.uvs = {{1, 1}, {0, 1}, {1, 0}};
    CHECK(tangents_of(mesh).at(2) == glm::vec4{-1, 0, 0, 1});
}

}  // namespace phonglab
