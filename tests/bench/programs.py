"""Writing G-code: one fluted tower, and one with five times the layers, in equal memory."""

from __future__ import annotations

import math
from pathlib import Path

from case import Case

POINTS = 1000
BUDGET_MB = 30


def cases(scratch: Path) -> list[Case]:
    angles = [2 * math.pi * i / POINTS for i in range(POINTS)]
    radii = [3 + 0.1 * math.sin(40 * angle) for angle in angles]
    points = " ".join(f"{r * math.cos(a):.4f},{r * math.sin(a):.4f}" for a, r in zip(angles, radii))
    made: list[Case] = []
    for layers in (300, 1500):
        path = scratch / f"fluted-{layers}.xml"
        path.write_text(
            '<scenario version="1" name="Tower" start="2027-05-03T06:00"><robot id="R" height="15 m"/>'
            f'<level id="L" z="0"><position id="P" x="0" y="0"/><wall id="W" height="{10 * layers} mm">'
            f'<path closed="true" points="{points}"/></wall></level></scenario>'
        )
        words = ["export", str(path), "--format", "gcode", "-o", str(scratch / "programs")]
        made.append(Case(f"Write {layers} layers as G-code", words, budget_mb=BUDGET_MB, against=made[0] if made else None))
    return made
