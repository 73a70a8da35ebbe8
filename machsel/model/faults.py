"""What is wrong with a user's input, and where."""

from collections.abc import Iterable
from dataclasses import dataclass

# Keys and indexes into the project file, such as ("jobs", 3, "operations", 0, "time").
KeyPath = tuple[str | int, ...]


class Predicate(str):
    """A cause that lacks its subject, the field: "must be more than 0". Any other is a clause."""


class Missing(Predicate):
    """The cause of a field that is needed and holds nothing."""


@dataclass(frozen=True, slots=True)
class Fault:
    """`place` is for people ('job "Shaft", step 2, time'); `path` lets an editor find the cell."""

    place: str
    cause: str
    path: KeyPath = ()
    warning: bool = False

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}" if self.place else self.cause


class InputError(ValueError):
    """Input that cannot be used. It carries every fault found, and the file if there is one."""

    def __init__(self, faults: Iterable[Fault], file: str = "") -> None:
        self.faults = tuple(faults)
        self.file = file
        super().__init__(self.faults, file)

    def __str__(self) -> str:
        prefix = f"{self.file}: " if self.file else ""
        return "\n".join(f"{prefix}{fault}" for fault in self.faults)
