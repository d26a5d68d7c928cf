# Tangled from book/engine-room/74-printing-a-plate.md. Edit it there.
"""Choose fonts that have the characters of some texts, and measure the texts."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress

from planarity._errors import InputError
from planarity._formats.plates.plate import LEADING

WIDTHS = """
    32 40 46 84 64 95 78 27 39 39 50 84 32 36 32 34 64 64 64 64 64 64 64 64
    64 64 34 34 84 84 84 53 100 68 69 70 77 63 58 77 75 29 29 66 56 86 75 79
    60 79 69 63 61 73 68 99 69 61 69 39 34 39 84 50 50 61 63 55 63 62 35 63
    63 28 28 58 28 97 63 61 63 63 41 52 39 63 59 82 59 59 52 64 34 64 84
"""
ASCII = {chr(32 + k): int(width) for k, width in enumerate(WIDTHS.split())}


class Lettering:
    """The `fonts` that some texts need, and the characters that are `missing` in all.

    A character that the first font lacks is `borrowed` from a later one.
    """

    def __init__(self, texts: Iterable[str], family: str | None = None) -> None:
        self.missing = set("".join(texts)) - {"\n"}
        self.borrowed: dict[str, str] = {}
        if family is None and not sys.modules.get("matplotlib") and self.missing <= {*ASCII}:
            self.fonts, self.widths, self.missing = ["DejaVu Sans"], ASCII, set()
            return
        from matplotlib.font_manager import get_font

        self.fonts, self.widths = [], dict.fromkeys(self.missing, 100)
        for name, path in installed(family):
            with suppress(OSError, RuntimeError):  # a font that has gone, or is broken
                # Take the missing characters that this font has
                font = get_font(path)
                found = {c for c in self.missing if font.get_char_index(ord(c))}
                if found or not self.fonts:
                    font.set_size(100, 72)
                    for c in found:
                        self.widths[c] = round(font.load_char(ord(c)).linearHoriAdvance / 65536)
                    self.borrowed |= dict.fromkeys(found if self.fonts else (), name)
                    self.fonts.append(name)
                    self.missing -= found
            if not self.missing:
                break

    def size(self, text: str, font: float) -> complex:
        """The width and the height of one of the texts, in a font of this size."""
        rows = text.split("\n")
        width = max(sum(map(self.widths.__getitem__, row)) for row in rows) / 100
        return font * complex(width, LEADING * len(rows))


def installed(family: str | None) -> Iterator[tuple[str, str]]:
    """The name and the file of each family of fonts, the most suitable first."""
    from matplotlib import font_manager as fonts

    # Offer the font that was asked for
    wanted = fonts.FontProperties(family=None if family is None else [str(family)])
    try:
        first = fonts.findfont(wanted, fallback_to_default=family is None)
    except ValueError:
        raise InputError(f"font_family: no font called {family!r} is installed") from None
    yield fonts.get_font(first).family_name, first
    known = fonts.fontManager.ttflist
    for path in sorted(set(fonts.findSystemFonts()) - {font.fname for font in known}):
        with suppress(Exception):  # pragma: no cover - needs a font that is new, or broken
            fonts.fontManager.addfont(path)

    def oddness(font: fonts.FontEntry) -> tuple[bool, int, str]:
        weight = fonts.weight_dict.get(str(font.weight)) or int(font.weight)
        return font.style != "normal", abs(weight - 400), font.fname

    files = {font.name: font.fname for font in sorted(known, key=oddness, reverse=True)}
    for name in sorted(files, key=lambda name: ("Sans" not in name, len(name), name)):
        if "LastResort" not in name.replace(" ", ""):
            yield name, files[name]
