#include "phonglab/render/loop_budget.hpp"

#include "support/drawing.hpp"

namespace phonglab {
namespace {

// `declarations` is on line 2, and `body` starts on line 4.
std::string stage_with(std::string_view declarations, std::string_view body) {
    return fmt::format("#version 330 core\n{}\nvoid main() {{\n{}\n}}\n", declarations, body);
}

std::string looping_vertex(const std::string& body = "") {
    return stage_with("in vec3 position; uniform mat4 model, view, projection; uniform int n = 3;",
                      body + " gl_Position = projection * view * model * vec4(position, 1.0);");
}

Scene looping_wall(const std::string& body) {
    Scene scene = wall("");
    scene.shader.vertex.source = looping_vertex();
    scene.shader.fragment.source = stage_with("uniform int n = 3; out vec4 c; float x = 0.0;",
                                              body + " c = vec4(vec3(x), 1.0);");
    return scene;
}

std::string problems_in(Studio& studio, const Scene& scene) {
    studio.draw(scene);
    std::string all;
    for (const ShaderProblem& problem : Inspector{studio.renderer}.shader_problems())
        all += problem.message + "\n";
    return all;
}

}  // namespace

TEST_CASE("loops that end give what they would without a budget") {
    Studio studio{true};
    for (const char* body :
         {"for (int i = 0; i < n; ++i) x += 0.2;", "int i = 0; while (i++ < n) { x += 0.2; }",
          "int i = 0; do x += 0.2; while (++i < n);",
          "int i = 0; while (bool more = i++ < n) x += 0.2;",
          "for (int i = 0; i < 9; ++i) { if (i >= n) continue; x += 0.2; }",
          "for (int i = 0; i < 9; i += n) x += 0.2;", "for (;;) { x += 0.2; if (x > 0.5) break; }",
          "if (n < 0) for (int i = 0; i < n; ++i) x += 1.0; else x = 0.6;",
          "for (int i = 0; i < n; ++i) if (i < 0) x = 9.0; else x += 0.2;",
          "for (int i = 0; i < 100 * n; ++i) for (int k = 0; k < 33 * n + 1; ++k) x += 2e-5;",
          "/* while (true) { */ x = 0.6; // for (;;)\n"}) {
        CAPTURE(body);
        const Scene scene = looping_wall(body);
        CHECK(problems_in(studio, scene).empty());
        CHECK(studio.centre(scene).r == Approx(0.6).margin(one_step));
    }
}

TEST_CASE("an endless loop is named by its line") {
    Studio studio{true};
    const std::vector<std::pair<std::string, int>> cases{
        {"while (n > 0) x += 1e-9;", 4},
        {"\n\nfor (int i = 0; i < n; ) { x += 1e-9; }", 6},
        {"do {\n x += 1e-9;\n} while (x >= 0.0);", 6},
        {"for (int i = 0; i < n; ++i) { x += 1e-9; --i; }", 4},
        {"for (int i = 0; i < n; ++i)\n for (int k = 0; k < n; --k) x += 1e-9;", 5},
        {"for (int i = 0; i < n; --i)\n for (int k = 0; k < n; ++k) x += 1e-9;", 4},
        {"for (int i = 0; i < n; ++i) x += 0.1;\nwhile (n > 0) x += 1e-9;\n"
         "for (int i = 0; i < n; ++i) x += 0.1;",
         5},
        {"while (n > 0) x += 1e-9;\nif (x < 1.0) discard;", 4},
        {"\nwhile (ivec2(gl_FragCoord.xy) == ivec2(37, 35)) x += 1e-9;", 5}};
    for (const auto& [body, line] : cases) {
        CAPTURE(body);
        CHECK_THAT(problems_in(studio, looping_wall(body)),
                   ContainsSubstring(fmt::format("fragment shader:{}: this loop", line)));
    }
}

TEST_CASE("a loop that ends by discarding is not endless") {
    Studio studio{true};
    CHECK(
        problems_in(studio, looping_wall("for (;;) { x += 0.1; if (x > 1.0) discard; }")).empty());
}

TEST_CASE("endless loops are found in the vertex and geometry stages too") {
    Studio studio{true};
    Scene scene = looping_wall("");
    scene.shader.vertex.source = looping_vertex("\nfloat y = 0.0; while (n > 0) y += 1.0;");
    CHECK_THAT(problems_in(studio, scene), ContainsSubstring("vertex shader:5: this loop"));
    scene.shader.vertex.source = looping_vertex();
    const auto geometry = [](const char* step) {
        return stage_with(
            "layout(triangles) in; layout(triangle_strip, max_vertices = 3) out;",
            fmt::format("for (int i = 0; i < 3; {}) {{ gl_Position = gl_in[i].gl_Position; "
                        "EmitVertex(); }} EndPrimitive();",
                        step));
    };
    scene.shader.geometry.source = geometry("++i");
    CHECK(problems_in(studio, scene).empty());
    scene.shader.geometry.source = geometry("");
    CHECK_THAT(problems_in(studio, scene), ContainsSubstring("geometry shader:4: this loop"));
}

TEST_CASE("the last good shader stays while a loop is endless, and a value can end it") {
    Studio studio{true};
    CHECK(studio.centre(looping_wall("x = 0.4;")).r == Approx(0.4).margin(one_step));
    Scene scene = looping_wall("for (int i = 0; i != 4; i += n) x += 0.4;");
    CHECK(studio.centre(scene).r == Approx(0.4).margin(one_step));
    CHECK(studio.renderer.take_warnings().size() == 1);
    scene.shader.uniforms["n"] = {2};
    CHECK(problems_in(studio, scene).empty());
    CHECK(studio.centre(scene).r == Approx(0.8).margin(one_step));
}

TEST_CASE("only a loop that plainly counts up is left alone between changes") {
    const auto is_open = [](const char* loop) { return with_loop_budget(loop).has_open_loop; };
    CHECK_FALSE(is_open("for (int i = 0; i < count; ++i) {}"));
    CHECK_FALSE(is_open("for (k = 1; k <= 8; k++) {}"));
    CHECK(is_open("for (int i = 0; i < count; ++k) {}"));
    CHECK(is_open("for (float t = 0.0; t < far; t += step) {}"));
    CHECK(is_open("while (i < 3) {}"));
}

TEST_CASE("the budget's declarations go where no #if hides them") {
    Studio studio{true};
    Scene scene = looping_wall("for (int i = 0; i < n; ++i) x += 0.2;");
    scene.shader.fragment.source.insert(scene.shader.fragment.source.find('\n'),
                                        "\n#ifdef GL_ES\nprecision highp float;\n#endif");
    CHECK(studio.centre(scene).r == Approx(0.6).margin(one_step));
}

}  // namespace phonglab
