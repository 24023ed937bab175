#!/usr/bin/env python3
"""Writes the Windows icon: a Phong-lit ball that phonglab draws. Needs `./run build` first."""

import json
import struct
import subprocess
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SIZES = (16, 24, 32, 48, 64, 256)
BALL = {
    "phonglab": 1,
    "camera": {"eye": [0, 0, 12], "target": [0, 0, 0], "fov_y": 10},
    "ambient": 0.3,
    "lights": [{"direction": [0.7, -0.8, -1]}],
    "objects": [{"model": "sphere", "material": {"color": [0.94, 0.31, 0.18], "ka": 1, "kd": 0.8, "ks": 0.9,
                                                  "shininess": 10}}],
}


def drawn(size: int, folder: Path) -> bytes:
    scene, picture = folder / "ball.json", folder / "ball.png"
    scene.write_text(json.dumps(BALL))
    subprocess.run([ROOT / "build/bin/phonglab", "render", scene, "--transparent", "--samples", "16",
                    "--size", f"{size}x{size}", "-o", picture], check=True)
    return picture.read_bytes()


def icon(pictures: dict[int, bytes]) -> bytes:
    """A header, an entry of 16 bytes for each picture, and the PNGs. A side of 0 means 256."""
    directory = struct.pack("<3H", 0, 1, len(pictures))
    offset = 6 + 16 * len(pictures)
    for size, png in pictures.items():
        directory += struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(png), offset)
        offset += len(png)
    return directory + b"".join(pictures.values())


with tempfile.TemporaryDirectory() as scratch:
    (ROOT / "src/app/platform/resources/phonglab.ico").write_bytes(
        icon({size: drawn(size, Path(scratch)) for size in SIZES}))
