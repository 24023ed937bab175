"""Files into the page by drop and picker, and out of it as downloads."""

import json
import shutil
import unittest
import zipfile
from pathlib import Path

from browser import InBrowser
from outside import COTTAGE, PROGRAM, SOURCE, pixels, run, until
from scenes import BLUE, GREEN, RED, glowing, write_shader, write_tile

BAKER_HOUSE = SOURCE.parent / "shared/samples/baker-house"
SAVE, CANCEL = (540, 392), (743, 392)


class Bringing(InBrowser):
    def setUp(self):
        super().setUp()
        self.browser.open(glowing(BLUE))

    def test_an_obj_finds_the_library_and_image_that_come_with_it(self):
        self.browser.drop(*write_tile(Path("loose"), RED), SOURCE / "LICENSE")
        self.browser.sees(RED)
        # The same names again, and this time from a folder.
        write_tile(Path("Übung 练习"), GREEN, image="textures/tile.png")
        self.browser.drop("Übung 练习")
        self.browser.sees(GREEN)
        self.assertEqual(self.browser.driver.title, "tile.obj - phonglab")

    def test_a_model_does_not_take_the_files_of_the_one_before_and_gets_its_own_later(self):
        self.browser.drop(*write_tile(Path("first"), RED))
        self.browser.sees(RED)
        model, *others = write_tile(Path("second"), GREEN)
        self.browser.drop(model)
        red, green, blue = self.browser.color_at(432, 353)
        self.assertLess(max(red, green, blue) - min(red, green, blue), 20)
        self.browser.drop(*others)
        self.browser.sees(GREEN)

    def test_the_picker_takes_several_files(self):
        self.browser.pick("ctrl+o", *write_tile(Path("picked"), RED))
        self.browser.sees(RED)

    def test_a_file_that_is_no_model_is_refused_and_the_scene_stays(self):
        Path("bad.obj").write_text("v 0 0 0\nf 1 2 3\n")
        before = self.browser.look("1280x720+0+0")
        self.browser.drop("bad.obj")
        self.assertNotEqual(self.browser.look("1280x720+0+0"), before)
        self.browser.sees(BLUE)

    @unittest.skipUnless(BAKER_HOUSE.exists(), "the Baker house is absent")
    def test_the_baker_house_opens_with_its_texture_in_each_format(self):
        for form, name in [("obj", "BakerHouse.obj"), ("gltf", "BakerHouse.gltf"), ("fbx", "BakerHouse.fbx")]:
            with self.subTest(form):
                self.browser.drop(BAKER_HOUSE / form)
                self.assertEqual(self.browser.driver.title, f"{name} - phonglab")
                seen = self.browser.look("400x300+232+200")
                warm = sum(red > blue + 30 for red, blue in zip(seen[0::3], seen[2::3]))
                self.assertGreater(warm, 400 * 300 / 10)


class Downloading(InBrowser):
    def save(self, keys):
        self.browser.press(keys)
        self.browser.press("Enter")

    def test_a_scene_opens_on_the_desktop_beside_its_model(self):
        self.browser.open()
        self.browser.drop(*write_tile(Path("work"), RED))
        self.browser.press("1")
        self.save("ctrl+s")
        scene = shutil.move(self.downloaded("tile.json"), "work")
        self.assertEqual(json.loads(Path(scene).read_text())["shading"]["interpolation"], "face")
        self.assertEqual(run(PROGRAM, "render", scene, "--size", "9x9", "-o", "seen.png").stderr, "")
        self.assertEqual(tuple(pixels("seen.png", "-crop", "1x1+4+4")), RED)

        self.browser.press("2")
        self.browser.press("ctrl+s")
        self.assertEqual(json.loads(self.downloaded("tile.json").read_text())["shading"]["interpolation"], "vertex")

    def test_the_opening_scene_opens_on_the_desktop(self):
        self.browser.open()
        self.save("ctrl+s")
        triangles = [json.loads(run(PROGRAM, "info", scene, "--json").stdout)["triangles"]
                     for scene in (self.downloaded("welcome.json"), COTTAGE.parent.parent / "welcome.json")]
        self.assertEqual(*triangles)

    def test_a_picture_and_an_export(self):
        self.browser.open(glowing(GREEN))
        self.save("F12")
        self.assertEqual(tuple(pixels(self.downloaded("shared scene.png"), "-gravity", "center", "-crop", "1x1+0+0")), GREEN)
        self.save("ctrl+e")
        with zipfile.ZipFile(self.downloaded("exported.zip")) as archive:
            self.assertIsNone(archive.testzip())
            archive.extractall()
        run("glslangValidator", "exported/lighting.frag")
        self.assertTrue(Path("exported/lighting.hpp").exists())

    def test_a_dropped_shader_is_edited_and_saved(self):
        self.browser.open(glowing(BLUE))
        self.browser.drop(*write_shader(Path("mine"), "1, 0, 0"))
        self.browser.sees(RED, 307, 200)
        self.browser.click(1000, 400)
        self.browser.press("ctrl+End")
        self.browser.press("shift+Home")
        self.browser.type("void main() { color = opaque(vec3(0, 1, 0)); }")
        self.browser.sees(GREEN, 307, 200)
        self.browser.press("ctrl+s")
        self.assertEqual(self.downloaded("mine.frag").read_text(), Path("mine/mine.frag").read_text().replace("1, 0, 0", "0, 1, 0"))
        until("nothing unsaved", lambda: "*" not in self.browser.driver.title)

    def test_shaders_of_the_same_names_replace_nothing_before_the_answer(self):
        self.browser.open(glowing(BLUE))
        self.browser.drop(*write_shader(Path("mine"), "1, 0, 0"))
        self.browser.click(1000, 400)
        self.browser.press("ctrl+End")
        self.browser.type(" // my work")
        others = write_shader(Path("other"), "1, 0, 0")
        Path("other/opaque.glsl").write_text("vec4 opaque(vec3 c) { return vec4(c.grb, 1); }\n")
        self.browser.drop(*others)
        self.browser.click(*CANCEL)
        self.browser.sees(RED, 307, 200)
        self.browser.drop(*others)
        self.browser.click(*SAVE)
        self.assertIn("// my work", self.downloaded("mine.frag").read_text())
        self.browser.sees(GREEN, 307, 200)


if __name__ == "__main__":
    unittest.main()
