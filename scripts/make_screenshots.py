#!/usr/bin/env python3
"""Takes the docs' pictures of the real window under Xvfb. Needs what `./run test` installs."""

import os
import sys
import tempfile
import time
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests/support"))
from outside import SOURCE, display, run, xdotool
from window import Window


def save(name: str) -> None:
    xdotool("mousemove", 1100, 700, "sleep", 3)
    run("convert", "x:root", "-strip", SOURCE / "docs/images" / name)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as state, display():
        os.environ["XDG_STATE_HOME"] = state
        with Window() as window:
            time.sleep(5)
            for key in "43":  # so that the readout is not of the first frame, which compiles
                window.press(key)
                time.sleep(4)
            save("window.png")
        with Window("sphere", "--set", "objects.0.material.preset=plastic", "--set", "objects.0.material.shininess=12",
                    "--set", 'lights=[{"direction": [0.8, -0.55, -0.25]}]', "--set", "camera.eye=0,0,3.4") as window:
            window.press("l")
            window.press("p")
            window.click(412, 140)
            save("probe.png")
        with Window(SOURCE / "assets/lessons/11-course-sphere.json") as window:
            window.press("l")
            for key in "43":
                window.press(key)
            window.click(1233, 42)  # hides the lesson
            window.click(155, 420)  # the Debugger tab
            window.click(330, 160)
            time.sleep(3)
            for _ in range(4):
                window.press("ctrl+F10")
            save("workbench.png")
