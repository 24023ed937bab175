#include "lab/check/check.hpp"

#include "phonglab/io/encoding.hpp"
#include "phonglab/io/text.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

namespace phonglab {
namespace {

using Edits = std::vector<std::pair<std::string, std::string>>;
using Ids = std::multiset<std::string>;

const std::map<std::string, Edits> mistakes{
    {"normal-space", {{"transpose(inverse(mat3(model))) * ", ""}}},
    {"normal-matrix", {{"transpose(inverse(mat3(model)))", "mat3(model)"}}},
    {"normalize", {{"normalize(normal)", "normal"}}},
    {"reflect-sign", {{"reflect(-L", "reflect(L"}}},
    {"view-vector", {{"normalize(eye - position)", "eye - position"}}},
    {"negative-diffuse", {{"max(dot(N, L), 0.0)", "dot(N, L)"}}},
    {"specular-behind", {{"NdotL > 0.0", "true"}}},
    {"specular-tinted", {{"ks * light_color", "Cd * ks * light_color"}}},
    {"ambient-untinted", {{"ambient * Cd", "ambient"}}},
    {"blinn", {{"dot(V, R)", "dot(N, normalize(L + V))"}}},
    {"differs", {{"light_color * NdotL", "light_color * NdotL * NdotL"}}}};

// Other ways to write the right shader.
const std::vector<Edits> styles{
    {},
    {{"-normalize(light_direction)", "normalize(light_direction)"},
     {"light_direction", "u_LightDir"},
     {"330 core", "460"},
     {"texture(", "texture2D("},
     {"uniform mat4 model, view, projection;",
      "layout(std140, row_major, binding = 0) uniform Camera { mat4 projection, view, model; };"}},
    {{"-normalize(light_direction)", "normalize(light_direction - position)"},
     {"light_direction", "lightPos"},
     {"eye", "cameraPos"},
     {"uniform vec3 color, kd, ks;",
      "struct M { float k_diffuse, k_specular; }; uniform M material;\n#define kd "
      "material.k_diffuse\n#define ks material.k_specular"},
     {"color * texture", "texture"}},
    {{"uniform vec3 color, kd, ks;", "uniform vec3 color; const float kd = 0.7, ks = 0.4;"},
     {"uniform float shininess;", "const float shininess = 24.0;"}}};

CheckReport checked_with(const std::vector<Edits>& all,
                         const std::map<std::string, std::string>& bindings = {}) {
    glsl::Sources shader{.vertex = {"my.vert", read_text(assets / "shaders/course.vert")},
                         .fragment = {"my.frag", read_text(assets / "shaders/course.frag")}};
    for (const Edits& edits : all) {
        for (const auto& [from, to] : edits) {
            REQUIRE(contains(shader.vertex.text + shader.fragment.text, from));
            for (std::string* source : {&shader.vertex.text, &shader.fragment.text})
                *source = replaced(*source, from, to);
        }
    }
    return check_shader(shader, {bindings});
}

Ids ids_of(const CheckReport& report) {
    Ids ids;
    for (const Finding& finding : report.findings) ids.insert(finding.id);
    return ids;
}

}  // namespace

TEST_CASE("a right shader gives no finding, and one mistake gives one") {
    for (std::size_t style = 0; style < styles.size(); ++style) {
        CAPTURE(style);
        CHECK(ids_of(checked_with({styles[style]})).empty());
        for (const auto& [id, edits] : mistakes) {
            const CheckReport report = checked_with({edits, styles[style]});
            CHECK(ids_of(report) == Ids{id});
            CHECK(report.passed() == (id == "blinn"));
        }
    }
}

TEST_CASE("several mistakes are all named") {
    for (const Ids& ids :
         {Ids{"normal-matrix", "specular-behind", "ambient-untinted"},
          Ids{"normalize", "blinn", "specular-tinted"},
          Ids{"normal-space", "reflect-sign", "negative-diffuse", "view-vector"}}) {
        std::vector<Edits> all;
        for (const std::string& id : ids) all.push_back(mistakes.at(id));
        CHECK(ids_of(checked_with(all)) == ids);
    }
}

TEST_CASE("a missing highlight is not blamed on mistakes that would hide one") {
    CHECK(ids_of(checked_with({{{" + specular, 1.0", ", 1.0"}}})) == Ids{"no-specular"});
}

TEST_CASE("reversing both r and v cancels out") {
    CHECK(
        ids_of(checked_with({mistakes.at("reflect-sign"), {{"eye - position", "position - eye"}}}))
            .empty());
}

TEST_CASE("inputs with meaningless names are told by behaviour") {
    CHECK(ids_of(checked_with({{{"eye", "foo"}, {"shininess", "bar"}, {"projection", "baz"}}}))
              .empty());
}

TEST_CASE("a shader that does not compile is reported with its line") {
    const CheckReport report = checked_with({{{"vec3 N =", "vec3 N = oops +"}}});
    CHECK(ids_of(report) == Ids{"compile"});
    CHECK(report.findings[0].file == "my.frag");
    CHECK(report.findings[0].line == 15);
}

TEST_CASE("check passes the plain per-fragment shaders") {
    for (const std::string stem : {"phong", "blinn_phong"}) {
        const fs::path file = fs::path{SOURCE_FOLDER} / "shaders/plain" / stem;
        CHECK(check_shader({glsl::read_source(file.string() + ".vert"),
                            glsl::read_source(file.string() + ".frag")})
                  .passed());
    }
}

}  // namespace phonglab
