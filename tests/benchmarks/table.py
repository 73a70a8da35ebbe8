"""Markdown tables, printed a row at a time so that a long run shows its progress."""


def head(*names: str) -> None:
    row(*names)
    print("|" + "---|" * len(names))


def row(*cells: object) -> None:
    print("|", " | ".join(str(cell).replace("|", r"\|") for cell in cells), "|", flush=True)


def figure(value: float | None, style: str = ",.0f") -> str:
    return "–" if value is None else format(value, style)
