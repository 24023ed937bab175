#include <random>

#include "editor/typist.hpp"
#include "support/catch.hpp"

namespace phonglab::ui {

TEST_CASE("Escape leaves what was typed") {
    CHECK(Typist{"a|"}.type(" = 1;").press("Escape Escape").marked() == "a = 1;|");
    CHECK(Typist{"|"}.type("norm").press("Escape").marked() == "norm|");
}

TEST_CASE("Tab indents the selected lines and Shift+Tab takes that back") {
    CHECK(after_keys("^a\n\nb\n|c", "Tab") == "^    a\n\n    b\n|c");
    CHECK(after_keys("^a\n\nb\n|c", "Tab Shift+Tab") == "^a\n\nb\n|c");
    CHECK(after_keys("a ^b| c", "Tab") == "    a ^b| c");
    CHECK(after_keys("ab|", "Tab") == "ab  |");
    CHECK(after_keys("  a|", "Shift+Tab Shift+Tab") == "a|");
}

TEST_CASE("indentation follows the habit of the text") {
    CHECK(after_keys("{\n\ta;\n|b", "Tab") == "{\n\ta;\n\t|b");
    CHECK(after_keys("{\n  a;\n|b", "Tab") == "{\n  a;\n  |b");
    CHECK(after_keys("{\n  a;\n    |b", "Backspace") == "{\n  a;\n  |b");
}

TEST_CASE("a new line keeps the indentation, and braces step in and out") {
    CHECK(after_keys("    a;|", "Enter") == "    a;\n    |");
    CHECK(after_keys("    a;|", "Enter Enter") == "    a;\n\n    |");
    CHECK(after_keys("f() { // why|", "Enter") == "f() { // why\n    |");
    CHECK(after_keys("f() {|}", "Enter") == "f() {\n    |\n}");
    CHECK(after_keys("// {|", "Enter") == "// {\n|");
    CHECK(Typist{"  if (a) {\n      b;\n      |"}.type("}").marked() ==
          "  if (a) {\n      b;\n  }|");
}

TEST_CASE("comments toggle on every line that the selection touches") {
    CHECK(after_keys("  ^a\n\n    b|", "Ctrl+/") == "  ^// a\n\n  //   b|");
    CHECK(after_keys("  ^a\n\n    b|", "Ctrl+/ Ctrl+/") == "  ^a\n\n    b|");
    CHECK(after_keys("^//a\nb|", "Ctrl+/") == "^// //a\n// b|");
    CHECK(after_keys("//a|", "Ctrl+/") == "a|");
}

TEST_CASE("lines are moved, duplicated and deleted whole") {
    CHECK(after_keys("a\r\nb|b", "Alt+Up") == "b|b\r\na");
    CHECK(after_keys("a|\nb", "Alt+Up") == "a|\nb");
    CHECK(after_keys("a|\nb\nc", "Alt+Down Alt+Down") == "b\nc\na|");
    CHECK(after_keys("a|b", "Ctrl+D") == "ab\na|b");
    CHECK(after_keys("a\nb|\nc", "Ctrl+Shift+K") == "a\n|c");
    CHECK(after_keys("a\nb|", "Ctrl+Shift+K") == "a|");
}

TEST_CASE("the cursor moves by words, and keeps its column across short lines") {
    CHECK(after_keys("|vec3 light_dir += 1;", "Ctrl+Right Ctrl+Right") == "vec3 light_dir| += 1;");
    CHECK(after_keys("vec3 n += |1", "Ctrl+Shift+Left Ctrl+Shift+Left") == "vec3 |n += ^1");
    CHECK(after_keys("a = dot|", "Ctrl+Backspace") == "a = |");
    CHECK(after_keys("abc|d\na\nabcd", "Down Down") == "abcd\na\nabc|d");
    CHECK(after_keys("\t|a\n123456", "Down") == "\ta\n1234|56");
    CHECK(after_keys("  ab|", "Home") == "  |ab");
    CHECK(after_keys("  ab|", "Home Home") == "|  ab");
    CHECK(after_keys("a\n^bc|", "Left") == "a\n|bc");
}

TEST_CASE("a character or a line end of several bytes is one step") {
    CHECK(after_keys("\u00E9\u20AC|", "Backspace") == "\u00E9|");
    for (const std::string end : {"\n", "\r\n", "\r", "\r\r\n"}) {
        CHECK(after_keys("a|" + end + "b", "Right") == "a" + end + "|b");
        CHECK(after_keys("a" + end + "|b", "Backspace") == "a|b");
        CHECK(Typist{"a" + end + "b"}.code.text.buffer().line_count() == 2);
    }
}

TEST_CASE("new text takes the line ends and the code page of the old") {
    Typist typist{"a\r\n|"};
    typist.clipboard = "b\nc\r\nd\re";
    CHECK(typist.press("Ctrl+V Enter").marked() == "a\r\nb\r\nc\r\nd\r\ne\r\n|");

    Typist latin{"// caf\xE9|"};
    CHECK(latin.type("\u00F1").marked() == "// caf\xE9\xF1|");
    CHECK(latin.press("Ctrl+A Ctrl+C").clipboard == "// caf\u00E9\u00F1");
}

TEST_CASE("the clipboard takes the selection, or else the line") {
    CHECK(after_keys("^ab|c", "Ctrl+X End Ctrl+V") == "cab|");
    CHECK(after_keys("a|\nb\n", "Ctrl+X Down Ctrl+V") == "b\na\n|");
    CHECK(after_keys("^ab|", "Ctrl+V") == "^ab|");
}

TEST_CASE("undo goes back a word at a time, and brings back the selection") {
    Typist typist{"^old|"};
    typist.type("vec3 n = m;");
    CHECK(typist.press("Ctrl+Z").marked() == "vec3 n = |");
    CHECK(typist.press("Ctrl+Z").marked() == "vec3 |");
    CHECK(typist.press("Ctrl+Z").marked() == "^old|");
    CHECK(typist.press("Ctrl+Y Ctrl+Shift+Z Ctrl+Y Ctrl+Y").marked() == "vec3 n = m;|");
    CHECK(after_keys("ab cd|", "Backspace Backspace Backspace Backspace Ctrl+Z") == "ab|");
}

TEST_CASE("a text from outside leaves the cursor on its line, and undo can go back before it") {
    Typist typist{"first\nsec|ond\n"};
    typist.code.text.adopt("new\nfirst\nsecond\n");
    CHECK(typist.type("x").marked() == "new\nfirst\nsecx|ond\n");
    CHECK_FALSE(typist.press("Ctrl+Z").code.text.take_rewound());
    CHECK(typist.press("Ctrl+Z").marked() == "first\nsec|ond\n");
    CHECK(typist.code.text.take_rewound());
}

TEST_CASE("no key changes a text that is read-only") {
    Typist typist{"^a {\n|b"};
    typist.code.text.read_only = true;
    typist.type("x}").press("Tab Enter Delete Ctrl+X Ctrl+V Ctrl+D Ctrl+/ Alt+Down Ctrl+Shift+K");
    CHECK(typist.marked() == "^a {\n|b");
    CHECK(typist.clipboard == "a {\n");
}

TEST_CASE("letters are never hotkeys, and the window keeps its own chords") {
    Typist typist{"|"};
    for (const char* chord : {"E", "1", "Space", "Shift+X", "Ctrl+Z", "Ctrl+Alt+Q"})
        CHECK(typist.press(chord).taken);
    for (const char* chord : {"Ctrl+S", "Ctrl+Q", "F1", "F10", "Escape"})
        CHECK_FALSE(typist.press(chord).taken);
}

TEST_CASE("find goes round the text as the pattern is typed") {
    Typist typist{"|Kd kd2 kd"};
    CHECK(typist.press("Ctrl+F").type("kd").marked() == "^Kd| kd2 kd");
    CHECK(typist.press("Enter").marked() == "Kd ^kd|2 kd");
    typist.code.bar.whole_words = typist.code.bar.match_case = true;
    CHECK(typist.press("Enter Enter").marked() == "Kd kd2 ^kd|");
    CHECK(typist.press("Escape").type("x").marked() == "Kd kd2 x|");
    CHECK(after_keys("a b ^a| b", "Ctrl+F Escape Shift+F3") == "^a| b a b");
}

TEST_CASE("replacing all is one step of undo, and does not find its own work") {
    Typist typist{"|a a a"};
    typist.press("Ctrl+H").type("a").press("Tab").type("aa");
    CHECK(typist.press("Enter").marked() == "aa ^a| a");
    CHECK(typist.press("Ctrl+Enter").code.text.text() == "aaaa aa aa");
    CHECK(typist.press("Escape Ctrl+Z").code.text.text() == "aa a a");
}

TEST_CASE("go to line stops at the ends of the text") {
    const auto after_going_to = [](std::string_view line) {
        return Typist{"a|\n  b\nc"}.press("Ctrl+G").type(line).press("Enter").marked();
    };
    CHECK(after_going_to("2") == "a\n  |b\nc");
    CHECK(after_going_to("1e30") == "a\n  b\n|c");
    CHECK(after_going_to("-4") == "|a\n  b\nc");
    CHECK(after_going_to("x") == "a|\n  b\nc");
}

TEST_CASE("after any keys at all, undo gives back the first text and redo the last") {
    const std::vector<std::string_view> chords = words_of(
        "Left Right Up Down Shift+Left Shift+Down Shift+Up Ctrl+Shift+Right Ctrl+Left Home End "
        "Ctrl+A PageUp Enter Tab Shift+Tab Backspace Delete Ctrl+Backspace Ctrl+Delete Ctrl+X "
        "Ctrl+C Ctrl+V Ctrl+Z Ctrl+Y Ctrl+/ Ctrl+D Ctrl+Shift+K Alt+Up Alt+Down Ctrl+M Ctrl+Space "
        "Ctrl+H Ctrl+Enter F3 Escape Escape");
    const std::vector<std::string_view> typed =
        split("a,no, ,{,},(,],.,/*,*/,#,\",\u00E9,\u00A0,struct S ,S s;,s.", ',');
    const std::string first =
        "struct S { vec3 a; };\r\n\tS s; // \xE2\x82\n\r{ s.a[1] }\r\xAC\r\r\n";
    for (unsigned seed = 0; seed < 40; ++seed) {
        CAPTURE(seed);
        std::mt19937 chance{seed};
        Typist typist{first};
        EditedText& text = typist.code.text;
        for (int i = 0; i < 150; ++i) {
            chance() % 3 == 0 ? typist.type(typed[chance() % typed.size()])
                              : typist.press(chords[chance() % chords.size()]);
        }
        for (int i = 0; i < 900; ++i) text.redo();
        const std::string last = text.text();
        for (int i = 0; i < 900; ++i) text.undo();
        REQUIRE(text.text() == first);
        for (int i = 0; i < 900; ++i) text.redo();
        REQUIRE(text.text() == last);
    }
}

}  // namespace phonglab::ui
