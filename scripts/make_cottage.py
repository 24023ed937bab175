#!/usr/bin/env python3
"""Writes assets/cottage/cottage.obj. Its textures come from make_textures.py."""

import math
from pathlib import Path

Point = tuple[float, float, float]
Uv = tuple[float, float]
Corner = tuple[Point, Uv, Point]

X: Point = (1, 0, 0)
Y: Point = (0, 1, 0)
Z: Point = (0, 0, 1)
BASE, EAVES, RIDGE = 0.45, 1.6, 2.65  # heights
HALF_LENGTH, HALF_DEPTH = 1.4, 1.0

faces: dict[str, list[list[Corner]]] = {}


def add(*points: Point) -> Point:
    return (sum(p[0] for p in points), sum(p[1] for p in points), sum(p[2] for p in points))


def times(p: Point, k: float) -> Point:
    return (p[0] * k, p[1] * k, p[2] * k)


def minus(a: Point, b: Point) -> Point:
    return add(a, times(b, -1))


def dot(a: Point, b: Point) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Point, b: Point) -> Point:
    return (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])


def unit(p: Point) -> Point:
    return times(p, 1 / math.sqrt(dot(p, p)))


def polygon(material: str, points: list[Point]) -> None:
    """A flat face. Its texture lies upright on it, one tile to 1.25 units."""
    normal = unit(cross(minus(points[1], points[0]), minus(points[2], points[0])))
    right = X if abs(normal[1]) > 0.999 else unit(cross(Y, normal))
    up = cross(normal, right)
    corners = [(p, (dot(p, right) * 0.8, dot(p, up) * 0.8), normal) for p in points]
    faces.setdefault(material, []).append(corners)


def prism(material: str, outline: list[Point], sweep: Point) -> None:
    if dot(cross(minus(outline[1], outline[0]), minus(outline[2], outline[0])), sweep) < 0:
        outline = outline[::-1]
    polygon(material, outline[::-1])
    polygon(material, [add(p, sweep) for p in outline])
    for a, b in zip(outline, outline[1:] + outline[:1]):
        polygon(material, [a, b, add(b, sweep), add(a, sweep)])


def beam(material: str, start: Point, end: Point, out: Point, width: float, depth: float) -> None:
    """A box along a line, `depth` thick toward `out` on either side of it."""
    side = times(unit(cross(minus(end, start), out)), width / 2)
    lift = times(out, depth)
    signs = ((-1, -1), (1, -1), (1, 1), (-1, 1))
    prism(material, [add(start, times(side, i), times(lift, k)) for i, k in signs], minus(end, start))


def lathe(material: str, foot: Point, profile: list[Uv], tiles: int) -> None:
    """Spins (radius, height) pairs about an upright axis, smooth around and creased along."""
    steps = 20
    along = 0.0
    for (r0, y0), (r1, y1) in zip(profile, profile[1:]):
        length = math.hypot(r1 - r0, y1 - y0)

        def corner(step: int, radius: float, y: float, v: float) -> Corner:
            out = (math.sin(math.tau * step / steps), 0.0, math.cos(math.tau * step / steps))
            normal = unit(add(times(out, y1 - y0), times(Y, r0 - r1)))
            return add(foot, times(out, radius), times(Y, y)), (tiles * step / steps, v * 0.8), normal

        for i in range(steps):
            face = [corner(i, r0, y0, along), corner(i + 1, r0, y0, along),
                    corner(i + 1, r1, y1, along + length), corner(i, r1, y1, along + length)]
            faces.setdefault(material, []).append(face[1:] if r0 == 0 else face[:3] if r1 == 0 else face)
        along += length


def window(centre: Point, out: Point, half: float = 0.2) -> None:
    across, up = times(cross(Y, out), half), times(Y, half * 1.15)
    beam("window", minus(centre, up), add(centre, up), out, 2 * half, 0.012)
    for k in (-1, 0, 1):
        width = 0.055 if k else 0.025
        post, rail = add(centre, times(across, k)), add(centre, times(up, k))
        beam("timber", minus(post, up), add(post, up), out, width, 0.03)
        reach = times(across, 1.25 if k else 1)
        beam("timber", minus(rail, reach), add(rail, reach), out, width, 0.07 if k < 0 else 0.036)


