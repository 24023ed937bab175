#include "editor/typist.hpp"
#include "phonglab/io/line_map.hpp"
#include "support/catch.hpp"
#include "ui/widgets/text/characters.hpp"

namespace phonglab::ui {
namespace {

std::string offered_at(const std::string& marked) {
    return Typist{marked}.press("Ctrl+Space").offered();
}

std::string expression_in(const std::string& marked) {
    Typist typist{marked};
    const std::string& text = typist.code.text.text();
    return std::string{
        expression_at(text, typist.code.lexemes(), typist.code.text.cursor()).in(text)};
}

}  // namespace

TEST_CASE("unfinished code is cut into its pieces") {
    const std::string text = "# define A 1e-3\nx=.5f-0x1e+2;\u00A0// a /* b\n\"s /* open\n/* open";
    std::string pieces;
    for (const Lexeme& lexeme : lexemes_of(text)) {
        pieces += std::string_view{"nNscqdX"}.at(static_cast<std::size_t>(lexeme.kind));
        pieces += '<' + std::string{lexeme.range.in(text)} + '>';
    }
    CHECK(pieces == "d<# define>n<A>N<1e-3>n<x>s<=>N<.5f>s<->N<0x1e>s<+>N<2>s<;>X<\u00A0>"
                    "c<// a /* b>q<\"s /* open>c</* open>");
}

TEST_CASE("a bracket finds its partner past nested ones and comments") {
    CHECK(after_keys("f|(a(b) /* ) */ )", "Ctrl+M") == "f(a(b) /* ) */ |)");
    CHECK(after_keys("{ {} }|", "Ctrl+M") == "|{ {} }");
    CHECK(after_keys("a)|", "Ctrl+M") == "a)|");
}

TEST_CASE("the expression under the pointer runs from its variable to the pointer") {
    CHECK(expression_in("x = lights[i + 1].co|lor.r;") == "lights[i + 1].color");
    CHECK(expression_in("x = lig|hts[i].color;") == "lights");
    CHECK(expression_in("x = lights[|i].color;") == "i");
    CHECK(expression_in("x = lights[i|].color;") == "lights[i]");
    for (const char* other : {"d|ot(a, b)", "ve|c3 a", "// a|b", "f(a).|x", "1|2", "a|"})
        CHECK(expression_in(other).empty());
}

TEST_CASE("completion offers the names in scope, the innermost first") {
    const std::string head = "#define ZMAX 4\nuniform vec3 za, zb;\n"
                             "float zf(float zp) { float zl; }\n";
    CHECK(offered_at(head + "void main() { { int zgone; } int zi; z| int zlater; }") ==
          "zi zf zb za ZMAX ");
    CHECK(offered_at("void f(float zp) { for (int zi = 0; zi < 2; ++zi) { z|") == "zi zp ");
    CHECK(offered_at("void f() { for (int zi = 0; zi < 2; ++zi) {} z|").empty());
    CHECK(offered_at("uniform Block { vec3 za; }; void f() { z|") == "za ");
    CHECK(offered_at("x = smooths|") == "smoothstep ");
}

TEST_CASE("after a dot, completion offers the members, also of an included struct") {
    Typist typist{"uniform Light lights[2]; void main() { lights[0]|"};
    typist.code.included = "struct Cone { float angle; }; struct Light { vec3 color; Cone cone; };";
    CHECK(typist.type(".").offered() == "color cone ");
    CHECK(typist.press("Down Tab").type(".").offered() == "angle ");
    CHECK(typist.press("Enter").marked().ends_with("lights[0].cone.angle|"));
}

TEST_CASE("the list of completions keeps out of the way") {
    CHECK(Typist{"x = |"}.type("no").offered() == "noperspective normalize not notEqual ");
    CHECK(Typist{"x = |"}.type("n").offered().empty());
    CHECK(Typist{"// |"}.type("no").offered().empty());
    CHECK(Typist{"vec3 |"}.type("no").offered().empty());
    CHECK(Typist{"x = |"}.type("no").press("Left").offered().empty());
    CHECK(Typist{"x = |"}.type("exp").press("Enter").marked() == "x = exp\n|");
}

TEST_CASE("a character that leaves no ink has a name, and room for its number") {
    CHECK(invisible_name(0xA0) == "no-break space");
    CHECK(invisible_name(0x200B) == "zero-width character");
    CHECK(invisible_name(0xE9).empty());
    CHECK(TextBuffer{"a\u200Bb"}.column_of(4) == 5);
}

TEST_CASE("line numbers follow lines that are pushed down, edited, moved or deleted") {
    const std::string before = "vec3 n = normal;\nfloat d = dot(n, l);\ngone();\ncolor = kd * d;\n";
    const LineMap edited{before,
                         "// new\r\n\r\n  vec3 n = normal;\r\nfloat d = max(dot(n, l), 0);\r\n"
                         "color = kd * d;\r\n"};
    CHECK(edited.find(1) == 3);
    CHECK(edited.find(2) == 4);
    CHECK_FALSE(edited.find(3));
    CHECK(edited.nearest(3) == 5);
    CHECK(edited.find(4) == 5);
    CHECK_FALSE(edited.find(99));
    CHECK(LineMap{"aa;\nbb;\ncc;\n", "cc;\naa;\nbb;\n"}.find(3) == 1);
}

TEST_CASE("line numbers follow changes at both ends of a long text") {
    std::string body;
    for (int i = 0; i < 5000; ++i) body += "x += " + std::to_string(i) + ";\n";
    const LineMap map{"first\n" + body + "last", "one\ntwo\n" + body + "end"};
    for (const int line : {2, 2500, 5001}) CHECK(map.find(line) == line + 1);
}

}  // namespace phonglab::ui
