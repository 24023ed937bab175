"""What WebGL 2 draws, against the desktop program."""

import json
import unittest
from pathlib import Path

from browser import InBrowser, link_to
from outside import PROGRAM, SOURCE, pixels, run, until

TORUS = {"background": [0.2, 0, 0.4], "camera": {"eye": [0, 2, 3], "target": [0, 0, 0]},
         "lights": [{"type": "directional", "direction": [0.3, -1, 0.4]}, {"type": "point", "position": [9, 9, 9]}],
         "objects": [{"model": "torus", "material": {"color": [0.9, 0.6, 0.3], "kd": 0.5, "ks": 0.6, "shininess": 24}}]}
VERTEX = """#version 330 core
in vec3 vertex_position; in vec2 vertex_uv; uniform mat4 model, view, projection;
out Data { noperspective vec2 uv; } given;
void main() { given.uv = vertex_uv; gl_Position = projection * view * model * vec4(vertex_position, 1); }"""


def size_of(image):
    return run("identify", "-format", "%wx%h", image).stdout


def gaps(a, b):
    """For each pixel, the widest among its channels."""
    return pixels(a, str(b), "-compose", "difference", "-composite", "-separate", "-evaluate-sequence", "max")[::3]


def share_within(steps, ours, desktop):
    """Of the pixels that are neither background nor near an edge. At an edge, colour jumps by over 12/255."""
    jumps = pixels(desktop, "-morphology", "Edge", "Square:1", "-separate", "-evaluate-sequence", "max")[::3]
    colors = pixels(desktop)
    counted = [gap for i, (gap, jump) in enumerate(zip(gaps(ours, desktop), jumps))
               if jump <= 12 and colors[3 * i:3 * i + 3] != colors[:3]]
    assert len(counted) > 5000, "too little is drawn to tell"
    return sum(gap <= steps for gap in counted) / len(counted)


class Pictures(InBrowser):
    def picture(self):
        """As the page saves it."""
        self.browser.press("F12")
        self.browser.press("Enter")
        until("the screenshot", lambda: list(self.downloads.glob("*.png")))
        return next(self.downloads.glob("*.png")).replace("page.png")

    def likeness(self, steps, scene, *flags):
        ours = self.picture()
        run(PROGRAM, "render", scene, "-o", "desktop.png", "--size", size_of(ours), *flags)
        return share_within(steps, ours, "desktop.png")

    def show(self, scene):
        """An image is one of the lessons'."""
        text = json.dumps({"phonglab": 1} | scene)
        Path("scene.json").write_text(text.replace('"texture": "', f'"texture": "{SOURCE}/assets/lessons/'))
        self.browser.open(link_to(json.loads(text.replace('"texture": "', '"texture": "lessons/'))))

    def test_the_four_modes_match_the_desktop(self):
        self.show(TORUS)
        for key, mode, other in [("1", "flat", "gouraud"), ("2", "gouraud", "phong"), ("3", "phong", "blinn-phong"),
                                 ("4", "blinn-phong", "phong")]:
            with self.subTest(mode):
                self.browser.press(key)
                self.assertGreater(self.likeness(2, "scene.json", "--shading", mode), 0.99)
                self.assertLess(self.likeness(2, "scene.json", "--shading", other), 0.99)

    def test_every_lesson_is_near_the_desktop(self):
        for number, file in enumerate(sorted((SOURCE / "assets/lessons").glob("*.json")), 1):
            with self.subTest(file.name):
                lesson = json.loads(file.read_text())
                values = lesson.get("compare", {}).get("columns", {}).get("values", [])
                if len(values) >= 4:  # the window would wrap this row, and `render` would not
                    del values[:-3]
                    self.show(lesson)
                    file = "scene.json"
                else:
                    self.browser.open(f"#lesson={number}")
                flags = ["--set", "shader.enabled=false"] if "geometry" in lesson.get("shader", {}) else []
                self.assertGreater(self.likeness(4, file, *flags), 0.97)
                self.assertEqual(self.browser.errors(), [])

    def test_edges_and_arrows_are_drawn(self):
        for lines in ["overlay", "hidden-line"]:
            with self.subTest(lines):
                self.show(TORUS | {"objects": [{"model": "cube"}], "view": {"lines": lines, "normal_arrows": True}})
                ours = self.picture()
                for name, flags in [("with.png", []), ("without.png", ["--set", "view.lines=off"])]:
                    run(PROGRAM, "render", "scene.json", "-o", name, "--size", size_of(ours), *flags)
                self.assertLess(sum(gaps(ours, "with.png")), sum(gaps(ours, "without.png")) / 2)

    def test_desktop_glsl_is_translated(self):
        self.show(TORUS | {"shader": {"vertex": {"source": VERTEX}, "fragment": {"source": """#version 330 core
            in Data { noperspective vec2 uv; }; uniform float step = 0.25; uniform sampler2D maps[2]; out vec3 pixel;
            void main() {
                pixel = vec3(uv / 2, step);
                for (int i = 0; i < 2; ++i) pixel += texture(maps[i], uv).rgb / 8;
            }"""}}})
        self.assertGreater(self.likeness(2, "scene.json"), 0.99)

    def test_an_endless_loop_leaves_the_built_in_picture(self):
        self.show(TORUS | {"shader": {"vertex": {"source": VERTEX}, "fragment": {"source": """#version 330 core
            out vec4 pixel; void main() { float x = 0; while (x >= 0) x += 1e-9; pixel = vec4(x); }"""}}})
        self.assertGreater(self.likeness(2, "scene.json", "--set", "shader.enabled=false"), 0.99)


if __name__ == "__main__":
    unittest.main()
