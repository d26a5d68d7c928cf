# Tangled from book/engine-room/12-one-door-for-all-layouts.md. Edit it there.
"""A point of the caller's, in floating point."""

from typing import Any

from planarity._errors import InputError
from planarity._inputs.geometry import ratios


def as_complex(point: Any, owner: str, name: object) -> complex:
    """A point of the caller's, checked."""
    try:
        return complex(*(p / q for p, q in ratios(point, owner, name)))
    except OverflowError:
        raise InputError(f"{owner} {name!r} is too far out for a float") from None
