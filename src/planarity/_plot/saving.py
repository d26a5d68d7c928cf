# Tangled from book/engine-room/74-printing-a-plate.md. Edit it there.
"""A finished picture, which can be shown in a notebook or written to a file."""

from __future__ import annotations

import io
import warnings
from functools import cached_property
from typing import TYPE_CHECKING, Any

from planarity._errors import InputError
from planarity._formats.plates.files import content, kind_of
from planarity._formats.plates.plate import Plate
from planarity._formats.replacing import replacing
from planarity._formats.source import File

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class Picture:
    """A finished picture. A notebook displays it, and `save` writes it to a file.

    Its attribute `figure` is the Matplotlib figure.
    """

    _plate: Plate | None = None

    def __init__(self, figure: Figure | Plate) -> None:
        vars(self)["_plate" if isinstance(figure, Plate) else "figure"] = figure

    @cached_property
    def figure(self) -> Figure:
        """The Matplotlib figure. Changes to it show in SVG, PDF and PNG files."""
        from planarity._plot.artists import figure_of

        assert self._plate
        return figure_of(self._plate)

    def __repr__(self) -> str:
        if "figure" in vars(self) or not self._plate:
            size = complex(*self.figure.get_size_inches())
        else:
            low, high = self._plate.bounds()
            size = (high - low) / 72
        return f"<Picture, {size.real:.1f} by {size.imag:.1f} inches>"

    def save(self, path: File, format: str | None = None) -> None:
        """Write the picture to a path or an open file.

        `format` follows by default from the file's name. It is svg, pdf or png; or, for
        other tools, json, dot (for `neato -n2`), tikz (a picture to `\\input`) or tex (a
        whole LaTeX document).
        """
        data = self._render(kind_of(path, format))
        with replacing(path) as put:
            put(data)

    def _render(self, kind: str) -> bytes:
        """The content of a file of this kind."""
        plate, was_seen = self._plate, "figure" in vars(self)
        if kind in ("pdf", "png") or kind == "svg" and was_seen:
            figure = self.figure if was_seen else Picture(plate or self.figure).figure
            return printed(figure, kind, plate)
        if plate is None:
            raise InputError(f"only a picture from draw can be written as {kind}")
        return content(plate, kind)

    def _repr_svg_(self) -> str:
        """The picture for a browser."""
        return self._render("svg").decode()

    def _repr_pdf_(self) -> bytes:
        """The picture for print."""
        return self._render("pdf")


UNDATED: dict[str, Any] = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}


def printed(figure: Figure, kind: str, plate: Plate | None) -> bytes:
    """The content of an SVG, PDF or PNG file."""
    import matplotlib

    settings: Any = {"svg.hashsalt": "planarity", "savefig.bbox": None}
    file, dpi = io.BytesIO(), 180.0
    if plate and kind == "png":
        # Lower the resolution of a very large picture
        width, height = figure.get_size_inches()
        dpi = min(dpi, 6000 / (width * height) ** 0.5, 30_000 / max(width, height))
        if min(width, height) * dpi < 2:
            figure.set_size_inches(max(width, 2 / dpi), max(height, 2 / dpi))
        if any(text.font * dpi < 6 * 72 for text in plate.texts()):
            warnings.warn("the labels are too small to read in PNG: use SVG or PDF", stacklevel=4)
    if plate and kind == "pdf" and max(figure.get_size_inches()) > 200:
        warnings.warn("some viewers refuse a PDF of over 200 inches: use SVG", stacklevel=4)
    with warnings.catch_warnings():
        if plate:
            settings |= {"svg.fonttype": "none", "pdf.fonttype": 42}
            warnings.filterwarnings("ignore", "Glyph .* missing")
        with matplotlib.rc_context(settings):
            figure.savefig(file, format=kind, dpi=dpi, metadata=UNDATED.get(kind))
    return file.getvalue()
