# Tangled from book/engine-room/74-printing-a-plate.md. Edit it there.
"""Paint a plate on Matplotlib axes."""

from typing import Any, cast

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PathCollection, PolyCollection
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, AffineDeltaTransform, Transform

from planarity._formats.plates.plate import Box, Plate, Points
from planarity._plot.paint import OUTLINE, PULLS, QUARTERS, pairs, write
from planarity._plot.panel import PAPER


def add_artists(
    plate: Plate, ax: Axes, back: Transform, sized: Transform, is_rigid: bool
) -> list[Any]:
    """Paint a plate, and return what was added to the axes."""

    def data(points: Points) -> Any:
        return back.transform(pairs(points))

    def carried(paths: list[Path], boxes: list[Box], **options: Any) -> PathCollection:
        at = data([box.at for box in boxes])
        options |= {"offsets": at, "offset_transform": ax.transData}
        return PathCollection(paths, transform=sized, **options)

    # Make a collection each of faces, shafts, heads and boxes
    strokes, boxes = list(plate.strokes()), plate.boxes
    shafts = [shaft if is_rigid else line.points for line, shaft, _ in strokes]
    arrows = [(boxes[line.head], head, line.color) for line, _, head in strokes if head]
    layers = [
        PolyCollection([data(points) for points, _ in plate.faces], lw=0, zorder=0.9,
                       fc=[color for _, color in plate.faces]),
        LineCollection([data(shaft) for shaft in shafts], zorder=2, capstyle="round",
                       colors=[line.color for line, _, _ in strokes], joinstyle="round",
                       linewidths=[line.width for line, _, _ in strokes]),
        carried([Path(pairs([z - box.at for z in head])) for box, head, _ in arrows],
                [box for box, _, _ in arrows], fc=[c for _, _, c in arrows], lw=0, zorder=2),
        carried([outline(box) for box in boxes], boxes, lw=plate.rim, zorder=3,
                fc=[box.fill for box in boxes], ec=[box.outline for box in boxes]),
    ]
    first = len(ax.texts)
    # Write the texts of the plate
    texts = plate.texts()
    for text, (x, y) in zip(texts, data([text.at for text in texts]), strict=True):
        patch = {"boxstyle": "round,pad=0.12", "fc": PAPER, "lw": 0} if text.patch else None
        middle = "center" if "\n" in text.text else "center_baseline"
        write(ax, complex(x, y), text.text, text.font, may_stray=not is_rigid, va=middle,
              color=text.color, family=list(plate.fonts), bbox=patch)
    added = [layer for layer in layers if len(layer.get_paths())]
    return [*(ax.add_collection(layer, False) for layer in added), *ax.texts[first:]]


def outline(box: Box) -> Path:
    """The outline of a box, round the origin."""
    pull = np.array([box.size.real, box.size.imag]) / 2 - box.corner
    return Path(box.corner * QUARTERS + pull * PULLS, OUTLINE)


def fill_axes(plate: Plate, ax: Axes, space: complex) -> None:
    """Paint a plate in the middle of axes that measure `space` points."""
    middle = sum(plate.bounds()) / 2
    low, high = (middle - space / 2) / plate.scale, (middle + space / 2) / plate.scale
    ax.set(xlim=(low.real, high.real), ylim=(low.imag, high.imag), aspect="equal")
    ax.set_axis_off()
    back = Affine2D().scale(1 / plate.scale)
    stretch = AffineDeltaTransform(cast(Any, ax.transData))
    for artist in add_artists(plate, ax, back, back + stretch, True):
        artist.set_clip_on(False)


def figure_of(plate: Plate) -> Figure:
    """A figure that holds a plate and nothing else."""
    low, high = plate.bounds()
    figure = Figure(((high - low).real / 72, (high - low).imag / 72), facecolor=PAPER)
    figure.set_layout_engine("none")
    fill_axes(plate, figure.add_axes((0, 0, 1, 1)), high - low)
    return figure


def to_points(ax: Axes) -> Transform:
    """The transform from the data of axes to the points of their figure."""
    ax.get_xlim()  # this settles any limits that are still to be found from the data
    ax.apply_aspect()
    return cast(Transform, ax.transData.frozen()) + Affine2D().scale(72 / ax.figure.dpi)


def in_points(points: Points, ax: Axes) -> Points:
    """Where the axes put these points of their data."""
    if points and not ax.has_data():
        ax.update_datalim(pairs(points))
        ax.autoscale_view()
    return [complex(x, y) for x, y in to_points(ax).transform(pairs(points))]


def overlay(plate: Plate, ax: Axes) -> None:
    """Paint a plate, composed `in_points`, over what the axes show."""
    sized = Affine2D().scale(1 / 72) + ax.figure.dpi_scale_trans
    for artist in add_artists(plate, ax, to_points(ax).inverted(), sized, False):
        artist.set_clip_on(True)
