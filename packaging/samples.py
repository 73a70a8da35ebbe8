"""Remakes the tutorial's workbook in docs/samples, in each language. The shop is invented."""

from datetime import date
from pathlib import Path

from xlsxwriter import Workbook

FOLDER = Path(__file__).parents[1] / "docs/samples"

ORDERS = [
    ("Order", "Customer", "Part", "Quantity", "Due date"),
    ("SO-101", "Hydromex", "Flange", 260, date(2027, 3, 10)),
    ("SO-102", "Aquaflow", "Shaft", 180, date(2027, 3, 12)),
    ("SO-103", "Aquaflow", "Impeller", 140, date(2027, 3, 17)),
    ("SO-104", "Termopomp", "Casing", 110, date(2027, 3, 19)),
    ("SO-105", "Hydromex", "Sleeve", 480, date(2027, 3, 19)),
    ("SO-106", "Termopomp", "Shaft", 220, date(2027, 3, 24)),
    ("SO-107", "Aquaflow", "Flange", 300, date(2027, 3, 26)),
    ("SO-108", "Hydromex", "Impeller", 120, date(2027, 3, 26)),
]
ROUTINGS = [
    ("Part", "Step", "Station", "Setup [min]", "Time per piece [min]"),
    ("Shaft", 10, "Sawing", 15, 2),
    ("Shaft", 20, "Turning", 45, 18),
    ("Shaft", 30, "Milling", 30, 5),
    ("Flange", 10, "Sawing", 15, 3),
    ("Flange", 20, "Turning", 30, 11),
    ("Flange", 30, "Drilling", 15, 4),
    ("Impeller", 10, "Turning", 60, 21),
    ("Impeller", 20, "Milling", 90, 14),
    ("Casing", 10, "Milling", 75, 18),
    ("Casing", 20, "Turning", 45, 24),
    ("Casing", 30, "Drilling", 30, 8),
    ("Sleeve", 10, "Sawing", 15, 1),
    ("Sleeve", 20, "Turning", 30, 7),
]
OFFERS = [
    ("Machine", "Station", "Owned", "Price [EUR]", "Speed", "Running cost [EUR/h]", "Subcontract"),
    ("Band saw", "Sawing", 1, None, 1, None, "no"),
    ("Old lathe", "Turning", 1, None, 1, 30, "no"),
    ("Knee mill", "Milling", 1, None, 1, None, "no"),
    ("Pillar drill", "Drilling", 1, None, 1, None, "no"),
    ("CNC lathe", "Turning", 0, 148000, 1.6, 36, "no"),
    ("Turning centre", "Turning", 0, 265000, 2.2, 45, "no"),
    ("Machining centre", "Milling", 0, 189000, 2.5, None, "no"),
    ("Turning shop", "Turning", 0, 0, 1, 60, "yes"),
]
POLISH = {
    "Orders": "Zamówienia",
    "Routings": "Marszruty",
    "Offers": "Oferty",
    "Order": "Zlecenie",
    "Customer": "Klient",
    "Part": "Wyrób",
    "Quantity": "Ilość",
    "Due date": "Termin",
    "Step": "Nr op.",
    "Station": "Stanowisko",
    "Machine": "Maszyna",
    "Setup [min]": "Tpz [min]",
    "Time per piece [min]": "Tj [min]",
    "Owned": "Własne",
    "Price [EUR]": "Cena [EUR]",
    "Speed": "Szybkość",
    "Subcontract": "Kooperacja",
    "Running cost [EUR/h]": "Koszt eksploatacji [EUR/h]",
    "yes": "tak",
    "no": "nie",
    "Shaft": "Wał",
    "Flange": "Kołnierz",
    "Impeller": "Wirnik",
    "Casing": "Korpus",
    "Sleeve": "Tuleja",
    "Sawing": "Cięcie",
    "Turning": "Toczenie",
    "Milling": "Frezowanie",
    "Drilling": "Wiercenie",
    "Band saw": "Piła taśmowa",
    "Old lathe": "Stara tokarka",
    "Knee mill": "Frezarka",
    "Pillar drill": "Wiertarka",
    "CNC lathe": "Tokarka CNC",
    "Turning centre": "Centrum tokarskie",
    "Machining centre": "Centrum frezarskie",
    "Turning shop": "Zakład tokarski",
}


def write(path: Path, words: dict[str, str]) -> None:
    with Workbook(path, {"default_date_format": "yyyy-mm-dd"}) as book:
        bold = book.add_format({"bold": True})
        for title, rows in (("Orders", ORDERS), ("Routings", ROUTINGS), ("Offers", OFFERS)):
            sheet = book.add_worksheet(words.get(title, title))
            for index, row in enumerate(rows):
                cells = [words.get(cell, cell) for cell in row]
                sheet.write_row(index, 0, cells, None if index else bold)
            sheet.autofit()


if __name__ == "__main__":
    write(FOLDER / "pump-parts.xlsx", {})
    write(FOLDER / "czesci-pomp.xlsx", POLISH)
