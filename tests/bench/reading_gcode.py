"""Reading G-code: the same 100 layers in few moves and in ten times as many, with equal memory."""

from __future__ import annotations

import math
from pathlib import Path

from case import Case

LAYERS = 100
BUDGET_MB = 30


def write_tower(path: Path, moves: int) -> float:
    """Writes a fluted tower with this many moves in each layer, and returns its megabytes."""
    lines = []
    for i in range(1, moves + 1):
        angle = 2 * math.pi * i / moves
        radius = 4000 + 100 * math.sin(40 * angle)
        lines.append(f"G1 X{radius * math.cos(angle):.3f} Y{radius * math.sin(angle):.3f} E1.25664\n")
    loop = "".join(lines)
    with path.open("w") as out:
        out.write("M201 X500 Y500 Z100\nM204 P300 T500\nM205 X8 Y8 Z1\nM83\nG0 X4000 F12000\n")
        for layer in range(1, LAYERS + 1):
            out.write(f"G0 Z{10 * layer}\n{loop}")
        out.write("M2\n")
    return path.stat().st_size / 1e6


def cases(scratch: Path) -> list[Case]:
    made = []
    for moves in (3_000, 30_000):
        path = Path(scratch) / f"tower-{moves}.gcode"
        size = write_tower(path, moves)
        made.append(Case(f"Inspect {size:.0f} MB of G-code", ["inspect", str(path)], budget_mb=BUDGET_MB, input_mb=size))
    return made
