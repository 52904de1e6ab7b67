"""One case of the benchmark: a command line, its budgets and its measurements."""

from __future__ import annotations

import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

READING_MB_S = 50
MEASURE = str(Path(__file__).with_name("measure.py"))


@dataclass
class Case:
    name: str
    words: list[str]
    budget_s: float | None = None
    budget_mb: float | None = None
    against: Case | None = None
    speed_up: float | None = None  # how many times as fast as that it is meant to be
    program: str | None = None  # in place of seqprint; with ./ it lies in seqprint's folder
    input_mb: float | None = None
    processor: bool = False  # its time is the processor's, which other work disturbs less
    seconds: list[float] = field(default_factory=list)
    megabytes: float = 0

    def run(self, program: str) -> None:
        if self.program:
            program = str(Path(program).parent / self.program) if self.program.startswith("./") else self.program
        with tempfile.TemporaryFile() as figures:
            words = [sys.executable, "-I", "-S", MEASURE, str(figures.fileno()), program, *self.words]
            done = subprocess.run(words, capture_output=True, pass_fds=[figures.fileno()], check=False)
            if done.returncode != 0:
                sys.exit(f"{self.name} failed: {done.stderr.decode(errors='replace')}")
            figures.seek(0)
            seconds, processor, kilobytes = map(float, figures.read().split())
        self.seconds.append(processor if self.processor else seconds)
        self.megabytes = max(self.megabytes, kilobytes / 1024)
        self.judge(done.stdout.decode(errors="replace"))

    def judge(self, printed: str) -> None:
        """A case whose result is known ends the benchmark here if it is wrong."""

    def median(self) -> float:
        return statistics.median(self.seconds)

    def remarks(self) -> list[str]:
        """Further ratios for its row."""
        return []

    def row(self) -> str:
        ratios = []
        if self.budget_s:
            ratios.append(f"{self.median() / self.budget_s:.2f} of {self.budget_s:g} s")
        if self.budget_mb:
            ratios.append(f"{self.megabytes / self.budget_mb:.2f} of {self.budget_mb:g} MB")
        if self.input_mb:
            speed = self.input_mb / self.median()
            ratios.append(f"{speed:.0f} MB/s, {speed / READING_MB_S:.2f} of {READING_MB_S}")
        if self.against and self.speed_up:
            times = self.against.median() / self.median()
            ratios.append(f"{times:.2f} × as fast, {times / self.speed_up:.2f} of {self.speed_up:g}, as: {self.against.name}")
        elif self.against:
            ratio = self.median() / self.against.median()
            words = f"{ratio:.2f} × the processor time" if self.processor else f"{ratio:.1f} × the time"
            ratios.append(f"{words} of: {self.against.name}")
        return f"| {self.name} | {self.median():.2f} s | {self.megabytes:.0f} MB | {'; '.join(ratios + self.remarks())} |"
