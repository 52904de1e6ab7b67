"""How fast drawings and plots are read."""

from __future__ import annotations

import random
from pathlib import Path
from typing import Callable

from case import Case


def write(path: Path, head: str, piece: Callable[[int], str], count: int, tail: str) -> float:
    """Returns the megabytes written."""
    with path.open("w") as file:
        file.write(head)
        file.writelines(piece(number) for number in range(count))
        file.write(tail)
    return path.stat().st_size / 1e6


def cases(scratch: Path) -> list[Case]:
    chance = random.Random(1)

    def line(number: int) -> str:
        x, y = chance.uniform(0, 50000), chance.uniform(0, 50000)
        return (
            f"  0\nLINE\n  5\n{number + 256:X}\n100\nAcDbEntity\n  8\nLAYER{number % 20}\n100\nAcDbLine\n"
            f" 10\n{x}\n 20\n{y}\n 30\n0.0\n 11\n{x + 900}\n 21\n{y}\n 31\n0.0\n"
        )

    def stroke(number: int) -> str:
        points = [f"{chance.randrange(400000)},{chance.randrange(400000)}" for _ in range(5)]
        return f"PU{points[0]};PD{','.join(points[1:])};\n"

    drawing, plot = scratch / "large.dxf", scratch / "large.hpgl"
    drawing_mb = write(drawing, "0\nSECTION\n2\nENTITIES\n", line, 300000, "0\nENDSEC\n0\nEOF\n")
    plot_mb = write(plot, "IN;SP1;", stroke, 300000, "SP0;")
    return [
        Case("Reading a DXF of 300 000 lines", ["inspect", str(drawing)], input_mb=drawing_mb),
        Case("Reading an HP-GL plot of 1 200 000 lines", ["inspect", str(plot)], input_mb=plot_mb),
    ]
