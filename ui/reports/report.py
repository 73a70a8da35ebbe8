"""Lays a whole report out, and writes it. A QGuiApplication must exist; any thread will do."""

from collections.abc import Callable, Sequence

from machsel import text
from machsel.files.disk import FilePath, write_atomically
from machsel.text import tr
from machsel.version import VERSION

from .content import Content
from .options import ANALYSES, PAPERS, Options, sections_for
from .paper.flow import BOTTOM, MARGIN, Flow
from .paper.page import MID, RIGHT, Line, Page
from .paper.painting import pdf
from .paper.type import SMALL, shortened, width
from .sections import curve, findings, lists
from .sections.case import case
from .sections.gantt import gantt
from .sections.orders import orders
from .sections.summary import assumptions, summary

_WRITERS: dict[str, Callable[[Flow, Content], None]] = {
    "summary": summary,
    "case": case,
    "orders": orders,
    "why": findings.why,
    "curve": curve.curve,
    "risk": findings.risk,
    "assignments": lists.assignments,
    "gantt": gantt,
    "worklists": lists.work_lists,
    "routes": lists.route_cards,
}


def available(content: Content) -> list[str]:
    if not content.plan.found:
        return ["summary"]
    keys = sections_for(content.problem)
    return [key for key in keys if key not in ANALYSES or key in content.findings]


def lay_out(content: Content, options: Options) -> list[Page]:
    flow = Flow(PAPERS[options.paper])
    keys = [key for key in available(content) if key in options.sections]
    # The analyses claim proofs too, so without the summary the assumptions get a page of their own.
    if content.problem.assumptions and "summary" not in keys and set(keys) & set(ANALYSES):
        flow.section = "summary"
        flow.title(content.title)
        assumptions(flow, content)
    for key in keys:
        flow.section = key
        _WRITERS[key](flow, content)
    for index, page in enumerate(flow.pages, 1):
        _frame(page, content, tr("page {n} of {m}", n=index, m=len(flow.pages)))
    return flow.pages


def write_report(path: FilePath, content: Content, options: Options) -> int:
    """Returns the number of pages. After an OSError the file is as it was."""
    pages = lay_out(content, options)
    write_pages(path, pages, content.title)
    return len(pages)


def write_pages(path: FilePath, pages: Sequence[Page], title: str) -> None:
    write_atomically(path, pdf(pages, title))


def _frame(page: Page, content: Content, folio: str) -> None:
    plan, right, foot = content.plan, page.width - MARGIN, page.height - BOTTOM + 12
    dated = text.day(content.made)
    room = right - MARGIN - width(dated, SMALL) - 20
    page.write(MARGIN, 32, shortened(content.title, SMALL, room), SMALL)
    page.write(right, 32, dated, SMALL, RIGHT)
    page.shapes += [Line(MARGIN, y, right, y, MID) for y in (45, foot - 3)]
    origin = tr(
        "machsel {version} · method {method} · seed {seed}",
        version=VERSION,
        # Another program's plan has no seed, and its method is only our default.
        method=tr("not known") if plan.seed is None else plan.method,
        seed=tr("not known") if plan.seed is None else plan.seed,
    )
    page.write(MARGIN, foot, origin, SMALL)
    page.write(right, foot, folio, SMALL, RIGHT)
