"""Cuts bars where the shop is closed.

A box is a row of left, top, width and height. `closed` has rows of a left and a right edge, in
order. Each result comes with the number of the box that it belongs to.
"""

import numpy as np
from PySide6.QtGui import QColor

from ...common.theme import Colours, blend
from .bars import Floats, Indexes

_LINK_HEIGHT = 2
# A bar that ends as the shop closes must not count as pausing through a rounding error.
_SLACK = 1e-3


def closed_colour(colours: Colours) -> QColor:
    return blend(colours.border, colours.surface, 0.55)


def open_parts(boxes: Floats, closed: Floats) -> tuple[Floats, Indexes]:
    if not len(closed):
        return boxes, np.arange(len(boxes))
    first, last = _stretches(boxes, closed)
    counts = last - first + 1
    owners = np.repeat(np.arange(len(boxes)), counts)
    stretch = np.arange(len(owners)) + (first - np.cumsum(counts) + counts)[owners]
    parts = boxes[owners]
    left = np.maximum(parts[:, 0], np.append(-np.inf, closed[:, 1])[stretch])
    right = np.minimum(parts[:, 0] + parts[:, 2], np.append(closed[:, 0], np.inf)[stretch])
    parts[:, 0], parts[:, 2] = left, np.maximum(right - left, 1)
    return parts, owners


def pause_links(boxes: Floats, closed: Floats) -> tuple[Floats, Indexes]:
    """A thin line through the pauses of each bar that has any, to show that it is one."""
    first, last = _stretches(boxes, closed)
    owners = np.flatnonzero(last > first)
    left, right = closed[first[owners], 0], closed[last[owners] - 1, 1]
    top = boxes[owners, 1] + (boxes[owners, 3] - _LINK_HEIGHT) / 2
    return np.column_stack((left, top, right - left, np.full_like(top, _LINK_HEIGHT))), owners


def _stretches(boxes: Floats, closed: Floats) -> tuple[Indexes, Indexes]:
    """The open stretches in which each box begins and ends, counted by the closed ones before."""
    first = np.searchsorted(closed[:, 1], boxes[:, 0] + _SLACK)
    # The narrowest bars are drawn a pixel wide, which may reach into closed time.
    last = np.searchsorted(closed[:, 0], boxes[:, 0] + boxes[:, 2] - 1 - _SLACK)
    return first, np.maximum(first, last)
