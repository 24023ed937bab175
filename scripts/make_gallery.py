#!/usr/bin/env python3
"""Renders every lesson and writes docs/gallery.md. Needs `./run build` and ImageMagick."""

import json
import subprocess
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
HEAD = """# Gallery

The scenes of the Lessons menu. To add one, put a scene with a `lesson` in `assets/lessons`;
`scripts/make_gallery.py` writes this page from them.
"""


def section(lesson_file: Path, scratch: Path) -> str:
    lesson = json.loads(lesson_file.read_text())["lesson"]
    image = f"images/{lesson_file.stem}.jpg"
    subprocess.run([ROOT / "build/bin/phonglab", "render", lesson_file, "--size", "800x400", "-o", scratch], check=True)
    subprocess.run(["convert", scratch, "-quality", "88", "-sampling-factor", "1x1", ROOT / "docs" / image], check=True)
    number = int(lesson_file.name.split("-")[0])
    return f"\n## {number}. {lesson['title']}\n\n![{lesson['title']}]({image})\n\n{lesson['text']}\n"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        lessons = sorted(ROOT.glob("assets/lessons/*.json"))
        sections = [section(lesson, Path(folder, "lesson.png")) for lesson in lessons]
    (ROOT / "docs/gallery.md").write_text(HEAD + "".join(sections))
