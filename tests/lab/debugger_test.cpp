#include "lab/inspect/debugger/debugger.hpp"

#include "lab/inspect/debugger/statement.hpp"
#include "phonglab/io/text.hpp"
#include "support/traced.hpp"

namespace phonglab {
namespace {

using debug::Move;

// Its first line is line 3.
const std::string stepped_text = R"(#define TWICE(x) (2.0 * (x))
struct Lamp { vec3 color; float power; };
float total;
float square(float x) {
    float y = x * x;
    return y;
}
float shine(Lamp lamp) { return lamp.power * total; }
void main() {
    const float base = 1.5, step = base * 2.0;
    Lamp lamp = Lamp(kd, base);
    float parts[int(step)];
    total = 0.0;
    for (int i = 0; i < 3; ++i) {
        float part = square(float(i) + base);
        parts[i] = part;
        total += TWICE(part);
    }
    pixel = vec4(lamp.color * shine(lamp), 1.0);
}
)";

struct Stepping {
    explicit Stepping(const std::string& text = stepped_text) : scene{wall_shaded_by(text)} {
        record();
    }

    void record() {
        debugger.follow(scene.shader);
        debugger.load(traced(studio, scene));
    }

    std::vector<int> lines_after(const std::vector<Move>& moves) {
        std::vector<int> lines;
        for (const Move move : moves) {
            debugger.step(move);
            lines.push_back(debugger.line().number);
        }
        return lines;
    }

    std::string watched(const std::string& expression, int line = 0) {
        const debug::Reading reading = debugger.read({expression, {"my.frag", line}});
        return reading.leaves.size() == 1 ? debug::text_of(reading.leaves[0])
                                          : debug::text_of(reading.leaves) + reading.problem;
    }

    std::string locals() const {
        return debug::text_of(debug::locals_at(debugger.run(), debugger.instant()));
    }

    // Follows one of the current statement's ingredients, and gives the line that made it.
    int line_behind(std::string_view name) {
        const std::vector<debug::Leaf> used =
            debug::ingredients_of(debugger.run(), debugger.stop().step);
        const auto leaf = std::ranges::find(used, name, &debug::Leaf::name);
        REQUIRE(leaf != used.end());
        debugger.jump(
            debug::origins_of(*debugger.trace(), debugger.position().run, *leaf).at(0).position);
        return debugger.line().number;
    }

    TracingStudio studio;
    Scene scene;
    debug::Debugger debugger;
};

}  // namespace

TEST_CASE("the debugger steps into, over and out, and each of them backwards") {
    Stepping in;
    REQUIRE(in.debugger.run_to({"my.frag", 15}));
    CHECK(in.lines_after({Move::over, Move::over, Move::over, Move::into, Move::into, Move::into,
                          Move::into}) == std::vector{16, 16, 17, 7, 8, 17, 18});
    CHECK(in.lines_after({Move::back_over, Move::over, Move::back_into, Move::back_into,
                          Move::back_out}) == std::vector{17, 18, 17, 8, 17});
    CHECK(in.lines_after({Move::into, Move::out, Move::over}) == std::vector{7, 17, 18});

    const int last = in.debugger.run().last_stop();
    for (int stop = 0; stop < last; ++stop)
        CHECK(in.debugger.run().moved(in.debugger.run().moved(stop, Move::into), Move::back_into) ==
              stop);
}

TEST_CASE("locals are those in scope, with the values that they have at that stop") {
    Stepping in;
    CHECK(in.locals() == "lamp.color = (0.4, 0.4, 0.4)   lamp.power = 1.5   parts[0] = 2.25   "
                         "parts[1] = 6.25   parts[2] = 12.25");
    in.debugger.run_to({"my.frag", 8});
    in.debugger.run_to({"my.frag", 8});
    CHECK(in.locals() == "x = 2.5   y = 6.25");
    in.debugger.choose_frame(1);
    CHECK(in.debugger.line().number == 17);
    CHECK(in.locals() ==
          "lamp.color = (0.4, 0.4, 0.4)   lamp.power = 1.5   i = 1   parts[0] = 2.25");

    const std::vector<debug::Node> tree =
        debug::tree_of(debug::locals_at(in.debugger.run(), in.debugger.instant()));
    REQUIRE(tree.size() == 3);
    CHECK(tree[0].parts.at(1).label == "power");
    CHECK(tree[2].parts.at(0).label == "[0]");
}

TEST_CASE("an inner variable hides an outer one of its name") {
    Stepping in{
        "void main() {\nfloat a = 1.0;\n{\nfloat a = 2.0;\npixel = vec4(a);\n}\npixel += a;\n}"};
    in.debugger.run_to({"my.frag", 7});
    CHECK(in.watched("a + 0.0") == "2");
    in.debugger.step(Move::over);
    CHECK(in.watched("a + 0.0") == "1");
}

TEST_CASE("a watch is any expression, with the shader's macros, constants and functions") {
    Stepping in;
    in.debugger.run_to({"my.frag", 19});
    in.debugger.run_to({"my.frag", 19});
    CHECK(in.watched("TWICE(parts[i]) + step") == "15.5");
    CHECK(in.watched("shine(lamp)") == "6.75");
    CHECK(in.watched("lamp") == "lamp.color = (0.4, 0.4, 0.4)   lamp.power = 1.5");
    CHECK(in.watched("ivec2(i, kd.r * 10.0)") == "(1, 4)");
    CHECK(in.watched("uv.x > 0.25") == "true");
    CHECK(in.watched("y", 7) == "6.25");
    CHECK_THAT(in.watched("missing + 1.0"), ContainsSubstring("missing"));
    CHECK_THAT(in.watched("1.0)); discard; ((1"), ContainsSubstring("one expression"));
    CHECK_THAT(in.watched("1.0), (2.0"), ContainsSubstring("brackets"));
    CHECK(in.watched("total += 100.0") == "104.5");
    CHECK(in.watched("total") == "4.5");
}

