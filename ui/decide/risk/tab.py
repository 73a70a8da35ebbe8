"""The Deadline risk tab."""

from functools import partial

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QCheckBox, QFrame, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from machsel.analysis.risk import Risk, RiskProgress, Variation, assess
from machsel.analysis.risk.variation import (
    LEAST_CONFIDENCE,
    MOST_CONFIDENCE,
    MOST_VARIATION,
    REPLAYS,
)
from machsel.analysis.risk.words import percent
from machsel.text import tr

from ...common.plain import label, set_role
from ...common.theme import GAP, MARGIN
from ...session import Finding, Session, Shown
from ..method import Method
from ..standing import obstacle, staleness
from ..strip import RunStrip
from .histogram import Histogram
from .orders import LateOrders
from .stations import StationTable, percent_box

KEY = "risk"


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
        self.chance = label(role="title")
        self.sentences = label(wrap=True)
        self.histogram = Histogram()
        self.method = Method()
        self.offer = label(wrap=True)
        self.adopt_button = QPushButton(tr("Adopt this plan"))
        self._offer_card, self.result = QFrame(), QWidget()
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
        result = QVBoxLayout(self.result)
        result.setContentsMargins(0, 0, 0, 0)
        for widget in (self.chance, self.sentences, self.histogram, self._offer_card):
            result.addWidget(widget, int(widget is self.histogram))
        policy = self.result.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self.result.setSizePolicy(policy)
        side = QVBoxLayout()
        side.addWidget(self.stations, 1)
        side.addWidget(self.orders, 1)
        side.addWidget(self.method)
        body = QHBoxLayout()
        body.setSpacing(MARGIN)
        body.addWidget(self.result, 3)
        body.addLayout(side, 2)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, GAP, 0, GAP)
        column.setSpacing(GAP + GAP // 2)
        column.addWidget(self.strip)
        column.addWidget(self.notice)
        column.addLayout(body, 1)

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
        if stale:
            notice = hindrance or stale + " " + tr("Replay again.")
        elif risk is None and not running:
            notice = hindrance or tr("Say how much times vary, and see how often the plan is late.")
        else:
            notice = hindrance
        self.notice.setText(notice)
        self.notice.setVisible(bool(notice))
        set_role(self.notice, "warning" if stale else "muted")
        self.result.setVisible(risk is not None)
        self.result.setEnabled(current)
        self.method.set_paragraphs(risk.assumptions if risk else ())
        self.method.setVisible(risk is not None)
        if finding and risk:
            self._show(finding, risk)
            self.adopt_button.setEnabled(not running and not hindrance)

    def _show(self, finding: Finding, risk: Risk) -> None:
        title = tr("On time in {chance} of replays", chance=percent(risk.chance))
        if finding.problem.has_due_dates:
            title = tr("All dates kept in {chance} of replays", chance=percent(risk.chance))
        self.chance.setText(title)
        self.sentences.setText(" ".join(risk.sentences))
        self.histogram.show_risk(finding.problem, risk)
        self._offer_card.setVisible(risk.offer is not None)
        if risk.offer and finding.plan:
            self.offer.setText(" ".join(risk.offer.sentences))
            self.adopt_button.setVisible(risk.offer.differs_from(finding.plan))
