"""suite.py has Python for Windows run this at its start. It stands for an editable install."""

import os
import sys
from importlib.util import spec_from_file_location

# This file's copy lies in build/windows/test-tools/Python311/site-packages.
ROOT = os.path.abspath(os.path.join(__file__, *[".."] * 6))
PACKAGES = {"machsel": "machsel", "machsel.ui": "ui", "machsel.resources": "resources"}


class Checkout:
    @staticmethod
    def find_spec(name, *_):
        if name not in PACKAGES:
            return None
        return spec_from_file_location(name, os.path.join(ROOT, PACKAGES[name], "__init__.py"))


sys.meta_path.append(Checkout)
