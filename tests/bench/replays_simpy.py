"""A plan for one robot and one crane in SimPy, with one event for each layer.

`replays_simpy.py PLAN.json RUNS` prints what `replays SCENARIO RUNS` does. Like that, it is given the
times of the layers and the drives, and works out every wait. It knows no working hours or tasks.
"""

from __future__ import annotations

import json
import sys
import time
from collections.abc import Generator, Iterable
from pathlib import Path
from typing import Any

import simpy

Process = Generator[simpy.Event, Any, None]
ROBOT_FIRST = -1


class Site:
    def __init__(self, plan: dict[str, Any], run: int) -> None:
        self.plan = plan
        self.setup, self.lift_time, self.lift_age = 3600 + 600 * (run % 7), 1200 + 60 * (run % 5), 432000 + 3600 * (run % 3)
        self.env = env = simpy.Environment()
        self.crane = simpy.PriorityResource(env)
        parts, levels = plan["parts"], range(len(plan["levels"]))
        self.pieces = [part["pieces"] for part in parts]
        self.printed_at = [0.0] * len(parts)
        self.laid = [env.event() for _ in parts]  # and its last position is cleaned
        self.taken = [env.event() for _ in parts]
        self.installed = [env.event() for _ in parts]
        self.printed, self.vacated = [env.event() for _ in levels], [env.event() for _ in levels]
        self.walls = [[i for i, p in enumerate(parts) if p["on"] < 0 and p["level"] == level] for level in levels]
        self.prefabs = [[i for i, p in enumerate(parts) if p["on"] == level] for level in levels]
        self.cold_joints = 0
        self.done: list[float] = []
        self.finish = 0.0
        env.process(self.robot())
        for prefabs in self.prefabs:
            for prefab in prefabs:
                env.process(self.prefab(prefab))
        self.cured: dict[tuple[int, str], float] = {}

    def until(self, moment: float) -> Process:
        if moment > self.env.now:
            yield self.env.timeout(moment - self.env.now)

    def after(self, events: Iterable[simpy.Event]) -> Process:
        for event in events:
            if not event.triggered:
                yield event

    def cured_at(self, level: int, gate: str) -> float:
        if (level, gate) not in self.cured:
            parts = self.walls[level] + (self.prefabs[level] if gate == "stand" else [])
            own = [self.printed_at[i] + self.plan[gate] for i in parts]
            self.cured[level, gate] = max([0, *own, *(self.cured_at(below, gate) for below in self.plan["levels"][level])])
        return self.cured[level, gate]

    def lift(self, priority: int) -> Process:
        with self.crane.request(priority) as turn:
            yield turn
            yield self.env.timeout(self.lift_time)
        self.finish = self.env.now

    def prefab(self, index: int) -> Process:
        parts = self.plan["parts"]
        part = parts[index]
        yield self.laid[index]
        ripe = self.printed_at[index] + self.lift_age
        if part["handled"]:
            yield from self.after([self.printed[part["level"]]])
            yield from self.until(ripe)
            yield from self.lift(len(parts) + index)
            self.taken[index].succeed()
        yield from self.after([self.vacated[part["on"]]])
        yield from self.until(max(ripe, self.cured_at(part["on"], "bear")))
        yield from self.after((self.taken if parts[i]["handled"] else self.installed)[i] for i in part["over"])
        yield from self.lift(index)
        self.installed[index].succeed()

    def print_layers(self, job: dict[str, Any]) -> Process:
        least, most = self.plan["least"], self.plan["most"]
        ended = []
        for band in job["bands"]:
            yield self.env.timeout(band["gap"] + band["body"])
            for _ in range(band["layers"] - 1):
                interval = max(band["approach"] + band["body"], least)
                self.cold_joints += interval > most
                yield self.env.timeout(interval)
            for part, before in band["ends"]:
                self.printed_at[part] = self.env.now - before
                ended.append(part)
        yield self.env.timeout(self.plan["clean"])
        for part in ended:
            self.pieces[part] -= 1
            if self.pieces[part] == 0:
                self.laid[part].succeed()

    def move(self, move: dict[str, Any], leaving: int | None) -> Process:
        if move["drive"] is None:
            yield from self.lift(ROBOT_FIRST)
        else:
            yield self.env.timeout(move["drive"])
        if leaving is not None and self.printed[leaving].triggered and not self.vacated[leaving].triggered:
            self.vacated[leaving].succeed()

    def robot(self) -> Process:
        jobs, moves = self.plan["jobs"], self.plan["moves"][::-1]
        last_jobs = {job["level"]: index for index, job in enumerate(jobs)}
        at = None
        for index, job in enumerate(jobs):
            beneath = self.plan["levels"][job["level"]]
            yield from self.after(self.installed[i] for level in beneath for i in self.prefabs[level])
            yield from self.until(max([job["step"] * self.plan["rhythm"], *(self.cured_at(i, "stand") for i in beneath)]))
            if moves and moves[-1]["to"] == index:
                yield from self.move(moves.pop(), at)
            at = job["level"]
            yield from self.until(max([0, *(self.cured_at(i, "bear") - self.setup for i in beneath)]))
            yield self.env.timeout(self.setup)
            yield from self.print_layers(job)
            self.done.append(self.env.now)
            self.finish = self.env.now
            if last_jobs[at] == index:
                self.printed[at].succeed()
            if moves and moves[-1]["to"] < 0:
                yield from self.move(moves.pop(), at)


def main() -> None:
    plan = json.loads(Path(sys.argv[1]).read_text())
    start = time.process_time()
    for run in range(int(sys.argv[2])):
        site = Site(plan, run)
        site.env.run()
        if run == 0 and any(abs(done - job["done"]) > 0.01 for done, job in zip(site.done, plan["jobs"], strict=True)):
            sys.exit("With the planned values, a position is not done when the plan says.")
        print(f"{site.finish:.3f}")
    print(time.process_time() - start)


if __name__ == "__main__":
    main()
