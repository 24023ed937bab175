"""The workbench's editor in the real window: nothing that was typed is lost."""

import json
import shutil
import unittest
from pathlib import Path

from outside import SOURCE, InScratch, display, run, until, xdotool
from window import Window

SCENE = {"phonglab": 1, "objects": [{"model": "sphere", "tessellation": 12}],
         "shader": {"vertex": "my.vert", "fragment": "my.frag"}}
RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)
BALL = (307, 200)
BELOW_THE_CODE = (1000, 500)
FIRST_LINE_END = (1000, 62)
REMOVE = (820, 702)
FIRST_ANSWER, SECOND_ANSWER, THIRD_ANSWER = (540, 389), (640, 389), (740, 389)


def shader(color: str) -> str:
    return f"#version 330 core\nout vec4 pixel;\nvoid main() {{\n    pixel = vec4({color}, 1);\n}}\n"


FIRST = shader("1, 0, 0")


def at_once(*keys: str) -> None:
    """With no pause between them, so that they reach the window within one frame."""
    xdotool("key", "--delay", 0, *keys)


def waits_for_file(name: str, text: str) -> None:
    until(f"{text!r} in {name}", lambda: Path(name).is_file() and Path(name).read_bytes().decode() == text)


class AtTheEditor(InScratch):
    """Each test starts with the cursor at the end of my.frag."""

    def setUp(self):
        super().setUp()
        self.enterContext(display())
        shutil.copy(SOURCE / "assets/shaders/course.vert", "my.vert")
        Path("my.frag").write_text(FIRST)
        Path("s.json").write_text(json.dumps(SCENE))
        self.window = self.enterContext(Window("s.json"))
        self.window.sees(RED, *BALL)
        self.window.click(*BELOW_THE_CODE)

    def sees_question(self):
        self.window.sees((42, 46, 54), 790, 330)

    def test_escape_tab_and_quick_saving_lose_nothing_and_the_shader_is_what_is_saved(self):
        at_once("slash", "slash", "e", "1", "Escape", "p", "ctrl+s")
        waits_for_file("my.frag", FIRST + "//e1p")
        at_once("shift+Up", "Tab", "ctrl+s")
        waits_for_file("my.frag", FIRST.replace("}", "    }") + "    //e1p")
        self.assertEqual(json.loads(Path("s.json").read_text()), SCENE)
        self.window.press("ctrl+q")
        self.assertEqual(self.window.process.wait(60), 0)

    def test_keys_follow_the_click_before_them_and_text_is_copied_and_pasted(self):
        self.window.click(*BALL)
        xdotool("mousemove", *FIRST_LINE_END, "click", 1, "key", "--delay", 0, "Tab", "slash", "slash", "e",
                "shift+Left", "ctrl+c", "ctrl+End", "slash", "slash", "ctrl+v", "ctrl+s")
        waits_for_file("my.frag", FIRST.replace("core", "core   //e") + "//e")

    def test_saving_at_the_quit_prompt_saves_every_edited_file(self):
        vertex = Path("my.vert").read_text()
        at_once("slash", "slash", "f", "ctrl+Prior", "ctrl+End", "slash", "slash", "v", "ctrl+q")
        self.sees_question()
        self.window.click(*FIRST_ANSWER)
        self.assertEqual(self.window.process.wait(60), 0)
        self.assertEqual(Path("my.frag").read_text(), FIRST + "//f")
        self.assertEqual(Path("my.vert").read_text(), vertex + "//v")

    def test_a_reload_keeps_the_cursor_and_undoing_it_does_not_erase_it_unasked(self):
        outside = "// from outside\n" + shader("0, 1, 0")
        Path("my.frag").write_text(outside)
        self.window.sees(GREEN, *BALL)
        at_once("slash", "slash", "e", "ctrl+s")
        waits_for_file("my.frag", outside + "//e")
        xdotool("key", "--delay", 100, *["ctrl+z"] * 3)  # the letter, the slashes, the reload
        self.window.sees(RED, *BALL)
        until("the title to say so", lambda: "*" in run("xdotool", "getwindowfocus", "getwindowname").stdout)
        at_once("ctrl+s")
        self.sees_question()
        self.assertEqual(Path("my.frag").read_text(), outside + "//e")
        self.window.click(*SECOND_ANSWER)  # Replace
        waits_for_file("my.frag", FIRST)

    def test_remove_and_opening_another_pair_ask_first(self):
        shutil.copy("my.vert", "other.vert")
        Path("other.frag").write_text(shader("0, 0, 1"))
        at_once("slash", "slash")
        self.window.click(*REMOVE)
        self.sees_question()
        self.window.click(*THIRD_ANSWER)  # Cancel
        self.window.sees(RED, *BALL)
        self.window.press("ctrl+o")
        xdotool("type", "--delay", 100, "other.frag")
        at_once("Return")
        self.sees_question()
        self.window.click(*FIRST_ANSWER)  # Save
        self.window.sees(BLUE, *BALL)
        self.assertEqual(Path("my.frag").read_text(), FIRST + "//")

    def test_an_error_is_marked_and_nothing_moves(self):
        # The picture's foot is left out: the sign for compiling comes and goes there.
        picture, buttons, problems = "600x280+0+26", "200x24+720+688", "600x36+625+645"
        at_once("space")
        until("the unsaved mark", lambda: "*" in run("xdotool", "getwindowfocus", "getwindowname").stdout)
        before = {area: self.window.look(area) for area in (picture, buttons, problems)}
        at_once("parenright")
        until("the error", lambda: self.window.look(problems) != before[problems])
        for area in (picture, buttons):
            self.assertEqual(self.window.look(area), before[area])


unittest.main()
