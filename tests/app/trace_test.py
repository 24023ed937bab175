"""`phonglab trace`, from outside."""

import json
import unittest
from pathlib import Path

from outside import PROGRAM, SOURCE, InScratch, pixels, run

FRAGMENT = """#version 330 core
#include "lamp.glsl"
#define HALF(x) \\
    (0.5 * (x))
in vec3 position;
uniform vec3 kd;
out vec4 pixel;
void main() {
    Lamp lamp = lamp_of(kd);
    for (int i = 0; i < 2; ++i)
        lamp.power = HALF(lamp.power);
    pixel = vec4(lamp.color * lamp.power, position.z + 1.0);
}
"""
LAMP = """struct Lamp { vec3 color; float power; };
Lamp lamp_of(vec3 color) {
    return Lamp(color, 8.0);
}
"""
WALL = {"phonglab": 1, "camera": {"eye": [0, 0, 4], "target": [0, 0, 0]},
        "objects": [{"model": "plane", "rotate": [90, 0, 0], "material": {"kd": 0.25}}],
        "shader": {"vertex": str(SOURCE / "assets/shaders/course.vert"), "fragment": "my.frag"}}


class Trace(InScratch):
    def trace(self, *words, fragment=FRAGMENT, status=0):
        Path("wall.json").write_text(json.dumps(WALL))
        Path("my.frag").write_text(fragment)
        Path("lamp.glsl").write_text(LAMP)
        return run(PROGRAM, "trace", "wall.json", "--size", "33x33", *words, status=status)

    def test_steps_come_as_they_finish_at_the_users_own_lines(self):
        trace = json.loads(self.trace(17, 14, "--json").stdout)
        steps = [(Path(s["file"]).name, s["line"], s["function"], s["values"]) for s in trace["steps"]]
        self.assertEqual(steps[:-1], [
            ("lamp.glsl", 3, "lamp_of", {}),
            ("my.frag", 9, "main", {"lamp.color": [0.25] * 3, "lamp.power": [8]}),
            ("my.frag", 10, "main", {"i": [0]}),
            ("my.frag", 10, "main", {}), ("my.frag", 11, "main", {"lamp.power": [4]}), ("my.frag", 10, "main", {"i": [1]}),
            ("my.frag", 10, "main", {}), ("my.frag", 11, "main", {"lamp.power": [2]}), ("my.frag", 10, "main", {"i": [2]}),
            ("my.frag", 10, "main", {})])
        self.assertEqual(trace["steps"][0]["returned"], {"lamp_of().color": [0.25] * 3, "lamp_of().power": [8]})
        for color in (steps[-1][3]["pixel"], trace["color"], trace["drawn"]):
            self.assertEqual([round(x, 4) for x in color], [0.5, 0.5, 0.5, 1])
        self.assertIn("lamp.power = 4", self.trace(17, 14).stdout)
        self.assertEqual(json.loads(self.trace(0, 0, "--json").stdout), {"hit": False, "steps": []})

    def test_the_corners_runs_mix_to_the_pixels_input(self):
        trace = json.loads(self.trace(19, 12, "--json", "--stage", "vertex").stdout)
        made = [(step["corner"], step["values"]["position"]) for step in trace["steps"] if "position" in step["values"]]
        self.assertEqual([corner for corner, _ in made], [0, 1, 2])
        for axis, pixels_off in enumerate([3, 4]):
            mixed = sum(trace["corners"][corner]["weight"] * position[axis] for corner, position in made)
            self.assertAlmostEqual(mixed, 4 * (2 ** 0.5 - 1) * pixels_off / 16.5, places=5)

    def test_the_built_in_shaders_end_with_the_rendered_pixel(self):
        flags = ["torus", "--size", "90x60", "--samples", "1"]
        run(PROGRAM, "render", *flags, "-o", "out.png")
        last = json.loads(run(PROGRAM, "trace", *flags, 45, 36, "--json").stdout)["steps"][-1]
        for traced, drawn in zip(last["values"]["frag_color"], pixels("out.png", "-crop", "1x1+45+36")):
            self.assertAlmostEqual(traced, drawn / 255, delta=0.004)

    def test_what_goes_wrong_is_named_with_its_line(self):
        said = self.trace(16, 16, "--json", fragment=FRAGMENT.replace("HALF(lamp.power)", "sqrt(-lamp.power)"))
        self.assertIn("my.frag:11:", said.stderr)
        self.assertEqual(json.loads(said.stdout)["notes"][0]["line"], 11)
        endless = self.trace(16, 16, fragment=FRAGMENT.replace("++i", "i *= 2"), status=1)
        self.assertRegex(endless.stderr, r"my\.frag:10: .*loop")
        self.assertIn("lamp.power = 0.125", endless.stdout)
        self.assertIn("my.frag:9", self.trace(16, 16, fragment=FRAGMENT.replace("(kd)", "(dk)"), status=1).stderr)
        self.assertIn("outside", self.trace(33, 0, status=1).stderr)
        self.trace(16, 16, "--stage", "geometry", status=2)


unittest.main()
