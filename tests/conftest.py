"""No test needs a screen, touches the user's own settings, or differs from run to run."""

import os

import pytest
from hypothesis import settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile("machsel", derandomize=True, deadline=None, database=None)
settings.load_profile("machsel")


@pytest.fixture(autouse=True)
def user_folders(tmp_path_factory, monkeypatch):
    """A fresh home for settings, logs and recovery files, which child processes get too."""
    home = tmp_path_factory.mktemp("user")
    for name in ("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"):
        monkeypatch.setenv(name, str(home / name.lower()))
    return home
