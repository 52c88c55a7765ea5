"""Places in users' files, and the errors that point at them."""

from collections.abc import Iterable
from typing import NamedTuple


class Location(NamedTuple):
    """A place in a file. In a spreadsheet, `line` is the row and `cell` reads like C7."""

    file: str
    line: int | None = None
    column: int | None = None
    cell: str | None = None
    sheet: str | None = None

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        within = [f"sheet {self.sheet}"] if self.sheet else []
        within += [f"cell {self.cell}"] if self.cell else []
        return f"{place} ({', '.join(within)})" if within else place


class Problem(NamedTuple):
    """One thing that is wrong with an input."""

    message: str
    location: Location | None = None
    field: str | None = None

    @property
    def text(self) -> str:
        return f"{self.field}: {self.message}" if self.field else self.message

    @property
    def line(self) -> int:
        return (self.location.line or 0) if self.location else 0

    def __str__(self) -> str:
        return f"{self.location}: {self.text}" if self.location else self.text


class DrivelineError(Exception):
    """The base of every error that the checker raises on purpose."""


class InputError(DrivelineError):
    """A file, value or call that cannot be used, with all that is wrong with it."""

    def __init__(self, problems: str | Iterable[Problem], location: Location | None = None) -> None:
        self.problems = [Problem(problems, location)] if isinstance(problems, str) else list(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class EngineError(DrivelineError):
    """The check itself broke down, so no verdict can be trusted."""
