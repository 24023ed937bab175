"""build/phonglab.html in headless Chromium, opened from disk and worked with real input events."""

import json
import os
import shutil
import tempfile
import urllib.parse
from pathlib import Path

from outside import BUILD, InScratch, pixels, until
from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.chrome.service import Service

PAGE = Path(os.environ.get("PHONGLAB_PAGE", BUILD / "phonglab.html"))
WIDTH, HEIGHT = 1280, 720
FLAGS = ["--headless", "--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic", "--no-first-run",
         "--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-dev-shm-usage"]
NAMED_KEYS = {"ctrl": Keys.CONTROL, "shift": Keys.SHIFT, "alt": Keys.ALT, "Enter": Keys.ENTER}


def link_to(scene):
    return "#scene=" + urllib.parse.quote(json.dumps({"phonglab": 1} | scene), safe="")


class Browser:
    def __init__(self, *flags):
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        for flag in [*FLAGS, *flags, *(["--no-sandbox"] if os.geteuid() == 0 else [])]:
            options.add_argument(flag)
        options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
        self.driver = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
        self.driver.set_page_load_timeout(60)
        self.scratch = tempfile.TemporaryDirectory()
        self.resize(WIDTH, HEIGHT)

    def __enter__(self):
        return self

    def __exit__(self, *problem):
        self.driver.quit()
        self.scratch.cleanup()

    def command(self, method, **parameters):
        """One of the Chrome DevTools Protocol."""
        return self.driver.execute_cdp_cmd(method, parameters)

    def evaluate(self, expression):
        answer = self.command("Runtime.evaluate", expression=expression, awaitPromise=True, returnByValue=True)
        assert "exceptionDetails" not in answer, answer
        return answer["result"].get("value")

    def resize(self, width, height, density=1):
        self.command("Emulation.setDeviceMetricsOverride", width=width, height=height, deviceScaleFactor=density, mobile=False)

    def new_tab(self):
        self.driver.switch_to.new_window("tab")
        self.resize(WIDTH, HEIGHT)

    def forget(self):
        """As if the page had never been opened in this browser."""
        old_tabs = self.driver.window_handles
        self.new_tab()
        fresh = self.driver.current_window_handle
        for tab in old_tabs:
            self.driver.switch_to.window(tab)
            self.driver.close()
        self.driver.switch_to.window(fresh)
        blank = Path(self.scratch.name, "blank.html")
        blank.write_text("")
        self.driver.get(blank.as_uri())
        self.evaluate("""localStorage.clear(); indexedDB.databases().then(all => Promise.all(all.map(({name}) =>
                         new Promise(done => indexedDB.deleteDatabase(name).onsuccess = () => done()))))""")
        self.errors(), self.requests()

    def open(self, link=""):
        """With the page open already, a link changes the address without loading it again."""
        self.driver.get(PAGE.as_uri() + link)
        self.settle()

    def reload(self):
        self.driver.refresh()
        self.settle()

    def state(self):
        return self.evaluate("""new Promise(done => requestAnimationFrame(() => requestAnimationFrame(
                                () => done(document.body.dataset.state))))""")

    def settle(self):
        """Waits until the page has nothing more to load or draw."""
        until("the page at rest", lambda: self.state() in ("idle", "failed"))

    def errors(self):
        """What the console has got since the last call. SwiftShader's remarks on speed are no errors."""
        return [entry["message"] for entry in self.driver.get_log("browser")
                if entry["level"] in ("SEVERE", "WARNING") and "Performance" not in entry["message"]]

    def requests(self):
        """The addresses asked for since the last call, apart from the page and what it holds."""
        events = [json.loads(entry["message"])["message"] for entry in self.driver.get_log("performance")]
        addresses = [event["params"]["request"]["url"] for event in events if event["method"] == "Network.requestWillBeSent"]
        return [address for address in addresses if not address.startswith((PAGE.as_uri(), "data:", "blob:"))]

    def screenshot(self, file=None):
        file = Path(file or Path(self.scratch.name, "screen.png"))
        file.write_bytes(self.driver.get_screenshot_as_png())
        return file

    def look(self, area):
        """RGB bytes of an area such as 100x50+20+30."""
        return pixels(self.screenshot(), "-crop", area)

    def color_at(self, x, y):
        return tuple(self.look(f"1x1+{x}+{y}"))

    def sees(self, color, x=432, y=353):
        until(f"{color} at {x}, {y}", lambda: max(abs(a - b) for a, b in zip(self.color_at(x, y), color)) <= 2)

    def mouse(self, kind, x, y, **more):
        self.command("Input.dispatchMouseEvent", type="mouse" + kind, x=x, y=y, **more)

    def drag(self, *points, button="left"):
        self.mouse("Moved", *points[0])
        self.mouse("Pressed", *points[0], button=button, clickCount=1)
        for point in points[1:]:
            self.mouse("Moved", *point, button=button)
        self.mouse("Released", *points[-1], button=button, clickCount=1)
        self.settle()

    def click(self, x, y):
        self.drag((x, y))

    def press(self, chord):
        """Such as "3", "F5" or "ctrl+s"."""
        *held, key = [NAMED_KEYS.get(name) or (name if len(name) == 1 else getattr(Keys, name.upper()))
                      for name in chord.split("+")]
        chain = ActionChains(self.driver)
        for modifier in held:
            chain.key_down(modifier)
        chain.send_keys(key)
        for modifier in held:
            chain.key_up(modifier)
        chain.perform()
        self.settle()

    def type(self, text):
        ActionChains(self.driver).send_keys(text).perform()
        self.settle()

    def pick(self, chord, *files):
        """Answers the file picker that the keys open."""
        self.command("Page.enable")
        self.command("Page.setInterceptFileChooserDialog", enabled=True)
        self.evaluate("addEventListener('click', event => window.clicked = event.target, true)")
        self.press(chord)
        picker = self.command("Runtime.evaluate", expression="clicked")["result"]["objectId"]
        self.command("DOM.setFileInputFiles", objectId=picker, files=[str(Path(file).resolve()) for file in files])
        self.settle()

    def drop(self, *files):
        """Files or folders, as from a file manager."""
        data = {"items": [], "files": [str(Path(file).resolve()) for file in files], "dragOperationsMask": 1}
        for kind in ("dragEnter", "dragOver", "drop"):
            self.command("Input.dispatchDragEvent", type=kind, x=400, y=300, data=data)
        self.settle()


class InBrowser(InScratch):
    """The tests of a class share a browser. Each starts as a first visit, and must leave a clean console."""

    @classmethod
    def setUpClass(cls):
        cls.browser = cls.enterClassContext(Browser())

    def setUp(self):
        super().setUp()
        self.browser.forget()
        self.downloads = self.folder / "downloads"
        self.browser.command("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(self.downloads))

    def tearDown(self):
        self.assertEqual(self.browser.errors(), [])
        self.assertEqual(self.browser.requests(), [])

    def downloaded(self, name):
        until(f"the download of {name}", (self.downloads / name).exists)
        return self.downloads / name
