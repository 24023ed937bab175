// The renderer on a driver that has no more than OpenGL 3.3 promises.
#include "phonglab/render/driver_limits.hpp"

#include <cstdlib>

#include "phonglab/render/declared_sizes.hpp"
#include "phonglab/render/shader_source.hpp"
#include "support/drawing.hpp"

namespace phonglab {
namespace {

// The state tables of the OpenGL 3.3 core specification.
const std::map<GLenum, GLint> least_limits{
    {GL_MAX_VERTEX_UNIFORM_COMPONENTS, 1024},   {GL_MAX_GEOMETRY_UNIFORM_COMPONENTS, 1024},
    {GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, 1024}, {GL_MAX_VERTEX_OUTPUT_COMPONENTS, 64},
    {GL_MAX_GEOMETRY_OUTPUT_COMPONENTS, 128},   {GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS, 16},
    {GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS, 16},  {GL_MAX_TEXTURE_IMAGE_UNITS, 16},
    {GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, 48},  {GL_MAX_TEXTURE_SIZE, 1024},
    {GL_MAX_RENDERBUFFER_SIZE, 1024},           {GL_MAX_SAMPLES, 4}};

Gl real_driver;

void get_least(GLenum name, GLint* value) {
    real_driver.GetIntegerv(name, value);
    if (least_limits.contains(name)) *value = std::min(*value, least_limits.at(name));
}

void small_image(GLenum target, GLint level, GLint inner, GLsizei width, GLsizei height,
                 GLint border, GLenum format, GLenum type, const void* texels) {
    CHECK(std::max(width, height) <= 1024);
    real_driver.TexImage2D(target, level, inner, width, height, border, format, type, texels);
}

void small_array(GLenum target, GLint level, GLint inner, GLsizei width, GLsizei height,
                 GLsizei layers, GLint border, GLenum format, GLenum type, const void* texels) {
    CHECK(std::max({width, height, 4 * layers}) <= 1024);
    real_driver.TexImage3D(target, level, inner, width, height, layers, border, format, type,
                           texels);
}

// A renderer that is told the least limits, and fails the test if it makes a larger texture.
Renderer on_least_driver(Studio& studio) {
    real_driver = studio.gl;
    return Renderer{std::function<void*(const char*)>{[&](std::string_view name) {
        if (name == "glGetIntegerv") return reinterpret_cast<void*>(get_least);
        if (name == "glTexImage2D") return reinterpret_cast<void*>(small_image);
        if (name == "glTexImage3D") return reinterpret_cast<void*>(small_array);
        return studio.context.loader(name.data());
    }}};
}

Scene under_spots(const std::vector<double>& profile) {
    Scene scene = wall("");
    for (std::size_t i = 0; i < most_lights; ++i) {
        scene.lights.push_back(scene_from(R"("lights": [{"type": "spot", "position": [0, 0, 2],
            "direction": [0, 0, -1], "color": 0.02, "specular": 0}])")
                                   .lights.at(0));
        scene.lights.back().profile = profile;
    }
    return scene;
}

// The stages' declarations, and a number that the fragment stage works out from them.
Scene wall_with_shader(const std::string& vertex, const std::string& in_vertex_main,
                       const std::string& fragment, const std::string& number) {
    Scene scene = wall("");
    scene.shader.vertex.source = fmt::format(
        "#version 330\nin vec3 position; uniform mat4 model, view, projection; {}\nvoid main() {{ "
        "gl_Position = projection * view * model * vec4(position, 1.0); {} }}",
        vertex, in_vertex_main);
    scene.shader.fragment.source = fmt::format(
        "#version 330\nuniform int i; out vec4 c; {}\nvoid main() {{ c = vec4(1.0 + {}); }}",
        fragment, number);
    return scene;
}

Scene wall_with_samplers(int count) {
    std::string sum = "0.0";
    for (int i = 0; i < count; ++i) sum += fmt::format(" + texture(maps[{}], vec2(0.5)).r", i);
    return wall_with_shader("", "", fmt::format("uniform sampler2D maps[{}];", count), sum);
}

