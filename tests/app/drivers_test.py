"""The program on other drivers than llvmpipe, and on one that is too old."""

import json
import unittest
from pathlib import Path

from outside import COTTAGE, PROGRAM, InScratch, display, pixels, run

SMALL = ["--size", "96x64", "--samples", "1"]
# OpenGL lets a driver estimate the mipmap level, so maps that are shrunk differ by a few steps.
NO_MAPS = [f"--set=objects.0.material.{key}=none" for key in ("texture", "normal_map", "height_map")]
DRAWING = [["render", "cube", "-o", "a.png"], ["probe", "cube", 1, 1], ["trace", "cube", 1, 1], ["bench", "cube"]]


class OtherDrivers(InScratch):
    def test_softpipe_and_zink_draw_what_llvmpipe_does(self):
        drawn = {}
        for driver in ("llvmpipe", "softpipe", "zink"):
            env = {"GALLIUM_DRIVER": driver, "LIBGL_ALWAYS_SOFTWARE": "1", "XDG_RUNTIME_DIR": str(self.folder)}
            report = json.loads(run(PROGRAM, "bench", "cube", *SMALL, "--frames", 1, "--json", **env).stdout)
            self.assertTrue(report["renderer"].startswith(driver), report)
            run(PROGRAM, "render", COTTAGE, *SMALL, *NO_MAPS, "-o", f"{driver}.png", **env)
            drawn[driver] = pixels(f"{driver}.png")
            apart = sum(abs(a - b) > 2 for a, b in zip(drawn[driver], drawn["llvmpipe"], strict=True))
            self.assertLess(apart, len(drawn[driver]) / 200, driver)
        self.assertGreater(len(set(drawn["llvmpipe"])), 30)

    def test_more_samples_than_the_driver_has_is_a_warning(self):
        words = [PROGRAM, "render", "cube", "--size", "8x8", "-o", "a.png"]
        self.assertEqual(run(*words, GALLIUM_DRIVER="softpipe").stderr, "")
        self.assertIn("allows 1 (GL_MAX_SAMPLES)", run(*words, "--samples", 4, GALLIUM_DRIVER="softpipe").stderr)

    def test_an_endless_loop_is_named_on_softpipe_which_would_never_end_it(self):
        Path("a.vert").write_text("#version 330\nin vec3 position;\nvoid main() { gl_Position = vec4(position, 2.0); }\n")
        Path("a.frag").write_text("#version 330\nout vec4 c;\nvoid main() {\n  c = gl_FragCoord;\n  while (c.x > 0.0) c.y += 1.0;\n}\n")
        done = run(PROGRAM, "render", "cube", "--set", "shader.vertex=a.vert", "--set", "shader.fragment=a.frag",
                   "-o", "a.png", status=1, GALLIUM_DRIVER="softpipe")
        self.assertIn("a.frag:5: this loop was stopped", done.stderr)


class OldOpenGl(InScratch):
    def refuses(self, words, version, **env):
        said = run(PROGRAM, *words, status=3, MESA_GL_VERSION_OVERRIDE=version, **env).stderr
        for part in ("needs OpenGL 3.3", f"has OpenGL {version}", "Update your graphics card's driver"):
            self.assertIn(part, said)

    def test_each_command_that_draws_names_both_versions(self):
        for words in [*DRAWING, []]:
            self.refuses(words, "3.1")
        for version in ("2.1", "3.2"):
            self.refuses(DRAWING[0], version)
        self.assertEqual(list(self.folder.iterdir()), [])
        run(PROGRAM, "info", "cube", MESA_GL_VERSION_OVERRIDE="3.1")

    def test_so_do_the_window_and_a_command_without_egl(self):
        with display():
            self.refuses([], "3.1")
            self.refuses(DRAWING[0], "3.1", __EGL_VENDOR_LIBRARY_FILENAMES="none")


unittest.main()
