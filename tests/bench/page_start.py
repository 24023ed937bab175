#!/usr/bin/python3
"""Prints the seconds from opening the page in a new browser to its panels, and to its exact picture."""

import json
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path[:0] = [str(Path(__file__).resolve().parents[1] / folder) for folder in ("support", "web")]
from browser import Browser

# WebGL calls return before they are carried out, so each moment waits for a pixel.
WATCH = """window.moments = {};
    const note = name => {
        const gl = page.canvas.getContext('webgl2');
        gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
        moments[name] = performance.now() / 1000;
    };
    new MutationObserver(() => {
        if (!window.page || page.phase !== 'running') return;
        if (!moments.panels && document.title.includes(' - ')) note('panels');
        if (!moments.exact && document.body.dataset.state === 'idle') note('exact');
    }).observe(document, {subtree: true, childList: true, attributeFilter: ['data-state']})"""

if __name__ == "__main__":
    with Browser() as browser:
        browser.command("Page.addScriptToEvaluateOnNewDocument", source=WATCH)
        browser.open()
        print(json.dumps(browser.evaluate("moments")))