Scene wall_with_varyings(int vectors) {
    return wall_with_shader(fmt::format("out vec4 v[{}];", vectors),
                            fmt::format("for (int k = 0; k < {}; ++k) v[k] = vec4(k);", vectors),
                            fmt::format("in vec4 v[{}];", vectors), "v[i].x");
}

Scene wall_with_uniforms(int vectors) {
    return wall_with_shader("", "", fmt::format("uniform vec4 u[{}];", vectors), "u[i].x");
}

std::string warnings_of(Renderer& renderer, const Scene& scene) {
    renderer.picture(scene, 8, 8);
    std::string all;
    for (const std::string& warning : renderer.take_warnings()) all += warning + "\n";
    return all;
}

}  // namespace

TEST_CASE("the driver that the environment asks for is the one that draws", "[drivers]") {
    const char* asked = std::getenv("GALLIUM_DRIVER");
    const std::string in_use = gl_string(Studio{}.gl, GL_RENDERER);
    CHECK_THAT(in_use, ContainsSubstring(asked ? asked : ""));
    CHECK_FALSE(in_use.empty());
}

TEST_CASE("with every map and effect, each mode has varyings and samplers to spare") {
    Studio studio;
    Renderer least = on_least_driver(studio);
    for (const Interpolation mode :
         {Interpolation::face, Interpolation::vertex, Interpolation::fragment}) {
        for (const int shadows : {0, 1}) {
            Variant variant{.interpolation = mode, .fog_mode = FogMode::linear};
            variant.area_count = 1;
            variant.shadow_count = variant.soft_shadow_count = shadows;
            variant.has_vertex_colors = variant.has_vertex_alpha = variant.has_turned_maps = true;
            variant.has_texture = variant.has_specular_map = variant.has_emissive_map = true;
            variant.has_opacity_map = variant.has_normal_map = variant.has_height_map = true;
            variant.two_sided = variant.is_faded = variant.is_blended = variant.is_peeled = true;
            variant.shows_environment = variant.is_mirror_floor = true;
            const ProgramSource source = pruned_source(lit_surface, variant);
            CHECK_NOTHROW(program_within_limits(Inspector{least}.gl(), source));
            // As a driver that does not pack them would count, with a whole vec4 for each vec3.
            std::size_t vectors = 0;
            const DeclaredSizes sizes = declared_sizes(source.fragment, GL_FRAGMENT_SHADER);
            for (const auto& [name, room] : sizes.inputs) vectors += (room.components + 2) / 3;
            CHECK(vectors >= 5);
            CHECK(vectors <= 15);
        }
    }
}

TEST_CASE("32 spot lights fit the least driver, and with profiles the limit is named") {
    Studio studio;
    Renderer least = on_least_driver(studio);
    const Image expected = studio.draw(under_spots({}), 8);
    CHECK(color_at(expected, 4, 4).g > 0.2);
    Scene too_much = under_spots({1, 0.5});
    too_much.objects[0].material["opacity"] = 0.5;
    CHECK_THROWS_WITH(least.picture(too_much, 8, 8),
                      ContainsSubstring("allows 1024 (GL_MAX_FRAGMENT_UNIFORM_COMPONENTS)"));
    too_much.shading.interpolation = Interpolation::vertex;
    CHECK_THROWS_WITH(least.picture(too_much, 8, 8),
                      ContainsSubstring("allows 1024 (GL_MAX_VERTEX_UNIFORM_COMPONENTS)"));
    CHECK(widest_gap(least.picture(under_spots({}), 8, 8), expected) == 0);
    CHECK(color_at(least.picture(wall(R"("opacity": 0.5, "ke": 1)"), 8, 8), 4, 4).g > 0.4);
}

