"""Ties clock time to a calendar's open ticks, in which its units queue and change over.

Only one direction is ever needed: work starts no sooner than it may, and ends no sooner than it
can. That takes one literal for each time that the calendar closes.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from ortools.sat.python.cp_model import BoundedLinearExpression, CpModel, IntVar, LinearExpr

from machsel.solver.open_time import OpenTime


class Window(NamedTuple):
    """A calendar between two ticks. Its constraints hold only if all of `when` do."""

    cp: CpModel
    hours: OpenTime
    opens: int
    closes: int
    when: Sequence[IntVar] = ()

    def ticks_from(self, moment: LinearExpr) -> IntVar:
        """An open tick at or after the moment."""
        worked = self.cp.new_int_var(self._worked[0], self._worked[1], "")
        stretches = list(self._stretches())
        for _, following, lost in stretches[:-1]:
            self._add_if(worked, following, False, moment <= worked + lost)
        self.cp.add(moment <= worked + stretches[-1][2]).only_enforce_if(self.when)
        return worked

    def reach(self, worked: LinearExpr, moment: LinearExpr) -> None:
        """So many open ticks, which are more than none, have passed by the moment."""
        self.cp.add(worked <= self._worked[1]).only_enforce_if(self.when)
        for before, _, lost in self._stretches():
            self._add_if(worked, before + 1, True, moment >= worked + lost)

    @property
    def _worked(self) -> list[int]:
        return [int(self.hours.worked(tick)) for tick in (self.opens, max(self.opens, self.closes))]

    def _stretches(self) -> Iterator[tuple[int, int, int]]:
        """The open ticks before and after each, and the closed ones before it."""
        hours = self.hours
        first, last = np.searchsorted(hours.before, self._worked, "right") - 1
        columns = (hours.before, hours.opens, hours.closes)
        for before, opens, closes in zip(
            *(c[first : last + 1].tolist() for c in columns), strict=True
        ):
            yield before, before + closes - opens, opens - before

    def _add_if(
        self, worked: LinearExpr, level: int, above: bool, rule: BoundedLinearExpression | bool
    ) -> None:
        reached = self.cp.new_bool_var("")
        self.cp.add(worked >= level).only_enforce_if(reached)
        self.cp.add(worked < level).only_enforce_if(~reached)
        self.cp.add(rule).only_enforce_if(reached if above else ~reached, *self.when)
