import json
import shutil
import signal
import unittest
from pathlib import Path

from outside import SOURCE, InScratch, display, until, xdotool
from window import Window

# Lit head on with no ambient light or highlight, so that the middle of the ball is exactly Kd.
BALL = {"phonglab": 1, "ambient": 0, "camera": {"eye": [0, 0, 4], "target": [0, 0, 0]},
        "lights": [{"direction": [0, 0, -1]}],
        "objects": [{"model": "sphere", "tessellation": 12, "material": {"kd": 0.4, "ks": 0}}]}
KD_SLIDER_Y = 206


class RealWindow(InScratch):
    def setUp(self):
        super().setUp()
        self.enterContext(display())
        Path("ball.json").write_text(json.dumps(BALL))

    def test_a_slider_and_a_mode_change_the_picture_and_one_undo_takes_back_a_drag(self):
        with Window("ball.json") as window:
            window.sees((102, 102, 102))
            window.drag((1100, KD_SLIDER_Y), (1180, KD_SLIDER_Y), (1275, KD_SLIDER_Y), until_color=(255, 255, 255))
            window.press("ctrl+z")
            window.sees((102, 102, 102))
            smooth = window.look()
            window.press("1")
            until("a few flat shades", lambda: len(set(window.look())) < len(set(smooth)) / 1.5)
            window.press("3")
            until("the smooth picture again", lambda: window.look() == smooth)

    def test_input_that_comes_while_the_program_stands_still_is_not_lost(self):
        with Window("ball.json") as window:
            window.sees((102, 102, 102))
            window.process.send_signal(signal.SIGSTOP)
            xdotool("mousemove", 1100, KD_SLIDER_Y, "mousedown", 1, "mousemove", 1180, KD_SLIDER_Y,
                    "mousemove", 1275, KD_SLIDER_Y, "mouseup", 1, "mousemove", 1050, KD_SLIDER_Y)
            xdotool("key", "ctrl+shift+s", "type", "quick")
            xdotool("key", "Return")
            window.process.send_signal(signal.SIGCONT)
            until("the saved scene", Path("quick.json").is_file)
            window.sees((255, 255, 255))
        self.assertEqual(json.loads(Path("quick.json").read_text())["objects"][0]["material"]["kd"], 1)

    def test_a_shader_reloads_when_saved_by_renaming_and_survives_an_error(self):
        def save(color):
            Path("new").write_text(f"#version 330 core\nout vec4 pixel;\nvoid main() {{ pixel = vec4({color}, 1); }}\n")
            Path("new").rename("my.frag")

        shutil.copy(SOURCE / "assets/shaders/course.vert", "my.vert")
        save("1, 0, 0")
        with Window("ball.json", "--set", "shader.vertex=my.vert", "--set", "shader.fragment=my.frag") as window:
            window.sees((255, 0, 0), 270, 160)
            drawer = window.look("650x690+625+26")
            save("oops")
            until("the error", lambda: window.look("650x690+625+26") != drawer)
            window.sees((255, 0, 0), 270, 160)
            save("0, 1, 0")
            window.sees((0, 255, 0), 270, 160)

    def test_quitting_asks_first_and_a_crash_loses_nothing(self):
        with Window("ball.json") as window:
            window.sees((102, 102, 102))
            window.drag((1100, KD_SLIDER_Y), (1275, KD_SLIDER_Y), until_color=(255, 255, 255))
            window.press("ctrl+q")
            window.sees((115, 115, 115))  # dimmed behind the question
            until("a recovery copy", lambda: any('"kd": 1' in copy.read_text() for copy in self.folder.glob("state/*/unsaved/*.json")))
        with Window("cube") as window:
            window.sees((42, 46, 54), 790, 330)
            window.click(490, 386)  # Restore
            window.sees((255, 255, 255))
            window.press("ctrl+s")
            xdotool("type", "--delay", 100, "kept")
            window.press("Return")
            until("the saved scene", Path("kept.json").is_file)
            window.press("ctrl+q")
            self.assertEqual(window.process.wait(), 0)
        self.assertEqual(json.loads(Path("kept.json").read_text())["objects"][0]["material"]["kd"], 1)


unittest.main()
