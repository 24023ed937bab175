"""What the tests that drive the built programs share."""

import contextlib
import os
import subprocess
import tempfile
import time
import unittest
from collections.abc import Callable, Iterator
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("PHONGLAB_BUILD", SOURCE / "build"))
PROGRAM = BUILD / "bin/phonglab"
COTTAGE = SOURCE / "assets/cottage/cottage.obj"
JOBS = str(os.cpu_count())

for variable in ("DISPLAY", "WAYLAND_DISPLAY"):
    os.environ.pop(variable, None)


def run(*words: object, status: int = 0, cwd: Path | None = None, **env: str) -> subprocess.CompletedProcess[str]:
    done = subprocess.run(list(map(str, words)), capture_output=True, text=True, cwd=cwd, env=os.environ | env)
    assert done.returncode == status, f"{words} ended with {done.returncode}:\n{done.stdout}{done.stderr}"
    return done


def pixels(image: Path | str, *options: str) -> bytes:
    """RGB from the top left, as ImageMagick reads it."""
    return subprocess.check_output(["convert", str(image), *options, "-depth", "8", "rgb:-"])


def until(what: str, condition: Callable[[], object]) -> None:
    """The limit is only there so that a broken program fails and does not hang."""
    give_up = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < give_up, f"never saw: {what}"
        time.sleep(0.1)


@contextlib.contextmanager
def display() -> Iterator[None]:
    """A private Xvfb, named by DISPLAY while it lasts."""
    command = ["Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1280x720x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        assert server.stdout
        os.environ["DISPLAY"] = ":" + server.stdout.readline().strip()
        try:
            yield
        finally:
            del os.environ["DISPLAY"]
            server.terminate()


def xdotool(*words: object) -> None:
    run("xdotool", *words)


class InScratch(unittest.TestCase):
    """Each test runs in an empty folder of its own, on OpenGL 3.3 and no more."""

    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory())).resolve()
        self.enterContext(contextlib.chdir(self.folder))
        os.environ.update(MESA_GL_VERSION_OVERRIDE="3.3", MESA_GLSL_VERSION_OVERRIDE="330",
                          XDG_STATE_HOME=str(self.folder / "state"))
