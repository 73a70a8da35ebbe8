"""A price list with shifts and leases, dropped on an open project."""

from pathlib import Path

PROJECT = Path(__file__).parents[2] / "fixtures/project-v2-capacity.machsel"


def test_a_price_list_goes_by_the_open_projects_calendar(window, drop, reply, click, tmp_path):
    drop(PROJECT)
    (file := tmp_path / "offers.csv").write_text(
        "Machine;Station;Price;Lease per month;Shifts;Lead time (weeks)\n"
        "Lathe;Turning;60000;;;\nMill-drill;Milling;30000;800;3;2\nOven;Curing;;200;;\n"
    )
    dialog = drop(file)
    assert [each.key for each in dialog.outcome.reading.questions] == ["lease", "ordered"]
    reply(dialog, "lease", "either")
    reply(dialog, "ordered", "start")
    click(dialog.go)
    problem = window.session.problem
    machines = problem.machine_by_name
    assert machines["Mill-drill (lease)"].yearly_cost == 9600
    assert str(machines["Mill-drill"].delivery_date) == "2027-03-15"
    assert machines["Mill-drill"].shifts in problem.calendar.patterns
    assert "Two shifts" in machines["Lathe"].shift_options and machines["Zinc Ltd"].outside
    assert (machines["Oven"].shifts, machines["Mill-drill"].yearly_cost) == (
        "Nights; weekends",
        1000,
    )
