#!/usr/bin/env python3
"""Time the built command. Each figure is set against its budget or another case of the same run."""

from __future__ import annotations

import argparse
import importlib
import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True
import book
import programs
import replaying
import risk
import rivals
import scaling
import stability
from case import Case

SCENARIOS = Path(__file__).resolve().parents[2] / "scenarios"
HOUSE = str(SCENARIOS / "trial-house.xml")


def list_cases(scratch: Path, drawing: list[str]) -> list[Case]:
    house = Case("Trial House", ["simulate", HOUSE], budget_s=0.3, budget_mb=100)
    cases = [
        house,
        Case("Trial House, two robots", [*house.words, "--robots", "2"], budget_s=0.3, budget_mb=100),
        Case("Trial House, 5 × the layers", [*house.words, "--set", "process.layer-height=2 mm"], against=house),
        Case("Trial House as a PDF", ["render", HOUSE, "-o", str(scratch / "book.pdf")], budget_s=2),
        Case("Trial House from the building alone", ["simulate", HOUSE.replace(".xml", "-auto.xml")], budget_s=5),
        Case("The church, two robots", ["simulate", str(SCENARIOS / "church.xml")], budget_s=15, budget_mb=500),
        *scaling.cases(SCENARIOS, scratch),
        *stability.cases(SCENARIOS, scratch),
        *rivals.cases(scratch),
        *replaying.cases(HOUSE, scratch),
        *programs.cases(scratch),
        *book.cases(SCENARIOS, scratch),
        *risk.cases(SCENARIOS),
    ]
    for module in sorted(Path(__file__).parent.glob("reading_*.py")):
        cases += importlib.import_module(module.stem).cases(scratch)
    if drawing:
        cases.append(Case(Path(drawing[0]).name, ["simulate", *drawing], budget_s=2))
    return cases


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--only", default="", help="the cases whose names hold this text")
    parser.add_argument("program")
    parser.add_argument("drawing", nargs=argparse.REMAINDER, help="a drawing of your own, with its options")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        cases = list_cases(Path(scratch), arguments.drawing)
        cases = [c for c in cases if arguments.only in c.name]
        cases = [c.against for c in cases if c.against and c.against not in cases] + cases
        for case in cases * arguments.rounds:
            case.run(arguments.program)
    print("| case | time | memory | ratio |\n|---|---|---|---|")
    print("\n".join(case.row() for case in cases))


if __name__ == "__main__":
    main()
