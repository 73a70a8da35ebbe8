"""The window on a system that has no fonts."""

import os
import subprocess
import sys

import pytest

SCRIPT = """
from PySide6.QtGui import QFontInfo
from PySide6.QtWidgets import QApplication
from machsel.ui.app import set_up

app = QApplication([])
set_up(app)
print(QFontInfo(app.font()).family())
"""


@pytest.mark.skipif(sys.platform != "linux", reason="fontconfig is Linux's")
def test_the_window_falls_back_on_the_shipped_font(tmp_path):
    config = tmp_path / "fonts.conf"
    config.write_text("<fontconfig/>")
    variables = os.environ | {"FONTCONFIG_FILE": str(config), "QT_QPA_PLATFORM": "offscreen"}
    family = subprocess.check_output([sys.executable, "-c", SCRIPT], env=variables, text=True)
    assert family == "DejaVu Sans\n"
