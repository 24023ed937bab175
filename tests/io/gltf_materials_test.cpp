#include "io/gltf_files.hpp"
#include "support/drawing.hpp"

namespace phonglab {
namespace {

const std::string core_of_first = "/materials/0/pbrMetallicRoughness";
const Color blue_backdrop{0, 0, 1};

// The square fills the picture.
Scene head_on(const GltfFile& file) {
    Scene scene = load_scene("plane");
    scene.objects = {{.model = file.load()}};
    scene.camera = Camera{.eye = {0, 0, 1}, .fov_y = 90};
    scene.background = blue_backdrop;
    return scene;
}

GltfFile unlit_square() {
    return GltfFile{}.set_json("/materials/0/extensions/KHR_materials_unlit", "{}");
}

// Four by four texels, whose red is 60 times their column and whose green is 60 times their row.
int numbered_texture(GltfFile& file) {
    std::vector<std::uint8_t> texels;
    for (int i = 0; i < 16; ++i) {
        texels.insert(texels.end(), {static_cast<std::uint8_t>(i % 4 * 60),
                                     static_cast<std::uint8_t>(i / 4 * 60), 0, 255});
    }
    return file.texture(4, texels);
}

double wrapped_as_in_gltf(double t, int mode) {
    if (mode == 33071) return std::clamp(t, 0.0, 0.999);
    return mode == 33648 ? 1 - std::abs(t - 2 * std::floor(t / 2) - 1) : t - std::floor(t);
}

}  // namespace

TEST_CASE("glTF's vertex colours blend in linear light") {
    GltfFile file = unlit_square();
    file.attribute("COLOR_0", file.floats("VEC3", {0, 0, 0, 1, 1, 1, 1, 1, 1, 0, 0, 0}));
    Scene scene = head_on(file);
    scene.shading.color_space = GENERATE(ColorSpace::direct, ColorSpace::srgb);
    CHECK(Studio{}.centre(scene).g == Approx(0.7354).margin(one_step));  // half, in sRGB
}

TEST_CASE("in glTF one colour looks the same as a factor, a texture or a vertex colour") {
    const std::vector<float> linear{0.5776F, 0.1274F, 0.0319F, 1};  // 200, 100 and 50 in sRGB
    Studio studio;
    for (const bool unlit : {true, false}) {
        GltfFile factor = unlit ? unlit_square() : GltfFile{};
        factor.set(core_of_first + "/roughnessFactor", 0.7);
        GltfFile texture = factor;
        GltfFile vertex = factor;
        factor.set(core_of_first + "/baseColorFactor", linear);
        texture.set(core_of_first + "/baseColorTexture/index",
                    texture.texture(1, {200, 100, 50, 255}));
        std::vector<float> corners;
        for (int i = 0; i < 4; ++i) corners.insert(corners.end(), linear.begin(), linear.end());
        vertex.attribute("COLOR_0", vertex.floats("VEC4", corners));
        for (const ColorSpace space : {ColorSpace::direct, ColorSpace::srgb}) {
            const auto seen = [&](const GltfFile& file) {
                Scene scene = head_on(file);
                scene.shading.color_space = space;
                return studio.centre(scene);
            };
            CAPTURE(unlit, space);
            const Color expected = unlit ? Color{200, 100, 50} / 255.0 : seen(texture);
            CHECK(gap(seen(texture), expected) < one_step);
            CHECK(gap(seen(factor), expected) < one_step);
            CHECK(gap(seen(vertex), expected) < one_step);
        }
    }
}

TEST_CASE("a glTF texture lies where its transform, sampler and set of UVs put it") {
    Studio studio;
    for (const auto& [wrap_s, wrap_t] : {std::pair{10497, 33648}, {33648, 33071}, {33071, 10497}}) {
        GltfFile file = unlit_square();
        file.attribute("TEXCOORD_2", 2)
            .attribute("TEXCOORD_0", file.floats("VEC2", std::vector<float>(8, 0)))
            .set(core_of_first + "/baseColorTexture/index", numbered_texture(file))
            .set_json(
                core_of_first + "/baseColorTexture/extensions/KHR_texture_transform",
                R"({"offset": [-0.6, 0.3], "rotation": 0.5, "scale": [2.5, 1.5], "texCoord": 2})")
            .set("/textures/0/sampler", 0)
            .set("/samplers/0", {{"magFilter", 9728}, {"wrapS", wrap_s}, {"wrapT", wrap_t}});
        const Image image = studio.draw(head_on(file), 32);
        int right = 0;
        for (int i = 0; i < 32 * 32; ++i) {
            const Vec2 scaled = (Vec2{i % 32, i / 32} + 0.5) / 32.0 * Vec2{2.5, 1.5};
            const double u = std::cos(0.5) * scaled.x + std::sin(0.5) * scaled.y - 0.6;
            const double v = -std::sin(0.5) * scaled.x + std::cos(0.5) * scaled.y + 0.3;
            const Color texel = glm::floor(
                4.0 * Color{wrapped_as_in_gltf(u, wrap_s), wrapped_as_in_gltf(v, wrap_t), 0});
            right +=
                gap(color_at(image, i % 32, 31 - i / 32), texel * 60.0 / 255.0) < one_step ? 1 : 0;
        }
        CHECK(right > 1010);
    }
}

TEST_CASE("a glTF material reads two sets of UVs, and says so of a third") {
    GltfFile file;
    const int texture = numbered_texture(file);
    file.attribute("TEXCOORD_1", file.floats("VEC2", {.6F, .9F, .6F, .9F, .6F, .9F, .6F, .9F}))
        .set("/materials/0", {{"emissiveFactor", {1, 1, 1}},
                              {"emissiveTexture", {{"index", texture}, {"texCoord", 1}}}})
        .set(core_of_first + "/baseColorTexture/index", texture)
        .set("/textures/0/sampler", 0)
        .set("/samplers/0/magFilter", 9728);
    Scene scene = head_on(file);
    scene.lights.clear();
    scene.ambient = Color{0};
    CHECK(gap(Studio{}.centre(scene), Color{120, 180, 0} / 255.0) < one_step);
    file.set("/materials/0/normalTexture", {{"index", texture}, {"texCoord", 2}});
    CHECK_THAT(warnings_of(*file.load()), ContainsSubstring("third set of UVs"));
    const auto lacking = file.remove(first_primitive + "/attributes/TEXCOORD_1").load();
    CHECK(lacking->mesh.second_uvs == lacking->mesh.uvs);
    CHECK_THAT(warnings_of(*lacking), ContainsSubstring("TEXCOORD_1"));
}

TEST_CASE("a glTF's alpha is its factor's times its texture's times its vertices'") {
    GltfFile file = unlit_square();
    file.set(core_of_first + "/baseColorFactor", {1, 0, 0, 0.5})
        .set(core_of_first + "/baseColorTexture/index", file.texture(1, {255, 255, 255, 204}))
        .attribute("COLOR_0",
                   file.accessor(bytes_of_values(std::vector<std::uint32_t>(4, 0x99FFFFFF)), 5121,
                                 "VEC4", 4, true));
    const double alpha = 0.5 * 0.8 * 0.6;
    Studio studio;
    const auto red_share = [&](const char* mode, double cutoff) {
        file.set("/materials/0/alphaMode", mode).set("/materials/0/alphaCutoff", cutoff);
        return studio.centre(head_on(file)).r;
    };
    CHECK(red_share("OPAQUE", 0.9) == 1);
    CHECK(std::abs(red_share("BLEND", 0.9) - alpha) < one_step);
    CHECK(red_share("MASK", 0) == 1);
    CHECK(red_share("MASK", alpha - 0.01) == 1);
    CHECK(red_share("MASK", alpha + 0.01) == 0);
    CHECK(red_share("MASK", 0.6) == 0);

    file.set("/nodes/0/rotation", {1, 0, 0, 0});
    CHECK(red_share("OPAQUE", 0) == 0);
    file.set("/materials/0/doubleSided", true);
    CHECK(red_share("OPAQUE", 0) == 1);
}

TEST_CASE("roughness and metalness in a glTF texture count as they do in factors") {
    const auto plain = [](double roughness, double metalness) {
        return GltfFile{}.set(core_of_first, {{"baseColorFactor", {1, 0.5, 0.1, 1}},
                                              {"roughnessFactor", roughness},
                                              {"metallicFactor", metalness}});
    };
    const Material metal = plain(0.2, 1).load()->materials[0];
    const Material plastic = plain(0.6, 0).load()->materials[0];
    CHECK(metal.ks.r > 2 * metal.ks.b);
    CHECK(plastic.ks.r == plastic.ks.b);

    GltfFile even = plain(0.5, 1);
    even.set(core_of_first + "/metallicRoughnessTexture/index",
             even.texture(1, {0, 102, 255, 255}));
    const Material from_even = even.load()->materials[0];
    CHECK(gap(from_even.ks, metal.ks) < 1e-6);
    CHECK(from_even.shininess == metal.shininess);
    CHECK_FALSE(from_even.specular_map.image);

    GltfFile halves = plain(1, 1);
    halves.set(core_of_first + "/metallicRoughnessTexture/index",
               halves.texture(2, {0, 51, 255, 255, 0, 153, 0, 255}));
    const Material mixed = halves.load()->materials[0];
    REQUIRE(mixed.specular_map.image);
    CHECK(gap(mixed.ks * color_at(*mixed.specular_map.image, 0, 0), metal.ks) < one_step);
    CHECK(gap(mixed.ks * color_at(*mixed.specular_map.image, 1, 0), plastic.ks) < one_step);
    CHECK(mixed.roughness == Approx(0.4));
    CHECK(mixed.metalness == Approx(0.5));
}

TEST_CASE("glTF's material extensions come to the Phong material that they stand for") {
    const auto with = [](const std::string& name, std::string_view members) {
        return GltfFile{}
            .set(core_of_first, {{"roughnessFactor", 0.3}, {"metallicFactor", 0}})
            .set("/materials/0/emissiveFactor", {0.1, 0, 0})
            .set_json("/materials/0/extensions/KHR_materials_" + name, members)
            .load()
            ->materials[0];
    };
    const Material plastic = with("specular", "{}");
    const Material glossy = with("pbrSpecularGlossiness", R"({"diffuseFactor": [0, 1, 0, 1],
        "specularFactor": [0.04, 0.04, 0.04], "glossinessFactor": 0.7})");
    CHECK(glossy.kd == Color{0, 1, 0});
    CHECK(gap(glossy.ks, plastic.ks) < 0.01);
    CHECK(glossy.shininess == plastic.shininess);
    CHECK(with("specular", R"({"specularFactor": 0})").ks == Color{0});
    CHECK(with("ior", R"({"ior": 2.4})").ks.r > plastic.ks.r);
    CHECK(with("emissive_strength", R"({"emissiveStrength": 10})").ke == Color{1, 0, 0});
    CHECK(with("unlit", "{}").ke == Color{0});
    CHECK(with("transmission", R"({"transmissionFactor": 1})").opacity < 0.3);
}

