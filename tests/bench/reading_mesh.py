"""Reading one fluted tube as text STL, binary STL and OBJ, and slicing it as a surface and a solid."""

from __future__ import annotations

import math
import struct
from pathlib import Path

from case import Case

Point = tuple[float, float, float]
Face = tuple[int, int, int]


def tube(profile: list[tuple[float, float]], sides: int, flutes: float) -> tuple[list[Point], list[Face]]:
    """Turns pairs of radius and height, in millimetres, round the z axis."""
    points = []
    for radius, z in profile:
        for i in range(sides):
            angle = 2 * math.pi * i / sides
            out = radius + flutes * math.sin(12 * angle)
            points.append((out * math.cos(angle), out * math.sin(angle), z))
    faces = []
    for a in range(len(points) - sides):
        b = a - a % sides + (a + 1) % sides
        faces += [(a, b, b + sides), (a, b + sides, a + sides)]
    return points, faces


def write_text_stl(path: Path, points: list[Point], faces: list[Face]) -> None:
    lines = [f"   vertex {x:e} {y:e} {z:e}\n" for x, y, z in points]
    facets = (f" facet normal 0 0 0\n  outer loop\n{lines[a]}{lines[b]}{lines[c]}  endloop\n endfacet\n" for a, b, c in faces)
    path.write_text(f"solid tube\n{''.join(facets)}endsolid tube\n")


def write_binary_stl(path: Path, points: list[Point], faces: list[Face]) -> None:
    records = (struct.pack("<12x9f2x", *points[a], *points[b], *points[c]) for a, b, c in faces)
    path.write_bytes(struct.pack("<80xI", len(faces)) + b"".join(records))


def write_obj(path: Path, points: list[Point], faces: list[Face]) -> None:
    vertices = "".join(f"v {x:.6f} {y:.6f} {z:.6f}\n" for x, y, z in points)
    path.write_text(vertices + "".join(f"f {a + 1} {b + 1} {c + 1}\n" for a, b, c in faces))


def cases(scratch: Path) -> list[Case]:
    surface = tube([(4000 - i, 12 * i) for i in range(251)], 1000, 100)
    made = []
    for form, name, write in (
        ("text STL", "text.stl", write_text_stl),
        ("OBJ", "tube.obj", write_obj),
        ("binary STL", "binary.stl", write_binary_stl),
    ):
        path = Path(scratch) / name
        write(path, *surface)
        size = path.stat().st_size / 1e6
        made.append(Case(f"Inspect {size:.0f} MB of {form}", ["inspect", str(path)], input_mb=size))
    solid = Path(scratch) / "solid.stl"
    write_binary_stl(solid, *tube([(4000, 0), (4000, 3000), (3700, 3000), (3700, 0), (4000, 0)], 360, 0))
    for name, path in (("a leaning surface of 500,000 triangles", Path(scratch) / "binary.stl"), ("a solid ring 8 m across", solid)):
        made.append(Case(f"Slice and simulate {name}", ["simulate", str(path), "--units", "mm"]))
    return made
