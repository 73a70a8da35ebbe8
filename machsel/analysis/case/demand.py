"""Whether the recommended machines are still the right ones for less work, and for more."""

from collections.abc import Sequence
from decimal import Decimal, localcontext

from machsel.analysis.case import ways
from machsel.analysis.case.figures import option_of
from machsel.analysis.case.result import Option, Trial, Verdict
from machsel.analysis.case.searches import Searches
from machsel.model.exact import EXACT, ZERO, plain
from machsel.model.problem import Problem

DEMANDS = (Decimal("0.8"), Decimal("1.2"))
# Of the time, for each demand: the choice, buying nothing, and a free choice.
SHARES = (2, 1, 2)


def trial(
    problem: Problem, options: Sequence[Option], demand: Decimal, searches: Searches
) -> Trial:
    """The first of the options is the choice."""
    counts = {i.machine: i.count for i in options[0].items if i.kind in ("buy", "lease")}
    free = ways.at_demand(problem, demand)
    problems = [ways.committed(free, counts), ways.narrowed(free, "nothing"), free]
    # These searches are short, and from a cold start their luck would decide the verdict.
    for option in options:
        if option.plan and option.plan.found:
            searches.carry(option.plan, free)
    found = list(map(searches.run, problems, SHARES))
    kept, nothing, cheapest = (
        own and searches.best(each, own) for each, own in zip(problems, found, strict=True)
    )
    if kept is None or nothing is None or cheapest is None:
        return Trial(demand, "untried")
    verdict: Verdict
    if kept.value is None:
        total, proven = None, kept.status == "infeasible"
        verdict = "impossible" if proven else "none_found"
    else:
        with localcontext(EXACT):
            paid = sum(
                (problem.price(problem.machine_by_name[m]) * n for m, n in counts.items()), ZERO
            )
            total, least = plain(kept.value + paid), (kept.lower_bound or ZERO) + paid
        if nothing.value is not None and nothing.value < total:
            verdict, proven = "loses", nothing.value < least
        elif cheapest.value is not None and cheapest.value < total:
            verdict, proven = "beaten", cheapest.value < least
        else:
            verdict, proven = "best", total == cheapest.lower_bound
    instead = option_of("recommended", free, cheapest).items
    on_time = option_of("recommended", problems[0], kept).on_time
    return Trial(demand, verdict, total, nothing.value, cheapest.value, instead, on_time, proven)