TEST_CASE("what lies behind glTF's glass shows, where its texture lets it") {
    GltfFile file;
    file.set(core_of_first, {{"roughnessFactor", 0}, {"metallicFactor", 0}})
        .set("/materials/0/extensions/KHR_materials_transmission",
             {{"transmissionFactor", 1},
              {"transmissionTexture",
               {{"index", file.texture(2, {0, 0, 0, 255, 255, 0, 0, 255})}}}});
    Scene scene = head_on(file);
    scene.lights.clear();
    scene.ambient = Color{0};
    const Image image = Studio{}.draw(scene, 30);
    CHECK(color_at(image, 7, 15).b < 0.02);
    CHECK(color_at(image, 22, 15).b > 0.8);
}

TEST_CASE("glTF materials have names that differ, in the order of their nodes") {
    GltfFile file;
    file.set_json("/materials", R"([{"name": "a"}, {"name": "a", "doubleSided": true}, {}])")
        .set_json("/nodes",
                  R"([{"mesh": 0, "children": [1, 2, 3]}, {"mesh": 1}, {"mesh": 2}, {"mesh": 3}])");
    for (int i = 1; i < 4; ++i) {
        file.set(fmt::format("/meshes/{}", i), file.json["meshes"][0])
            .set(fmt::format("/meshes/{}/primitives/0/material", i), i);
    }
    file.remove("/meshes/3/primitives/0/material");
    const auto names = [&](bool node_transforms) {
        const auto model = file.load({.node_transforms = node_transforms});
        std::string all;
        for (const Material& material : model->materials)
            all += material.name + (material.single_sided ? "; " : ", both sides; ");
        return all;
    };
    CHECK(names(true) == "a; a (2), both sides; default; default (2); ");
    CHECK(names(false) == "a, both sides; default; default (2); a (2); ");
}

