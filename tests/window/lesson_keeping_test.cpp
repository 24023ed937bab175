// What is kept of a lesson, and what is asked, on leaving it, starting over, quitting and crashing.
#include "phonglab/io/text.hpp"
#include "ui/window/course.hpp"
#include "ui/window/opening.hpp"
#include "window/hand.hpp"

namespace phonglab::ui {
namespace {

void go_to_lesson(Hand& hand, int number) {
    open_lesson(hand.workspace, number);
    hand.settle();
}

void type_in_lesson_11(Hand& hand) {
    go_to_lesson(hand, 11);
    hand.retype("equation.frag", 2, "// mine");
}

bool has_typing(const Hand& hand) {
    return contains(hand.scene.shader.fragment.source, "// mine");
}

void ask_quit(Hand& hand) {
    ask_to_quit(hand.workspace);
    hand.settle();
}

}  // namespace

TEST_CASE("a lesson is kept with its undo steps, until it is started over") {
    Hand hand;
    go_to_lesson(hand, 5);
    const Scene start = hand.scene;
    hand.click(hand.on("Objects/Tessellation", {0.7, 0.5}));
    const Scene changed = hand.scene;
    REQUIRE(changed != start);
    hand.click("Next lesson");
    CHECK(lesson_number(hand.workspace) == 6);
    hand.click("Previous lesson");
    CHECK(hand.scene == changed);
    go_to_lesson(hand, 5);
    CHECK(hand.scene == changed);
    hand.press_keys("Ctrl+Z");
    CHECK(hand.scene == start);
    hand.press_keys("Ctrl+Y");
    hand.click("Start over");
    CHECK(hand.scene == start);
    hand.press_keys("Ctrl+Z");
    CHECK(hand.scene == changed);
    ask_quit(hand);
    CHECK(hand.workspace.quitting);
}

TEST_CASE("opening a lesson asks about the user's own scene, and leaving one does not") {
    Hand hand;
    type_in_lesson_11(hand);
    open_files(hand.workspace.document, hand.workspace.prompts, {}, {"cube"});
    hand.settle();
    REQUIRE(lesson_number(hand.workspace) == 0);
    hand.scene.ambient = Color{0.7};
    go_to_lesson(hand, 11);
    hand.click("Cancel");
    CHECK(hand.scene.ambient == Color{0.7});
    go_to_lesson(hand, 11);
    hand.click("Discard");
    CHECK(has_typing(hand));
}

TEST_CASE("starting over asks about a typed shader") {
    Hand hand;
    type_in_lesson_11(hand);
    hand.click("Start over");
    hand.click("Cancel");
    CHECK(has_typing(hand));
    hand.click("Start over");
    hand.click("Discard");
    CHECK_FALSE(has_typing(hand));
    CHECK_FALSE(contains(hand.workspace.shader.tabs.current()->editor.code.text.text(), "// mine"));
    CHECK(unsaved_work_anywhere(hand.workspace.document).empty());
}

TEST_CASE("quitting saves the shaders that were typed in lessons, also in one that was left") {
    const Scratch folder;
    Hand hand;
    type_in_lesson_11(hand);
    go_to_lesson(hand, 24);
    hand.retype("glare.frag", 2, "// also mine");
    go_to_lesson(hand, 2);
    ask_quit(hand);
    hand.click("Cancel");
    ask_quit(hand);
    hand.click("Save");
    for (const char* name : {"first.frag", "second.frag"}) {
        CHECK_FALSE(hand.workspace.quitting);
        hand.type(utf8(folder.path / name));
        hand.press_keys("Enter");
    }
    CHECK(hand.workspace.quitting);
    CHECK(contains(read_text(folder.path / "first.frag"), "// mine"));
    CHECK(contains(read_text(folder.path / "second.frag"), "// also mine"));
}

TEST_CASE("after a crash every lesson comes back as it was left, and as that lesson") {
    const Scratch folder;
    {
        Hand crashing{folder.path};
        type_in_lesson_11(crashing);
        go_to_lesson(crashing, 24);
        crashing.retype("glare.frag", 15, "vec3 V = normalize(eye - position);");
    }
    {
        Hand hand{folder.path};
        hand.click("Restore");
        CHECK(lesson_number(hand.workspace) == 24);
        CHECK(hand.workspace.lesson.repair == Repair::done);
        CHECK(hand.workspace.document.notices.empty());
        hand.click("Start over");
        hand.click("Discard");
        CHECK(hand.workspace.lesson.repair == Repair::untouched);
        hand.workspace.document.clear_recovery_copies();
    }
    {
        Hand hand{folder.path};  // the lesson that was not opened is still kept
        hand.click("Later");
        go_to_lesson(hand, 11);
        CHECK(has_typing(hand));
        go_to_lesson(hand, 2);
        CHECK(unsaved_work_anywhere(hand.workspace.document).size() == 1);
        hand.workspace.document.clear_recovery_copies();
    }
    CHECK_FALSE(Hand{folder.path}.workspace.prompts.is_asking());
}

TEST_CASE("a lesson keeps its framed picture and its selection, until it is started over") {
    Hand hand;
    const Workspace& window = hand.workspace;
    go_to_lesson(hand, 3);
    REQUIRE(window.comparing.framed == 1);
    hand.click(hand.in_picture({0.15, 0.5}));
    go_to_lesson(hand, 17);
    hand.workspace.selection.light = 1;
    go_to_lesson(hand, 3);
    CHECK(window.comparing.framed == 0);
    hand.click("Start over");
    CHECK(window.comparing.framed == 1);
    go_to_lesson(hand, 17);
    CHECK(window.selection.light == 1);
}

TEST_CASE("the editor does not carry the keyboard into another lesson") {
    Hand hand;
    go_to_lesson(hand, 24);
    hand.retype("glare.frag", 2, "// mine");
    go_to_lesson(hand, 11);
    hand.press_keys("1");
    CHECK(hand.scene.shading.interpolation == Interpolation::face);
}

TEST_CASE("the framed picture of a lesson does not depend on the lesson before") {
    Hand hand;
    go_to_lesson(hand, 5);
    go_to_lesson(hand, 6);
    CHECK(hand.workspace.comparing.framed == 0);
}

}  // namespace phonglab::ui
