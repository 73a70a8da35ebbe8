"""Folds the lanes of a station into one, in which each keeps a thin slot."""

from collections.abc import Collection
from dataclasses import replace
from itertools import groupby

import numpy as np

from .bars import Bars
from .lanes import Lane


def fold_stations(bars: Bars, stations: Collection[str]) -> Bars:
    """`bars` must have none folded."""
    lanes: list[Lane] = []
    places: list[tuple[int, int, int]] = []
    for station, run in groupby(bars.lanes, key=lambda lane: lane.station):
        own = list(run)
        if station in stations:
            places += [(len(lanes), slot, len(own)) for slot in range(len(own))]
            lanes.append(_as_one(station, own))
        else:
            places += [(len(lanes) + number, 0, 1) for number in range(len(own))]
            lanes += own
    if not any(lane.folded for lane in lanes):
        return bars
    lane, slot, slots = np.array(places, np.intp)[bars.lane].T
    return replace(bars, lanes=lanes, lane=lane, slot=slot, slots=slots)


def _as_one(station: str, lanes: list[Lane]) -> Lane:
    units = [lane for lane in lanes if not lane.track]
    tags = dict.fromkeys(word for lane in units for word in lane.tag.split())
    openings = {lane.opening for lane in lanes}
    return Lane(
        f"{station} ({len(units)})" if len(units) > 1 else station,
        station,
        " ".join(tags),
        tuple(f"{lane.name}  {lane.tag}".strip() for lane in units),
        openings.pop() if len(openings) == 1 else None,
        foldable=len(lanes) > 1,
        folded=True,
    )