def walls() -> None:
    beam("stone", (0, 0, 0), (0, BASE, 0), Z, 2 * HALF_LENGTH + 0.14, HALF_DEPTH + 0.07)
    gable = [(BASE, -HALF_DEPTH), (BASE, HALF_DEPTH), (EAVES, HALF_DEPTH), (RIDGE, 0), (EAVES, -HALF_DEPTH)]
    prism("plaster", [(-HALF_LENGTH, y, z) for y, z in gable], (2 * HALF_LENGTH, 0, 0))
    for side in (-1, 1):
        x, z = side * HALF_LENGTH, side * HALF_DEPTH
        for y in (BASE + 0.05, EAVES - 0.08):
            beam("timber", (-HALF_LENGTH, y, z), (HALF_LENGTH, y, z), Z, 0.1, 0.035)
            beam("timber", (x, y, -HALF_DEPTH), (x, y, HALF_DEPTH), X, 0.1, 0.035)
        for post in (-HALF_LENGTH, -0.5, 0.3, HALF_LENGTH):
            beam("timber", (post, BASE, z), (post, EAVES - 0.02, z), Z, 0.1, 0.045)
        beam("timber", (0.3, BASE + 0.05, z), (0.9, EAVES - 0.1, z), Z, 0.08, 0.03)
        for lean in (-1, 1):
            beam("timber", (x, BASE + 0.05, lean * 0.95), (x, EAVES - 0.1, lean * 0.45), X, 0.08, 0.03)
            beam("timber", (x, EAVES - 0.1, lean * 0.4), (x, 2.2, lean * 0.4), X, 0.08, 0.032)
        window((-0.95, 1.05, z), times(Z, side))
        window((x, 1.05, 0), times(X, side))
        window((x, 1.92, 0), times(X, side), 0.15)
    beam("door", (-0.1, 0.14, HALF_DEPTH), (-0.1, 1.3, HALF_DEPTH), Z, 0.54, 0.085)
    beam("timber", (-0.45, 1.34, HALF_DEPTH), (0.25, 1.34, HALF_DEPTH), Z, 0.09, 0.12)
    beam("stone", (-0.1, 0, HALF_DEPTH + 0.2), (-0.1, 0.14, HALF_DEPTH + 0.2), Z, 0.85, 0.2)


def roof() -> None:
    reach = HALF_LENGTH + 0.25
    for side in (-1, 1):
        top, low = (RIDGE, 0.0), (EAVES - 0.21, side * (HALF_DEPTH + 0.2))
        slab = [top, low, (low[0] + 0.1, low[1]), (top[0] + 0.1, 0.0)]
        prism("roof", [(-reach, y, z) for y, z in slab], (2 * reach, 0, 0))
        for x in (-reach, reach):
            beam("timber", (x, RIDGE + 0.04, 0), (x, low[0] + 0.04, low[1]), X, 0.13, 0.035 + side * 0.002)
    beam("timber", (-reach - 0.08, RIDGE + 0.09, 0), (reach + 0.08, RIDGE + 0.09, 0), Z, 0.12, 0.06)
    beam("stone", (-0.8, 2.1, -0.3), (-0.8, 3.15, -0.3), Z, 0.42, 0.19)
    beam("stone", (-0.8, 3.15, -0.3), (-0.8, 3.25, -0.3), Z, 0.52, 0.24)


def tower() -> None:
    foot: Point = (1.3, 0, 0.85)
    lathe("stone", foot, [(0, 0), (0.66, 0), (0.58, BASE), (0.56, 2.3), (0, 2.3)], 3)
    lathe("timber", foot, [(0, 2.2), (0.62, 2.2), (0.74, 2.33), (0, 2.33)], 3)
    lathe("roof", foot, [(0, 2.3), (0.8, 2.3), (0.5, 2.7), (0.25, 3.15), (0, 3.7)], 3)
    for angle, y in ((-0.1, 1.75), (1.1, 1.05)):
        out = (math.sin(angle), 0.0, math.cos(angle))
        window(add(foot, times(out, 0.565), times(Y, y)), out, 0.11)


def obj_text() -> str:
    numbers: dict[str, dict[str, int]] = {"v": {}, "vt": {}, "vn": {}}

    def number(kind: str, values: tuple[float, ...]) -> str:
        text = " ".join(f"{round(x, 4) + 0.0:g}" for x in values)
        return str(numbers[kind].setdefault(text, len(numbers[kind]) + 1))

    body: list[str] = []
    for material, polygons in faces.items():
        body.append(f"usemtl {material}")
        for face in polygons:
            body.append("f " + " ".join("/".join(map(number, numbers, corner)) for corner in face))
    head = [f"{kind} {text}" for kind, known in numbers.items() for text in known]
    return "\n".join(["# Written by scripts/make_cottage.py", "mtllib cottage.mtl", *head, *body, ""])


if __name__ == "__main__":
    roof()
    walls()
    tower()
    (Path(__file__).resolve().parent.parent / "assets/cottage/cottage.obj").write_text(obj_text())
