"""Trial House under uncertainty: its time, its memory against fewer runs, and two threads."""

from __future__ import annotations

import json
import sys
from dataclasses import dataclass
from pathlib import Path

from case import Case


@dataclass
class Study(Case):
    runs: int = 0
    fewer: Study | None = None

    def judge(self, printed: str) -> None:
        result = json.loads(printed)
        if result["runs"] != self.runs or result["failed"]["runs"] or not result["uncertain"]:
            sys.exit(f"{self.name} did not finish {self.runs} uncertain runs")

    def row(self) -> str:
        if not self.fewer or not self.fewer.megabytes:
            return super().row()
        ratio = self.megabytes / self.fewer.megabytes
        return f"{super().row().removesuffix(' |')}; {ratio:.2f} × the memory of {self.fewer.runs:,} runs |"


def study(house: Path, runs: int, threads: int, verified: int = 0) -> Study:
    words = ["risk", str(house), "--json", "--runs", str(runs), "--threads", str(threads), "--verify", str(verified)]
    name = f"Risk, {runs:,} runs of Trial House, {'one thread' if threads == 1 else 'two threads'}"
    return Study(f"{name}, {verified or 'none'} verified", words, runs=runs)


def cases(scenarios: Path) -> list[Case]:
    house = scenarios / "trial-house.xml"
    fewer, one, two = study(house, 1000, 1), study(house, 10000, 1), study(house, 10000, 2)
    one.fewer, one.budget_s = fewer, 5
    two.against, two.speed_up, two.budget_s = one, 1.8, 5
    usual = study(house, 10000, 2, verified=2)
    usual.budget_s = 5
    return [fewer, one, two, usual]
