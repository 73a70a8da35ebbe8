"""Leads from one page to a place on another."""

from PySide6.QtWidgets import QWidget

from machsel.model.faults import KeyPath


def reveal_elsewhere(widget: QWidget, path: KeyPath) -> None:
    """The outermost holder that can reveal a path knows which page shows it."""
    reveal, holder = None, widget.parentWidget()
    while holder is not None:
        reveal, holder = getattr(holder, "reveal", reveal), holder.parentWidget()
    if reveal:
        reveal(path)
