"""build/phonglab-windows.zip under Wine, against the Linux program. `./run windows test` runs this."""

import contextlib
import json
import os
import re
import shutil
import tempfile
import unittest
from pathlib import Path

from outside import COTTAGE, PROGRAM, SOURCE, pixels, run, until
from wine import Wine, press_until, screen_colors, windows_titled

BAKER_HOUSE = SOURCE.parent / "shared/samples/baker-house"
TEST_MODELS = Path("/usr/share/assimp/models")
SHADERS = [SOURCE / "assets/shaders/course.vert", SOURCE / "assets/shaders/course.frag"]
SMALL = ["--size", "320x240", "--samples", "1"]


def setUpModule():
    global wine
    root = unittest.enterModuleContext(tempfile.TemporaryDirectory())
    os.environ.update(MESA_GL_VERSION_OVERRIDE="3.3", MESA_GLSL_VERSION_OVERRIDE="330")
    wine = unittest.enterModuleContext(Wine(Path(root).resolve()).running())


def write_scene(name, objects, **more):
    Path(name).write_text(json.dumps({"phonglab": 1, "objects": objects} | more))


class OnDriveC(unittest.TestCase):
    def setUp(self):
        self.folder = Path(tempfile.mkdtemp(prefix="Übung 练习 ", dir=wine.drive_c))
        self.enterContext(contextlib.chdir(self.folder))

    def assert_draws_as_linux(self, on_windows, on_linux, *flags):
        wine.phonglab("render", on_windows, *SMALL, *flags, "-o", "окно.png")
        run(PROGRAM, "render", on_linux, *SMALL, *flags, "-o", "linux.png")
        ours, theirs = pixels("окно.png"), pixels("linux.png")
        self.assertEqual(len(ours), len(theirs))
        self.assertGreater(len(set(theirs)), 50)
        apart = {i // 3 for i, (a, b) in enumerate(zip(ours, theirs)) if abs(a - b) > 2}
        self.assertLessEqual(len(apart), 0.005 * len(ours) / 3)


class Download(OnDriveC):
    def test_it_needs_only_the_dlls_of_windows(self):
        dlls = re.findall(r"DLL Name: (\S+)\.dll", run("x86_64-w64-mingw32-objdump", "-p", wine.exe).stdout, re.I)
        self.assertIn("kernel32", map(str.lower, dlls))
        self.assertLessEqual(set(map(str.lower, dlls)),
                             {"advapi32", "gdi32", "imm32", "kernel32", "msvcrt", "ole32", "shell32", "user32"})

    def test_it_has_a_version_an_icon_and_a_manifest(self):
        version = run(PROGRAM, "--version").stdout
        self.assertEqual(wine.phonglab("--version").stdout, version)
        program = wine.exe.read_bytes()
        self.assertIn(f"ProductVersion\0{version.split()[1]}".encode("utf-16-le"), program)
        self.assertIn((SOURCE / "src/app/platform/resources/phonglab.ico").read_bytes()[-1000:], program)
        self.assertIn(b"PerMonitorV2", program)

    def test_every_dependency_has_its_licence(self):
        licences = {file.stem.replace("_", "-"): file for file in (wine.download / "licences").glob("*.txt")}
        for entry in json.loads((SOURCE / "vcpkg.json").read_text())["dependencies"]:
            name = entry if isinstance(entry, str) else entry["name"]
            self.assertIn("copyright", licences["fmtlib" if name == "fmt" else name].read_text().lower())


class Formats(OnDriveC):
    @unittest.skipUnless(BAKER_HOUSE.is_dir(), "the samples are absent")
    def test_the_baker_house_looks_as_on_linux(self):
        shutil.copytree(BAKER_HOUSE, "дом")
        for file in ("obj/BakerHouse.obj", "fbx/BakerHouse.fbx", "gltf/BakerHouse.gltf"):
            with self.subTest(file):
                self.assert_draws_as_linux(wine.name_of(Path("дом", file)), Path("дом", file))

    def test_every_kind_of_model_is_read_as_on_linux(self):
        files = ["Collada/duck.dae", "FBX/spider.fbx", "FBX/cubes_with_names.fbx", "PLY/cube_binary.ply",
                 "STL/Spider_ascii.stl", "glTF/BoxTextured-glTF/BoxTextured.gltf",
                 "glTF2/BoxTextured-glTF-Binary/BoxTextured.glb", "glTF2/draco/2CylinderEngine.gltf"]
        Path("модели").symlink_to(TEST_MODELS)
        write_scene("all.json", [{"model": f"модели/{file}"} for file in files])
        ours = json.loads(wine.phonglab("info", "all.json", "--json").stdout)
        theirs = json.loads(run(PROGRAM, "info", "all.json", "--json").stdout)
        for key in ("triangles", "vertices"):
            self.assertEqual(ours[key], theirs[key])
        self.assertAlmostEqual(ours["area"] / theirs["area"], 1, places=6)
        self.assertEqual(len(ours["warnings"]), len(theirs["warnings"]))

    def test_every_kind_of_image_is_read_as_on_linux(self):
        names = [f"é.{kind}" for kind in ("png", "jpg", "tga", "bmp", "dds", "webp")]
        for name in names:
            run("convert", "rose:", "-resize", "64x64!", name)
        for compression in ("LZW", "Zip", "JPEG", "LZMA", "Zstd", "WebP", "RLE", "Group4"):
            names.append(f"{compression}.tif")
            run("convert", "rose:", "-resize", "64x64!", "-compress", compression, names[-1])
        write_scene("all.json", [{"model": "cube", "translate": [i % 4 * 2.2, i // 4 * 2.2, 0], "material": {"texture": name}}
                                 for i, name in enumerate(names)])
        self.assertEqual(wine.phonglab("info", "all.json").stderr, "")
        self.assert_draws_as_linux("all.json", "all.json")


class Commands(OnDriveC):
    def test_a_scene_saved_on_either_system_opens_on_the_other(self):
        shutil.copytree(COTTAGE.parent, "Häuser")
        Path("сцены").mkdir()
        shutil.copy("Häuser/wood.png", "木 🪵.png")
        wine.phonglab("save", wine.name_of(Path("HÄUSER/COTTAGE.OBJ")).swapcase(), "-o", "СЦЕНЫ\\из окон.json",
                      "--set", "objects.0.material.texture=.\\木 🪵.PNG")
        saved = json.loads(Path("сцены/из окон.json").read_text())["objects"][0]
        self.assertEqual(saved["model"], "../Häuser/cottage.obj")
        self.assertEqual(saved["material"]["texture"], "../木 🪵.png")
        run(PROGRAM, "save", "сцены/из окон.json", "-o", "linux.json")
        self.assert_draws_as_linux("linux.json", "сцены/из окон.json")

    def test_a_model_on_another_drive_is_named_in_full(self):
        wine.phonglab("save", wine.name_of(COTTAGE), "-o", "far.json")
        self.assertEqual(json.loads(Path("far.json").read_text())["objects"][0]["model"], f"Z:{COTTAGE}")
        self.assertEqual(wine.phonglab("info", "far.json").stderr, "")

    def test_a_network_share_is_a_folder_like_any(self):
        shutil.copytree(COTTAGE.parent, "cottage")
        share = wine.drive_c.parent / "dosdevices/unc/school/home"  # Wine's stand-in for a server
        share.parent.mkdir(parents=True)
        share.symlink_to(self.folder)
        wine.phonglab("save", r"\\school\home\cottage\cottage.obj", "-o", r"\\school\home\mine.json")
        self.assertEqual(json.loads(Path("mine.json").read_text())["objects"][0]["model"], "cottage/cottage.obj")
        self.assertIn("texture //school/home/cottage/", wine.phonglab("info", r"\\school\home\mine.json").stdout)

    def test_an_input_is_not_written_over_under_another_case(self):
        shutil.copytree(COTTAGE.parent, ".", dirs_exist_ok=True)
        self.assertIn("not written", wine.phonglab("render", "cottage.obj", "-o", "WOOD.PNG", status=1).stderr)
        self.assertEqual(Path("wood.png").read_bytes(), COTTAGE.with_name("wood.png").read_bytes())

    def test_saving_replaces_a_file_or_leaves_it_whole(self):
        Path("scene.json").write_text("old")
        with wine.holding("scene.json", sharing=1):
            self.assertIn("another program", wine.phonglab("save", "cube", "-o", "scene.json", status=1).stderr)
        self.assertEqual(Path("scene.json").read_text(), "old")
        with wine.holding("scene.json", sharing=7):
            wine.phonglab("save", "cube", "-o", "scene.json")
        self.assertIn("cube", Path("scene.json").read_text())
        wine.phonglab("save", "torus", "-o", "scene.json")
        self.assertIn("torus", Path("scene.json").read_text())
        self.assertEqual(os.listdir(), ["scene.json"])

    def test_an_export_has_the_same_shaders_as_on_linux_and_they_pass_the_check(self):
        wine.phonglab("export", "torus", "-o", "выход\\")
        run(PROGRAM, "export", "torus", "-o", "linux")
        self.assertEqual(sorted(os.listdir("выход")), sorted(os.listdir("linux")))
        for name in ("lighting.vert", "lighting.frag"):
            self.assertEqual(Path("выход", name).read_bytes(), Path("linux", name).read_bytes())
        wine.phonglab("check", "выход\\lighting.vert", "выход\\lighting.frag")

    def test_check_finds_a_mistake_as_on_linux(self):
        Path("mein ü.frag").write_text(SHADERS[1].read_text().replace("reflect(", "-reflect("))
        shutil.copy(SHADERS[0], "mein ü.vert")
        words = ["check", "mein ü.vert", "mein ü.frag", "--json"]
        found = [[(finding["id"], finding.get("line")) for finding in json.loads(done.stdout)["findings"]]
                 for done in (wine.phonglab(*words, status=1), run(PROGRAM, *words, status=1))]
        self.assertIn("reflect-sign", dict(found[0]))
        self.assertEqual(found[0], found[1])

    def test_trace_runs_the_same_lines_as_on_linux(self):
        words = ["trace", "sphere", 160, 120, *SMALL, "--json"]
        steps = [[(step["file"], step["line"]) for step in json.loads(done.stdout)["steps"]]
                 for done in (wine.phonglab(*words), run(PROGRAM, *words))]
        self.assertGreater(len(steps[0]), 10)
        self.assertEqual(steps[0], steps[1])

    def test_a_terminal_shows_results_errors_and_statuses(self):
        Path("дом.obj").write_bytes(b"mtllib m.mtl\nusemtl \xce\xdd\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n")
        Path("m.mtl").write_bytes(b"newmtl \xce\xdd\n")  # a name that is not UTF-8
        self.assertRegex(wine.in_terminal("info", "дом.obj"), "triangles1.*material.*status=0")
        self.assertRegex(wine.in_terminal("info", "нет.obj"), "error:нет.obj:nosuchfile.*status=1")
        self.assertRegex(wine.in_terminal("ерунда"), '"ерунда"isnocommand.*status=2')


class Window(OnDriveC):
    def setUp(self):
        super().setUp()
        self.state = wine.home / "AppData/Local/phonglab"
        shutil.rmtree(self.state, ignore_errors=True)

    def test_a_double_click_leaves_no_console_and_a_lesson_is_changed_and_saved(self):
        def shades_of_the_ball():
            return sum(1 for red, green, blue in screen_colors() if red > 2 * green > 0)

        lesson = wine.download / "assets/lessons/02-diffuse.json"
        with wine.double_click(wine.name_of(lesson)) as process:
            until("the lesson", lambda: windows_titled("02-diffuse.json - phonglab"))
            until("no console", lambda: not windows_titled("phonglab.exe"))
            until("the ball", lambda: shades_of_the_ball() > 50)
            press_until("1", "a change", lambda: windows_titled(r"\* - phonglab"))
            press_until("ctrl+s", "the saved lesson", lambda: '"face"' in lesson.read_text())
            press_until("ctrl+q", "the end", lambda: process.poll() is not None)
        self.assertEqual(process.returncode, 0)
        self.assertIn("Грузы ü 日本 🔦/assets/lessons/02-diffuse.json", (self.state / "recent.txt").read_text())

    def test_a_shader_reloads_while_an_editor_holds_it_and_after_one_has_locked_it(self):
        def save(color):
            Path("my.frag").write_text(f"#version 330 core\nout vec4 pixel;\nvoid main() {{ pixel = vec4({color}, 1); }}\n")

        def sees(color):
            until(f"a ball of {color}", lambda: screen_colors()[color] > 500)

        shutil.copy(SHADERS[0], "my.vert")
        save("1, 0, 0")
        with wine.double_click("sphere", "--set", "shader.vertex=my.vert", "--set", "shader.fragment=my.frag"):
            sees((255, 0, 0))
            with wine.holding("my.frag", sharing=1):
                save("0, 1, 0")
                sees((0, 255, 0))
            with wine.holding("my.frag", sharing=0):
                save("0, 0, 1")
                # This gives up after a while, through which the window has met the lock too.
                self.assertIn("locked", wine.phonglab("info", "cube", "--set", "shader.fragment=my.frag", status=1).stderr)
            sees((0, 0, 255))

    def test_an_old_driver_gets_a_message_box_or_a_line_and_status_3(self):
        old = {"MESA_GL_VERSION_OVERRIDE": "3.1"}
        self.assertRegex(wine.phonglab(status=3, **old).stderr, r"needs OpenGL 3\.3.* has .*3\.1")
        with wine.double_click(**old) as process:
            until("the message box", lambda: windows_titled("phonglab cannot go on"))
            press_until("Return", "the end", lambda: process.poll() is not None)
        self.assertEqual(process.returncode, 3)

    def test_assets_are_found_beside_the_program_and_their_absence_is_said(self):
        self.assertNotIn("lessons", wine.phonglab("none.obj", status=1).stderr)
        shutil.copy(wine.exe, "alone.exe")
        self.assertIn("lessons and examples are missing", run("wine", "alone.exe", "none.obj", status=1).stderr)


if __name__ == "__main__":
    unittest.main()
