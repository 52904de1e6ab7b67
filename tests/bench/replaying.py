"""Replays of Trial House against SimPy. Each side times its own runs, and both must reach the same finishes."""

from __future__ import annotations

import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path

from case import Case
from rivals import DEBIAN_PYTHON, has_simpy

OURS = "./tests/bench/replays"
RUNS, SIMPY_RUNS = 10000, 105  # after 105 the values of the runs repeat


@dataclass
class Replays(Case):
    """Its time is the processor's for 10,000 runs, without the planning."""

    finishes: list[float] = field(default_factory=list)

    def judge(self, printed: str) -> None:
        *self.finishes, seconds = map(float, printed.split())
        self.seconds[-1] = seconds * RUNS / len(self.finishes)
        if isinstance(self.against, Replays):
            for run, (ours, theirs) in enumerate(zip(self.finishes, self.against.finishes)):
                if abs(ours - theirs) > 0.01:
                    sys.exit(f"{self.name}: run {run} ends at {ours} s, and at {theirs} s in SimPy")


@dataclass
class InSimPy(Replays):
    scenario: str = ""

    def run(self, program: str) -> None:
        with open(self.words[1], "w", encoding="utf-8") as plan:
            subprocess.run([Path(program).parent / OURS, self.scenario], stdout=plan, check=True)
        super().run(program)


def cases(house: str, scratch: Path) -> list[Case]:
    ours = Replays("10,000 replays of Trial House", [house, str(RUNS)], program=OURS, budget_s=5)
    if not has_simpy():
        return [ours]
    words = [str(Path(__file__).with_name("replays_simpy.py")), str(scratch / "plan.json"), str(SIMPY_RUNS)]
    ours.against = InSimPy(f"10,000 replays in SimPy, from {SIMPY_RUNS}", words, program=DEBIAN_PYTHON, scenario=house)
    ours.speed_up = 200
    return [ours.against, ours]
