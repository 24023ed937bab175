"""The real window, driven by xdotool at 1280x720."""

import subprocess
import time

from outside import PROGRAM, pixels, until, xdotool


class Window:
    def __init__(self, *words: object) -> None:
        self.process = subprocess.Popen([PROGRAM, *map(str, words)], stderr=subprocess.PIPE, text=True)
        xdotool("search", "--sync", "--onlyvisible", "--class", "phonglab", "windowfocus", "--sync", "mousemove", 1100, 700)

    def __enter__(self) -> "Window":
        return self

    def __exit__(self, *problem: object) -> None:
        self.process.kill()
        said = self.process.communicate()[1]
        assert said == "", said

    def look(self, area: str = "260x1+320+300") -> bytes:
        return pixels("x:root", "-crop", area)

    def sees(self, color: tuple[int, int, int], x: int = 432, y: int = 353) -> None:
        """Waits for a pixel, by default one near the picture's middle, to have this colour."""
        until(f"{color} at {x}, {y}", lambda: max(abs(a - b) for a, b in zip(self.look(f"1x1+{x}+{y}"), color)) <= 2)

    def drag(self, *points: tuple[int, int], until_color: tuple[int, int, int] | None = None) -> None:
        for i, point in enumerate(points):
            xdotool("mousemove", *point, "sleep", 0.4, *(["mousedown", 1, "sleep", 0.4] if i == 0 else []))
        if until_color:
            self.sees(until_color)
        xdotool("mouseup", 1, "sleep", 0.6)

    def click(self, x: int, y: int) -> None:
        self.drag((x, y))

    def press(self, keys: str) -> None:
        xdotool("keydown", keys, "sleep", 0.15, "keyup", keys)
        time.sleep(0.6)
