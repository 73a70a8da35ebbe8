"""`./run bench`. A benchmark is a module with `add_arguments` and `run`, listed in COMMANDS."""

import argparse
import sys

from . import curve, generate, importing, methods, risk, scaling, threads, window
from .options import BenchmarkError

COMMANDS = {
    "methods": methods,
    "scaling": scaling,
    "threads": threads,
    "curve": curve,
    "window": window,
    "import": importing,
    "risk": risk,
    "generate": generate,
}


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="./run bench", description="machsel's benchmarks.")
    commands = parser.add_subparsers(metavar="COMMAND")
    for name, module in COMMANDS.items():
        command = commands.add_parser(name, help=module.__doc__, description=module.__doc__)
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    options = parser.parse_args(arguments)
    if "run" not in options:
        parser.print_help()
        return 0
    try:
        return int(options.run(options))
    except (BenchmarkError, OSError) as error:
        print(error, file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
