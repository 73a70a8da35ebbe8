"""How soon a thread that waits for the interpreter's lock gets its turn."""

import sys

# Windows waits whole milliseconds. Less is cut to none, and the waiting thread spins.
LEAST_SECONDS = 0.001 if sys.platform == "win32" else 0.0


def take_turns_within(seconds: float) -> None:
    """For the whole process, and as nearly as the system allows. It never lengthens the wait."""
    seconds = max(seconds, LEAST_SECONDS)
    if seconds < sys.getswitchinterval():
        sys.setswitchinterval(seconds)
        if sys.platform == "win32":
            import ctypes

            # Unless a process asks for a finer clock, any such wait lasts up to 16 ms.
            ctypes.windll.winmm.timeBeginPeriod(1)
