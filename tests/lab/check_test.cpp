#include <nlohmann/json.hpp>

#include <fmt/ranges.h>

#include "lab/check/submissions.hpp"
#include "support/edited_pair.hpp"
#include "support/files.hpp"

namespace phonglab {
namespace {

std::string mistakes_in(const CheckReport& report) {
    return ids_of(report, Finding::Severity::mistake);
}

glsl::Sources pair_on_disk(const fs::path& stem) {
    return {glsl::read_source(stem.string() + ".vert"), glsl::read_source(stem.string() + ".frag")};
}

// The greatest channel in the third of a report's picture that shows the difference, below its
// label.
double greatest_difference(const Image& picture) {
    double greatest = 0;
    for (int y = 0; y < picture.height * 4 / 5; ++y) {
        for (int x = picture.width * 2 / 3; x < picture.width; ++x)
            greatest = std::max(greatest, gap(color_at(picture, x, y), Color{0}));
    }
    return greatest;
}

}  // namespace

TEST_CASE("the sample shaders give their expected results") {
    const fs::path folder = samples / "shaders";
    if (absent(folder)) return;
    const auto cases = nlohmann::json::parse(read_file(folder / "expected.json", 1U << 20U));
    REQUIRE(cases.size() >= 18);
    for (const auto& entry : cases.items()) {
        const nlohmann::json& expected = entry.value();
        const fs::path stem = folder / entry.key() / "phong";
        const fs::path both = stem.string() + ".glsl";
        const CheckReport report = check_shader(
            is_file(both) ? glsl::Sources{glsl::read_source(both)} : pair_on_disk(stem));
        const auto listed = [&](const char* key) {
            return fmt::format("{}",
                               fmt::join(expected.value(key, std::vector<std::string>{}), " "));
        };
        INFO(entry.key());
        REQUIRE(mistakes_in(report) == listed("mistakes"));
        CHECK(ids_of(report, Finding::Severity::remark) == listed("remarks"));
        if (expected.contains("line"))
            CHECK(report.findings[0].line == expected["line"].get<int>());
        if (expected.contains("says"))
            CHECK_THAT(report.findings[0].message,
                       ContainsSubstring(expected["says"].get<std::string>()));
    }
}

TEST_CASE("check passes our own per-fragment shaders, and fails Gouraud's for that alone") {
    const fs::path plain = fs::path{SOURCE_FOLDER} / "shaders/plain";
    for (const fs::path& stem :
         {plain / "phong", plain / "blinn_phong", plain / "flat", assets / "shaders/course"}) {
        INFO(stem);
        CHECK(check_shader(pair_on_disk(stem)).passed());
    }
    CHECK(mistakes_in(check_shader(pair_on_disk(plain / "gouraud"))) == "gouraud");
}

TEST_CASE("a finding has its line, the numbers of a case, and a repair in the user's names") {
    const CheckReport report =
        check_shader(edited_pair({{"transpose(inverse(mat3(model)))", "mat3(model)"},
                                  {"model", "uWorld"},
                                  {"* normal", "* aN"},
                                  {"vec3 normal", "vec3 aN"}}));
    REQUIRE(report.findings.size() == 1);
    CHECK(where(report.findings[0]) == "my.vert:7");
    CHECK_THAT(report.findings[0].message, ContainsSubstring("yours is ("));
    CHECK_THAT(report.findings[0].message,
               ContainsSubstring("transpose(inverse(mat3(uWorld))) * aN"));
}

TEST_CASE("the numbers of a case differ from the expected ones") {
    const auto message = [](const PairEdits& edits) {
        return check_shader(edited_pair(edits)).findings.at(0).message;
    };
    // Without its blue tint, this highlight is white.
    const std::string tinted = message({{"ambient, color,", "ambient,"},
                                        {"vec3 N =", "vec3 color = vec3(0, 0, 1), N ="},
                                        {"ks * light_color * s", "color * s"}});
    CHECK_THAT(tinted, ContainsSubstring("the highlight is (0, 0, 0."));
    CHECK_THAT(tinted, !ContainsSubstring("where (0, 0,"));
    CHECK_THAT(message({{"c > 0.0", "true"}, {"0.0), shininess)", "0.0), 100000.0)"}}),
               ContainsSubstring("the highlight is a power of 0.9"));
}

TEST_CASE("reversing both r and v cancels out") {
    CHECK(check_shader(edited_pair({{"reflect(-L", "reflect(L"}, {"eye - P", "P - eye"}}))
              .findings.empty());
}

TEST_CASE("a missing highlight is not blamed on mistakes that would hide one") {
    CHECK(mistakes_in(check_shader(edited_pair({{"sum += ks * light_color * s;", ""}}))) ==
          "no-specular");
}

TEST_CASE("an allowed mistake is a remark, but what did not compile never passes") {
    const CheckReport allowed =
        check_shader(edited_pair({{"c > 0.0", "true"}}), {.allowed = {"specular-behind"}});
    CHECK(allowed.passed());
    CHECK(ids_of(allowed, Finding::Severity::remark) == "specular-behind");
    CHECK(check_shader(edited_pair({{"vec3 N =", "vec3 N = oops +"}}), {.allowed = {"compile"}})
              .verdict == Verdict::unsure);
    CHECK_THROWS_WITH(check_shader(edited_pair({}), {.allowed = {"typo"}}),
                      ContainsSubstring("specular-behind"));
}

TEST_CASE("check is unsure of an input that it cannot work out, until it is told") {
    const glsl::Sources pair = edited_pair(
        {{"FRAGMENT", "uniform vec2 key;"}, {"END", "if (key.x * key.y != 42.0) sum = color;"}});
    const CheckReport unsure = check_shader(pair);
    CHECK(unsure.verdict == Verdict::unsure);
    REQUIRE(unsure.findings.size() == 1);
    CHECK(where(unsure.findings[0]) == "my.frag:2");
    CHECK_THAT(unsure.findings[0].message, ContainsSubstring("--bind key="));
    CHECK(check_shader(pair, {.bindings = {{"key", "6,7"}}}).passed());
    CHECK_THROWS_WITH(check_shader(pair, {.bindings = {{"lock", "1"}}}), ContainsSubstring("lock"));
    CHECK_THROWS_WITH(check_shader(pair, {.bindings = {{"key", "6;7"}}}),
                      ContainsSubstring("--bind key"));
}

TEST_CASE("numbers that the user binds change no verdict") {
    const CheckOptions options{.bindings = {{"eye", "0,1,5"},
                                            {"light_position", "1,2,3"},
                                            {"color", "1,0.5,0.2"},
                                            {"shininess", "200"}}};
    CHECK(check_shader(edited_pair({}), options).passed());
    CHECK(mistakes_in(check_shader(edited_pair({{"ks * light_color", "ks * color * light_color"}}),
                                   options)) == "specular-tinted");
}

TEST_CASE("numbers that do not fit their input, and an empty stage, are refused by name") {
    CHECK_THROWS_WITH(check_shader(edited_pair({}), {.bindings = {{"ks", "1,2,3"}}}),
                      "--bind ks: 3 numbers do not fit a float");
    CHECK_THROWS_WITH(check_shader(edited_pair({}), {.bindings = {{"eye", "1,2"}}}),
                      "--bind eye: 2 numbers do not fit a vec3");
    CHECK_THROWS_WITH(check_shader({edited_pair({}).vertex, {"my.frag", ""}}),
                      ContainsSubstring("my.frag: it has no fragment stage"));
}

TEST_CASE("a shader that does not compile, or does not end, is reported with its line") {
    const CheckReport broken = check_shader(edited_pair({{"vec3 N =", "vec3 N = oops +"}}));
    REQUIRE(mistakes_in(broken) == "compile");
    CHECK(where(broken.findings[0]) == "my.frag:6");
    const CheckReport endless = check_shader(edited_pair({{"END", "while (c >= 0.0) sum += c;"}}));
    REQUIRE(mistakes_in(endless) == "loop");
    CHECK(where(endless.findings[0]) == "my.frag:14");
}

TEST_CASE("the picture shows a difference for a mistake, and none for a right shader") {
    CHECK(greatest_difference(
              check_shader(edited_pair({}), {.with_picture = true}).picture.value()) < 0.02);
    CHECK(
        greatest_difference(check_shader(edited_pair({{"c > 0.0", "true"}}), {.with_picture = true})
                                .picture.value()) > 0.3);
}

TEST_CASE("a class gets a row for each lit pair, and a bad one costs only its own") {
    const Scratch scratch;
    const auto hand_in = [&](const std::string& vertex, const std::string& fragment,
                             const PairEdits& edits) {
        scratch.write(vertex, edited_pair(edits).vertex.text);
        scratch.write(fragment, edited_pair(edits).fragment.text);
    };
    hand_in("a/shaders/vs_phong.glsl", "a/shaders/fs_phong.glsl", {});
    scratch.write("a/shaders/vs_sky.glsl", "in vec4 p; void main() { gl_Position = p; }");
    scratch.write("a/shaders/fs_sky.glsl", "out vec4 c; void main() { c = vec4(1); }");
    scratch.write("b/grey.vert", "in vec4 p, normal; void main() { gl_Position = p; }");
    scratch.write("b/grey.frag",
                  "uniform vec3 a; out vec4 c; void main() { c = vec4(dot(a, vec3(0.3))); }");
    scratch.write("a/__MACOSX/._phong.frag", "junk");
    hand_in("b/common.vert", "b/phong.frag", {{"reflect(-L", "reflect(L"}});
    scratch.write("b/another.vert", "in vec4 p; void main() { gl_Position = p; }");
    hand_in("c/x.vert", "c/x.frag", {{"END", "for (;;) sum += c;"}});
    scratch.write("secret.glsl", "// for the teacher");
    hand_in("d/x.vert", "d/x.frag", {{"FRAGMENT", "\n#include \"../secret.glsl\""}});
    scratch.write("e/report.txt", "I ran out of time");

    const ClassReport report = check_class(scratch.path, {});
    std::vector<std::string> rows;
    for (const Submission& row : report.submissions)
        rows.push_back(fmt::format("{} {} {} {}", row.name, row.vertex, name_of(row.report.verdict),
                                   mistakes_in(row.report)));
    CHECK(rows == std::vector<std::string>{
                      "a a/shaders/vs_phong.glsl pass ", "b b/common.vert fail reflect-sign",
                      "c c/x.vert fail loop", "d d/x.vert fail compile", "e  unsure "});
    CHECK(report.skipped == std::vector<std::string>{"a/shaders/fs_sky.glsl", "b/grey.frag"});
    CHECK_THAT(report.submissions.at(3).report.findings.at(0).message,
               ContainsSubstring("outside"));
}

TEST_CASE("names in the table stay text in a spreadsheet") {
    const std::string table = csv_of({{.name = "=1+2"},
                                      {.name = "007"},
                                      {.name = "Doe, \"J\""},
                                      {.name = "@x"},
                                      {.name = "Jos\xe9"}});
    std::vector<std::string> names;
    for (const std::string_view line : split(trimmed(table), '\n'))
        names.emplace_back(line.substr(0, line.find(",pass")));
    names.erase(names.begin());
    CHECK(names == std::vector<std::string>{"'=1+2", "'007", "\"Doe, \"\"J\"\"\"", "'@x", "José"});
}

}  // namespace phonglab
