#include "lab/roles/roles.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include "lab/roles/rig.hpp"
#include "support/edited_pair.hpp"
#include "support/files.hpp"

namespace phonglab {
namespace {

using roles::Lamp;

struct BoundPair {
    explicit BoundPair(const PairEdits& edits, const roles::Choices& choices = {})
        : program{glsl::compile(edited_pair(edits))},
          inputs{roles::bind_inputs(program, choices)} {}

    [[nodiscard]] std::string role(std::string_view name) const {
        for (const roles::BoundInput& input : inputs) {
            if (program.variables.at(input.variable).name == name) return text_of(input.binding);
        }
        return "none";
    }

    [[nodiscard]] Color color_in(roles::Situation situation) const {
        std::vector<roles::Binding> bindings(program.variables.size());
        for (const roles::BoundInput& input : inputs) bindings.at(input.variable) = input.binding;
        situation.lamps = roles::seated(inputs, situation.lamps);
        roles::Rig rig{program};
        rig.set(bindings, situation);
        return rig.shade(roles::patch_at(situation.corner)).value();
    }

    glsl::Program program;
    std::vector<roles::BoundInput> inputs;
};

roles::Situation lit_situation(const std::vector<Lamp>& lamps) {
    const Vec3 eye{1, 2, 4};
    return {
        .model = glm::scale(glm::rotate(glm::translate(Mat4{1}, {0.2, 0, -0.3}), 0.4, {0, 1, 0}),
                            {1.4, 0.7, 1}),
        .view = glm::lookAt(eye, Vec3{0}, {0, 1, 0}),
        .projection = glm::perspective(0.8, 1.0, 0.1, 20.0),
        .eye = eye,
        .ambient = {0.1, 0.2, 0.3},
        .lamps = lamps,
        .finish = {.color = {0.9, 0.5, 0.3},
                   .ka = Color{0.6},
                   .kd = Color{0.7},
                   .ks = Color{0.4},
                   .shininess = 5},
        .corner = {.position = {0.1, 0.3, 0.2}, .normal = glm::normalize(Vec3{0, 0.3, 1})}};
}

// The equation of docs/equation.md, for lamps that are in front and whose cones are open.
Color by_the_equation(const roles::Situation& s) {
    const Vec3 p = s.model * glm::dvec4{s.corner.position, 1};
    const Vec3 n = glm::normalize(glm::transpose(glm::inverse(Mat3{s.model})) * s.corner.normal);
    Color sum = s.finish.color * s.finish.ka * s.ambient;
    for (const Lamp& lamp : s.lamps) {
        const Vec3 l = glm::normalize(lamp.kind == Lamp::Kind::directional ? -lamp.direction
                                                                           : lamp.position - p);
        const double d = glm::distance(lamp.position, p);
        const double peak = std::max(glm::dot(glm::reflect(-l, n), glm::normalize(s.eye - p)), 0.0);
        sum += (s.finish.color * s.finish.kd * lamp.diffuse * glm::dot(n, l) +
                s.finish.ks * lamp.specular * std::pow(peak, s.finish.shininess)) /
               glm::dot(lamp.attenuation, {1, d, d * d});
    }
    return sum;
}

const Lamp test_bulb{
    .position = {1, 3, 3}, .diffuse = {0.9, 0.8, 0.7}, .specular = {0.9, 0.8, 0.7}};
const Lamp test_sun{.kind = Lamp::Kind::directional,
                    .direction = {-0.2, -0.6, -1},
                    .diffuse = Color{0.5},
                    .specular = Color{0.5}};

// Lights in a counted array, each with a kind and a falloff, and no name that tells anything.
const PairEdits counted_lights{
    {"FRAGMENT", "struct S { int a; vec3 b, c, d; }; uniform S e[4]; uniform int f;"},
    {"    vec3 L = normalize(light_position - P);",
     "vec3 sum = ambient * color; for (int i = 0; i < f; ++i) { float d = distance(e[i].b, P);"
     "vec3 L = e[i].a == 7 ? normalize(e[i].b) : normalize(e[i].b - P);"
     "vec3 light_color = e[i].c / (e[i].a == 7 ? 1.0 : e[i].d.x + d * (e[i].d.y + d * e[i].d.z));"},
    {"    vec3 sum = ambient * color;\n", ""},
    {"END", "}"}};

}  // namespace

TEST_CASE("bound by their roles, shaders of any convention give the equation's colour") {
    const auto expect_equation = [](const PairEdits& edits, const std::vector<Lamp>& lamps) {
        INFO(edited_pair(edits).fragment.text);
        CHECK(gap(BoundPair{edits}.color_in(lit_situation(lamps)),
                  by_the_equation(lit_situation(lamps))) < 1e-5);
    };
    expect_equation({}, {test_bulb});
    expect_equation({{"light_position - P", "light_position"}}, {test_sun});
    expect_equation({{"light_position - P", "-light_position"}}, {test_sun});
    expect_equation({{"P = vec3(model", "P = vec3(view * model"},
                     {"projection * view *", "projection *"},
                     {"transpose(inverse(mat3(model)))", "q"},
                     {"VERTEX", "uniform mat3 q;"},
                     {"eye - P", "-P"}},
                    {test_bulb});
    expect_equation({{"model * vec4(position, 1.0)", "vec4(position, 1.0) * model"},
                     {"transpose(inverse", "(inverse"}},
                    {test_bulb});
    expect_equation(
        {{"ambient * color", "ambient_product"},
         {"kd * color * light_color", "diffuse_product"},
         {"ks * light_color", "specular_product"},
         {"FRAGMENT", "uniform vec3 ambient_product, diffuse_product, specular_product;"}},
        {test_bulb});
    expect_equation(
        {{"kd * color", "kd * (color / 255.0)"}, {"ambient * color", "ambient * (color / 255.0)"}},
        {test_bulb});
    expect_equation({{"light_position", "q1"},
                     {"light_color", "q2"},
                     {"color", "q3"},
                     {"eye", "q4"},
                     {"ambient", "q5"},
                     {"kd", "q6"},
                     {"ks", "q7"},
                     {"shininess", "q8"},
                     {"model", "q9"},
                     {"view", "q10"},
                     {"projection", "q11"}},
                    {test_bulb});
    Lamp fading = test_bulb;
    fading.attenuation = {0.8, 0.1, 0.02};
    expect_equation(counted_lights, {test_sun, fading, test_bulb});
}

TEST_CASE("no binding makes up for a mistake") {
    const roles::Situation situation = lit_situation({test_bulb});
    for (const PairEdits& edits : {PairEdits{{"transpose(inverse(mat3(model)))", "mat3(model)"}},
                                   {{"transpose(inverse(mat3(model))) * ", ""}},
                                   {{"eye - P", "P - eye"}},
                                   {{"eye - P", "-P"}},
                                   {{"ambient * color", "ambient"}},
                                   {{"ks * light_color", "ks * color * light_color"}}}) {
        INFO(edits[0].second);
        CHECK(gap(BoundPair{edits}.color_in(situation), by_the_equation(situation)) > 0.005);
    }
}

TEST_CASE("counts, kinds, cones and switches get their roles") {
    const BoundPair counted{counted_lights};
    CHECK(counted.role("f") == "light_count:4");
    CHECK(counted.role("e[2].a") == "light_kind@2:7/1/1");
    const BoundPair spot{
        {{"FRAGMENT", "uniform vec3 a; uniform float b; uniform bool t; uniform sampler2D m;"},
         {"float s =", "if (dot(L, a) < cos(radians(b))) c = 0.0; float s ="},
         {"    vec3 N =", "vec3 color = t ? texture(m, P.xy).rgb : color; vec3 N ="}}};
    CHECK(spot.role("a") == "spot_direction:world:reversed");
    CHECK(spot.role("b") == "spot_cutoff:degrees");
    CHECK(spot.role("t") == "textured:0/1");
    CHECK(spot.role("color") == "diffuse_color");
}

TEST_CASE("an unlit shader gets its matrices and its colour") {
    const BoundPair unlit{{{"END", "sum = color;"}}};
    CHECK(unlit.role("view") == "view");
    CHECK(unlit.role("model") == "model");
    CHECK(gap(unlit.color_in(lit_situation({})), Color{0.9, 0.5, 0.3} * 0.7) < 1e-6);
}

TEST_CASE("the user's choice wins, and takes its space from the input's use") {
    const BoundPair chosen{{}, {{"eye", "light_position"}, {"kd", "0.25"}, {"nowhere", "1"}}};
    CHECK(chosen.role("eye") == "light_position:world");
    CHECK(chosen.role("kd") == "0.25");
}

TEST_CASE("a binding's text is read back as the same binding") {
    for (const std::string text :
         {"keep", "1,0.5,0", "model:transposed", "light_direction@1:view:reversed",
          "kd*diffuse_color", "light_kind:0/1/2", "ks,shininess", "spot_cutoff@2:degrees",
          "light_position:world,1000"})
        CHECK(text_of(roles::binding_from(text)) == text);
    CHECK(text_of(roles::binding_from("inverse_view")) == "view:inverse");
    CHECK(text_of(roles::binding_from("cameraPos")) == "eye");
    CHECK(text_of(roles::binding_from("vec3(1, 2, 3)")) == "1,2,3");
    for (const std::string text : {"", "banana", "eye:sideways", "light_color@-1", "1,,2"})
        CHECK_THROWS_AS(roles::binding_from(text), Error);
}

}  // namespace phonglab
