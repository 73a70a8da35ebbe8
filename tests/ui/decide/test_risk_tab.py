SHOP = {
    "deadline": 10,
    "machines": [
        {"name": "Slow", "station": "<b>Mill</b> & Co", "cost": 100},
        {"name": "Fast", "station": "<b>Mill</b> & Co", "cost": 250, "speed": 2},
    ],
    "jobs": [{"name": "Shaft", "operations": [{"station": "<b>Mill</b> & Co", "time": 10}]}],
}


def test_replay_adopt_and_go_out_of_date(window, page, open_project, settle):
    open_project(SHOP)
    session, tab = window.session, page("decide").show_tab("risk")
    assert not tab.strip.run_button.isEnabled()
    window.commands["solve"].trigger()
    settle()
    page("decide")
    tab.strip.seconds.setValue(600)
    tab.strip.run_button.click()
    settle()
    assert 0.49 < session.plans.current_finding("risk").result.chance < 0.54
    assert tab.stations.item(0, 0).text() == "<b>Mill</b> & Co"
    assert "It adds Fast. It drops Slow. That costs 150 more." in tab.offer.text()

    tab.adopt_button.click()
    settle()
    plan = session.plans.shown.plan
    assert (plan.cost.total, plan.status, plan.lower_bound) == (250, "feasible", 100)
    assert (session.problem.deadline, session.plans.out_of_date) == (10, False)
    assert session.plans.best.plan.cost.total == 100
    assert tab.frame.sentence.text() == "When times vary, the plan is on time in 100% of cases."

    tab.stations.boxes["<b>Mill</b> & Co"].setValue(30)
    assert tab.notice.text() == "This result is out of date. Replay again."
    session.edit("Deadline", {**session.document, "deadline": 4})
    settle()
    assert session.plans.current_finding("risk") is None
    assert not tab.strip.run_button.isEnabled()
    assert tab.notice.text() == "Out of date: the project has changed. Solve again first."


def test_due_dates_list_the_orders_most_often_late(window, page, open_project, settle):
    jobs = [{**SHOP["jobs"][0], "name": "<i>Shaft</i>", "due": 10}]
    open_project({"version": 2, "machines": SHOP["machines"], "jobs": jobs})
    window.commands["solve"].trigger()
    settle()
    tab = page("decide").show_tab("risk")
    tab.strip.seconds.setValue(600)
    tab.strip.run_button.click()
    settle()
    assert "of the orders are on time, and all of them in 5" in tab.frame.sentence.text()
    assert tab.orders.isVisible()
    assert tab.orders.item(0, 0).text() == "<i>Shaft</i>"
    assert "As planned, its tightest order has 5 h to spare." in tab.offer.text()
    assert "sampling error" in tab.frame.method.text.text()
    assert "sampling error" not in tab.offer.text()
    assert not tab.histogram.grab().isNull()
