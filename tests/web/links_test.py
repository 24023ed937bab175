"""Links into the page, "Copy link", and work that must outlast a reload."""

import json
import unittest
import urllib.parse
from pathlib import Path

from browser import PAGE, InBrowser, link_to
from scenes import BLUE, GREEN, RED, VERTEX_SHADER, glowing, write_shader, write_tile

FILE_MENU, COPY_LINK = (22, 12), (60, 283)
DISCARD, CANCEL, RESTORE = (638, 392), (743, 392), (540, 386)
KD_SLIDER = (1120, 206)
WORKBENCH_PICTURE = (307, 200)


class Linking(InBrowser):
    def title(self):
        return self.browser.driver.title.removesuffix(" - phonglab")

    def fragment(self):
        return self.browser.evaluate("location.hash")

    def copied_link(self):
        self.browser.command("Browser.grantPermissions", permissions=["clipboardReadWrite", "clipboardSanitizedWrite"])
        self.browser.click(*FILE_MENU)
        self.browser.click(*COPY_LINK)
        page, _, fragment = self.browser.evaluate("navigator.clipboard.readText()").partition("#")
        self.assertEqual(page, PAGE.as_uri())
        return "#" + fragment

    def change_mode(self):
        self.browser.press("1")
        self.assertTrue(self.title().endswith("*"))


class Links(Linking):
    def test_a_link_opens_its_lesson_and_the_address_follows_what_is_open(self):
        self.browser.open("#lesson=2")
        self.assertTrue(self.title().startswith("02-"))
        self.assertEqual(self.copied_link(), "#lesson=2")
        self.browser.open("#lesson=5")
        self.assertTrue(self.title().startswith("05-"))
        self.browser.drop(*write_tile(Path("tile"), RED))
        self.assertEqual(self.fragment(), "")

    def test_a_link_may_hold_a_shader_in_desktop_glsl(self):
        fragment_shader = "#version 330 core\nuniform float green = 1;\nout vec4 c;\nvoid main() { c = vec4(0, green * 1, 0, 1); }"
        self.browser.open(glowing(BLUE, shader={"vertex": {"source": VERTEX_SHADER}, "fragment": {"source": fragment_shader}}))
        self.browser.sees(GREEN, *WORKBENCH_PICTURE)

    def test_a_copied_link_brings_edits_and_shader_files_to_someone_else(self):
        self.browser.open(glowing(BLUE))
        self.change_mode()
        self.browser.drop(*write_shader(Path("mine"), "1, 0, 0"))
        link = self.copied_link()
        self.assertEqual(json.loads(urllib.parse.unquote(link.removeprefix("#scene=")))["shading"]["interpolation"], "face")
        self.browser.forget()
        self.browser.open(link)
        self.browser.sees(RED, *WORKBENCH_PICTURE)

    def test_a_link_to_a_scene_with_the_users_model_has_a_ball_in_its_place(self):
        self.browser.open(glowing(BLUE))
        self.browser.drop(*write_tile(Path("tile"), RED))
        self.assertIn("%22sphere%22", self.copied_link())

    def test_a_bad_link_gives_a_message_and_the_opening_scene(self):
        self.browser.open()
        plain = self.browser.look("1280x720+0+0")
        for link in ["#lesson=99", "#scene=%7B%22phong", link_to({"objects": [{"model": "/dev/stdin"}]})]:
            with self.subTest(link):
                self.browser.open(link)
                self.assertEqual(self.title(), "welcome.json")
                self.assertNotEqual(self.browser.look("1280x720+0+0"), plain)

    def test_a_links_text_stays_text_and_it_reaches_no_file(self):
        markup = "</script><img src=x onerror=document.title=1> %s%n ##"
        self.browser.open(glowing(BLUE, lesson={"title": markup, "text": markup}))
        self.browser.sees(BLUE, 432, 420)
        self.assertEqual(self.browser.evaluate("document.images.length"), 0)
        model = write_tile(self.folder / "tile", RED)[0]
        self.browser.drop(model)
        for name in [str(model), model.as_uri(), self.browser.evaluate("'/files/' + FS.readdir('/files').at(-1) + '/tile.obj'")]:
            self.browser.open(link_to({"objects": [{"model": name}]}))
            self.assertEqual(self.title(), "welcome.json")

    def test_a_link_asks_before_it_replaces_unsaved_work(self):
        self.browser.open(glowing(BLUE))
        self.change_mode()
        self.browser.open("#lesson=none")
        self.browser.open(glowing(RED))
        self.browser.click(*CANCEL)
        self.browser.sees(BLUE)
        self.assertEqual(self.fragment(), glowing(BLUE))
        self.browser.open(glowing(RED))
        self.browser.click(*DISCARD)
        self.browser.sees(RED)


class Reloading(Linking):
    def test_a_dragged_slider_survives(self):
        grey = link_to({"ambient": 0, "lights": [{"direction": [0, 0, -1]}], "camera": {"eye": [0, 0, 4]},
                        "objects": [{"model": "cube", "material": {"color": 1, "kd": 0.2, "ks": 0}}]})
        self.browser.open(grey)
        self.browser.sees((51, 51, 51))
        self.browser.drag(KD_SLIDER, (1279, KD_SLIDER[1]))
        self.browser.sees((255, 255, 255))
        self.browser.reload()
        self.browser.sees((255, 255, 255))
        self.assertTrue(self.title().endswith("*"))

    def test_a_dropped_model_and_what_was_just_typed_survive(self):
        self.browser.open(glowing(BLUE))
        self.browser.drop(*write_tile(Path("tile"), RED))
        self.browser.reload()
        self.browser.sees(RED)
        self.assertEqual(self.title(), "tile.obj")

        self.browser.drop(*write_shader(Path("mine"), "0, 0, 1"))
        self.browser.click(1000, 400)
        self.browser.press("ctrl+End")
        self.browser.press("shift+Home")
        self.browser.type("void main() { color = opaque(vec3(0, 1, 0)); }")
        for _ in range(2):
            self.browser.reload()
            self.browser.sees(GREEN, *WORKBENCH_PICTURE)

    def test_a_lesson_comes_back_as_it_was_left(self):
        self.browser.open("#lesson=11")
        self.browser.drop(*write_shader(Path("mine"), "0, 1, 0"))
        self.browser.press("1")
        self.browser.reload()
        self.browser.sees(GREEN, *WORKBENCH_PICTURE)
        self.assertEqual(self.fragment(), "#lesson=11")

    def test_work_is_offered_once_its_tab_has_closed_and_not_before(self):
        self.browser.open(glowing(BLUE))
        self.browser.drop(*write_tile(Path("tile"), RED))
        self.change_mode()
        driver = self.browser.driver
        first = driver.current_window_handle
        self.browser.new_tab()
        second = driver.current_window_handle
        self.browser.open(glowing(GREEN))
        self.browser.sees(GREEN)  # a question would dim it
        driver.switch_to.window(first)
        driver.close()
        driver.switch_to.window(second)
        self.browser.new_tab()
        self.browser.open(glowing(BLUE))
        self.browser.click(*RESTORE)
        self.browser.sees(RED)


if __name__ == "__main__":
    unittest.main()
