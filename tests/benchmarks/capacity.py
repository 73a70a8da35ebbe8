"""Other ways to get capacity, added to a generated shop. Its plain schedule stays valid."""

import random

from .reference import Record

WEEKDAYS = ["mon", "tue", "wed", "thu", "fri"]
# In minutes: the shop's one shift, when it opens, and a day.
SHIFT, OPENS, DAY = 480, 360, 1440
INVESTMENT = {"years": 5, "interest": 8, "repeats": 12}
# About what a sum paid with every order book comes to over those years.
WEIGHT = 48


def add_shifts(project: Record, schedule: list[Record], rng: random.Random) -> None:
    """A further shift costs about what a further basic machine does. The schedule takes none."""

    def until(closes: str) -> list[Record]:
        return [{"days": WEEKDAYS, "from": "06:00", "to": closes}]

    patterns = {"Two shifts": until("22:00"), "Three shifts": until("06:00")}
    calendar = {"start": "2027-03-01", "shifts": until("14:00"), "patterns": patterns}
    project |= {"version": 2, "investment": INVESTMENT, "calendar": calendar}
    for models in _catalog(project).values():
        wage = round(models[0]["cost"] * rng.uniform(0.6, 1.6) / WEIGHT)
        for model in models:
            model["shift_options"] = {"Two shifts": wage, "Three shifts": round(2.4 * wage)}
    for row in schedule:
        row["start"], row["end"] = _on_clock(row["start"]), _on_clock(row["end"] - 1) + 1


def add_offers(project: Record, rng: random.Random) -> None:
    """Each station gets a supplier, a lease, a bargain that comes late, or a machine of two."""
    project |= {"version": 2, "investment": INVESTMENT}
    catalog, span = _catalog(project), project["deadline"]
    for number, (station, models) in enumerate(catalog.items()):
        price, other = models[0]["cost"], rng.choice([name for name in catalog if name != station])
        rate = round(price * rng.uniform(1.5, 4) / span / WEIGHT, 2)
        offers: list[Record] = [
            {"outside": True, "cost": 0, "running_cost": rate, "lead_time": span // 15},
            {"cost": 0, "yearly_cost": round(price * rng.uniform(0.2, 0.3)), "available": 2},
            {"cost": round(0.6 * price), "resale": price // 5, "delivery": span // 3},
            {"cost": round(1.3 * price), "also": {other: 0.8}, "available": 2},
        ]
        offer = {"name": f"{station}-offer", "station": station, "speed": 1}
        project["machines"].append(offer | offers[number % len(offers)])


def _catalog(project: Record) -> dict[str, list[Record]]:
    catalog: dict[str, list[Record]] = {}
    for machine in project["machines"]:
        catalog.setdefault(machine["station"], []).append(machine)
    return catalog


def _on_clock(minute: int) -> int:
    days, rest = divmod(minute, SHIFT)
    weeks, weekday = divmod(days, len(WEEKDAYS))
    return (7 * weeks + weekday) * DAY + OPENS + rest
