"""Runs first in the standalone program, which leaves out pandas and Qt's OpenGL to stay small.

CP-SAT and pyqtgraph import them for parts that machsel does not use, and need only these names.
"""

import sys
from types import ModuleType


def stand_in(name: str, *classes: str) -> None:
    sys.modules[name] = ModuleType(name)
    vars(sys.modules[name]).update({each: type(each, (), {}) for each in classes})


stand_in("pandas", "Index", "Series")
stand_in("PySide6.QtOpenGL")
stand_in("PySide6.QtOpenGLWidgets", "QOpenGLWidget")
