from PySide6.QtWidgets import QApplication


def test_the_table_opens_at_the_same_machine_and_its_edits_carry_through(start):
    hands = start()
    hands.click(1, "note")
    hands.press("table")
    hands.type("Huge", "Tab")
    assert hands.first_operation["times"] == {"Huge": 3}
    hands.page.table.view.duplicate_rows()
    assert hands.first_operation["times"] == {"Huge": 3, "Huge copy": 3}
    hands.page.table.view.remove_rows()
    hands.page.table.view.go_to(1, 1)
    hands.type("Milling")
    assert "times" not in hands.first_operation
    assert "typed time went" in hands.page.table.status.text()
    hands.press("cards")
    assert hands.lanes.members == {"Turning": [0], "Milling": [1, 2]}


def test_a_paste_that_would_mix_up_two_machines_changes_nothing(start):
    hands = start()
    hands.press("table")
    QApplication.clipboard().setText("Big\tTurning\t1\nSmall\tTurning\t2\n")
    hands.key("V", "Control")
    assert hands.session.undo_stack.count() == 0
    assert hands.page.table.status.text().startswith("Nothing was changed.")


def test_rows_pasted_into_an_empty_catalog_become_cards(start):
    hands = start(machines=[], jobs=[])
    hands.press("table")
    QApplication.clipboard().setText("Saw\tSawing\t9500\t1,5\nDrill\tDrilling\t\t\n")
    hands.key("V", "Control")
    hands.press("cards")
    assert hands.lanes.members == {"Sawing": [0], "Drilling": [1]}
    assert [machine.get("cost") for machine in hands.machines] == [9500, None]


def test_a_row_pasted_onto_itself_keeps_its_curve(start):
    machine = {"name": "M", "station": "S", "cost": 1, "running_cost": {"fixed": 5}}
    hands = start(machines=[machine], jobs=[])
    hands.press("table")
    hands.page.table.view.selectRow(0)
    hands.key("C", "Control")
    hands.key("V", "Control")
    assert "Curve" in QApplication.clipboard().text()
    assert hands.machines == [machine]


def test_a_pasted_price_list_goes_by_its_header_unless_that_counts_in_thousands(start):
    hands = start(machines=[], jobs=[])
    hands.press("table")
    for header in ("Price [kEUR]", "Price [EUR]"):
        assert hands.machines == []
        QApplication.clipboard().setText(f"Work center\tModel\t{header}\nSawing\tSaw\t9,500")
        hands.key("V", "Control")
    assert hands.machines == [{"name": "Saw", "station": "Sawing", "cost": 9500, "available": 999}]
    assert "9,500 was read as 9500." in hands.page.table.status.text()
