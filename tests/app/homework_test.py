"""A whole piece of homework in the real window: see it, check it, debug it, repair it, hand it in."""

import shutil
import unittest
from pathlib import Path

from outside import PROGRAM, SOURCE, InScratch, display, run, until, xdotool
from window import Window

SAMPLE = SOURCE / "tests/app/mistake-behind-falloff"
MISTAKE = 9  # of phong.vert
REPAIR = "Nw = transpose(inverse(mat3(model))) * normal;"
CHECK_TAB, CHECK_BUTTON, FIRST_FINDING = (90, 420), (90, 454), (200, 520)
FIRST_CORNER = (83, 483)
LIT_SIDE, DARK_SIDE = (270, 150), (375, 255)
VERDICT = "120x12+255+448"


def y_of(line: int) -> int:
    return 43 + 17 * line


class Homework(InScratch):
    def grey_at(self, x, y):
        return self.window.look(f"1x1+{x}+{y}")[0]

    def stands_at(self, line):
        def is_yellow():
            red, green, blue = self.window.look(f"1x1+627+{y_of(line)}")
            return red > 200 and green > 150 and blue < 130
        until(f"the run at line {line}", is_yellow)

    def verdict_is(self, channel):
        def has_that_colour():
            text = self.window.look(VERDICT)
            return any(text[i + channel] > text[i + 1 - channel] + 50 for i in range(0, len(text), 3))
        until("a " + ("red", "green")[channel] + " verdict", has_that_colour)

    def test_a_mistake_is_found_stepped_to_repaired_and_saved(self):
        self.enterContext(display())
        for name in ("phong.vert", "phong.frag"):
            shutil.copyfile(SAMPLE / name, name)
        before = Path("phong.vert").read_text()
        window = self.window = self.enterContext(Window("phong.frag"))
        until("a lit ball", lambda: self.grey_at(*LIT_SIDE) > self.grey_at(*DARK_SIDE) + 80)

        window.click(*CHECK_TAB)
        window.click(*CHECK_BUTTON)
        self.verdict_is(0)

        window.click(300, 180)
        self.stands_at(16)
        window.click(*FIRST_CORNER)
        window.click(*CHECK_TAB)
        window.click(*FIRST_FINDING)
        for keys, line in [("F4", MISTAKE), ("F10", MISTAKE + 1), ("ctrl+F10", MISTAKE), ("ctrl+F10", MISTAKE - 1)]:
            window.press(keys)
            self.stands_at(line)

        window.click(*CHECK_TAB)
        window.click(*FIRST_FINDING)
        xdotool("key", "End", "shift+Home", "type", "--delay", 40, REPAIR)
        xdotool("key", "ctrl+s")
        repaired = before.replace("Nw = mat3(model) * normal;", REPAIR)
        until("the repair on disk", lambda: Path("phong.vert").read_text() == repaired)
        self.verdict_is(1)
        run(PROGRAM, "check", "phong.vert", "phong.frag")


unittest.main()
