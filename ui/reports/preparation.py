"""Works out in the worker what a report lacks, and keeps the results with the project."""

from machsel.analysis.dossier import (
    Dossier,
    DossierProgress,
    complete,
    grounds_for,
    in_agreement,
    lacking,
)
from machsel.text import tr

from ..common.plain import set_role
from ..decide.strip import RunStrip
from ..session import Finding, Session, Shown
from .content import Content
from .options import ANALYSES, working_on

SECONDS = 20


class Preparation(RunStrip):
    """`content` is what is known so far."""

    def __init__(self, session: Session, shown: Shown) -> None:
        super().__init__(session, tr("Work it out again"), SECONDS)
        set_role(self.run_button, "")
        self.run_button.setAutoDefault(False)
        self.stop_button.setAutoDefault(False)
        self._problem, self._tried = shown.problem, False
        known = {k: each.result for k in ANALYSES if (each := session.plans.current_finding(k))}
        self._keep(in_agreement(Dossier(shown.plan, known)))
        self.run_wanted.connect(self._run_again)

    @property
    def wanted(self) -> list[str]:
        return grounds_for(self._problem, self._dossier.plan)

    def fill_gaps(self) -> None:
        """Only once: what Stop left out stays out until it is asked for again."""
        if not self._tried and lacking(self._dossier, self.wanted):
            self._run(self._dossier)

    def give_up(self) -> None:
        if self.running:
            self._tried = False
            self.cancel()

    def _run_again(self) -> None:
        shown, plan = self._session.plans.shown, self._dossier.plan
        if shown and shown.problem is self._problem and shown.plan.found:
            plan = shown.plan
        curve = {k: each for k, each in self._dossier.findings.items() if k == "curve"}
        self._run(Dossier(plan, curve))

    def _run(self, dossier: Dossier) -> None:
        plans, self._tried = self._session.plans, True
        # The user's own variation stands, even if it was last tried on another plan.
        risk = plans.findings.get("risk")
        variation = risk.result.variation if risk and risk.problem is self._problem else None
        chosen = plans.shown is not plans.best
        question = self._problem, dossier, self.wanted, self.settings()
        self.start(
            plans.search(complete, *question, variation=variation, keep_plan=chosen),
            self._take,
            self._tell,
            failure=tr("The report could not be worked out."),
        )

    def _tell(self, progress: DossierProgress) -> None:
        self.say(working_on(progress.analysis))

    def _take(self, dossier: Dossier) -> None:
        plans, problem = self._session.plans, self._problem
        changed = dossier.plan.schedule != self._dossier.plan.schedule
        # First, as the dialog looks at the content as soon as the plans change.
        self._keep(dossier)
        case = dossier.findings.get("case")
        plans.offer(problem, case.plan if case else dossier.plan)
        # A plan that was chosen for its safety is saved through its risk, which must then stay.
        risk, beside = plans.findings.get("risk"), plans.beside
        safer = risk and risk.plan and beside and risk.plan.schedule == beside.plan.schedule
        for key in self.wanted:
            if key in dossier.findings and not (key == "risk" and safer):
                result = dossier.findings[key]
                plan = result.plan if key == "case" else dossier.plan
                plans.set_finding(key, Finding(problem, plan, result))
        if (why := dossier.findings.get("why")) and why.better and plans.shown is plans.best:
            self.say(tr("A cheaper plan turned up. Work it out again to report on it."), "warning")
        elif changed:
            self.say(tr("A cheaper plan was found, and the report is about that one."), "warning")
        elif lacking(dossier, self.wanted):
            self.say(
                tr("Some of it needs more time. Page one claims only what is known."), "warning"
            )
        else:
            self.say("")

    def _keep(self, dossier: Dossier) -> None:
        session, self._dossier = self._session, dossier
        title, problem = session.title or tr("New project"), session.as_assumed(self._problem)
        self.content = Content(title, problem, dossier.plan, dossier.findings)
