"""A step that is done outside goes to a supplier, at a station that only outside work visits."""

from machsel.files.importing.meanings.routings.steps import Step
from machsel.files.importing.table import Table
from machsel.files.importing.words.capacity import is_yes_or_no
from machsel.files.importing.words.names import name_key
from machsel.text import tr


def send_out(table: Table, steps: list[Step]) -> dict[str, str]:
    """Gives the outside steps their stations, and returns each station's supplier."""
    inside = [step for step in steps if not step.first.outside]
    stations = {name_key(step.station) for step in inside}
    machines = {name for step in inside for name in step.runs if name}
    named: dict[str, set[str]] = {}
    for step in (step for step in steps if step.first.outside):
        text = table.text(step.first.row, table.columns["outside"])
        supplier = "" if is_yes_or_no(text) else text
        step.station = step.station or step.first.name or supplier or tr("Outside")
        # Or the shop's own work there could be sent out for nothing.
        if name_key(step.station) in stations:
            step.station = _outside(step.station)
        step.runs = {_outside(n) if n in machines else n: run for n, run in step.runs.items()}
        step.setups = {_outside(n) if n in machines else n: t for n, t in step.setups.items()}
        named.setdefault(step.station, set()).add(supplier)
    return {at: (len(names) == 1 and min(names)) or at for at, names in named.items()}


def _outside(name: str) -> str:
    return tr("{name} (outside)", name=name)
