"""Choices that are remembered from one start to the next."""

from typing import TypeVar

from PySide6.QtCore import QSettings

Value = TypeVar("Value")


def remember(key: str, value: object) -> None:
    QSettings().setValue(key, value)


def recall(key: str, default: Value) -> Value:
    """`default` too if what is stored is of another type, as in a damaged settings file."""
    value = QSettings().value(key, default, type(default))
    return value if isinstance(value, type(default)) else default
