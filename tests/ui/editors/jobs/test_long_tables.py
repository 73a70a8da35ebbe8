from PySide6.QtWidgets import QApplication


def test_thousands_of_cells_are_pasted_as_one_step(window, open_project, page, keys, paste):
    steps = [{"station": "Milling", "time": time} for time in range(1, 1501)]
    machines = [{"name": "Mill", "station": "Milling", "cost": 1}]
    open_project({"machines": machines, "jobs": [{"name": "A", "operations": steps}]})
    jobs = page("jobs")
    jobs.show_all.click()
    keys("<Ctrl+A>", "<Ctrl+C>")
    jobs.routing.view.go_to(1, 0)
    paste(QApplication.clipboard().text())
    [job] = window.session.document["jobs"]
    assert [step["time"] for step in job["operations"]] == [1, *range(1, 1501)]
    assert window.session.undo_stack.count() == 1
