#!/usr/bin/env python3
"""Measure the task search on PSPLIB's single-mode projects, through the built command."""

from __future__ import annotations

import argparse
import json
import re
import resource
import statistics
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

PROGRAM = Path(__file__).resolve().parents[2] / "build" / "seqprint"
HOUR_S = 3600


class Job(NamedTuple):
    hours: int
    demands: list[int]
    successors: list[int]


class Project(NamedTuple):
    jobs: dict[int, Job]
    sizes: list[int]


class Outcome(NamedTuple):
    hours: float
    bound: float
    best: float
    cpu_s: float


def read_project(path: Path) -> Project:
    sections: dict[str, list[list[int]]] = defaultdict(list)
    title = ""
    for line in path.read_text(encoding="utf-8", errors="replace").splitlines():
        if re.fullmatch(r"[A-Z/ ]+:\s*", line):
            title = line.strip(": ")
        elif re.fullmatch(r"\s*\d[\d\s]*", line):
            sections[title].append([int(word) for word in line.split()])
    try:
        successors = {row[0]: row[3:] for row in sections["PRECEDENCE RELATIONS"]}
        jobs = {row[0]: Job(row[2], row[3:], successors[row[0]]) for row in sections["REQUESTS/DURATIONS"]}
        return Project(jobs, sections["RESOURCEAVAILABILITIES"][0])
    except LookupError:
        sys.exit(f"{path}: this is not a single-mode PSPLIB file")


def read_table(path: Path) -> dict[str, float]:
    """Lines of a name and a length. Others, such as a heading, are passed over."""
    rows = (re.match(r"\s*([\w.-]+)[\s,;]+(\d+)", line) for line in path.read_text(encoding="utf-8-sig").splitlines())
    return {row[1].removesuffix(".sm"): float(row[2]) for row in rows if row}


def scenario_of(project: Project) -> str:
    lines = ['<scenario version="1" name="PSPLIB" start="2027-01-04T00:00">']
    lines += [f'<crew id="crew{k}" size="{size}"/>' for k, size in enumerate(project.sizes)]
    for number, job in project.jobs.items():
        lists = {
            "after": [f"job{other}" for other, before in project.jobs.items() if number in before.successors],
            "uses": [f"crew{k}:{count}" for k, count in enumerate(job.demands) if count],
        }
        more = "".join(f' {name}="{" ".join(words)}"' for name, words in lists.items() if words)
        lines.append(f'<task id="job{number}" duration="{job.hours} h"{more}/>')
    return "\n".join([*lines, "</scenario>"])


def fault_in(project: Project, starts: dict[int, float]) -> str | None:
    """What makes a schedule invalid. Starts are in hours."""
    for number, job in project.jobs.items():
        start = starts[number]
        if any(starts[later] < start + job.hours for later in job.successors):
            return f"a successor of job {number} starts too soon"
        running = [other for n, other in project.jobs.items() if starts[n] <= start < starts[n] + other.hours]
        if any(sum(other.demands[k] for other in running) > size for k, size in enumerate(project.sizes)):
            return f"a crew is overbooked at {start:g} h"
    return None


def cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(path: Path, best: float, command: list[str]) -> Outcome:
    project = read_project(path)
    with tempfile.TemporaryDirectory() as folder:
        scenario = Path(folder) / "project.xml"
        scenario.write_text(scenario_of(project), encoding="utf-8")
        before = cpu_seconds()
        run = subprocess.run([*command, str(scenario)], capture_output=True, text=True, check=False)
    if run.returncode != 0:
        sys.exit(f"{path}: {run.stderr}")
    result = json.loads(run.stdout)
    starts = {int(a["task"].removeprefix("job")): a["start_s"] / HOUR_S for a in result["activities"]}
    outcome = Outcome(result["makespan_s"] / HOUR_S, result["lower_bound_s"] / HOUR_S, best, cpu_seconds() - before)
    if fault := fault_in(project, starts):
        sys.exit(f"{path}: {fault}")
    if outcome.bound > best:
        sys.exit(f"{path}: the bound of {outcome.bound:g} exceeds the best known {best:g}")
    return outcome


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, epilog="Other options, such as --seed, go to the command.")
    parser.add_argument("folder", type=Path, help="holds the .sm files")
    parser.add_argument("table", type=Path, help="a name and its best known length on each line: j301_1,43")
    parser.add_argument("--program", default=str(PROGRAM))
    arguments, options = parser.parse_known_args()
    table = read_table(arguments.table)
    paths = sorted(arguments.folder.glob("*.sm"))
    if not paths:
        sys.exit(f"{arguments.folder} holds no .sm file")
    if missing := [path.stem for path in paths if path.stem not in table]:
        sys.exit(f"{arguments.table} has no line for {', '.join(missing)}")

    families: dict[int, list[Outcome]] = defaultdict(list)
    print(f"{'instance':12}{'best':>6}{'found':>7}{'bound':>7}{'CPU s':>7}")
    for path in paths:
        o = measure(path, table[path.stem], [arguments.program, "simulate", "--json", *options])
        families[sum(job.hours > 0 for job in read_project(path).jobs.values())].append(o)
        print(f"{path.stem:12}{o.best:6g}{o.hours:7g}{o.bound:7g}{o.cpu_s:7.2f}", flush=True)
    for size, outcomes in sorted(families.items()):
        gaps = [o.hours / o.best - 1 for o in outcomes]
        print(
            f"j{size}: {len(outcomes)} instances, {sum(gap <= 0 for gap in gaps)} at the best known,"
            f" mean gap {statistics.mean(gaps):.2%}, worst {max(gaps):.2%},"
            f" bound {statistics.mean(1 - o.bound / o.best for o in outcomes):.1%} below,"
            f" {statistics.mean(o.cpu_s for o in outcomes):.2f} s of CPU each"
        )


if __name__ == "__main__":
    try:
        main()
    except OSError as error:
        sys.exit(str(error))
