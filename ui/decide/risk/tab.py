"""The Deadline risk tab."""

from functools import partial

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QCheckBox, QFrame, QHBoxLayout, QPushButton, QWidget

from machsel.analysis.risk import Risk, RiskProgress, Variation, assess
from machsel.analysis.risk.variation import (
    LEAST_CONFIDENCE,
    MOST_CONFIDENCE,
    MOST_VARIATION,
    REPLAYS,
)
from machsel.analysis.risk.words import sampling_error, verdict
from machsel.text import tr

from ...common.plain import label, set_role
from ...common.theme import MARGIN
from ...session import Finding, Session, Shown
from ..frame import Frame, lay_out
from ..standing import obstacle, staleness
from ..strip import RunStrip
from .histogram import Histogram
from .orders import LateOrders
from .stations import StationTable, percent_box

KEY = "risk"
# Lower than the other pictures, so that the offer below it is in view too.
_HISTOGRAM_HEIGHT = 220


class Tab(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.strip = RunStrip(session, tr("Replay"), seconds=10)
        self.vary = percent_box(tr("Times vary by"), 0, MOST_VARIATION, 10)
        self.vary.setToolTip(tr("About two times in three fall within this much of the plan."))
        self.seek = QCheckBox(tr("Find a plan this sure"))
        self.seek.setChecked(True)
        self.confidence = percent_box(tr("Confidence"), LEAST_CONFIDENCE, MOST_CONFIDENCE, 95)
        self.strip.add_field(tr("Times vary by"), self.vary)
        self.strip.add_field("", self.seek)
        self.strip.add_field("", self.confidence)
        self.notice = label(role="muted", wrap=True)
        self.stations = StationTable()
        self.orders = LateOrders()
        self.histogram = Histogram()
        self.frame = Frame(tr("Deadline risk"))
        self.offer = label(wrap=True)
        self.adopt_button = QPushButton(tr("Adopt this plan"))
        self._offer_card = QFrame()
        self._lay_out()
        self.strip.run_wanted.connect(self._run)
        self.adopt_button.clicked.connect(self._adopt)
        session.opened.connect(self._recall_choices)
        for changed in (self.strip.changed, self.stations.changed, self.vary.valueChanged):
            changed.connect(self._refresh)
        self._recall_choices()
        self._refresh()

    def _lay_out(self) -> None:
        set_role(self._offer_card, "hint")
        card = QHBoxLayout(self._offer_card)
        card.addWidget(self.offer, 1)
        card.addWidget(self.adopt_button)
        self.histogram.setFixedHeight(_HISTOGRAM_HEIGHT)
        tables = QWidget()
        row = QHBoxLayout(tables)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(MARGIN)
        row.addWidget(self.stations, 3, Qt.AlignmentFlag.AlignTop)
        row.addWidget(self.orders, 2, Qt.AlignmentFlag.AlignTop)
        self.frame.fill([self.notice, self.histogram, self._offer_card], [tables])
        lay_out(self, self.strip, self.frame)

    def _variation(self) -> Variation:
        return Variation(self.vary.value(), self.stations.shares())

    @Slot()
    def _recall_choices(self) -> None:
        """A saved result comes back with what was asked."""
        if finding := self._session.plans.findings.get(KEY):
            risk: Risk = finding.result
            self.stations.show_stations(finding.problem.stations)
            self.stations.set_shares(risk.variation.stations)
            self.vary.setValue(risk.variation.shop)
            if risk.offer:
                self.confidence.setValue(risk.offer.confidence)

    def _obstacle(self) -> str:
        problem = self._session.problem
        if problem and not problem.has_dates:
            return tr("Set a deadline or due dates, to see the risk of missing them.")
        return obstacle(self._session)

    @Slot()
    def _run(self) -> None:
        shown = self._session.plans.shown
        if shown is None or self._obstacle():
            return
        confidence = self.confidence.value() if self.seek.isChecked() else None
        question = (shown.problem, shown.plan, self._variation(), self.strip.settings())
        work = self._session.plans.search(assess, *question, confidence=confidence)

        def progress(news: RiskProgress) -> None:
            if news.risk:
                self._keep(shown, news.risk)
            elif confidence is None:
                self.strip.advance(news.replays / REPLAYS)

        failure = tr("The plan could not be replayed.")
        self.strip.start(work, partial(self._keep, shown), progress, failure=failure)

    def _keep(self, shown: Shown, risk: Risk) -> None:
        kept = self._session.plans.findings.get(KEY)
        if kept is None or kept.plan is not shown.plan or kept.result != risk:
            self._session.plans.set_finding(KEY, Finding(shown.problem, shown.plan, risk))

    @Slot()
    def _adopt(self) -> None:
        plans = self._session.plans
        problem, offer = plans.findings[KEY].problem, plans.findings[KEY].result.offer
        plans.choose(problem, offer.plan)
        plans.set_finding(KEY, Finding(problem, offer.plan, offer.risk))

    @Slot()
    def _refresh(self) -> None:
        session, running = self._session, self.strip.running
        if session.problem:
            self.stations.show_stations(session.problem.stations)
        finding, hindrance = session.plans.findings.get(KEY), self._obstacle()
        risk: Risk | None = finding.result if finding else None
        same_project = finding is not None and finding.problem is session.problem
        current = bool(risk and same_project and risk.variation == self._variation())
        self.strip.set_can_run(not hindrance)
        self.stations.setEnabled(not running)
        self.stations.show_risk(risk if current else None)
        self.orders.show_orders(risk.often_late if risk and current else ())
        stale = ""
        if risk and not running:
            stale = staleness(session, KEY) if current else tr("This result is out of date.")
        notice = hindrance or (stale and stale + " " + tr("Replay again."))
        self.notice.setText(notice)
        self.notice.setVisible(bool(notice))
        set_role(self.notice, "warning" if stale else "muted")
        self.histogram.setVisible(risk is not None)
        self._offer_card.setVisible(bool(risk and risk.offer))
        for widget in (self.frame.sentence, self.histogram, self._offer_card):
            widget.setEnabled(current or risk is None)
        if finding and risk:
            self._show(finding, risk)
            self.adopt_button.setEnabled(not running and not hindrance)
        else:
            invitation = tr("Say how much times vary, and see how often the plan is late.")
            self.frame.sentence.setText(invitation)
            self.frame.method.set_paragraphs(())

    def _show(self, finding: Finding, risk: Risk) -> None:
        self.frame.sentence.setText(verdict(risk))
        self.histogram.show_risk(finding.problem, risk)
        replay = tr("A replay runs the plan through once, with slightly different times.")
        method = [replay, " ".join(risk.assumptions), " ".join(risk.sentences)]
        if (offer := risk.offer) and finding.plan:
            error = sampling_error(offer.risk)
            # A plan that falls short, and is no surer than this one, is not worth a look.
            useful = offer.met or offer.risk.chance > risk.chance
            sentences = offer.sentences if useful else offer.sentences[:1]
            self.offer.setText(" ".join(each for each in sentences if each != error))
            self.adopt_button.setVisible(useful and offer.differs_from(finding.plan))
            method.append(tr("For the plan on offer: {sentence}", sentence=error))
        self.frame.method.set_paragraphs(method)
