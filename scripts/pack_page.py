"""pack_page.py RUNTIME.js LICENCES PAGE.html: writes the page, with everything that it needs inside."""

import base64
import hashlib
import html
import re
import sys
import zlib
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
WEB = ROOT / "src/app/platform/web"
PART_BYTES = 96 * 1024


def text_of(file: Path) -> str:
    return file.read_text(encoding="utf-8", errors="replace")


def in_base64(data: bytes) -> str:
    return base64.b64encode(data).decode()


def as_script(text: str) -> str:
    """HTML gives these a meaning even inside a script."""
    if found := re.search(r"</script|<!--", text, re.IGNORECASE):
        sys.exit(f"A script of the page holds {found[0]}, which would end it early.")
    return text


def policy(style: str, scripts: list[str]) -> str:
    """The page's own style and scripts may run, and nothing may be fetched."""
    def hashed(text: str) -> str:
        return f"'sha256-{in_base64(hashlib.sha256(text.encode()).digest())}'"
    return (f"default-src 'none'; script-src {' '.join(map(hashed, scripts))} 'wasm-unsafe-eval'; "
            f"style-src {hashed(style)}; img-src data:; base-uri 'none'; form-action 'none'")


def licences_in(folder: Path) -> str:
    files = sorted(folder.rglob("*.txt"), key=lambda file: (file.stem != "phonglab", file.parent, file.name))
    text = "\n\n".join(f"======== {file.stem} ========\n\n{text_of(file)}" for file in files)
    return html.escape(text.replace("\f", ""), quote=False)


def page(runtime_file: Path, licences: Path) -> str:
    packed = zlib.compress(runtime_file.with_suffix(".wasm").read_bytes())
    parts = [in_base64(packed[start:start + PART_BYTES]) for start in range(0, len(packed), PART_BYTES)]
    own_scripts = sorted(WEB.glob("*.js"), key=lambda file: (file.name != "page.js", file.name))
    scripts = as_script("\n".join(map(text_of, own_scripts)))
    runtime = as_script(text_of(runtime_file))
    style = text_of(WEB / "page.css")
    fields = {
        "POLICY": policy(style, [scripts, runtime]),
        "ICON": "data:image/svg+xml;base64," + in_base64((ROOT / "cmake/phonglab.svg").read_bytes()),
        "STYLE": style,
        "SCRIPTS": scripts,
        "PART_COUNT": str(len(parts)),
        "PARTS": "\n".join(f'<script type="application/octet-stream">{part}</script>' for part in parts),
        "LICENCES": licences_in(licences),
        "RUNTIME": runtime,
    }
    return re.sub(r"@([A-Z_]+)@", lambda match: fields[match[1]], text_of(WEB / "page.html"))


def main() -> None:
    runtime_file, licences, output = map(Path, sys.argv[1:])
    output.write_bytes(page(runtime_file, licences).encode())


if __name__ == "__main__":
    main()
