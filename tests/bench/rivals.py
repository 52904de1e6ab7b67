"""The event queue against SimPy, and slicing against PrusaSlicer. Each pair must agree on its result."""

from __future__ import annotations

import itertools
import json
import math
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from case import Case
from reading_mesh import Face, Point, write_text_stl

DEBIAN_PYTHON = "/usr/bin/python3"
CUSTOMERS = "1000000"
MEAN_STAY = 1 / (1 - 0.9)
SMALLER = 100  # PrusaSlicer's coordinates end at about 2 m, so it gets a model of the house

Box = tuple[tuple[int, int], tuple[int, int], tuple[int, int]]


@dataclass
class Queue(Case):
    def judge(self, printed: str) -> None:
        if not math.isclose(float(printed), MEAN_STAY, rel_tol=0.05):
            sys.exit(f"{self.name}: a customer stays {printed.strip()} s, and in theory {MEAN_STAY:.0f} s")


@dataclass
class Slicing(Case):
    """Its rival's last word is the G-code that it has written."""

    def judge(self, printed: str) -> None:
        assert self.against
        ours = json.loads(printed)["totals"]["path_m"]
        theirs = bead_mm(Path(self.against.words[-1])) * SMALLER / 1000
        if not math.isclose(ours, theirs, rel_tol=0.05):
            sys.exit(f"{self.name}: {ours:.0f} m of bead, and {theirs:.0f} m in PrusaSlicer")


def bead_mm(program: Path) -> float:
    length, at = 0.0, (0.0, 0.0)
    for x, y, extrudes in re.findall(r"^G1 X(\S+) Y(\S+)( E)?", program.read_text(), re.MULTILINE):
        length += math.dist(at, (float(x), float(y))) if extrudes else 0
        at = (float(x), float(y))
    return length


def house() -> tuple[list[Box], list[Box]]:
    """Walls and openings in millimetres: twelve rooms in 16.3 by 10.8 m, with a door or window in each wall."""
    xs, ys = range(0, 16001, 4000), range(0, 10501, 3500)
    walls = [((x, x + 300), (0, 10800), (0, 2700)) for x in xs] + [((0, 16300), (y, y + 300), (0, 2700)) for y in ys]
    window, door = (900, 2100), (0, 2100)
    openings = [((x, x + 300), (y + 1400, y + 2400), window if x in (xs[0], xs[-1]) else door) for x in xs for y in ys[:-1]]
    openings += [((x + 1600, x + 2600), (y, y + 300), window if y in (ys[0], ys[-1]) else door) for x in xs[:-1] for y in ys]
    return walls, openings


def skin(walls: list[Box], openings: list[Box]) -> tuple[list[Point], list[Face]]:
    """The closed surface between the full and the empty cells of the grid that the boxes span."""
    cuts = [sorted({end for box in walls + openings for end in box[axis]}) for axis in range(3)]

    def within(cell: tuple[int, ...], boxes: list[Box]) -> bool:
        return any(all(box[a][0] <= cuts[a][cell[a]] < box[a][1] for a in range(3)) for box in boxes)

    cells = itertools.product(*(range(len(ends)) for ends in cuts))
    full = {cell for cell in cells if within(cell, walls) and not within(cell, openings)}
    points: list[Point] = []
    faces: list[Face] = []
    for cell, axis, side in itertools.product(sorted(full), range(3), (0, 1)):
        if tuple(at + (2 * side - 1) * (a == axis) for a, at in enumerate(cell)) in full:
            continue
        first = len(points)
        for u, v in ((0, 0), (1, 0), (1, 1), (0, 1))[:: 2 * side - 1]:
            step = {axis: side, (axis + 1) % 3: u, (axis + 2) % 3: v}
            x, y, z = (cuts[a][cell[a] + step[a]] for a in range(3))
            points.append((x, y, z))
        faces += [(first, first + 1, first + 2), (first, first + 2, first + 3)]
    return points, faces


def has_simpy() -> bool:
    found = subprocess.run([DEBIAN_PYTHON, "-c", "import simpy"], capture_output=True, check=False).returncode == 0
    if not found:
        print("A comparison with SimPy is left out: install python3-simpy3.", file=sys.stderr)
    return found


def queue_cases() -> list[Case]:
    if not has_simpy():
        return []
    model = str(Path(__file__).with_name("mm1_simpy.py"))
    rival = Queue("M/M/1 with a million customers, in SimPy", [model, CUSTOMERS], program=DEBIAN_PYTHON)
    return [rival, Queue("M/M/1 on the event queue", [CUSTOMERS], program="./tests/bench/mm1", against=rival, speed_up=100)]


def slicing_cases(scratch: Path) -> list[Case]:
    if not shutil.which("prusa-slicer"):
        print("Slicing is left out: install prusa-slicer.", file=sys.stderr)
        return []
    mesh, model = scratch / "house.stl", scratch / "model.stl"
    points, faces = skin(*house())
    write_text_stl(mesh, points, faces)
    write_text_stl(model, [(x / SMALLER, y / SMALLER, z / SMALLER) for x, y, z in points], faces)
    settings = (
        "--export-gcode --layer-height 0.1 --first-layer-height 0.1 --perimeters 1 "
        "--perimeter-generator classic --extrusion-width 0.5 --first-layer-extrusion-width 0.5 --fill-density 0 "
        "--top-solid-layers 0 --bottom-solid-layers 0 --solid-infill-below-area 0 --no-gap-fill-enabled --skirts 0"
    )
    words = [*settings.split(), str(model), "--output", str(scratch / "house.gcode")]
    rival = Case("Slicing a solid house, in PrusaSlicer", words, program="prusa-slicer")
    words = ["simulate", str(mesh), "--units", "mm", "--pattern", "skins", "--json"]
    one_stand = ["--effort", "1", "--gantry"]
    return [
        rival,
        Slicing("Slicing a solid house, and timing it on a gantry", [*words, *one_stand], against=rival, speed_up=20),
        Slicing("Slicing a solid house, and planning it for a robot", words, against=rival, speed_up=20),
    ]


def cases(scratch: Path) -> list[Case]:
    return queue_cases() + slicing_cases(scratch)
