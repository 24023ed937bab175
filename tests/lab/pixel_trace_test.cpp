#include "lab/export/export.hpp"
#include "lab/inspect/debugger/meaning.hpp"
#include "lab/inspect/debugger/origins.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/scene/objects.hpp"
#include "support/chance.hpp"
#include "support/traced.hpp"

namespace phonglab {
namespace {

// Where the ray through a pixel of the 33 x 33 picture meets a plane through the origin.
Vec3 on_plane_through_origin(glm::ivec2 pixel, Vec3 normal) {
    const Vec2 slopes = Vec2{pixel.x - 16, 16 - pixel.y} / 16.5 * std::tan(glm::radians(22.5));
    const Vec3 eye{0, 0, 4};
    const Vec3 ray{slopes, -1};
    return eye - ray * glm::dot(eye, normal) / glm::dot(ray, normal);
}

// The widest gap between the CPU's colour and the GPU's, over a few pixels that show something.
double widest_disagreement(Studio& studio, const Scene& scene) {
    debug::Tracer tracer;
    double widest = 0;
    int hits = 0;
    for (const glm::ivec2 pixel : {glm::ivec2{48, 40}, {37, 31}, {62, 37}, {21, 45}, {70, 58}}) {
        const auto trace = tracer.trace(studio.renderer, scene, {96, 72}, pixel);
        if (!trace) continue;
        REQUIRE((trace->color && trace->drawn));
        widest = std::max(widest, gap(Vec3{*trace->color}, Vec3{*trace->drawn}));
        ++hits;
    }
    CHECK(hits > 0);
    return widest;
}

}  // namespace

TEST_CASE("a traced pixel gets its varyings as the rasteriser mixes them") {
    TracingStudio studio;
    Scene scene = wall_shaded_by("void main() { pixel = vec4(position + last, screen.x + "
                                 "gl_FragCoord.y); vec3 across = dFdx(position); }");
    scene.objects[0] = {make_primitive("plane", {.tessellation = 1}), {}, {90, 50, 0}};
    const Vec3 normal{std::sin(glm::radians(50.0)), 0, std::cos(glm::radians(50.0))};
    const debug::PixelTrace trace = traced(studio, scene, {19, 11});
    const debug::Run& run = trace.runs.at(3);
    const Vec3 expected = on_plane_through_origin({19, 11}, normal);
    CHECK(gap(value_at_end(run, "position"), expected) < 1e-5);
    CHECK(gap(value_at_end(run, "screen"), {3 / 16.5, 5 / 16.5, 0}) < 1e-5);
    CHECK(value_at_end(run, "last") == value_at_end(trace.runs[2], "position"));
    CHECK(gap(value_at_end(run, "across"), expected - on_plane_through_origin({18, 11}, normal)) <
          1e-5);
    CHECK(glm::length(*trace.color - *trace.drawn) < 1e-3);
    CHECK(gap(*debug::place_of(trace, 3), expected) < 1e-4);

    Vec3 mixed{0};
    for (const debug::Origin& origin : debug::origins_of(
             trace, 3, debug::leaves_named(run, run.stops().back(), "position").at(0))) {
        mixed += *origin.weight * vector_in(origin.made);
        const debug::Run& corner = debug::item(trace.runs, origin.position.run);
        CHECK(debug::item(corner.stops(), origin.position.stop).place.line == 6);
    }
    CHECK(gap(mixed, expected) < 1e-5);
}

TEST_CASE("a trace finds the triangle that a shader has moved under the pixel") {
    TracingStudio studio;
    Scene scene = wall_shaded_by("void main() { pixel = vec4(position, 1.0); }");
    scene.shader.vertex.source = replaced(wall_vertex_stage, "vec4(position, 1.0)",
                                          "vec4(position + vec3(1.5, 0.0, 0.0), 1.0)");
    CHECK(gap(Vec3{*traced(studio, scene, {30, 13}).color},
              on_plane_through_origin({30, 13}, {0, 0, 1}) - Vec3{1.5, 0, 0}) < 1e-5);
    CHECK_FALSE(debug::Tracer{}.trace(studio.renderer, scene, {33, 33}, {16, 16}).has_value());
}

TEST_CASE("a discarded fragment is traced where nothing shows through it") {
    TracingStudio studio;
    Scene scene = wall_shaded_by("void main() {\nif (position.z > -0.5) discard;\npixel = "
                                 "vec4(gl_FrontFacing);\n}");
    const debug::PixelTrace alone = traced(studio, scene, {17, 14});
    CHECK(alone.runs.back().outcome.end == glsl::Outcome::End::discarded);
    CHECK(alone.runs.back().stops().back().place.line == 4);
    CHECK_FALSE((alone.color || alone.drawn));

    scene.objects[0] = {make_primitive("sphere", {.tessellation = 12})};
    for (const double mirror : {1, -1}) {
        scene.objects[0].scale.x = mirror;
        const debug::PixelTrace through = traced(studio, scene, {17, 14});
        REQUIRE(through.layers.size() == 2);
        CHECK(through.layer == 1);
        CHECK(through.color->r == 0);
        CHECK(through.drawn->r == 0);
    }
}

TEST_CASE("a trace filters textures as the driver does, at each level and edge") {
    TracingStudio studio;
    Scene scene = wall_shaded_by("uniform sampler2D diffuse_map; uniform float tiles;\nvoid main() "
                                 "{ pixel = texture(diffuse_map, uv * tiles - 0.7); }");
    scene.objects[0].rotate.y = 35;
    Texture waves = painted(64, [](Vec2 uv) {
        return Color{0.5 + 0.5 * std::sin(40 * uv.x), 0.5 + 0.5 * std::sin(13 * uv.y), uv.x};
    });
    for (const double tiles : {0.2, 1.3, 4.0}) {
        waves.repeat = tiles > 1;
        scene.objects[0].material["texture"] = waves;
        scene.shader.uniforms["tiles"] = {tiles};
        CHECK(widest_disagreement(studio, scene) < 0.02);
    }
}

TEST_CASE("a trace of the built-in shaders gives the GPU's colour") {
    TracingStudio studio;
    for (unsigned seed = 0; seed < 4; ++seed) {
        Scene scene = random_scene(seed);
        modes[seed].apply(scene.shading);
        CAPTURE(seed);
        CHECK(widest_disagreement(studio, scene) < 1e-3);
    }
    for (const char* lesson : {"13-shadows", "18-mirrors", "19-opacity", "22-relief"}) {
        CAPTURE(lesson);
        CHECK(widest_disagreement(
                  studio, load_scene(assets / "lessons" / (lesson + std::string{".json"}))) < 0.02);
    }
}

TEST_CASE("a trace of an edited copy of the shader gives the picture's pixel") {
    TracingStudio studio;
    for (const Mode& mode : modes) {
        Scene scene = scene_from(R"("objects": [{"model": "sphere", "tessellation": 8}])");
        mode.apply(scene.shading);
        const Color built_in = color_at(studio.draw(scene, 33), 18, 32 - 13);
        scene.shader = standalone_shader(scene, 0, 0);
        const debug::PixelTrace trace = traced(studio, scene, {18, 13});
        CHECK_FALSE(trace.subject.is_built_in);
        CHECK(gap(Vec3{*trace.color}, built_in) < one_step);
    }
}

TEST_CASE("a trace follows a geometry stage, and the particles add up to the picture") {
    TracingStudio studio;
    Scene scene = load_scene(assets / "lessons/23-fire.json");
    scene.objects.clear();
    scene.ground.enabled = false;
    scene.background = Color{0};
    scene.shader.particles = 40;
    scene.camera = Camera{{0, 0.6, 1.2}, {0, 0.6, 0}};
    debug::Tracer tracer;
    const std::size_t count = traced(studio, scene).layers.size();
    Color sum{0};
    for (std::size_t i = 0; i < count; ++i)
        sum += Vec3{*tracer.trace(studio.renderer, scene, {33, 33}, {16, 16}, i)->color};
    CHECK(sum.r > 0.02);
    CHECK(gap(sum, studio.centre(scene)) < static_cast<double>(count) * one_step);
}

TEST_CASE("a trace gives a point sprite its gl_PointCoord") {
    TracingStudio studio;
    Scene scene = wall_shaded_by("");
    scene.objects.clear();
    scene.background = Color{0};
    scene.shader.particles = 1;
    scene.shader.vertex.source = "#version 330 core\nvoid main() { gl_Position = vec4(0, 0, 0, 1); "
                                 "gl_PointSize = 11.0; }";
    scene.shader.fragment.source =
        "#version 330 core\nout vec4 pixel; void main() { pixel = vec4(gl_PointCoord, 0, 1); }";
    const Vec3 expected{0.5 + 3 / 11.0, 0.5 - 4 / 11.0, 0};
    CHECK(gap(Vec3{*traced(studio, scene, {19, 12}).color}, expected) < 1e-5);
    CHECK(gap(color_at(studio.draw(scene, 33), 19, 20), expected) < one_step);
    CHECK_FALSE(debug::Tracer{}.trace(studio.renderer, scene, {33, 33}, {23, 16}).has_value());
}

TEST_CASE("a trace tells view space from world space") {
    TracingStudio studio;
    Scene scene = wall_shaded_by("void main() { pixel = vec4(normalize(-position), 1.0); }");
    scene.camera->eye = {2, 1, 3};
    CHECK_FALSE(debug::lights_in_view_space(traced(studio, scene, {18, 14})));
    scene.shader.vertex.source =
        replaced(replaced(wall_vertex_stage, "projection * view", "projection"), "vec3(model",
                 "vec3(view * model");
    CHECK(debug::lights_in_view_space(traced(studio, scene, {18, 14})));
}

TEST_CASE("a broken shader is not traced by the lines of the last good one") {
    TracingStudio studio;
    Scene scene = wall_shaded_by("void main() { pixel = vec4(1); }");
    studio.draw(scene);
    scene.shader.fragment.source += "\noops";
    CHECK_THROWS_WITH(traced(studio, scene), ContainsSubstring("my.frag:4"));
}

}  // namespace phonglab
