"""The debugger in the real window."""

import json
import shutil
import unittest
from pathlib import Path

from outside import SOURCE, InScratch, display, until, xdotool
from window import Window

FRAGMENT = """#version 330 core
in vec3 normal;
out vec4 pixel;
float half_of(float x) {
    return 0.5 * x;
}
void main() {
    float grey = length(normalize(normal));
    for (int i = 0; i < 3; ++i) {
        grey = half_of(grey);
    }
    pixel = vec4(1, 0, 0, 1);
}
"""
SCENE = {"phonglab": 1, "objects": [{"model": "sphere", "tessellation": 12}],
         "shader": {"vertex": "my.vert", "fragment": "my.frag"}}
GUTTER = 627
BESIDE_THE_CLICK = (260, 240)
WATCH_BOX, DRAW_BUTTON = (450, 510), (350, 509)


def y_of(line: int) -> int:
    return 43 + 17 * line


class RealDebugger(InScratch):
    def stands_at(self, line):
        def is_yellow():
            red, green, blue = self.window.look(f"1x1+{GUTTER}+{y_of(line)}")
            return red > 200 and green > 150 and blue < 130
        until(f"the run at line {line}", is_yellow)

    def test_a_click_records_a_run_to_step_through_both_ways_and_into_the_vertex_stage(self):
        self.enterContext(display())
        shutil.copy(SOURCE / "assets/shaders/course.vert", "my.vert")
        Path("my.frag").write_text(FRAGMENT)
        Path("s.json").write_text(json.dumps(SCENE))
        window = self.window = self.enterContext(Window("s.json"))
        window.sees((255, 0, 0), *BESIDE_THE_CLICK)
        window.click(330, 170)
        self.stands_at(12)
        for keys, line in [("F10", 8), ("F10", 9), ("F10", 9), ("F10", 10), ("F11", 5), ("shift+F11", 10), ("ctrl+F11", 5)]:
            xdotool("key", keys)
            self.stands_at(line)

        # Only the third call has an x under 0.3: a quarter.
        xdotool("mousemove", GUTTER, y_of(5), "sleep", 0.4, "mousedown", 3, "sleep", 0.4, "mouseup", 3)
        window.sees((42, 46, 54), GUTTER + 290, y_of(6))
        xdotool("sleep", 0.6, "type", "--delay", 100, "x < 0.3")
        window.press("Return")
        for keys, line in [("F5", 5), ("F5", 12), ("ctrl+F5", 5), ("ctrl+F5", 8)]:
            window.press(keys)
            self.stands_at(line)
        window.press("F5")
        self.stands_at(5)
        window.click(*WATCH_BOX)
        xdotool("type", "--delay", 100, "x")
        window.press("Return")
        window.click(*DRAW_BUTTON)
        window.sees((64, 64, 64), *BESIDE_THE_CLICK)

        window.click(920, y_of(8))  # on `normal`
        window.press("F7")
        window.click(1050, y_of(8) + 73)  # corner 1
        self.stands_at(14)


unittest.main()