TEST_CASE("a watch reads textures after the trace was made") {
    Stepping in{
        "uniform sampler2D diffuse_map;\nvoid main() { pixel = texture(diffuse_map, uv); }"};
    in.scene.objects[0].material["texture"] = painted(128, [](Vec2 uv) {
        return Color{uv.x > 0.9 ? 1 : 0, 0, 0.2};
    });
    in.record();
    CHECK(in.watched("texelFetch(diffuse_map, ivec2(127, 3), 0).rgb") == "(1, 0, 0.2)");
}

TEST_CASE("a breakpoint stops where its condition holds, in both directions and stages") {
    Stepping in;
    in.debugger.toggle_breakpoint({"my.frag", 8});
    in.debugger.set_condition(in.debugger.breakpoints[0].line, "x > 2.0");
    in.debugger.resume(true);
    CHECK(in.watched("x") == "2.5");
    in.debugger.resume(true);
    CHECK(in.watched("x") == "3.5");
    in.debugger.resume(true);
    CHECK(in.debugger.position().stop == in.debugger.run().last_stop());
    in.debugger.resume(false);
    in.debugger.resume(false);
    CHECK(in.watched("x") == "2.5");

    in.debugger.toggle_breakpoint({"my.vert", 7});
    in.debugger.resume(false);
    CHECK(in.debugger.position().run == 2);
    CHECK(in.debugger.line() == debug::Line{"my.vert", 7});
    in.debugger.breakpoints = {{{"my.frag", 16}, "i == 2"}};
    in.debugger.resume(true);
    CHECK(in.watched("i") == "2");
    in.debugger.breakpoints = {{{"my.frag", 21}, "kd"}};
    in.debugger.resume(true);
    CHECK(in.debugger.breakpoints[0].problem == "a condition must be true or false");
}

TEST_CASE("a value leads back to the statement that made it, through calls") {
    Stepping in;
    in.debugger.run_to({"my.frag", 21});
    CHECK(in.line_behind("lamp.power") == 13);
    in.debugger.go_back();
    CHECK(in.line_behind("shine()") == 10);
    CHECK(in.line_behind("total") == 19);
    CHECK(in.line_behind("part") == 17);
    CHECK(in.line_behind("square()") == 8);
    CHECK(in.line_behind("y") == 7);
    CHECK(in.watched("x") == "3.5");
    CHECK(debug::text_of(debug::operations_of(in.debugger.run(), in.debugger.stop().step).at(0)) ==
          "3.5 * 3.5");
    CHECK(in.line_behind("x") == 17);
    in.debugger.go_back();
    CHECK(in.debugger.line().number == 7);
}

TEST_CASE("a statement's ingredients include what it passes to a function") {
    Stepping in;
    in.debugger.run_to({"my.frag", 21});
    CHECK(debug::text_of(debug::ingredients_of(in.debugger.run(), in.debugger.stop().step)) ==
          "lamp.color = (0.4, 0.4, 0.4)   lamp.power = 1.5   shine() = 62.25");
}

TEST_CASE("the debugger points to the first infinity and to undefined cases") {
    Stepping in{"void main() {\nfloat a = 1.0 / (kd.r - kd.g);\nfloat b = a + 1.0;\nfloat c = "
                "pow(-kd.r, kd.g);\npixel = vec4(b, c, 0, 1);\n}"};
    const std::vector<debug::Trouble> troubles = debug::troubles_of(*in.debugger.trace());
    REQUIRE(troubles.size() >= 2);
    in.debugger.go_to(troubles.front().position);
    CHECK(in.debugger.line().number == 4);
    CHECK(troubles.back().place.line == 6);
    CHECK_THAT(troubles.back().message, ContainsSubstring("pow"));
    CHECK(
        std::ranges::none_of(troubles, [](const debug::Trouble& t) { return t.place.line == 5; }));
}

TEST_CASE("breakpoints, watches and the place in the run follow their lines through edits") {
    Stepping in;
    in.scene.shader.watch = "y";
    in.scene.shader.watch_line = 7;
    in.debugger.breakpoints = {{{"my.frag", 18}}, {{"my.frag", 19}}};
    in.record();
    in.debugger.resume(true);
    in.debugger.resume(true);
    in.debugger.resume(true);
    REQUIRE(in.watched("i") == "1");

    std::string& text = in.scene.shader.fragment.source;
    text = replaced(replaced(text, "float total;", "\n\nfloat total;"),
                    "        parts[i] = part;\n", "");
    in.record();
    REQUIRE(in.debugger.breakpoints.size() == 1);
    CHECK(in.debugger.breakpoints[0].line.number == 20);
    CHECK(in.debugger.watches == std::vector<debug::Watch>{{"y", {"my.frag", 9}}});
    CHECK(in.scene.shader.watch_line == 9);
    CHECK(in.debugger.line().number == 20);
    CHECK(in.watched("i") == "1");
}

}  // namespace phonglab
