"""How likely a plan is to meet its deadline when times vary, and what a safer plan costs."""

from machsel.analysis.risk.assessment import assess
from machsel.analysis.risk.result import Offer, Risk, RiskProgress
from machsel.analysis.risk.variation import Variation

__all__ = ["Offer", "Risk", "RiskProgress", "Variation", "assess"]
