"""All that a project file keeps of its searches: the plan, and the results of Decide.

Each result is sealed along with the problem that it answers, so no edit of the project can make
it false. It only goes out of date.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache

from machsel.analysis.findings import Finding
from machsel.analysis.scenarios import outcomes
from machsel.editing.edits import list_in, value_at
from machsel.files import exact_json, saved_plan, saved_results
from machsel.files.packing import pack, seal, unpack, unseal
from machsel.files.project import to_document
from machsel.model.check import check_plan
from machsel.model.faults import Fault
from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.model.validation import Document, validate
from machsel.shelf import Entry, Shelf
from machsel.text import tr

KEY = "saved_results"
_RESULTS = ("curve", "why", "risk", "case")
# A result with more rows of schedules than this is not saved. They take some 12 bytes each.
MOST_ROWS = 1_000_000


@dataclass(frozen=True, slots=True)
class SavedWork:
    """`plan` answers `problem`, which is an earlier one if the plan was saved out of date.

    `faults` and `doubted` are those of `saved_plan.Restored`. `notes` name what was damaged.
    """

    problem: Problem | None = None
    plan: Plan | None = None
    findings: Mapping[str, Finding] = field(default_factory=dict)
    shelf: Shelf = field(default_factory=Shelf)
    faults: tuple[Fault, ...] = ()
    doubted: bool = False
    notes: tuple[Fault, ...] = ()


def store_work(
    current: Problem | None,
    shown: Entry | None,
    findings: Mapping[str, Finding],
    stored_plan: object = None,
) -> Document:
    """The keys to add to a project whose problem is `current`. Slow for a large one.

    `stored_plan` is the file's own plan, fit or not, as long as there is no newer one.
    """
    stored: Document = {} if stored_plan is None else {saved_plan.KEY: stored_plan}
    results, problems = {}, set()
    if shown:
        outdated = shown.problem is not current
        if not stored or (outdated and not saved_plan.was_found_for(shown.problem, stored_plan)):
            stored[saved_plan.KEY] = saved_plan.store_plan(shown.problem, shown.plan)
        if outdated:
            problems.add(problem := _seal_problem(shown.problem))
            results["plan_answers"] = _name(problem)
    for key, finding in findings.items():
        if sealed := _seal_finding(key, finding):
            problem, results[key] = sealed
            problems.add(problem)
    if results:
        stored[KEY] = {**results, "problems": sorted(problems)}
    return stored


def starting_shelf(problem: Problem, iterations: int | None) -> Shelf:
    """All that is believable of what was saved with a problem. A repeatable run takes none."""
    return restore_work(problem, dict(problem.saved)).shelf if iterations is None else Shelf()


def restore_work(current: Problem | None, document: Document) -> SavedWork:
    """It never raises. `current` is the document's problem, or None if that has faults."""
    results, stored = document.get(KEY), document.get(saved_plan.KEY)
    problem_named = cache(lambda name: _problem(current, results, name))
    problem = _answered(stored, results, problem_named) or current
    restored = saved_plan.Restored()
    if problem and stored is not None:
        restored = saved_plan.restore_plan(problem, stored)
    shown = Entry(problem, restored.plan) if problem and restored.plan else None
    findings, entries, notes = {}, [], []
    for key in _RESULTS:
        if (sealed := value_at(results, (key,))) is not None:
            try:
                findings[key] = _finding(key, sealed, problem_named, shown)
                entries += saved_results.entries(key, findings[key])
            except Exception:  # However it is damaged, it must not cost the user the project.
                cause = tr("this result is damaged, and was left out")
                notes.append(Fault(f"{KEY}, {key}", cause, (KEY, key)))
    for row in list_in(document, "scenarios"):
        if current and value_at(row, (saved_plan.KEY,)) is not None:
            outcome = outcomes.prepare(current, row)
            if outcome.problem and outcome.plan:
                entries.append(Entry(outcome.problem, outcome.plan))
    shelf = Shelf([*entries, shown] if shown else entries)
    shelf.start = restored.rows
    return SavedWork(
        problem, restored.plan, findings, shelf, restored.faults, restored.doubted, tuple(notes)
    )


def _seal_problem(problem: Problem) -> str:
    return seal(exact_json.dumps(to_document(problem)))


# The recovery copy is written after every edit, with the same findings.
@lru_cache(maxsize=len(_RESULTS))
def _seal_finding(key: str, finding: Finding) -> tuple[str, str] | None:
    """Its problem and itself."""
    finding = replace(finding, result=saved_results.thinned(key, finding))
    if sum(len(each.plan.schedule) for each in saved_results.entries(key, finding)) > MOST_ROWS:
        return None
    problem = _seal_problem(finding.problem)
    return problem, pack((_name(problem), finding.plan, finding.result))


def _name(sealed: str) -> str:
    return sealed.partition(":")[0]


def _problem(current: Problem | None, results: object, name: str) -> Problem:
    sealed = next(each for each in list_in(results, "problems") if _name(str(each)) == name)
    document = exact_json.loads(unseal(sealed))
    if current and document == to_document(current):
        return current
    problem = validate(document).problem
    if problem is None:
        raise ValueError("the problem has faults")
    return current if current and problem == current else problem


def _answered(stored: object, results: object, named: Callable[[str], Problem]) -> Problem | None:
    """The problem of a plan that was saved out of date, unless the plan has been replaced since."""
    try:
        problem = named(value_at(results, ("plan_answers",)))
        return problem if saved_plan.was_found_for(problem, stored) else None
    except Exception:  # The plan is then judged against the project as it is.
        return None


def _finding(
    key: str, sealed: str, named: Callable[[str], Problem], shown: Entry | None
) -> Finding:
    kind = saved_results.kind_of(key)
    name, plan, result = unpack(tuple[str, Plan | None, kind], sealed)  # type: ignore[valid-type]
    problem = named(name)
    # A finding is current only while its very plan is the one on show.
    if shown and shown.problem is problem and shown.plan == plan:
        plan = shown.plan
    finding = Finding(problem, plan, saved_results.reworded(key, problem, plan, result))
    if any(check_plan(each.problem, each.plan) for each in saved_results.entries(key, finding)):
        raise ValueError("a plan fails its check")
    return finding
