#!/usr/bin/env python3
"""Writes the images in assets/cottage and assets/lessons. Each is a function of (u, v) that repeats at 1."""

import math
import struct
import zlib
from collections.abc import Callable
from pathlib import Path

Color = tuple[float, float, float]
FOLDER = Path(__file__).resolve().parent.parent / "assets/cottage"
SIDE = 256


def chance(*numbers: int) -> float:
    return zlib.crc32(repr(numbers).encode()) * 2654435761 % 2**32 / 2**32


def ease(t: float) -> float:
    t = min(max(t, 0.0), 1.0)
    return t * t * (3 - 2 * t)


def noise(u: float, v: float, across: int, up: int) -> float:
    x, y = math.floor(u * across), math.floor(v * up)
    s, t = ease(u * across - x), ease(v * up - y)
    return sum(chance((x + i) % across, (y + k) % up, across) * (s if i else 1 - s) * (t if k else 1 - t)
               for i in (0, 1) for k in (0, 1))


def mix(a: Color, b: Color, t: float, light: float = 1) -> Color:
    r, g, blue = (light * (x + (y - x) * t) for x, y in zip(a, b))
    return r, g, blue


def bond(u: float, v: float, across: int, up: int) -> tuple[float, float, float]:
    """Rows that are shifted by half a piece: the place in one piece, and its own random number."""
    row = math.floor(v * up)
    x = u * across + row % 2 / 2
    return x % 1, v * up % 1, chance(math.floor(x) % across, row % up)


def stone_face(u: float, v: float) -> tuple[float, float]:
    x, y, own = bond(u + 0.03 * noise(u, v, 6, 6), v + 0.025 * noise(u, v, 5, 5), 3, 6)
    return ease((0.5 - abs(x - 0.5)) * 13 - 0.15) * ease((0.5 - abs(y - 0.5)) * 6.5 - 0.15), own


def stone_height(u: float, v: float) -> float:
    face, own = stone_face(u, v)
    return face * (0.72 + 0.16 * own + 0.09 * noise(u, v, 18, 18) + 0.03 * noise(u, v, 48, 48))


def stone(u: float, v: float) -> Color:
    face, own = stone_face(u, v)
    rock = mix((0.56, 0.56, 0.58), (0.78, 0.71, 0.61), own, 0.88 + 0.2 * noise(u, v, 24, 24))
    return mix((0.36, 0.33, 0.3), rock, face)


def tile(u: float, v: float) -> tuple[float, float]:
    """Height and random number of the scalloped tile on top; each laps over the row below."""
    x, y, own = bond(u, v, 6, 7)
    edge = 0.45 * (1 - math.sqrt(max(1 - (2 * x - 1) ** 2, 0)))
    if y < edge:
        return 0.1, bond(u, v - 1 / 7, 6, 7)[2]
    return 0.1 + 0.9 * (1 - y) * ease((y - edge) * 9) * ease((0.5 - abs(x - 0.5)) * 16), own


def roof(u: float, v: float) -> Color:
    height, own = tile(u, v)
    return mix((0.7, 0.22, 0.15), (0.9, 0.42, 0.24), own, 0.62 + 0.45 * math.sqrt(height))


def plaster(u: float, v: float) -> Color:
    return mix((0.9, 0.83, 0.7), (1, 0.96, 0.87), 0.6 * noise(u, v, 5, 5) + 0.4 * noise(u, v, 24, 24))


def wood(u: float, v: float) -> Color:
    return mix((0.62, 0.62, 0.62), (1, 1, 1), 0.6 * noise(u, v, 40, 3) + 0.4 * noise(u, v, 90, 7))


def normals(height: Callable[[float, float], float], depth: float) -> Callable[[float, float], Color]:
    def normal(u: float, v: float) -> Color:
        step = 1 / SIDE
        x = (height(u - step, v) - height(u + step, v)) * depth / (2 * step)
        y = (height(u, v - step) - height(u, v + step)) * depth / (2 * step)
        length = 2 * math.sqrt(x * x + y * y + 1)
        return x / length + 0.5, y / length + 0.5, 1 / length + 0.5

    return normal


def squares(u: float, v: float) -> Color:
    return (0.9, 0.3, 0.18) if (math.floor(u * 16) + math.floor(v * 8)) % 2 else (0.95, 0.5, 0.22)


def write_png(name: str, paint: Callable[[float, float], Color]) -> None:
    def chunk(body: bytes) -> bytes:
        return struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))

    rows = bytearray()
    for y in reversed(range(SIDE)):
        row = [round(255 * min(max(c, 0), 1)) for x in range(SIDE) for c in paint((x + 0.5) / SIDE, (y + 0.5) / SIDE)]
        rows += bytes([1] + [(c - left) % 256 for c, left in zip(row, [0, 0, 0] + row)])  # filter 1: Sub
    header = chunk(b"IHDR" + struct.pack(">IIBBBBB", SIDE, SIDE, 8, 2, 0, 0, 0))
    data = chunk(b"IDAT" + zlib.compress(rows, 9))
    (FOLDER / name).write_bytes(b"\x89PNG\r\n\x1a\n" + header + data + chunk(b"IEND"))


if __name__ == "__main__":
    write_png("stone.png", stone)
    write_png("stone_height.png", lambda u, v: mix((0, 0, 0), (1, 1, 1), stone_height(u, v)))
    write_png("stone_normal.png", normals(stone_height, 0.018))
    write_png("roof.png", roof)
    write_png("roof_normal.png", normals(lambda u, v: tile(u, v)[0], 0.016))
    write_png("plaster.png", plaster)
    write_png("wood.png", wood)
    write_png("../lessons/squares.png", squares)
