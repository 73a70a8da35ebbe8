"""Finds the fault to show in a cell."""

from machsel.model.faults import Fault, KeyPath
from machsel.model.validation import Validation


class Marks:
    """The first fault at or below each path under `root`; errors come before warnings."""

    def __init__(self, validation: Validation | None, root: KeyPath) -> None:
        self._below: dict[KeyPath, Fault] = {}
        for fault in (*validation.errors, *validation.warnings) if validation else ():
            path = fault.path
            if path[: len(root)] == root:
                while len(path) > len(root) and path not in self._below:
                    self._below[path] = fault
                    path = path[:-1]

    def at(self, path: KeyPath) -> Fault | None:
        return self._below.get(path)
