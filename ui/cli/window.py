"""`machsel [FILE]`: open the window."""

import argparse
import os
import sys

from machsel.resources import locate
from machsel.text import tr

from . import console
from .status import BAD_INPUT

SCREEN_VARIABLES = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")


def run(args: argparse.Namespace) -> int:
    # With no screen Qt would abort the process, with a message about plug-ins.
    if sys.platform == "linux" and not any(map(os.environ.get, SCREEN_VARIABLES)):
        console.note(
            tr(
                "There is no screen to open the window on (DISPLAY is not set). "
                'The command "solve {file}" needs none.',
                file=args.file or "example",
            )
        )
        return BAD_INPUT
    try:
        from ..app import run_window
    except ImportError as error:
        console.note(tr("The window cannot start, as a library is missing: {cause}", cause=error))
        return BAD_INPUT
    return run_window(None if args.file is None else locate(args.file))
