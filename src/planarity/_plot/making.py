# Tangled from book/engine-room/78-the-function-draw.md. Edit it there.
"""Make the plate of a subject, and paint it on the caller's axes if there are any."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from planarity._formats.advice import IN_SHELL
from planarity._formats.plates.plate import Plate, Text
from planarity._functions.check import is_planar
from planarity._objects.map import Map
from planarity._plot.colors import Shading
from planarity._plot.compose import compose
from planarity._plot.faces import Filling
from planarity._plot.fitting import Layout, fit
from planarity._plot.labelling import place_labels
from planarity._plot.look import Look
from planarity._plot.placing import layout_of
from planarity._plot.subject import Subject
from planarity._plot.wishes import doubts

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def plate_of(
    subject: Subject, options: dict[str, Any], ax: Axes | None, notes: list[str],
    known: Layout | None = None,
) -> Plate:
    """Make the plate, paint it if there are axes, and add to `notes` what went amiss."""
    # Read the options, and find the layout
    graph, filling = subject.graph, None
    if isinstance(subject.source, Map) and options["positions"] is None:
        if (genus := subject.source.genus()) and not subject.caption and is_planar(graph):
            subject.caption = f"The graph of a map of genus {genus}, with other rotations"
    look = Look(subject, options)
    notes += doubts(look)
    if options["face_color"] is not None:
        shading = Shading(options["cmap"], options["vmin"], options["vmax"])
        filling = Filling(graph, options["face_color"], shading)
    layout = known or layout_of(look, filling.plane if filling else None, notes)
    known = layout if layout.boxes is None else None
    space = None
    if ax is not None:
        # Find how much space the axes have
        from planarity._plot import artists

        is_used = ax.has_data() or not (ax.get_autoscalex_on() and ax.get_autoscaley_on())
        if options["positions"] is not None and is_used:
            layout, space = Layout(artists.in_points(layout.points, ax)), 0j
        else:
            box = ax.get_position(original=True).transformed(ax.figure.transSubfigure)
            space = complex(box.width, box.height) * 72 / ax.figure.dpi
    plate, names, tags = settled(layout, look, space)
    if options["labels"] is None and names > len(plate.names) / 10:
        # Say that the labels are left out
        insist = "--with-labels" if IN_SHELL.get() else "labels=True"
        notes.append(f"there is no room for the labels, which are left out; {insist} keeps them")
        return plate_of(subject, options | {"labels": False}, ax, notes, known)
    # Add the faces and the caption, and note what is wrong with the labels
    if filling:
        plate.faces = filling.outlines(plate)
    if subject.caption:
        (low, high), size = plate.bounds(12), look.lettering.size(subject.caption, 9)
        plate.captions = [Text(subject.caption, complex((low + high).real / 2, low.imag), size)]
    if names + tags:
        notes.append(f"for lack of room, {names + tags} of the labels overlap")
    if missing := "".join(sorted(look.lettering.missing)):
        notes.append(f"no installed font has the characters {missing[:20]!r} of the labels")
    if ax is not None:
        # Paint the plate on the axes
        if space:
            artists.fill_axes(plate, ax, space)
        else:
            artists.overlay(plate, ax)
    return plate


def settled(layout: Layout, look: Look, space: complex | None) -> tuple[Plate, int, int]:
    """A plate with its labels in place, and how many names and tags overlap something."""
    scale, zoom, boxed = fit(layout, look, space)
    has_faces = look.options["face_color"] is not None
    for spread in SPREADS if space is None else SPREADS[:1]:
        plate = compose(layout, look, scale * spread, min(1, zoom * spread))
        names, tags, on_edges = place_labels(plate, look.beside, has_faces)
        if not names and not tags and on_edges <= len(plate.tags) / 50:
            break
    return plate, names + min(boxed, len(plate.names) - len(look.beside)), tags


SPREADS = [1, 1.2, 1.45, 1.75, 2.1, 2.6, 3.3, 4.2]
