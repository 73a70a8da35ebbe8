from decimal import Decimal

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox

from machsel.ui.editors.curve.editor import CurveEditor


def test_a_first_station_is_typed_in_one_go_and_no_price_is_invented(start, settle):
    hands = start(machines=[], jobs=[])
    hands.press("first")
    hands.type("<b>Mill</b> & Co")
    hands.type("Knee mill")
    settle()
    assert hands.machines == [
        {"name": "Knee mill", "station": "<b>Mill</b> & Co", "available": 999}
    ]
    assert hands.lanes.note(0).text == "Type its price"
    for text in ("24 000", "1,5", "1", "3"):
        hands.type(text, "Tab")
    hands.type("12")
    settle()
    figures = {"cost": 24000, "speed": Decimal("1.5"), "owned": 1, "available": 3}
    assert hands.machines[0].items() >= {**figures, "running_cost": 12}.items()
    assert hands.session.validation.errors == ()


@pytest.mark.parametrize("part", ["name", "cost", "speed", "owned", "available", "running_cost"])
@pytest.mark.parametrize("opened_by", [None, "F2"])
def test_typing_goes_to_the_clicked_field_of_a_card_that_was_not_selected(start, part, opened_by):
    hands = start()
    before = hands.machines[2]
    hands.click(2, part)
    for figure in (2, 3):
        if opened_by:
            hands.key(opened_by)
        hands.type(str(figure))
        assert hands.machines[2] == {**before, part: str(figure) if part == "name" else figure}


def test_a_card_takes_a_running_cost_by_the_hour_in_a_project_in_minutes(start):
    lathe = {"name": "Lathe", "station": "Turning", "cost": 1, "running_cost": 0.123456789}
    hands = start(time_unit="min", machines=[lathe], jobs=[])
    before = hands.machines[0]
    hands.click(0, "running_cost")
    hands.key("F2")
    assert hands.window.focusWidget().text() == "7.4074/h"
    hands.key("Return")
    assert hands.machines[0] == before
    hands.type("90")
    assert hands.machines[0]["running_cost"] == Decimal("1.5")


def test_a_caption_belongs_to_its_figure_and_the_arrow_keys_return_to_the_price(start):
    hands = start()
    caption = hands.place(1, "owned") - QPoint(0, hands.board.fontMetrics().height())
    QTest.mouseClick(hands.board.viewport(), Qt.MouseButton.LeftButton, pos=caption)
    hands.type("2")
    assert (hands.machines[1]["cost"], hands.machines[1]["owned"]) == (72345, 2)
    hands.key("Left")
    hands.type("7")
    assert (hands.machines[0]["cost"], hands.machines[0].get("owned")) == (7, None)


def test_a_rename_in_place_carries_through_in_one_step(start, read_message):
    hands = start()
    hands.click(1, "name", 2)
    hands.type("Huge")
    assert hands.first_operation["times"] == {"Huge": 3}
    hands.key("F2")
    hands.type("Small")
    assert "already called" in read_message()
    assert (hands.machines[1]["name"], hands.session.undo_stack.count()) == ("Huge", 1)


def test_what_is_no_number_is_kept_and_marked_and_escape_keeps_the_old(start, settle):
    hands = start()
    hands.type("99", "Escape")
    assert hands.session.undo_stack.count() == 0
    hands.type("1,5,0")
    settle()
    assert (hands.machines[0]["cost"], hands.machines[0]["our code"]) == ("1,5,0", "X")
    assert "not a number" in hands.lanes.note(0).text
    hands.click(2, "note")
    hands.window.workbench.reveal(hands.session.validation.errors[0].path)
    hands.type("1,500")
    assert hands.machines[0]["cost"] == 1500


@pytest.mark.parametrize("answer", ["Merge", "Cancel"])
def test_stations_merge_only_when_the_user_agrees(start, answer):
    hands = start()
    hands.click("Turning", "station", 2)
    hands.type("Lathes")
    assert hands.first_operation["station"] == "Lathes"
    assert list(hands.lanes.members) == ["Lathes", "Milling"]
    hands.key("F2")
    hands.type("Milling")
    (button,) = (b for b in hands.window.findChild(QMessageBox).buttons() if answer in b.text())
    button.click()
    assert hands.first_operation["station"] == ("Milling" if answer == "Merge" else "Lathes")


@pytest.mark.parametrize("way", ["mouse", "keys", "menu"])
def test_a_moved_card_leaves_its_typed_times_and_undo_brings_them_back(start, way):
    hands = start()
    before = hands.session.document
    hands.click(1, "note")
    if way == "mouse":
        hands.drag(hands.board.viewport(), hands.place(1, "name"), hands.place(2, "note"))
    elif way == "keys":
        hands.key("Down", "Alt")
    else:
        hands.board.customContextMenuRequested.emit(QPoint())
        menu = QApplication.activePopupWidget()
        (moves,) = (action.menu() for action in menu.actions() if action.menu())
        moves.actions()[-1].trigger()
        menu.close()
    assert hands.machines[2] == {"name": "Big", "station": "Milling", "cost": 72345, "speed": 2}
    assert hands.first_operation == {"station": "Turning", "time": 8}
    assert hands.page.notice.text().startswith("1 typed time went")
    hands.session.undo_stack.undo()
    assert hands.session.document == before