TEST_CASE("all that is left out of a glTF is one warning, and what changes nothing is none") {
    GltfFile file;
    file.set_json("/extensionsUsed", R"(["KHR_materials_variants", "KHR_materials_sheen"])")
        .set_json("/materials/0/extensions",
                  R"({"KHR_materials_clearcoat": {"clearcoatFactor": 0}})")
        .set_json("/materials/1/extensions/KHR_materials_sheen",
                  R"({"sheenColorFactor": [1, 1, 1]})")
        .set_json("/animations",
                  R"([{"channels": [{"sampler": 0, "target": {"path": "pointer"}}]}])");
    CHECK(file.load()->warnings.empty());

    file.set("/materials/0/extensions/KHR_materials_clearcoat/clearcoatFactor", 1)
        .set("/materials/0/occlusionTexture/index", numbered_texture(file))
        .set_json("/extensionsUsed", R"(["ACME_fur", "KHR_lights_punctual"])")
        .set_json("/extensionsRequired", R"(["KHR_lights_punctual"])")
        .set_json("/meshes/0/primitives/1", R"({"attributes": {"POSITION": 0}, "mode": 3})");
    const auto model = file.load();
    REQUIRE(model->warnings.size() == 1);
    for (const char* part : {"KHR_materials_clearcoat", "occlusion", "ACME_fur", "lights", "lines"})
        CHECK_THAT(model->warnings[0], ContainsSubstring(part));
}

}  // namespace phonglab
