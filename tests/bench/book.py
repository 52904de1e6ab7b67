"""The church's planning book: its time beyond the planning, and its size."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from case import Case

BUDGET_S = 10
BUDGET_FILE_MB = 20


@dataclass
class Book(Case):
    """It is set against the same run without the drawing. Its last word is the file."""

    file_mb: float = 0

    def run(self, program: str) -> None:
        super().run(program)
        self.file_mb = Path(self.words[-1]).stat().st_size / 1e6

    def row(self) -> str:
        drawing = self.median() - (self.against.median() if self.against else 0)
        time = f"without the planning, {drawing / BUDGET_S:.2f} of {BUDGET_S} s"
        size = f"a file of {self.file_mb:.1f} MB, {self.file_mb / BUDGET_FILE_MB:.2f} of {BUDGET_FILE_MB}"
        return f"| {self.name} | {self.median():.2f} s | {self.megabytes:.0f} MB | {time}; {size} |"


def cases(scenarios: Path, scratch: Path) -> list[Case]:
    church = [str(scenarios / "church.xml"), "--effort", "1"]
    planning = Case("The church's book, the planning alone", ["simulate", *church], processor=True)
    books = [
        Book(f"The church's book on {paper}", ["render", *church, "--paper", paper, "-o", str(scratch / f"{paper}.pdf")],
             against=planning, processor=True)
        for paper in ("A4", "A3")
    ]
    return [planning, *books]
