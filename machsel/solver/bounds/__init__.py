"""True lower bounds, and proofs that no plan exists. docs/bounds.md gives the reasoning."""

from machsel.solver.bounds.makespan import makespan_bound
from machsel.solver.bounds.reasons import impossible
from machsel.solver.bounds.relaxation import Relaxation

__all__ = ["Relaxation", "impossible", "makespan_bound"]
