import sys

import pytest

from machsel import turns


@pytest.fixture(autouse=True)
def usual_interval():
    before = sys.getswitchinterval()
    sys.setswitchinterval(0.005)
    yield
    sys.setswitchinterval(before)


def test_the_interval_is_never_lengthened():
    turns.take_turns_within(0.002)
    turns.take_turns_within(0.004)
    assert sys.getswitchinterval() == pytest.approx(0.002)


def test_windows_gets_a_whole_millisecond(monkeypatch):
    if sys.platform != "win32":
        monkeypatch.setattr(turns, "LEAST_SECONDS", 0.001)
    turns.take_turns_within(0.00005)
    assert sys.getswitchinterval() == 0.001