def test_duplicate_switch_off_and_delete_by_keys(start, settle):
    hands = start()
    hands.key("Right")
    hands.key("D", "Control")
    hands.key("Space")
    settle()
    assert hands.machines[2]["enabled"] is False
    assert hands.session.problem.machine_by_name["Big copy"].available == 0
    hands.click(2, "enabled")
    assert "enabled" not in hands.machines[2]
    hands.key("Left")
    hands.key("Delete")
    assert hands.first_operation["times"] == {"Big copy": 3}


def test_a_station_without_a_machine_is_a_lane_that_invites_one(start):
    hands = start(jobs=[{"name": "A", "operations": [{"station": "Welding", "time": 1}]}])
    assert list(hands.lanes.members) == ["Welding", "Turning", "Milling"]
    hands.click("Welding", "add")
    hands.type("Torch")
    hands.type("900")
    assert hands.machines[-1] == {
        "name": "Torch",
        "station": "Welding",
        "cost": 900,
        "available": 999,
    }
    assert list(hands.lanes.members) == ["Welding", "Turning", "Milling"]


def plot_place(hands, speed, cost):
    x, y = hands.plot.scales()
    return QPoint(round(x.pixel(Decimal(speed))), round(y.pixel(Decimal(cost))))


def test_a_dragged_point_lands_on_round_values_in_one_step(start, settle):
    hands = start()
    big, small = plot_place(hands, 2, 72345), plot_place(hands, 1, 30000)
    hands.drag(hands.plot, big, small, escape=True)
    assert hands.session.undo_stack.count() == 0
    hands.drag(hands.plot, big, plot_place(hands, "1.5", 72345) + QPoint(0, 2))
    assert (hands.machines[1]["speed"], hands.machines[1]["cost"]) == (Decimal("1.5"), 72345)
    hands.drag(hands.plot, plot_place(hands, 1, 30000), plot_place(hands, "0.8", 85000))
    assert (hands.machines[0]["speed"], hands.machines[0]["cost"]) == (Decimal("0.8"), 85000)
    assert hands.session.undo_stack.count() == 2
    settle()
    assert hands.lanes.note(0).text == "Beaten by Big"
    assert "may still be needed" in hands.page.cards.verdict.text()


def test_cards_show_the_plan_and_say_when_it_is_out_of_date(start, wait, settle, page):
    hands = start()
    hands.window.workbench.solve()
    wait(lambda: hands.session.plans.shown and not hands.session.work.solving)
    page("machines")
    settle()
    assert hands.lanes.details(0)[-3:-1] == [
        "Buy 2",
        "Unit 1 is busy for 100% of its working hours.",
    ]
    assert hands.lanes.details(1)[1:] == ["Not chosen"]
    assert hands.lanes.loads["Mill"].percent == "25% load"
    hands.click(0, "enabled")
    settle()
    assert hands.lanes.details(2)[1] == "Out of date: Use 1 owned"


def test_a_bent_running_cost_opens_the_curve_editor(start):
    machine = {"name": "M", "station": "S", "cost": 1, "running_cost": {"fixed": 5}}
    hands = start(machines=[machine], jobs=[])
    hands.click(0, "running_cost")
    editor = hands.window.findChild(CurveEditor)
    assert editor.path == ("machines", 0, "running_cost")
    QTest.keyClick(editor.window(), Qt.Key.Key_Escape)
    assert hands.machines == [machine]


def test_a_document_full_of_faults_can_be_drawn_walked_and_cleared(start, settle):
    odd = {"name": 4, "station": [], "cost": "x", "speed": 1e300, "owned": {}, "enabled": "no"}
    jobs = [3, {"operations": [None, {"station": {}, "times": 5}]}, {"operations": "x"}]
    hands = start(machines=[None, 7, odd, {"station": "S", "cost": 0, "speed": -1}], jobs=jobs)
    for fault in hands.session.validation.errors:
        if fault.path[0] == "machines":
            hands.page.reveal(fault.path)
            hands.page.grab()
    hands.press("table")
    hands.page.grab()
    hands.press("cards")
    for key in ("Home", "Down", "Space", "Right", "PageDown", "End", *["Delete"] * 4):
        hands.key(key)
    settle()
    assert (hands.machines, hands.session.document["jobs"]) == ([], jobs)
    assert hands.page.buttons["first"].isVisible()
