"""Starts machsel from a checkout. `./run` installs what this needs."""

import sys

from machsel.ui.cli import main

if __name__ == "__main__":
    sys.exit(main())
