"""The Windows download, unpacked into a Wine of its own, for a user whose name is not ASCII."""

import contextlib
import os
import pty
import re
import subprocess
import zipfile
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path

from outside import BUILD, display, pixels, run, until, xdotool

USER = "Zoë Жук"
QUIET = {"stdin": subprocess.DEVNULL, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}


class Wine:
    def __init__(self, root: Path) -> None:
        self.root = root
        self.drive_c = root / "prefix/drive_c"
        self.home = self.drive_c / "users" / USER
        self.download = self.drive_c / "Грузы ü 日本 🔦"
        self.exe = self.download / "phonglab.exe"

    @contextlib.contextmanager
    def running(self) -> Iterator["Wine"]:
        # The overrides keep Wine from asking for downloads and from adding to the user's menus.
        os.environ.update(WINEPREFIX=str(self.root / "prefix"), WINEDEBUG="-all", HOME=str(self.root), USER=USER,
                          LC_ALL="C.UTF-8", WINEDLLOVERRIDES="mscoree=;mshtml=;winemenubuilder.exe=")
        for variable in [name for name in os.environ if name.startswith("XDG_")]:
            del os.environ[variable]
        self.drive_c.parent.mkdir(exist_ok=True)
        with display():
            try:
                # A server that stays, and whose services hold none of a test's pipes.
                subprocess.run(["wineserver", "--persistent"], check=True, **QUIET)
                subprocess.run(["wine", "wineboot"], check=True, **QUIET)
                with zipfile.ZipFile(BUILD / "phonglab-windows.zip") as archive:
                    archive.extractall(self.download)
                yield self
            finally:
                subprocess.run(["wineserver", "--kill"], **QUIET)
                subprocess.run(["wineserver", "--wait"], **QUIET)

    def name_of(self, path: Path) -> str:
        """As a Windows user would type it."""
        whole = path.absolute()
        name = f"C:/{whole.relative_to(self.drive_c)}" if whole.is_relative_to(self.drive_c) else f"Z:{whole}"
        return name.replace("/", "\\")

    def phonglab(self, *words: object, status: int = 0, **env: str) -> subprocess.CompletedProcess[str]:
        return run("wine", self.exe, *words, status=status, **env)

    def in_terminal(self, *words: object) -> str:
        """What a console shows after cmd.exe has run phonglab and printed its status, without blanks."""
        ours, theirs = pty.openpty()
        command = ["wine", "cmd", "/v:on", "/c", "echo.", "&", self.name_of(self.exe), *map(str, words),
                   "&", "echo", "status=!errorlevel!"]
        shown = b""
        with subprocess.Popen(command, stdin=theirs, stdout=theirs, stderr=theirs):
            os.close(theirs)
            while not re.search(rb"status=\d", shown):
                shown += os.read(ours, 4096)
        os.close(ours)
        return re.sub(r"\x1b\[[0-9;?]*[A-Za-z]|\s", "", shown.decode(errors="replace"))

    @contextlib.contextmanager
    def holding(self, file: str, sharing: int) -> Iterator[None]:
        holder = self.root / "hold.exe"
        if not holder.exists():
            run("x86_64-w64-mingw32-g++-posix", "-static", Path(__file__).with_name("hold.cpp"), "-o", holder)
        with subprocess.Popen(["wine", holder, file, str(sharing)], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as editor:
            assert editor.stdout and editor.stdout.readline().strip() == b"held"
            yield

    @contextlib.contextmanager
    def double_click(self, *words: object, **env: str) -> Iterator[subprocess.Popen[bytes]]:
        """Starts it as Explorer does, in a console of its own. The process ends with phonglab's status."""
        command = ["wine", "start", "/wait", self.name_of(self.exe), *map(str, words)]
        with subprocess.Popen(command, env=os.environ | env, **QUIET) as process:
            try:
                yield process
            finally:
                if process.poll() is None:
                    subprocess.run(["wine", "taskkill", "/f", "/im", "phonglab.exe"], **QUIET)


def windows_titled(pattern: str) -> list[str]:
    command = ["xdotool", "search", "--onlyvisible", "--name", pattern]
    return subprocess.run(command, capture_output=True, text=True).stdout.split()


def press_until(keys: str, what: str, condition: Callable[[], object]) -> None:
    """Presses them in the program's window. For keys that do no harm when pressed again."""
    def pressed() -> object:
        # The window may close at any moment, so failing to reach it is no error.
        for window in windows_titled("phonglab$|phonglab cannot"):
            subprocess.run(["xdotool", "windowfocus", window], **QUIET)
        xdotool("keydown", keys, "sleep", 0.2, "keyup", keys)
        return condition()
    until(what, lambda: condition() or pressed())


def screen_colors() -> Counter[tuple[int, int, int]]:
    """How many pixels have each colour, of one in sixteen."""
    screen = pixels("x:root", "-sample", "25%")
    return Counter(zip(screen[0::3], screen[1::3], screen[2::3]))
