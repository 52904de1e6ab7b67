"""Buildings ten times as large, and the search on two threads."""

from __future__ import annotations

import json
import xml.etree.ElementTree as tree
from pathlib import Path

from case import Case

STOREY_M = 3


class Size(Case):
    """A case that writes JSON. Its memory and its gap to the bound are compared too."""

    gap: float = 0

    def judge(self, printed: str) -> None:
        result = json.loads(printed)
        self.gap = result["makespan_s"] / result["lower_bound_s"] - 1

    def remarks(self) -> list[str]:
        memory = [f"{self.megabytes / self.against.megabytes:.1f} × its memory"] if self.against else []
        return [*memory, f"{100 * self.gap:.1f} % over the bound"]


def draw_rooms(path: Path, columns: int, rows: int) -> list[str]:
    """A DXF of loose lines: rooms of 4 by 3.5 m, each with a door. Returns the words to plan it."""
    corners = [(1.5, 0), (3.8, 0), (3.8, 3.3), (0, 3.3), (0, 0), (0.6, 0)]
    lines = ["0", "SECTION", "2", "ENTITIES"]
    for room in range(columns * rows):
        x, y = 4 * (room % columns), 3.5 * (room // columns)
        for (x0, y0), (x1, y1) in zip(corners, corners[1:]):
            lines += f"0 LINE 8 WALLS 10 {x + x0} 20 {y + y0} 11 {x + x1} 21 {y + y1}".split()
    path.write_text("\n".join([*lines, "0", "ENDSEC", "0", "EOF", ""]))
    return ["simulate", str(path), "--units", "m", "--height", "2.7 m"]


def stack_flats(path: Path, flats: Path, storeys: int) -> list[str]:
    """The block of flats with so many storeys, each with the tasks of its first. Returns the words to plan it."""
    root = tree.parse(flats).getroot()
    tasks = [task for task in root.findall("task") if task.attrib["id"].endswith("-1")]
    for old in root.findall("level")[1:] + root.findall("task"):
        root.remove(old)
    for n in range(2, storeys + 1):
        level = tree.SubElement(root, "level", id=f"L{n}", z=str(STOREY_M * (n - 1)))
        tree.SubElement(level, "copy", id=str(n), of="storey")
    for n in range(1, storeys + 1):
        for task in tasks:
            names = {key: value[:-1] + str(n) for key, value in task.items() if key in ("id", "on", "after")}
            tree.SubElement(root, "task", task.attrib | names)
    tree.ElementTree(root).write(path)
    return ["simulate", str(path)]


def cases(scenarios: Path, scratch: Path) -> list[Case]:
    flats = scenarios / "flats.xml"
    sizes = {
        ("40 rooms", "400 rooms"): [draw_rooms(scratch / f"{c * r}.dxf", c, r) for c, r in ((8, 5), (25, 16))],
        ("6 storeys", "60 storeys"): [stack_flats(scratch / f"{n}.xml", flats, n) for n in (6, 60)],
    }
    found: list[Case] = []
    # By default a larger building gets fewer evaluations, so the sizes are also compared with as many.
    for ending, effort in (("", []), (", 32 plans", ["--effort", "32"])):
        for names, words in sizes.items():
            small = Size(f"Size: {names[0]}{ending}", [*words[0], *effort, "--json"])
            found += [small, Size(f"Size: {names[1]}{ending}", [*words[1], *effort, "--json"], against=small)]
    search = ["simulate", str(scenarios / "trial-house.xml"), "--robots", "2", "--effort", "1000", "--threads"]
    one = Case("Search of 1000 plans, one thread", [*search, "1"])
    return [*found, one, Case("Search of 1000 plans, two threads", [*search, "2"], against=one, speed_up=1.8)]
