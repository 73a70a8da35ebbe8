"""What to do next, from an empty project to its first plan."""

from dataclasses import dataclass
from typing import Literal

from machsel.editing.edits import value_at
from machsel.model.faults import KeyPath
from machsel.model.plan import Objective
from machsel.text import tr, trn

from ..session import Session


@dataclass(frozen=True, slots=True)
class Advice:
    """`button` leads to `target`: a place in the document, or what the word names."""

    title: str
    text: str
    button: str = ""
    target: KeyPath | Literal["faults", "solve"] = ()


def what_is_missing(session: Session, objective: Objective) -> Advice | None:
    """The first thing that stands in the way of a solve. Ask once the document is validated."""
    document = session.document
    if value_at(document, ("machines",)) == []:
        return Advice(
            tr("Add the machines"),
            tr("List the machines that you own or could buy, each with its station and price."),
            tr("Go to Machines"),
            ("machines",),
        )
    if session.validation and (errors := session.validation.errors):
        return Advice(
            trn("Fix {n} error before solving", "Fix {n} errors before solving", len(errors)),
            tr("Something in the project is missing or cannot be read."),
            tr("Show the first"),
            "faults",
        )
    if session.problem and not session.problem.jobs:
        return Advice(
            tr("Add the jobs"),
            tr("List the orders, each with its name and quantity."),
            tr("Go to Jobs"),
            ("jobs",),
        )
    if session.problem and not session.problem.operation_count:
        return Advice(
            tr("Add the operations"),
            tr("List the steps of each job in their order, each with its station and time."),
            tr("Go to the operations"),
            ("jobs", 0, "operations"),
        )
    if objective == "cost" and session.problem and not session.problem.has_dates:
        return Advice(
            tr("Set the deadline"),
            tr("Say in how much working time all the jobs must be done."),
            tr("Go to the deadline"),
            ("deadline",),
        )
    return None


def next_step(session: Session, objective: Objective) -> Advice | None:
    if session.work.solving:
        return Advice(tr("Searching"), tr("Stop at any time: the best plan so far is kept."))
    if missing := what_is_missing(session, objective):
        return missing
    if session.plans.out_of_date:
        text = tr("The project has changed since the plan was made.")
        return Advice(tr("The plan is out of date"), text, tr("Solve again"), "solve")
    if session.plans.shown is None:
        text = tr("Solve finds the cheapest machines that meet the deadline.")
        if session.problem and session.problem.has_due_dates:
            text = tr("Solve finds the cheapest machines for the orders' due dates.")
        if objective == "makespan":
            text = tr("The goal is the soonest finish with every machine, whatever it costs.")
        return Advice(tr("Ready to solve"), text, tr("Solve now"), "solve")
    if session.plans.shown.plan.found:
        return None
    proven = session.plans.shown.plan.status == "infeasible"
    title = tr("No plan was found")
    if session.plans.shown.problem.has_due_dates:
        text = tr("The Plan page offers to move the missed dates, or to allow lateness for a fee.")
        if proven:
            return Advice(tr("The dates cannot all be kept"), text)
        return Advice(title, tr("A longer search may find one.") + " " + text)
    text = tr("Allow a longer search or a later deadline, or offer more machines.")
    if proven:
        title = tr("The deadline cannot be met")
        text = tr("Set a later deadline or a late fee, or offer more machines.")
    return Advice(title, text, tr("Go to the deadline"), ("deadline",))
