def test_an_edit_marks_the_plan_only_once_it_is_known_to_matter(window, show_line, settle):
    plan, session = show_line(2), window.session
    session.edit("Note", {**session.document, "note": "changes nothing"})
    assert not session.validated
    assert (plan.answer.state.text(), plan.stale.isVisible()) == ("", False)
    settle()
    assert (plan.answer.state.text(), plan.stale.isVisible()) == ("", False)

    session.edit("Deadline", {**session.document, "deadline": 9})
    settle()
    assert plan.answer.state.text().startswith("Out of date")
    assert plan.stale.isVisible()
    session.undo_stack.undo()
    assert plan.stale.isVisible()
    settle()
    assert (plan.answer.state.text(), plan.stale.isVisible()) == ("", False)


def test_a_hidden_view_waits_until_it_is_shown(window, show_line, turn_to):
    plan = show_line(2)
    assert plan.graph.chart.graph is plan.table.model.listing is None
    assert len(turn_to("graph").chart.graph.rows) == 4
    turn_to("gantt")
    show_line(3)
    assert plan.graph.chart.graph is None
    assert len(turn_to("graph").chart.graph.rows) == 6


def test_every_view_takes_work_that_needs_no_time(window, open_project, turn_to, settle):
    steps = [{"station": "Milling", "time": 0}] * 2
    machines = [{"name": "Mill", "station": "Milling", "cost": 0}]
    open_project(
        {"deadline": 1, "machines": machines, "jobs": [{"name": "A", "operations": steps}]}
    )
    window.commands["solve"].trigger()
    settle()
    for name in ("gantt", "load", "table", "search", "graph"):
        view = turn_to(name)
        view.grab()
        assert not view.placeholder.isVisible()
    assert turn_to("search").note.text().startswith("Proven best after ")
    assert view.chart.graph.places.tolist() == [[0, 0], [1, 0]]


def test_a_tab_that_is_hidden_leaves_no_gap(show_line, open_project, page):
    job = {"name": "A", "due": 9, "operations": [{"station": "Milling", "time": 1}]}
    machines = [{"name": "Mill", "station": "Milling", "cost": 1}]
    open_project({"version": 2, "machines": machines, "jobs": [job]})
    tabs = page("plan").tabs
    assert tabs.isTabVisible(2)
    tabs.grab()
    show_line(2)
    assert tabs.tabRect(3).left() == tabs.tabRect(1).right() + 1
