"""Files that another program holds open, which Windows then lets nobody replace."""

import errno
import sys
from collections.abc import Callable
from time import sleep
from typing import TypeVar

from machsel.text import tr

Result = TypeVar("Result")

# Elsewhere a file is held only on a drive that Windows shares.
HELD = errno.EACCES if sys.platform == "win32" else errno.EBUSY
# A virus scanner or an indexer lets go within these. Excel holds on until the file is closed.
PAUSES = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8)


def once_free(action: Callable[[], Result]) -> Result:
    """Outwait a brief hold on a file. A lasting one is an OSError that says so."""
    pauses = iter(PAUSES)
    while True:
        try:
            return action()
        except OSError as error:
            if error.errno != HELD:
                raise
            if (pause := next(pauses, None)) is None:
                cause = tr("another program, such as Excel, seems to have the file open")
                raise OSError(HELD, cause, error.filename) from None
        sleep(pause)
