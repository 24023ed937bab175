// The built-in shaders as text: their variants, their pruning, and the plain pairs.
#include <regex>

#include "phonglab/io/encoding.hpp"
#include "phonglab/io/text.hpp"
#include "phonglab/render/shader_source.hpp"
#include "phonglab/scene/objects.hpp"
#include "reference/proof_scenes.hpp"
#include "support/drawing.hpp"

namespace phonglab {
namespace {

const fs::path shaders = fs::path{SOURCE_FOLDER} / "shaders";

std::set<Variant> variants_in(const Scene& scene) {
    const Stage stage = make_stage(scene, viewpoint_of(scene, 1));
    std::set<Variant> variants;
    for (const Piece& piece : stage.pieces) variants.insert(variant_of(stage, piece));
    if (stage.ground) variants.insert(variant_of(stage, *stage.ground));
    return variants;
}

std::set<Variant> proven_variants() {
    std::set<Variant> variants;
    for (const ProofScene& proof : proof_scenes()) variants.merge(variants_in(proof.scene));
    return variants;
}

ProgramSource as_glsl_es(const ProgramSource& source) {
    const auto convert = [](const std::string& text) {
        return replaced(text, "#version 330 core",
                        "#version 300 es\nprecision highp float; precision highp int;\n"
                        "precision highp sampler2DArray; precision highp sampler2DArrayShadow;");
    };
    return {.vertex = convert(source.vertex), .fragment = convert(source.fragment)};
}

void check_both_dialects(const Gl& gl, const ProgramSource& source) {
    CAPTURE(source.vertex, source.fragment);
    CHECK(source.geometry.empty());
    CHECK_NOTHROW(Program{gl, source});
    CHECK_NOTHROW(Program{gl, as_glsl_es(source)});
}

std::vector<std::string> matches_of(const std::string& text, const char* pattern) {
    const std::regex expression{pattern};
    return {std::sregex_token_iterator{text.begin(), text.end(), expression, 1}, {}};
}

std::size_t uses_of(std::string_view name, const std::string& text) {
    return std::ranges::count(tokens_of(text), name, &Token::text);
}

Shader plain_pair(const Mode& mode) {
    const std::string stem = replaced(mode.key, "-", "_");
    return {.vertex = {read_text(shaders / "plain" / (stem + ".vert"))},
            .fragment = {read_text(shaders / "plain" / (stem + ".frag"))}};
}

}  // namespace

TEST_CASE("the proof scenes reach every constant of the variant head, each way") {
    std::map<std::string, std::set<int>> reached;
    for (const Variant& variant : proven_variants()) {
        for (const auto& [name, value] : constants_of(variant))
            reached[std::string{name}].insert(value);
    }
    const std::vector<std::string> names =
        matches_of(read_text(shaders / "head.glsl"), R"(const \w+ ([a-z_]+) =)");
    CHECK(names.size() == reached.size());
    for (const std::string& name : names) {
        CAPTURE(name);
        CHECK(reached[name].contains(0));
        CHECK(reached[name].size() >= 2);
    }
    CHECK(reached["interpolation"].size() == 3);
    CHECK(reached["reflection"].size() == 5);
    CHECK(reached["fog_mode"].size() == 4);
}

TEST_CASE("every built-in shader compiles as GLSL 330 and as GLSL ES 300") {
    Studio studio{true};
    // The driver must really hold the text to ES's rules, which convert no int to a float.
    const ProgramSource loose{
        .vertex = "#version 330 core\nvoid main() { gl_Position = vec4(1.0) * 2; }",
        .fragment = "#version 330 core\nvoid main() {}"};
    CHECK_NOTHROW(Program{studio.gl, loose});
    CHECK_THROWS_AS((Program{studio.gl, as_glsl_es(loose)}), CompileError);

    for (const auto& file : fs::directory_iterator{shaders / "passes"}) {
        const std::string name = utf8(file.path().filename());
        if (!name.ends_with(".frag")) continue;
        const bool on_screen =
            contains("sky.frag layer.frag outline.frag changes.frag array_texels.frag", name);
        const Entries entries{on_screen ? "screen.vert" : "surface.vert", name};
        check_both_dialects(studio.gl, whole_source(entries, {}));
        check_both_dialects(studio.gl, pruned_source(entries, {}));
    }
    for (const Mode& mode : modes) {
        const Shader pair = plain_pair(mode);
        check_both_dialects(studio.gl, {pair.vertex.source, "", pair.fragment.source});
    }
    for (const Variant& variant : proven_variants())
        check_both_dialects(studio.gl, pruned_source(lit_surface, variant));
}

TEST_CASE("pruned text has no dead branch, unused function or unused uniform") {
    Studio studio{true};
    for (const Variant& variant : proven_variants()) {
        const ProgramSource source = pruned_source(lit_surface, variant);
        // The driver, which drops what cannot reach the picture, must find every uniform in use.
        const Program program{studio.gl, source};
        std::set<std::string> active;
        for (const auto& [name, uniform] : program.uniforms())
            active.insert(name.substr(0, name.find('[')));
        for (const std::string& text : {source.vertex, source.fragment}) {
            CAPTURE(text);
            CHECK(matches_of(text, R"((#if|#include|#define|const bool))").empty());
            for (const auto& [name, value] : constants_of(variant))
                CHECK((uses_of(name, text) == 0 || (name.ends_with("_count") && value > 0) ||
                       name == "soft_shadow_count"));
            for (const std::string& function : matches_of(text, R"(\n\w+ (\w+)\()"))
                CHECK((function == "main" || uses_of(function, text) > 1));
            for (const std::string& list : matches_of(text, R"(\nuniform \w+ ([^;\[]+))")) {
                for (const std::string_view name : split(list, ',')) {
                    CAPTURE(name);
                    CHECK(active.contains(std::string{trimmed(name)}));
                }
            }
        }
    }
}

TEST_CASE("pruning keeps the comments on what is left, and no others") {
    const ProgramSource source = pruned_source(lit_surface, {.directional_count = 1});
    CHECK_THAT(source.fragment, ContainsSubstring("// Phong 1975") &&
                                    ContainsSubstring("// the way the light travels") &&
                                    ContainsSubstring("pixel = ke + T * terms.D + terms.S;"));
    CHECK_THAT(source.vertex, ContainsSubstring("transpose(inverse(mat3(model)))"));
    for (const char* word : {"Blinn", "shadow", "fog", "Gouraud", "spot", "texel"})
        CHECK_FALSE(contains(source.vertex + source.fragment, word));
}

// Here the driver's own removal of dead code is the reference for ours.
TEST_CASE("the pruned text draws what the whole text does") {
    Studio studio{true};
    const std::vector<ProofScene> proofs = proof_scenes();
    for (std::size_t i = 0; i < proofs.size(); i += 14) {
        CAPTURE(proofs[i].name);
        Scene scene = proofs[i].scene;
        Variant variant = *variants_in(scene).begin();
        variant.is_peeled = false;  // a scene's own shader is drawn in one layer
        const auto drawn_by = [&](const ProgramSource& source) {
            scene.shader = {.vertex = {source.vertex}, .fragment = {source.fragment}};
            return studio.draw(scene);
        };
        Agreement agreement{.steps = 1};
        agreement.add(drawn_by(whole_source(lit_surface, variant)),
                      drawn_by(pruned_source(lit_surface, variant)), scene.background);
        CHECK(studio.renderer.take_warnings().empty());
        CHECK(agreement.share() >= 0.999);
    }
}

TEST_CASE("a user's shader draws although nothing feeds its samplers of other kinds") {
    Studio studio;
    Scene scene = wall("");
    scene.shader.vertex = plain_pair(modes.back()).vertex;
    scene.shader.fragment.source = R"(#version 330 core
        uniform sampler2D diffuse_map; uniform samplerCube sky; out vec4 c;
        void main() { c = 0.4 * texture(diffuse_map, vec2(0)) + texture(sky, vec3(1)).r; })";
    CHECK(studio.centre(scene).r == Approx(0.4).margin(one_step));
}

