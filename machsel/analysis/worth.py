"""Totals and savings in words, which with investment terms are present values."""

from decimal import Decimal

from machsel.model.problem import ONE_ORDER_BOOK, Problem
from machsel.text import money, tr


def has_terms(problem: Problem) -> bool:
    return problem.investment != ONE_ORDER_BOOK


def worth(problem: Problem, amount: Decimal) -> str:
    text = money(amount, problem.currency)
    return tr("{amount} (present value)", amount=text) if has_terms(problem) else text


def cost_heading(problem: Problem) -> str:
    return tr("Present value") if has_terms(problem) else tr("Cost")


def worth_note(problem: Problem) -> str:
    """Empty without investment terms."""
    return tr("Costs and savings are present values.") if has_terms(problem) else ""