TEST_CASE("a user's shader draws up to each limit, and past it the limit is named") {
    Studio studio{true};
    Renderer least = on_least_driver(studio);
    for (const Scene& fits :
         {wall_with_uniforms(255), wall_with_samplers(16), wall_with_varyings(16)}) {
        CHECK(warnings_of(least, fits).empty());
        CHECK(color_at(least.picture(fits, 8, 8), 4, 4) == Color{1});
    }
    CHECK(warnings_of(least, wall_with_uniforms(256)) ==
          "fragment shader: the fragment stage needs 1025 uniform components, and this driver "
          "allows 1024 (GL_MAX_FRAGMENT_UNIFORM_COMPONENTS)\n");
    CHECK_THAT(warnings_of(least, wall_with_samplers(17)),
               ContainsSubstring("17 texture units, and this driver allows 16"));
    CHECK_THAT(warnings_of(least, wall_with_varyings(17)),
               ContainsSubstring("68 components of varyings, and this driver allows 64"));
}

TEST_CASE("the limit is named too where the driver itself refuses to link", "[drivers]") {
    Studio studio{true};
    const auto one_past = [&](GLenum limit, int each) {
        return gl_integer(studio.gl, limit) / each + 1;
    };
    CHECK_THAT(warnings_of(studio.renderer,
                           wall_with_uniforms(one_past(GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, 4))),
               ContainsSubstring("GL_MAX_FRAGMENT_UNIFORM_COMPONENTS"));
    CHECK_THAT(
        warnings_of(studio.renderer, wall_with_samplers(one_past(GL_MAX_TEXTURE_IMAGE_UNITS, 1))),
        ContainsSubstring("GL_MAX_TEXTURE_IMAGE_UNITS"));
    CHECK_THAT(warnings_of(studio.renderer,
                           wall_with_varyings(one_past(GL_MAX_VERTEX_OUTPUT_COMPONENTS, 4))),
               ContainsSubstring("GL_MAX_VERTEX_OUTPUT_COMPONENTS"));
}

TEST_CASE("no pass makes a texture that the least driver would refuse") {
    Studio studio;
    Renderer least = on_least_driver(studio);
    Scene scene = wall(R"("opacity": 0.9, "ke": 1)", R"("environment": {"visible": true},
        "shading": {"model": "cel", "outline": 2}, "lights": [{"shadows": true}])");
    scene.environment.panorama.image =
        std::make_shared<const Image>(filled_image(1025, 2, {0, 0, 1}));
    const Image image = least.picture(scene, 600, 16, 4);
    CHECK(color_at(image, 300, 8).g > 0.8);
    CHECK(gap(color_at(image, 20, 8), {0, 0, 1}) < one_step);
    CHECK_THAT(least.take_warnings().at(0), ContainsSubstring("1024 (GL_MAX_TEXTURE_SIZE)"));
    CHECK_THROWS_WITH(least.picture(scene, 1025, 16),
                      ContainsSubstring("1024 a side (GL_MAX_TEXTURE_SIZE)"));
}

TEST_CASE("the room that a stage takes is read from its declarations") {
    const DeclaredSizes sizes = declared_sizes(R"(#version 330
        const int few = 2, many = few * 5;
        struct Lamp { vec3 a, b[few]; mat2x3 c; sampler2D d; };
        layout(triangles) in;
        uniform Lamp lamps[max(many, 1)], one;
        uniform mat3[2] turns;
        uniform vec2 given = vec2(1.0, 2.0), never_named;
        uniform Block { vec4 apart; };
        in Corner { vec3 n; flat int id; } corners[];
        in vec4 tint[3];
        float later(in vec4 x);
        void main() { lamps; one; turns; given; apart; corners[0].n; tint; later(x); })",
                                               GL_GEOMETRY_SHADER);
    const auto components = [](const std::map<std::string, Room>& rooms) {
        std::map<std::string, std::size_t> all;
        for (const auto& [name, room] : rooms) all[name] = room.components;
        return all;
    };
    using Sizes = std::map<std::string, std::size_t>;
    CHECK(components(sizes.uniforms) ==
          Sizes{{"lamps", 150}, {"one", 15}, {"turns", 18}, {"given", 2}});
    CHECK(sizes.uniforms.at("lamps").samplers == 10);
    CHECK(components(sizes.inputs) == Sizes{{"n", 3}, {"tint", 4}});
}

}  // namespace phonglab
