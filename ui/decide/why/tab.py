"""Why this machine: runs the trials in the background and shows what they found."""

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QWidget

from machsel.analysis.why.explain import explain
from machsel.analysis.why.result import Explanation
from machsel.solver.settings import DEFAULT_SECONDS
from machsel.text import tr

from ...common.plain import label
from ...session import Finding, Session
from ..frame import Frame, lay_out
from ..standing import obstacle, staleness
from ..strip import RunStrip
from .cards import Cards, load_bars

KEY = "why"


class Tab(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._drawn: Finding | None = None
        self.cards: Cards | None = None
        self.strip = RunStrip(session, tr("Explain the plan"), int(DEFAULT_SECONDS))
        self.frame = Frame(tr("Reasons for the purchases and stations"))
        lay_out(self, self.strip, self.frame)
        self.strip.run_wanted.connect(self._run)
        self.strip.changed.connect(self._show)
        self._draw(None)
        self._show()

    def _obstacle(self) -> str:
        ignores_prices = self._session.plans.objective != "cost"
        advice = (
            tr("This plan ignores prices. Solve with the goal Least cost first.")
            if ignores_prices
            else ""
        )
        return obstacle(self._session) or advice

    @Slot()
    def _run(self) -> None:
        plans = self._session.plans
        if (shown := plans.shown) and not self._obstacle():
            self.strip.start(
                plans.search(explain, shown.problem, shown.plan, self.strip.settings()),
                lambda found: plans.set_finding(KEY, Finding(shown.problem, shown.plan, found)),
                failure=tr("The plan could not be explained."),
            )

    @Slot()
    def _show(self) -> None:
        session, hindrance = self._session, self._obstacle()
        finding, stale = session.plans.findings.get(KEY), staleness(session, KEY)
        if finding is not self._drawn:
            self._draw(finding)
        same_project = finding is None or finding.problem is session.problem
        self.strip.set_can_run(not hindrance)
        self.frame.set_current(same_project)
        if self.strip.running:
            self.strip.say(tr("Trying the plan without each purchase…"))
        elif finding and finding.result.better and stale and same_project and not hindrance:
            self.strip.say(
                tr("The Plan page now has a cheaper plan. Explain that one next."), "good"
            )
        else:
            self.strip.say(hindrance or stale, "warning" if stale else "muted")

    def _draw(self, finding: Finding | None) -> None:
        self._drawn = finding
        frame = self.frame
        if finding is None:
            self.cards = None
            invitation = tr("See what happens without each machine, or with a cheaper one.")
            frame.sentence.setText(invitation)
            frame.method.set_paragraphs(())
            frame.fill()
        else:
            found: Explanation = finding.result
            verdict, *cautions, bottleneck = found.summary
            self.cards = Cards(found, " ".join(cautions))
            frame.sentence.setText(verdict)
            frame.method.set_paragraphs(found.definitions)
            frame.fill([load_bars(found), label(bottleneck, wrap=True)], [self.cards])
