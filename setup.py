"""What pyproject.toml cannot say: the compiled kernel, and folders installed under machsel."""

import os
import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, find_packages, setup

# MACHSEL_DEBUG=1 builds the kernel with AddressSanitizer and its own assertions.
DEBUG = os.environ.get("MACHSEL_DEBUG") == "1"
SANITIZER = ["-fsanitize=address,undefined", "-fno-omit-frame-pointer", "-g"] if DEBUG else []
OPTIMISE = ["/O2"] if sys.platform == "win32" else ["-O1"] if DEBUG else ["-O3", "-g0"]

kernel = [
    Extension(
        ".".join(source.with_suffix("").parts),
        [source.as_posix()],
        extra_compile_args=OPTIMISE + SANITIZER,
        extra_link_args=SANITIZER,
        define_macros=[] if DEBUG else [("CYTHON_WITHOUT_ASSERTIONS", None)],
    )
    for source in sorted(Path("machsel/solver/kernel").glob("*.pyx"))
]

setup(
    packages=[
        *find_packages(include=["machsel", "machsel.*"]),
        "machsel.ui",
        *(f"machsel.ui.{name}" for name in find_packages("ui")),
        "machsel.resources",
        "machsel.resources.manual",
    ],
    package_dir={
        "machsel": "machsel",
        "machsel.ui": "ui",
        "machsel.resources": "resources",
        "machsel.resources.manual": "docs",
    },
    package_data={
        "": ["py.typed", "*.pyi"],
        "machsel.resources": ["**/*"],
        "machsel.resources.manual": ["**/*"],
    },
    exclude_package_data={"": ["*.pyc"]},
    include_package_data=False,
    options={"build_ext": {"parallel": os.cpu_count()}},
    ext_modules=cythonize(
        kernel,
        force=DEBUG,
        compiler_directives={
            "language_level": 3,
            "boundscheck": DEBUG,
            "initializedcheck": DEBUG,
            "wraparound": False,
            "cdivision": True,
        },
    ),
)
