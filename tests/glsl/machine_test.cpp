// Running on the CPU: how a run ends, what it records, and how it can be changed.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "glsl/running.hpp"

namespace phonglab::glsl {
namespace {

using Texts = std::vector<std::string>;

Recording recorded(const Program& program, const Settings& settings = {}) {
    Recording recording;
    machine_for(program, settings).run(&recording);
    return recording;
}

// "line function name=numbers ..." for each step.
Texts trace_of(const Recording& recording) {
    Texts trace;
    for (const Step& step : recording.steps)
        trace.push_back(fmt::format("{} {}", step.place.line, recording.calls[step.call].function));
    for (const Store& store : recording.stores) {
        if (store.at.step >= 0)
            trace[store.at.step] +=
                fmt::format(" {}={:g}", store.name, fmt::join(store.content.numbers, ","));
    }
    return trace;
}

std::set<std::string> inputs_behind(const Program& program, const Settings& settings,
                                    bool decisions) {
    const Recording recording = recorded(program, settings);
    const Store* color = recording.last_store(first_output(program), Stage::fragment);
    REQUIRE(color != nullptr);
    const std::vector<bool> behind = recording.behind(color->content.sources, decisions);
    std::set<std::string> names;
    for (std::size_t i = 0; i < behind.size(); ++i)
        if (behind[i] && recording.values[i].variable >= 0)
            names.insert(program.variables[recording.values[i].variable].name);
    return names;
}

template <typename Record>
const Record& first_with(const std::vector<Record>& records, auto Record::*member,
                         const char* text) {
    const auto found = std::ranges::find(records, std::string_view{text}, member);
    REQUIRE(found != records.end());
    return *found;
}

}  // namespace

TEST_CASE("a run has one step for each statement, in the order in which they finish") {
    const Program program = compiled(R"(#define TWICE(x) (2.0 * (x))
        struct Pair { float a; vec2 b; }; uniform bool on;
        float doubled(float x, out float rest) {
            rest = 1.0; return TWICE(x);
        }
        void main() {
            const float k = 3.0;
            float rest, y = doubled(k,
                                    rest);
            Pair pair = Pair(y, vec2(rest));
            for (int i = 0; i < 9; i++) {
                if (on)
                    continue;
                pair.b.yx = vec2(i, 7);
                if (i == 1) break;
            }
        })");
    const Recording recording = recorded(program);
    CHECK(trace_of(recording) == Texts{"7 main k=3", "4 doubled rest=1", "4 doubled",
                                       "8 main rest=1 y=6", "10 main pair.a=6 pair.b=1,1",
                                       "11 main i=0", "11 main", "12 main", "14 main pair.b=7,0",
                                       "15 main", "11 main i=1", "11 main", "12 main",
                                       "14 main pair.b=7,1", "15 main", "15 main"});
    CHECK(recording.steps[3].last_line == 9);
    CHECK(recording.steps[3].begin_time < recording.steps[1].begin_time);

    const Store& x = first_with(recording.stores, &Store::name, "x");
    CHECK((x.scope == Scope::parameter && x.owner == 1 && x.content.numbers == Doubles{3}));
    CHECK((x.declared.line == 3 && x.last_line == 5));
    const Store& i = first_with(recording.stores, &Store::name, "i");
    CHECK((i.declared.line == 11 && i.last_line == 16));
    REQUIRE(recording.calls.size() == 2);
    CHECK(recording.calls[1].at.step == 3);
    CHECK(recording.calls[1].result.at(0).numbers == Doubles{6});
}

TEST_CASE("variables of one name are told apart") {
    const Recording recording = recorded(
        compiled("void main() {\nfloat x = 1.0;\n{\nfloat y, x;\nx = 2.0;\n}\nx = 3.0;\n}"));
    REQUIRE(recording.stores.size() == 3);
    CHECK(recording.stores[0].address == recording.stores[2].address);
    CHECK(recording.stores[0].address != recording.stores[1].address);
    CHECK((recording.stores[1].declared.line == 4 && recording.stores[1].last_line == 6));
    CHECK((recording.stores[2].declared.line == 2 && recording.stores[2].last_line == 8));
}

TEST_CASE("each number leads back through moves to what computed it") {
    const Program program = compiled(R"(uniform vec3 n, l;
        vec2 swapped(vec2 v) { return v.yx; }
        void main() {
            float c = dot(n, l);
            gl_FragColor.zw = swapped(vec2(c, l.y));
        })");
    const Recording recording = recorded(program, {{"n", {1, 2, 3}}, {"l", {4, 5, 6}}});
    const Store& color = recording.stores.back();
    CHECK(color.written == 0b1100);
    CHECK(color.content.sources[0].value == -1);
    CHECK(recording.values[color.content.sources[2].value].variable ==
          program.find("l") - program.variables.data());
    CHECK(color.content.sources[2].component == 1);

    const Source alpha = color.content.sources[3];
    const Value& product = recording.values[alpha.value];
    CHECK((product.operation == "dot" && product.numbers == Doubles{32} &&
           product.at.place.line == 4));
    CHECK(product.arguments.at(1).numbers == Doubles{4, 5, 6});
    const Store& parameter = recording.stores[alpha.store];
    CHECK(parameter.name == "v");
    CHECK(recording.stores[parameter.content.sources[alpha.store_component].store].name == "c");
}

TEST_CASE("decisions count among the causes of a value only where they chose it") {
    const Program program = compiled(R"(uniform float a, b, idle, table[2]; uniform int i;
        uniform bool early, either, other, gone;
        float pick() { if (early) return 0.0; return either ? a * a : table[i]; }
        void main() {
            if (gone) discard;
            float unused = 0.0;
            if (other) unused = idle;
            gl_FragColor = vec4(pick() + b);
        })");
    using Names = std::set<std::string>;
    CHECK(inputs_behind(program, {{"i", {1}}, {"other", {1}}}, false) == Names{"b", "table[1]"});
    CHECK(inputs_behind(program, {{"i", {1}}, {"other", {1}}}, true) ==
          Names{"b", "table[1]", "i", "either", "early"});
}

TEST_CASE("the first NaN and each undefined case get a note") {
    const Recording recording = recorded(compiled(R"(uniform float x, table[2]; uniform int i;
        void main() {
            float sum; sum += x;
            for (int k = 0; k < 3; ++k) sum = pow(x, 2.0);
            vec3 v = normalize(vec3(0.0 * x)) + sum;
            gl_FragColor = vec4(table[i], 1.0 / (x + 0.5), 1 / (i - 2), v.x);
        })"),
                                         {{"x", {-0.5}}, {"i", {2}}});
    Texts notes;
    for (const Note& note : recording.notes)
        notes.push_back(fmt::format("{} {}", note.at.place.line, note.message));
    CHECK(notes == Texts{"3 sum is used before it is set; here it counts as 0",
                         "4 pow of a negative number is undefined, and here it gets -0.5, 2",
                         "4 pow gives NaN", "5 normalize of a vector without length gives NaN",
                         "6 the index 2 is outside 0 to 1; here the nearest element counts",
                         "6 division by zero gives infinity",
                         "6 / of a whole number by zero is undefined, and here it gets 1, 0"});
    CHECK(std::isnan(recording.values[recording.notes.at(2).value].numbers[0]));
}

TEST_CASE("the loop that does not end is named by its line") {
    const Program program = compiled(R"(uniform int outer, inner;
        void work() { for (int j = 0; j < 500; j += inner) gl_FragColor.r += 1.0; }
        void main() {
            int i = 0;
            while (i < 3) { work(); i += outer; }
        })");
    Machine machine = machine_for(program, {{"inner", {1}}});
    const Outcome outcome = machine.run();
    CHECK(outcome.end == Outcome::End::out_of_steps);
    CHECK(outcome.message == "a.frag:5: this loop does not end within 500000 steps");
    CHECK(machine_for(program, {{"outer", {1}}}).run().place.line == 2);

    machine.set(named(program, "outer"), {1});
    CHECK(machine.run().end == Outcome::End::finished);
    CHECK(machine.get(first_output(program))[0] == 1500);
    machine.limit_steps(100);
    CHECK(machine.run().end == Outcome::End::out_of_steps);
    CHECK(machine_for(compiled("void main() {\nfor (;;); }")).run().place.line == 2);
}

TEST_CASE("what the machine cannot do ends the run with a message") {
    const auto ending = [](const std::string& expression) {
        const Outcome outcome = machine_for(compiled("#version 430\nin vec4 p; uniform sampler2D "
                                                     "t; layout(rgba8) uniform image2D i;\n"
                                                     "void main() { gl_FragColor = " +
                                                     expression + "; }"))
                                    .run();
        CHECK(outcome.end == Outcome::End::unsupported);
        return outcome.message;
    };
    CHECK(ending("imageLoad(i, ivec2(0))") ==
          "a.frag:3: imageLoad or imageStore cannot be run on the CPU");
    CHECK_THAT(ending("interpolateAtOffset(p, vec2(0.1))"),
               ContainsSubstring("a.frag:3: interpolation"));
    CHECK_THAT(ending("dFdx(p)"),
               ContainsSubstring("a.frag:3: dFdx needs the neighbouring pixels"));
    CHECK_THAT(ending("texture(t, p.xy)"), ContainsSubstring("a.frag:3: this reads a texture"));
    CHECK(machine_for(compiled("void main() {\n\ndiscard; }")).run().place.line == 3);
}

TEST_CASE("a texture function tells the reader all that it was given") {
    const Program program = compiled(R"(#version 400
        in vec2 uv; uniform sampler2D maps[2]; uniform sampler2DArrayShadow depths;
        void main() {
            gl_FragColor = textureOffset(maps[1], uv * 2.0, ivec2(1, -1), 0.5);
            gl_FragColor += texture(depths, vec4(1, 2, 3, 4)) + textureGather(maps[0], uv, 2);
        })");
    std::vector<TextureQuery> asked;
    std::array quad{machine_for(program, {{"uv", {0, 0}}}), machine_for(program, {{"uv", {1, 0}}}),
                    machine_for(program, {{"uv", {0, 3}}}), machine_for(program, {{"uv", {1, 3}}})};
    for (Machine& machine : quad)
        machine.read_textures_with([](const TextureQuery&) { return std::array<double, 4>{}; });
    quad[3].read_textures_with([&](const TextureQuery& query) {
        asked.push_back(query);
        return std::array<double, 4>{};
    });
    CHECK(run_quad(quad, 3).end == Outcome::End::finished);
    REQUIRE(asked.size() == 3);
    CHECK(program.variables[asked[0].variable].name == "maps[1]");
    CHECK((asked[0].dx == std::array{2.0, 0.0, 0.0} && asked[0].dy == std::array{0.0, 6.0, 0.0}));
    CHECK((asked[0].bias == 0.5 && asked[0].offset == std::array{1, -1, 0} && !asked[0].lod));
    CHECK((asked[1].coordinate == std::array{1.0, 2.0, 3.0, 0.0} && asked[1].reference == 4));
    CHECK((asked[2].kind == TextureQuery::Kind::gather && asked[2].component == 2));
}

TEST_CASE("functions with two results give both") {
    CHECK(color_of(compiled(R"(#version 400
        uniform float x; uniform uint big;
        void main() {
            int exponent; uint carry, high, low;
            float significand = frexp(x, exponent);
            uint sum = uaddCarry(big, big, carry);
            umulExtended(big, 6u, high, low);
            gl_FragColor = vec4(significand, exponent, sum + 10u * carry, low + 10u * high);
        })"),
                   {{"x", {12}}, {"big", {2147483649}}}) == Doubles{0.75, 4, 12, 36});
}

TEST_CASE("an interceptor changes one value, constant or assignment, in its own machine") {
    const Program program = compiled(R"(uniform float x;
        void main() {
            for (int i = 0; i < 2; ++i) gl_FragColor[i] = max(x, 0.25);
            vec3 kept; kept.yx = gl_FragColor.xy;
            gl_FragColor.zw = kept.xy;
        })");
    const Recording recording = recorded(program);
    const Value& maximum = first_with(recording.values, &Value::operation, "max");
    const Machine plain = machine_for(program, {{"x", {-3}}});
    const auto color_with = [&](int instruction, const Interceptor& interceptor) {
        Machine machine = plain;
        machine.intercept(instruction, interceptor);
        machine.run();
        machine.run();
        const std::span<const double> color = machine.get(first_output(program));
        Doubles changed{color.begin(), color.end()};
        machine.clear_interceptors();
        machine.run();
        CHECK(color[0] == 0.25);
        return changed;
    };
    CHECK(color_with(maximum.at.instruction,
                     [](int occurrence, auto arguments, std::span<double> result) {
                         if (occurrence == 1) result[0] = arguments[0][0];
                     }) == Doubles{0.25, -3, -3, 0.25});
    const Interceptor eight = [](int, auto, std::span<double> result) { result[0] = 8; };
    CHECK(color_with(recording.values[maximum.arguments[1].sources[0].value].at.instruction,
                     eight) == Doubles{8, 8, 8, 8});
    CHECK(color_with(first_with(recording.stores, &Store::name, "kept").at.instruction, eight) ==
          Doubles{0.25, 0.25, 8, 0.25});
}

}  // namespace phonglab::glsl
