"""The pictures of the guide's four stories, made by running the lines that the page shows."""

import doctest
import re
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure
from mpl_toolkits.mplot3d.art3d import Poly3DCollection

import planarity

PAGE = (Path(__file__).parents[3] / "book/guide/03-four-stories.md").read_text("utf-8")


def told(title: str) -> dict[str, Any]:
    """The variables that the opening of the page and one of its sections leave behind."""
    opening, *sections = PAGE.split("\n## ")
    [section] = [text for text in sections if text.startswith(title)]
    lines = "\n".join(re.findall(r"(?s)```pycon\n(.*?)```", opening + section))
    variables: dict[str, Any] = {}
    for example in doctest.DocTestParser().get_examples(lines):
        exec(example.source, variables)
    variables["scratch"].cleanup()
    return variables


def story(title: str) -> Any:
    """The picture at the end of a story."""
    return told(title)["picture"]


def frame_and_dual() -> Figure:
    """The mesh of the last story in space, beside the graph of its dual."""
    names = told("From a mesh")
    figure = Figure((5.9, 2.6))
    space: Any = figure.add_axes((0, 0, 0.44, 1), projection="3d", elev=50, azim=-65)
    quads = [[names["points"][v - 1] for v in quad] for quad in names["quads"]]
    space.add_collection3d(
        Poly3DCollection(quads, facecolors="#bcd3ec", edgecolors="#1d5699", shade=True)
    )
    space.set(xlim=(-2, 2), ylim=(-2, 2), zlim=(0, 0.6))
    space.set_box_aspect((4, 4, 0.6), zoom=0.95)
    space.set_axis_off()
    planarity.draw(names["dual"], figure.add_axes((0.44, 0, 0.56, 1)), font_size=8)
    return figure
