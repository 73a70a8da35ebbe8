"""Cuts bars where their units are closed.

A box is a row of left, top, width and height. Each result comes with the number of the box that it
belongs to.
"""

import numpy as np
from PySide6.QtGui import QColor

from ...common.theme import Colours, blend
from .bars import Bars, Floats, Indexes
from .frame import Frame

_LINK_HEIGHT = 2
# Narrower closed stretches would only flicker, so a year shows its weekends but not its nights.
_LEAST_CLOSED_WIDTH = 3
# Wider than any picture.
_APART = 1e5
# A bar that ends as the shop closes must not count as pausing through a rounding error.
_SLACK = 1e-3


def closed_colour(colours: Colours) -> QColor:
    return blend(colours.border, colours.surface, 0.55)


class Pauses:
    """`edges` has the left and right edge of each closed stretch on show, as `bars.closed` does."""

    def __init__(self, bars: Bars, frame: Frame) -> None:
        self.edges = {opening: _on_show(frame, gaps) for opening, gaps in bars.closed.items()}
        # The kinds of unit are laid end to end, so that one search serves them all.
        self._shift = _APART * bars.opening
        self._closed = np.concatenate([e + _APART * k for k, e in enumerate(self.edges.values())])

    def open_parts(self, boxes: Floats, rows: Indexes) -> tuple[Floats, Indexes]:
        closed = self._closed
        if not len(closed):
            return boxes, np.arange(len(boxes))
        first, last = self._stretches(boxes, rows)
        counts = last - first + 1
        owners = np.repeat(np.arange(len(boxes)), counts)
        stretch = np.arange(len(owners)) + (first - np.cumsum(counts) + counts)[owners]
        parts, shift = boxes[owners], self._shift[rows[owners]]
        left = np.maximum(parts[:, 0], np.append(-np.inf, closed[:, 1])[stretch] - shift)
        right = np.append(closed[:, 0], np.inf)[stretch] - shift
        right = np.minimum(parts[:, 0] + parts[:, 2], right)
        parts[:, 0], parts[:, 2] = left, np.maximum(right - left, 1)
        return parts, owners

    def links(self, boxes: Floats, rows: Indexes) -> tuple[Floats, Indexes]:
        """A thin line through the pauses of each bar that has any, to show that it is one."""
        first, last = self._stretches(boxes, rows)
        owners = np.flatnonzero(last > first)
        left, right = self._closed[first[owners], 0], self._closed[last[owners] - 1, 1]
        top = boxes[owners, 1] + (boxes[owners, 3] - _LINK_HEIGHT) / 2
        place = left - self._shift[rows[owners]]
        return np.column_stack((place, top, right - left, np.full_like(top, _LINK_HEIGHT))), owners

    def _stretches(self, boxes: Floats, rows: Indexes) -> tuple[Indexes, Indexes]:
        """The open stretches in which each box begins and ends, counted by closed ones before."""
        left = boxes[:, 0] + self._shift[rows]
        first = np.searchsorted(self._closed[:, 1], left + _SLACK)
        # The narrowest bars are drawn a pixel wide, which may reach into closed time.
        last = np.searchsorted(self._closed[:, 0], left + boxes[:, 2] - 1 - _SLACK)
        return first, np.maximum(first, last)


def _on_show(frame: Frame, closed: Floats) -> Floats:
    plot, edges = frame.plot, frame.x(closed)
    wide = edges[:, 1] - edges[:, 0] >= _LEAST_CLOSED_WIDTH
    edges = edges[wide & (edges[:, 1] > plot.left()) & (edges[:, 0] < plot.right())]
    return np.clip(edges, plot.left() - 4, plot.right() + 4)
