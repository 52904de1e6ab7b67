"""What the checks of stability add to a simulation. The search is left out, as it would hide them."""

from __future__ import annotations

import re
from pathlib import Path

from case import Case

# Weak enough that every check has something to report.
MIX = '<stability strength="6 kPa" hardening="1e-4" modulus="78 kPa" stiffening="2.6e-4" cohesion="10 Pa"/>'


def cases(scenarios: Path, scratch: Path) -> list[Case]:
    made = []
    for name, file in (("Trial House", "trial-house.xml"), ("The church", "church.xml")):
        text, count = re.subn(r"(<material[^>]*?)(?:/>|>(.*?)</material>)", rf"\1>\2{MIX}</material>",
                              (scenarios / file).read_text(), flags=re.DOTALL)
        if count != 1:
            raise ValueError(f"{file} needs one <material>")
        (scratch / file).write_text(text)
        plain = Case(f"{name}, no search", ["simulate", str(scenarios / file), "--effort", "1"], processor=True)
        checked = ["simulate", str(scratch / file), "--effort", "1"]
        made += [plain, Case(f"{plain.name}, with stability", checked, against=plain, processor=True)]
    return made
