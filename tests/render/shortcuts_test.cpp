// What the renderer does only to save time, and which must leave the picture as it is.
#include <random>

#include "phonglab/render/declared_sizes.hpp"
#include "phonglab/render/mipmaps.hpp"
#include "phonglab/render/shader_source.hpp"
#include "phonglab/render/sharing.hpp"
#include "phonglab/scene/pixels.hpp"
#include "support/drawing.hpp"

namespace phonglab {
namespace {

std::string_view claimed_renderer;

const GLubyte* claimed_string(GLenum name) {
    const char* text =
        name == GL_RENDERER ? claimed_renderer.data() : "3.3 (Core Profile) Mesa 22.3.6";
    return reinterpret_cast<const GLubyte*>(text);
}

// A renderer that takes the driver for another.
Renderer on_driver_called(const char* renderer, Studio& studio) {
    claimed_renderer = renderer;
    return Renderer{std::function<void*(const char*)>{[&](std::string_view name) {
        if (name == "glGetString") return reinterpret_cast<void*>(claimed_string);
        return studio.context.loader(name.data());
    }}};
}

Image noise_of_size(glm::ivec2 size) {
    Image image = filled_image(size.x, size.y, Color{0});
    std::minstd_rand chance{7};  // NOLINT(cert-msc32-c,cert-msc51-cpp): the same in every run
    for (std::uint8_t& byte : image.rgba) byte = static_cast<std::uint8_t>(chance() >> 8U);
    return image;
}

Image drivers_next_mipmap(const Gl& gl, const Image& image) {
    const GlTexture texture{gl};
    gl.BindTexture(GL_TEXTURE_2D, texture);
    gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, image.width, image.height, 0, GL_RGBA,
                  GL_UNSIGNED_BYTE, image.rgba.data());
    gl.GenerateMipmap(GL_TEXTURE_2D);
    Image next;
    gl.GetTexLevelParameteriv(GL_TEXTURE_2D, 1, GL_TEXTURE_WIDTH, &next.width);
    gl.GetTexLevelParameteriv(GL_TEXTURE_2D, 1, GL_TEXTURE_HEIGHT, &next.height);
    next.rgba.resize(pixel_count(next) * 4);
    gl.GetTexImage(GL_TEXTURE_2D, 1, GL_RGBA, GL_UNSIGNED_BYTE, next.rgba.data());
    return next;
}

// A plain ball, and out of sight one ball for each effect that it could be lent.
Scene ball_among_others() {
    return scene_from(R"("camera": {"eye": [0, 0, 3], "target": [0, 0, 0]}, "objects": [
        {"model": "sphere", "material": {"ks": 0.8, "ke": 0.1, "bump": 3}},
        {"model": "sphere", "translate": [9, 0, 0], "material": {"reflectivity": 0.5}},
        {"model": "sphere", "translate": [9, 0, 0], "material": {
            "texture": {"file": "cottage/roof.png", "scale": [2, 3]},
            "specular_map": "cottage/wood.png", "emissive_map": "cottage/wood.png"}},
        {"model": "sphere", "translate": [9, 0, 0], "material": {
            "normal_map": "cottage/roof_normal.png"}}])");
}

}  // namespace

TEST_CASE("a mipmap level made here is the one that llvmpipe makes") {
    const Studio studio;
    if (!gl_string(studio.gl, GL_RENDERER).starts_with("llvmpipe")) {
        WARN("skipped: the driver is not llvmpipe");
        return;
    }
    for (const glm::ivec2 size : {glm::ivec2{64, 32}, {50, 37}, {3, 3}, {1, 9}, {2, 1}}) {
        CAPTURE(size.x, size.y);
        const Image image = noise_of_size(size);
        const Image ours = next_mipmap(image);
        const Image theirs = drivers_next_mipmap(studio.gl, image);
        REQUIRE(glm::ivec2{ours.width, ours.height} == glm::ivec2{theirs.width, theirs.height});
        CHECK(widest_gap(ours, theirs) <= 1);
    }
}

TEST_CASE("the shortcuts for llvmpipe leave a picture as any other driver's way draws it") {
    Studio studio;
    Scene scene = load_scene(fs::path{SOURCE_FOLDER} / "assets/welcome.json");
    scene.environment.visible = true;
    scene.objects[0].model = make_primitive("sphere", {.tessellation = 150});  // several batches
    const Image plain = on_driver_called("another", studio).picture(scene, 160, 90);
    CHECK(widest_gap(on_driver_called("llvmpipe", studio).picture(scene, 160, 90), plain) <= 1);
}

TEST_CASE("carried uniforms keep their names, and take no more room than there is") {
    const Studio studio{true};
    for (const Variant& variant :
         {Variant{.directional_count = 8}, Variant{.spot_count = 32, .has_normal_map = true},
          Variant{.area_count = 1, .shadow_count = 1, .soft_shadow_count = 1}}) {
        const ProgramSource source = carrying_source(lit_surface, variant, 48);
        CAPTURE(source.vertex, source.fragment);
        std::size_t inputs = 0;
        const DeclaredSizes sizes = declared_sizes(source.fragment, GL_FRAGMENT_SHADER);
        for (const auto& input : sizes.inputs) inputs += input.second.components;
        CHECK(inputs > 20);
        CHECK(inputs <= 48);
        const Program carrying{studio.gl, source};
        const Program direct{studio.gl, pruned_source(lit_surface, variant)};
        for (const auto& uniform : direct.uniforms())
            CHECK(carrying.uniforms().contains(uniform.first));
    }
}

TEST_CASE("eight lights and a material leave the fragment stage no uniform to read") {
    const ProgramSource source = carrying_source(lit_surface, {.directional_count = 8}, 112);
    CHECK(declared_sizes(source.fragment, GL_FRAGMENT_SHADER).uniforms.empty());
}

TEST_CASE("materials share a program, and each looks as it does with its own") {
    Studio studio;
    const Scene together = ball_among_others();
    Scene alone = together;
    for (Object& object : alone.objects) object.material = together.objects[0].material;
    const Image own = studio.draw(alone);
    const Inspector inspector{studio.renderer};
    REQUIRE(inspector.workload().programs_compiled == 1);

    CHECK(widest_gap(studio.draw(together), own) <= 1);
    CHECK(inspector.workload().programs_compiled == 3);  // one for the maps, one for the mirror

    Renderer once{studio.context.loader};
    Inspector{once}.expect_one_picture();
    CHECK(widest_gap(once.picture(together, 64, 64), own) <= 1);
    CHECK(Inspector{once}.workload().programs_compiled == 1);
}

TEST_CASE("a height map is not lent a normal map, whose bump it would lose") {
    Scene scene = ball_among_others();
    scene.objects[0].material =
        wall(R"("height_map": "cottage/stone_height.png")").objects[0].material;
    scene.objects[1].material =
        wall(R"("height_map": "cottage/stone_height.png", "normal_map": "cottage/roof_normal.png")")
            .objects[0]
            .material;
    const Stage stage = make_stage(scene, viewpoint_of(scene, 1));
    const Variant own = variant_of(stage, stage.pieces[0]);
    REQUIRE(own.has_height_map);
    CHECK(SharedVariants{stage}.widened(own) == own);
}

}  // namespace phonglab
