from decimal import Decimal


def routes(jobs):
    return {job["name"]: [each.get("name") for each in job["operations"]] for job in jobs}


def test_figures_and_units(jobs, shown):
    assert shown(jobs.jobs, 4) == ["31", "3"]
    assert shown(jobs.times, 3) == ["2", "0.5"]
    assert shown(jobs.times, 4) == ["21", "6"]
    assert jobs.steps.model.columns[3].header(jobs.steps.model.document) == "Per piece (h)"


def test_a_whole_routing_is_pasted(jobs, click, paste, stored, window):
    jobs.show_all.click()
    click(jobs.routing, 3, 0)
    paste("Job\tOperation\tStation\nNew\ta\tTurning\n\tb\tMilling\nJ10\tc\tTurning\nNew\td\tX\n")
    assert routes(stored()) == {"J10": ["Rough", "Key", "c"], "J2": ["Face"], "New": list("abd")}
    assert window.session.undo_stack.count() == 1


def test_pasting_over_a_routing_keeps_the_pasted_order(jobs, click, paste, stored):
    jobs.show_all.click()
    click(jobs.routing, 0, 0)
    paste("J2\ta\nJ10\tb\nJ2\tc\nJ2\td\n")
    assert routes(stored()) == {"J10": ["b"], "J2": ["a", "c", "d"]}


def test_the_cursor_follows_a_row_to_its_job(jobs, click, keys, stored):
    jobs.show_all.click()
    click(jobs.routing, 3, 0)
    keys("J10", "<Tab>", "Wash", "<Return>")
    assert routes(stored()) == {"J10": ["Rough", "Key", "Wash"], "J2": ["Face"]}


def test_barring_a_machine_and_typing_a_time(jobs, click, keys, stored, shown):
    click(jobs.times, 0, 2)
    click(jobs.times, 1, 3)
    keys("0:15", "<Return>")
    assert stored()[0]["operations"][0]["times"] == {"Slow": None, "Fast": Decimal("0.25")}
    assert (shown(jobs.times, 3), shown(jobs.times, 4)) == (["barred", "0.25"], ["", "3.5"])
    keys("<Shift+Up>", "<Del>")
    assert stored()[0]["operations"][0]["times"] == {"Slow": None}
    click(jobs.times, 0, 1)
    keys("<Right>", "<Space>")
    assert "times" not in stored()[0]["operations"][0]


def test_a_station_with_no_machine_leads_to_the_catalog(jobs, click, keys, window):
    assert not jobs.add_machine.isVisible()
    click(jobs.steps, 0, 1)
    keys("Saw & Co", "<Return>")
    assert jobs.add_machine.isVisible()
    jobs.add_machine.click()
    assert window.session.document["machines"][-1]["station"] == "Saw & Co"
    assert window.workbench.current == "machines"


def test_every_fault_of_a_broken_file_is_revealed_in_a_cell(open_project, page, window):
    steps = [7, {"station": [], "time": "x", "times": 3}, {"station": "S", "times": {"Gone": 1}}]
    broken = [5, {"name": 1, "quantity": {}, "operations": "no"}, {"operations": steps}]
    open_project({"machines": [{"name": "M", "station": "S", "cost": 1}], "jobs": broken})
    jobs = page("jobs")
    errors = window.session.validation.errors
    assert len(errors) >= 9
    for fault in errors:
        jobs.reveal(fault.path)
        jobs.grab()
        view = window.focusWidget()
        if fault.path == ("jobs", 1, "operations"):
            view = jobs.jobs.view
        index = view.currentIndex()
        assert view.sheet.fault(index.row(), index.column()) == fault


def test_a_clock_time_read_as_minutes_is_pointed_out(jobs, click, keys, stored, window):
    window.session.edit("Unit", {**window.session.document, "time_unit": "min"})
    click(jobs.jobs, 0, 2)
    keys("1:30", "<Return>")
    assert stored()[0]["release"] == Decimal("1.5")
    assert jobs.jobs.status.text().startswith("1:30 was read as minutes and seconds")
