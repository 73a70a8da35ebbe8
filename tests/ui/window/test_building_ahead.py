def test_pages_built_behind_the_start_page_show_the_project(window, wait, open_project, page):
    bench, focused = window.workbench, window.focusWidget()
    bench.build_ahead()
    wait(lambda: not bench.unbuilt)
    assert (bench.current, window.focusWidget()) == ("", focused)
    job = {"name": "A", "operations": [{"station": "Milling", "time": 1}]}
    mill = {"name": "Mill", "station": "Milling", "cost": 5}
    open_project({"deadline": 9, "machines": [mill], "jobs": [job]})
    wait(lambda: bench.current == "machines")
    assert page("jobs").jobs.model.index(0, 0).data() == "A"
    assert page("terms").deadline.field.text() == "9"
