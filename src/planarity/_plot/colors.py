# Tangled from book/engine-room/75-colours-sizes-and-labels.md. Edit it there.
"""Turn the caller's colours and numbers into the colours of a plate."""

import math
from collections.abc import Collection
from numbers import Integral, Real
from typing import Any, NamedTuple

from planarity._errors import InputError
from planarity._formats.plates.plate import opacity
from planarity._plot.columns import Things, is_number
from planarity._plot.panel import INK, PAPER

PALETTE = """
    #2b66ad #f5a04c #8fd6bb #b5384a #f7ecb0 #6f4fa3 #9cc8f0 #1d7a5f #f2b3cf #8c959f
""".split()
GREY = "#b4b4b4"


class Shading(NamedTuple):
    """A colour map, and the numbers that get its two ends. Each may be None."""

    cmap: Any = None
    low: Any = None
    high: Any = None

    def shades(self, option: str, numbers: list[Any]) -> list[str]:
        """A colour for each number."""
        is_plain = all(part is None for part in self)
        if is_plain and all(isinstance(x, Integral) and 0 <= int(x) < 10 for x in numbers):
            return [PALETTE[x] for x in numbers]
        # Send the numbers through the colour map
        from matplotlib import colormaps
        from matplotlib.colors import Normalize

        try:
            finite = [float(x) for x in numbers if math.isfinite(x)] or [0.0]
            low = min(finite) if self.low is None else self.low
            high = max(finite) if self.high is None else self.high
            cmap = colormaps.get_cmap(self.cmap)
            shades = cmap(Normalize(low, high)([*map(float, numbers)]))
        except (KeyError, TypeError, ValueError) as error:
            raise InputError(f"cannot shade {option}: {str(error)[:100]}") from None
        bad = cmap.get_bad() if cmap.get_bad()[3] else GREY
        return [color(option, bad if math.isnan(x) else shades[i]) for i, x in enumerate(numbers)]


def colors(option: str, given: Any, things: Things, shading: Shading) -> list[str | None]:
    """The colour of each thing, or None where it has been given none."""
    if isinstance(given, Collection) and not hasattr(given, "items"):
        rows = list(given)
        if len(rows) == 1 and is_rgb(rows[0]):
            return [color(option, rows[0])] * things.total
        if len(rows) != things.total and is_rgb(rows):
            return [color(option, rows)] * things.total
    values = things.column(option, given)
    numbers = [value for value in values if is_number(value)]
    shades = iter(shading.shades(option, numbers) if numbers else ())
    return [
        None if x is None else next(shades) if is_number(x) else color(option, x)
        for x in values
    ]


def is_rgb(row: Any) -> bool:
    """Whether this is three or four numbers from 0 to 1."""
    has_length = hasattr(row, "__iter__") and len(row) in (3, 4)
    return has_length and all(isinstance(x, Real) and 0 <= float(x) <= 1 for x in row)


def color(option: str, value: Any) -> str:
    """One colour, as a plate has it."""
    from matplotlib.colors import to_hex

    try:
        return to_hex(value, keep_alpha=True).removesuffix("ff")
    except (TypeError, ValueError):
        raise InputError(f"{option} has {value!r}, which is no colour") from None


def faded(shade: str, alpha: float) -> str:
    """A colour with its opacity multiplied by alpha."""
    return shade if alpha == 1 else f"{shade[:7]}{round(255 * alpha * opacity(shade)):02x}"


def lettering_on(fill: str) -> str:
    """Dark or white, whichever is easier to read on this colour."""
    red, green, blue = (((1 - opacity(fill) * (1 - c / 255)) ** 2.2)
                        for c in bytes.fromhex(fill[1:7]))
    return INK if 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.24 else PAPER
