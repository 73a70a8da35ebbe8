"""Tables over the session's document that behave like a spreadsheet.

    columns = [Column("name", tr("Name")), Column("cost", tr("Price"), "money")]
    panel = SheetPanel(SheetModel(session, columns, ("machines",)), tr("Machines"))
    panel.view.reveal(fault.path)

`Column` declares a column, `SheetModel` reads and edits a list of dicts, `SheetView` is the grid,
and `SheetPanel` adds a heading, a tool bar, a filter and a line for notices.
"""
