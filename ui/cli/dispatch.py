"""Runs a command, and turns its failures into messages and exit statuses."""

import errno
import gc
import os
import sys
from collections.abc import Sequence

from machsel.model.faults import InputError
from machsel.text import tr

from . import console
from .parser import parse
from .status import BAD_INPUT, BROKEN_PIPE, INTERRUPTED

# A large project is a million objects that stay. At the usual 700, collecting takes a tenth.
_OBJECTS_PER_COLLECTION = 50_000


def dispatch(argv: Sequence[str] | None, started: float) -> int:
    console.prepare()
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    try:
        status = _run(sys.argv[1:] if argv is None else argv, started)
        sys.stdout.flush()
    except InputError as error:
        for fault in error.faults:
            console.note(f"{error.file}: {fault}" if error.file else str(fault))
        return BAD_INPUT
    except KeyboardInterrupt:
        console.note(tr("Interrupted."))
        return INTERRUPTED
    except OSError as error:
        _drop_unwritten_output()
        # Windows calls a closed pipe an invalid argument. A file's error would name the file.
        if error.errno == errno.EPIPE or (error.errno == errno.EINVAL and not error.filename):
            return BROKEN_PIPE
        console.note(f"{error.filename or 'machsel'}: {error.strerror or error}")
        return BAD_INPUT
    return status


def _run(argv: Sequence[str], started: float) -> int:
    try:
        args = parse(argv)
    except SystemExit as leaving:  # argparse has printed the help, the version or a usage error
        return BAD_INPUT if leaving.code else 0
    args.started = started
    return int(args.run(args))


def _drop_unwritten_output() -> None:
    """Python flushes again at exit, and would then complain of the same failure."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
