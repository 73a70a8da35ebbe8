"""Cards of machines with several stations, leases and suppliers."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from machsel.ui.editors.catalog.details import MachineDetails
from machsel.ui.editors.catalog.lanes import Spot

COMBI = {"name": "Combi", "station": "Turning", "cost": 9, "speed": 2, "also": {"Milling": 3}}


def test_a_machine_shows_in_each_lane_with_its_speed_there(start):
    hands = start(version=2, machines=[COMBI], jobs=[])
    assert hands.lanes.members == {"Turning": [0], "Milling": [0]}
    speed = hands.board.part_rect(Spot("Milling", 0), "speed").center()
    QTest.mouseClick(hands.board.viewport(), Qt.MouseButton.LeftButton, pos=speed)
    hands.type("4")
    assert hands.machines == [COMBI | {"also": {"Milling": 4}}]
    hands.key("Delete")
    assert hands.machines == [{"name": "Combi", "station": "Turning", "cost": 9, "speed": 2}]


def test_a_card_becomes_a_lease_and_asks_for_its_sum(start, settle):
    hands = start()
    hands.click(1, "tenure")
    menu = QApplication.activePopupWidget()
    QTest.mouseClick(
        menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(menu.actions()[2]).center()
    )
    settle()
    assert hands.lanes.note(1).text == "Type its lease for a year"
    hands.type("18 000")
    settle()
    big = hands.session.problem.machines[1]
    assert (big.cost, big.yearly_cost) == (0, 18000)


@pytest.mark.parametrize(
    ("fault", "name"),
    [
        ({"resale": 10}, "Resale"),
        ({"delivery": "soon"}, "Delivery"),
        ({"efficiency": 0}, "Efficiency"),
        ({"lead_time": 3}, "Lead time"),
        ({"also": {"Milling": -1}}, "Milling"),
        ({"also": 7}, "Also serves"),
        ({"shifts": "Nights"}, "Shift pattern"),
        ({"shift_options": {"Nights": 5}}, "Nights"),
    ],
)
def test_a_fault_leads_to_its_field(start, fault, name):
    hands = start(version=2, machines=[COMBI | fault], jobs=[])
    hands.window.workbench.reveal(hands.session.validation.errors[0].path)
    details = hands.window.findChild(MachineDetails)
    focused = details.window().focusWidget()
    assert (focused.accessibleName(), focused.isVisible()) == (name, True)
    assert details.note.isVisible()
    details.window().reject()


@pytest.mark.parametrize("view", ["cards", "table"])
def test_an_owned_machine_with_no_price_offers_no_free_units(start, settle, view):
    hands = start(machines=[], jobs=[])
    hands.press("first" if view == "cards" else "table")
    for text in ("Saw", "Saw", "0", "1", "2"):
        hands.type(text, "Tab")
    hands.key("Escape")
    settle()
    (saw,) = hands.session.problem.machines
    assert (saw.owned, saw.available) == (2, 2)
