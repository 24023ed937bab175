"""The page as a page: its start, its failures, its size on the screen, and each kind of input."""

import re
import time
import unittest
from collections import namedtuple

from browser import PAGE, Browser, InBrowser, link_to
from outside import InScratch, pixels, until

WIDTH, HEIGHT = 800, 440  # small, since SwiftShader draws on the processor
RED, GREEN = b"\xff\x00\x00", b"\x00\xff\x00"
ALT, CONTROL, COMMAND, SHIFT = 1, 2, 4, 8
Spot = namedtuple("Spot", "x y width")


def ball(ke, **placement):
    return {"model": "sphere", "material": {"color": [0, 0, 0], "ks": 0, "ke": ke}} | placement


# The camera turns about the red ball, so only an orbit moves the green one and not the red.
BALLS = link_to({"camera": {"eye": [0, 0, 8], "target": [0, 0, 0]},
                 "objects": [ball([1, 0, 0], scale=0.5), ball([0, 1, 0], scale=0.3, translate=[1.5, 0, 0])]})


class OnPage(InBrowser):
    def setUp(self):
        super().setUp()
        self.browser.resize(WIDTH, HEIGHT)

    def spot(self, color):
        """The middle and the width of all that has this colour, in the screen's pixels."""
        screen = self.browser.screenshot()
        across = int.from_bytes(screen.read_bytes()[16:20], "big")
        runs = [run for run in re.finditer(b"(?:%s){4,}" % color, pixels(screen)) if run.start() % 3 == 0]
        left = min(run.start() // 3 % across for run in runs)
        right = max(run.end() // 3 % across for run in runs)
        return Spot((left + right) / 2, (runs[0].start() + runs[-1].start()) // 3 // across / 2, right - left)

    def assert_near(self, spot, expected, within=3):
        self.assertLessEqual(max(abs(a - b) for a, b in zip(spot, expected)), within, f"{spot} is not {expected}")

    def key(self, key, code, modifiers=0, text="", commands=()):
        """Says whether the page kept it from the browser."""
        self.browser.evaluate("addEventListener('keydown', event => window.kept = event.defaultPrevented, {once: true})")
        for kind in ("keyDown", "keyUp"):
            self.browser.command("Input.dispatchKeyEvent", type=kind, key=key, code=code, modifiers=modifiers,
                                 **({"text": text, "commands": list(commands)} if kind == "keyDown" else {}))
        return self.browser.evaluate("kept")


def message(browser):
    return browser.evaluate("document.getElementById('cover').hidden ? '' : document.getElementById('cover').innerText")


class TheFile(unittest.TestCase):
    def test_is_small_enough_and_holds_the_licences(self):
        self.assertLessEqual(PAGE.stat().st_size, 15_000_000)
        names = re.findall(r"======== (\S+) ========", PAGE.read_text())
        self.assertLessEqual({"phonglab", "assimp", "draco", "emscripten", "glslang", "imgui", "roboto"}, set(names))


class WithoutWebGL(InScratch):
    def test_says_so_plainly(self):
        with Browser("--disable-webgl2") as browser:
            browser.open()
            self.assertEqual(browser.state(), "failed")
            self.assertIn("WebGL 2, and this browser does not offer it", message(browser))


class Life(OnPage):
    def test_progress_rises_until_the_window_shows(self):
        self.browser.command("Page.addScriptToEvaluateOnNewDocument", source="""window.shown = [];
            new MutationObserver(changes => changes.forEach(({target}) => shown.push(target.value)))
                .observe(document, {subtree: true, attributeFilter: ['value']})""")
        self.browser.open(BALLS)
        shown = self.browser.evaluate("shown")
        self.assertEqual(shown, sorted(shown))
        self.assertGreaterEqual(len(set(shown)), 3)
        self.assertEqual(message(self.browser), "")

    def test_a_copy_that_was_cut_short_says_so(self):
        whole = PAGE.read_bytes()
        (self.folder / "half.html").write_bytes(whole[:len(whole) // 2])
        self.browser.driver.get((self.folder / "half.html").as_uri())
        self.assertIn("incomplete or damaged", message(self.browser))
        self.assertEqual(self.browser.requests(), [(self.folder / "half.html").as_uri()])

    def test_its_policy_refuses_even_a_file_beside_it(self):
        self.browser.open(BALLS)
        refused = self.browser.evaluate("""new Promise(done => {
            addEventListener('securitypolicyviolation', event => done(event.effectiveDirective));
            Object.assign(new Image(), {onload: () => done('loaded'), src: 'beside.png'});
            setTimeout(done, 20000, 'allowed'); })""")
        self.assertEqual(refused, "img-src")
        self.browser.errors(), self.browser.requests()

    def test_a_crash_and_a_lack_of_memory_each_leave_a_message(self):
        for thrown, expected in [("new WebAssembly.RuntimeError('memory access out of bounds')", "stopped on an error"),
                                 ("new RangeError('Array buffer allocation failed')", "run out of memory")]:
            self.browser.forget()
            self.browser.open(BALLS)
            self.browser.evaluate(f"WebGL2RenderingContext.prototype.drawElements = () => {{ throw {thrown}; }}")
            self.browser.press("1")
            self.assertEqual(self.browser.state(), "failed")
            self.assertIn(expected, message(self.browser))
            self.assertEqual(len(self.browser.errors()), 1)

    def test_nothing_runs_while_nothing_changes(self):
        self.browser.open(BALLS)
        self.browser.evaluate("""window.calls = 0;
            for (const [owner, name] of [[window, 'setTimeout'], [window, 'requestAnimationFrame'],
                                         [WebGL2RenderingContext.prototype, 'drawElements']]) {
                const own = owner[name];
                owner[name] = function (...given) { ++calls; return own.apply(this, given); };
            }""")

        def is_still():
            before = self.browser.evaluate("calls")
            time.sleep(1)
            return self.browser.evaluate("calls") == before
        self.browser.mouse("Wheel", 200, 300, deltaX=0, deltaY=100)
        until("a frame", lambda: self.browser.evaluate("calls") > 0)
        until("a second without a call", is_still)

    def test_a_lost_context_comes_back_with_the_work_and_its_undo(self):
        self.browser.open(BALLS)
        self.browser.evaluate("window.switch_ = page.canvas.getContext('webgl2').getExtension('WEBGL_lose_context')")
        first = self.spot(GREEN)
        self.browser.drag((100, 100), (110, 110), (150, 130))
        turned = self.spot(GREEN)
        self.assertNotEqual(turned, first)
        in_mid_frame = """const gl = page.canvas.getContext('webgl2');
            gl.drawElements = () => { delete gl.drawElements; switch_.loseContext(); throw new TypeError('null'); };
            dispatchEvent(new Event('focus')); page.canvas.style.width = '99%';"""
        for loss in ("switch_.loseContext()", in_mid_frame):
            self.browser.evaluate(loss)
            until("the message", lambda: "reset the graphics" in message(self.browser))
            self.browser.evaluate("page.canvas.style.width = ''; new Promise(done => setTimeout(() => done(switch_.restoreContext())))")
            self.browser.settle()
            self.assertEqual(message(self.browser), "")
            self.assert_near(self.spot(GREEN), turned, 0)
        self.browser.press("ctrl+z")
        self.assert_near(self.spot(GREEN), first, 0)
        self.assertEqual([error for error in self.browser.errors() if "CONTEXT_LOST" not in error], [])

    def test_the_picture_follows_the_size_and_the_density_of_the_screen(self):
        self.browser.open(BALLS)
        first = self.spot(RED)
        for width, height, density in [(WIDTH, HEIGHT, 1.25), (720, 400, 2), (360, 500, 2)]:
            self.browser.resize(width, height, density)
            size = [width * density, height * density]
            until(f"a canvas of {size}", lambda: self.browser.evaluate("[canvas.width, canvas.height]") == size)
            self.browser.settle()
            red = self.spot(RED)
            if width == WIDTH:
                self.assert_near(red, [density * number for number in first], 6)
            self.browser.drag((40, 200), (50, 200), (70, 200), button="right")
            self.assert_near(self.spot(RED), red._replace(x=red.x + 30 * density), 6)
            self.browser.press("ctrl+z")

    def test_on_a_phone_the_picture_has_the_whole_width(self):
        self.browser.resize(390, 800)
        self.browser.open(BALLS)
        self.assertAlmostEqual(self.spot(RED).x, 390 / 2, delta=3)

    def test_the_title_names_the_scene_and_its_unsaved_changes(self):
        self.browser.open("#lesson=2")
        self.assertEqual(self.browser.driver.title, "02-diffuse.json - phonglab")
        self.browser.open(BALLS)
        self.assertNotIn("*", self.browser.driver.title)
        self.browser.evaluate("document.activeElement.blur()")  # keys count wherever the focus is
        self.browser.press("1")
        self.assertIn(" * - phonglab", self.browser.driver.title)


class Pointing(OnPage):
    def setUp(self):
        super().setUp()
        self.browser.open(BALLS)
        self.red, self.green = self.spot(RED), self.spot(GREEN)

    def touch(self, *poses):
        """Each pose is the places of all the fingers."""
        for number, pose in enumerate([*poses, []]):
            kind = "Start" if number == 0 else "Move" if pose else "End"
            points = [{"id": finger, "x": x, "y": y} for finger, (x, y) in enumerate(pose)]
            self.browser.command("Input.dispatchTouchEvent", type="touch" + kind, touchPoints=points)
        self.browser.settle()

    def wheel(self, delta, **more):
        self.browser.mouse("Wheel", self.red.x, self.red.y, deltaX=0, deltaY=delta, **more)
        self.browser.settle()

    def test_the_wheel_and_a_trackpad_zoom(self):
        self.wheel(-300)
        self.assert_near(self.spot(RED), self.red._replace(width=self.red.width / 0.88 ** 3))
        for _ in range(10):
            self.wheel(30)
        self.assert_near(self.spot(RED), self.red)
        self.wheel(-40.5, modifiers=CONTROL)  # as Chromium reports a pinch by 1.5
        self.assert_near(self.spot(RED), self.red._replace(width=self.red.width * 1.5))

    def test_a_drag_that_leaves_the_page_goes_on_and_ends_there(self):
        self.browser.drag((60, 200), (50, 200), (-40, 200), button="middle")
        self.browser.mouse("Moved", 300, 200)
        self.browser.settle()
        self.assert_near(self.spot(RED), self.red._replace(x=self.red.x - 100))

    def test_one_finger_orbits_and_two_pan_and_pinch(self):
        x, y = self.red.x, self.red.y
        self.touch([(100, 100)], [(130, 100)], [(200, 100)])
        self.assert_near(self.spot(RED), self.red)
        self.assertLess(self.spot(GREEN).x, self.green.x - 10)
        self.touch(*([(x - spread, y), (x + spread, y)] for spread in (60, 75, 90)))
        self.assert_near(self.spot(RED), self.red._replace(width=self.red.width * 1.5), 12)
        near = self.spot(RED)
        self.touch(*([(x - 60, y + down), (x + 60, y + down)] for down in (0, 20, 40, 60)))
        self.assert_near(self.spot(RED), near._replace(y=near.y + 60), 12)

    def test_a_tap_opens_a_menu_and_closes_it(self):
        menu = "120x100+0+30"
        closed = self.browser.look(menu)
        self.touch([(22, 12)], [(25, 15)])
        self.assertNotEqual(self.browser.look(menu), closed)
        self.touch([(380, 100)])
        self.assertEqual(self.browser.look(menu), closed)


class Typing(OnPage):
    def setUp(self):
        super().setUp()
        self.browser.open("#lesson=24")
        self.browser.command("Browser.grantPermissions", permissions=["clipboardReadWrite", "clipboardSanitizedWrite"])
        self.browser.click(700, 300)
        self.key("a", "KeyA", CONTROL)

    def text(self):
        """All that the editor holds, by way of the system's clipboard."""
        self.key("a", "KeyA", COMMAND)
        self.key("c", "KeyC", COMMAND)
        self.browser.settle()
        return self.browser.evaluate("navigator.clipboard.readText()")

    def test_text_comes_from_any_layout(self):
        self.key("/", "Digit7", SHIFT, "/")    # German
        self.key("/", "Period", SHIFT, "/")    # French
        self.key("ж", "Semicolon", 0, "ж")
        self.key("[", "Digit5", ALT, "[")      # a German Mac
        self.key("Dead", "Equal")
        self.browser.command("Input.imeSetComposition", text="´", selectionStart=1, selectionEnd=1)
        self.browser.command("Input.insertText", text="é")
        self.browser.evaluate("""typing.dispatchEvent(new KeyboardEvent('keydown',
            {key: '€', code: 'KeyE', ctrlKey: true, altKey: true, modifierAltGraph: true}))""")
        self.browser.command("Input.insertText", text="€")
        self.assertEqual(self.text(), "//ж[é€")

    def test_shortcuts_go_by_the_letter_or_else_by_its_place(self):
        before = self.text()
        for key, code in [("z", "KeyY"), ("я", "KeyZ")]:
            self.key("1", "Digit1", 0, "1")
            self.assertEqual(self.text(), "1")
            self.key(key, code, CONTROL)
            self.assertEqual(self.text(), before)

    def test_the_clipboard_goes_both_ways(self):
        pasted = "// <b>%s ü\n// two\n"
        self.browser.evaluate(f"navigator.clipboard.writeText({pasted!r})")
        self.browser.press("ctrl+v")
        self.browser.press("ctrl+v")
        self.assertEqual(self.text(), pasted * 2)

    def test_only_the_keys_that_the_window_uses_are_kept_from_the_browser(self):
        self.assertEqual(self.browser.evaluate("canvas.style.cursor"), "text")
        kept = {"f": True, "g": True, "z": True, "l": False, "p": False, "2": False, "+": False}
        self.assertEqual({key: self.key(key, "", CONTROL) for key in kept}, kept)
        self.assertTrue(self.key("F10", "F10"))
        self.browser.click(100, 100)
        self.assertFalse(self.key("f", "KeyF", CONTROL))