TEST_CASE("each plain pair stands alone, and draws what the renderer does") {
    Studio studio;
    Scene scene = scene_from(R"("lights": [{"direction": [-1, -2, -2], "color": [1, 0.9, 0.7]}],
        "objects": [{"model": "torus", "tessellation": 12, "rotate": [50, 0, 20], "scale": [-1, 1.6, 0.7],
        "material": {"texture": "cottage/wood.png", "color": [1, 0.8, 0.9], "ks": 0.6, "shininess": 9}}])");
    for (const Mode& mode : modes) {
        CAPTURE(mode.key);
        mode.apply(scene.shading);
        scene.shader = {};
        const Image built_in = studio.draw(scene, 128);
        scene.shader = plain_pair(mode);
        Agreement agreement{.steps = 1};
        agreement.add(studio.draw(scene, 128), built_in, scene.background);
        CHECK(studio.renderer.take_warnings().empty());
        CHECK(agreement.drawn > 2000);
        CHECK(agreement.share() >= 0.995);
        for (const std::string& text : {scene.shader.vertex.source, scene.shader.fragment.source}) {
            CHECK(std::ranges::count(text, '#') == 1);
            CHECK(std::ranges::count(text, '\n') <= 40);
        }
    }
}

TEST_CASE("a flat face has its own normal and mean colour, also where its centroid is not needed") {
    // The vertex normals lean far from the face's, which is +Z.
    const Mesh triangle{.positions = {{-2, -1, 0}, {2, -1, 0}, {0, 2, 0}},
                        .normals = {{0.8, 0, 0.6}, {0.8, 0, 0.6}, {0.8, 0, 0.6}},
                        .colors = {{0.9, 0, 0}, {0, 0.6, 0}, {0, 0, 0.3}},
                        .indices = {0, 1, 2}};
    Scene scene = wall(R"("ka": 0, "kd": 1)", R"("lights": [{"direction": [0, 0, -1]}],
        "shading": {"interpolation": "face", "model": "lambert"})");
    scene.objects[0].model = make_model(triangle);
    scene.objects[0].rotate = Vec3{0};
    Studio studio;
    CHECK(gap(color_at(studio.draw(scene), 20, 20), {0.3, 0.2, 0.1}) < one_step);
    scene.objects[0].material["unlit"] = true;
    CHECK(gap(color_at(studio.draw(scene), 20, 20), {0.3, 0.2, 0.1}) < one_step);
    scene.view.show = Show::normals;
    CHECK(gap(studio.centre(scene), {0.5, 0.5, 1}) < one_step);
}

TEST_CASE("a user's geometry shader runs") {
    Scene scene = wall("");
    scene.shader = {
        .vertex = {read_text(shaders / "plain/phong.vert")},
        .geometry =
            {"#version 330 core\nlayout(triangles) in; layout(triangle_strip, max_vertices = 3) "
             "out;\n"
             "out vec3 paint; void main() { for (int i = 0; i < 3; ++i) {\n"
             "paint = vec3(0, 1, 0); gl_Position = gl_in[i].gl_Position; EmitVertex(); } }"},
        .fragment = {
            "#version 330 core\nin vec3 paint; out vec4 c; void main() { c = vec4(paint, 1); }"}};
    CHECK(Studio{}.centre(scene) == Color{0, 1, 0});
}

}  // namespace phonglab
