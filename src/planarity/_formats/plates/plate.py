# Tangled from book/engine-room/72-plates.md. Edit it there.
"""All that one picture shows, in points, with y upwards."""

import cmath
import re
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

Points = list[complex]
LEADING = 1.2  # from one line of text to the next, as a multiple of the font's size


class Box(NamedTuple):
    """A vertex, with the radius of its corners."""

    key: Hashable
    at: complex
    size: complex
    corner: float
    fill: str = "#f6f8fa"
    outline: str = "#3c4755"

    def holds(self, z: complex) -> bool:
        """Whether a point is in the box, or on its outline."""
        beyond = z - self.at
        x = max(0.0, abs(beyond.real) - self.size.real / 2 + self.corner)
        y = max(0.0, abs(beyond.imag) - self.size.imag / 2 + self.corner)
        return abs(complex(x, y)) < self.corner + 0.7


class Line(NamedTuple):
    """An edge, from the box with the number `tail` to that with the number `head`."""

    tail: int
    head: int
    points: Points
    arrow: bool = False
    color: str = "#3c4755"
    width: float = 1.05


class Text(NamedTuple):
    """Lines of text, centred on a point. A `patch` of white paper may lie under them."""

    text: str
    at: complex
    size: complex
    font: float = 9.0
    color: str = "#28323e"
    patch: bool = False


@dataclass
class Plate:
    """A picture. From back to front it has faces, lines, boxes and texts."""

    boxes: list[Box]
    lines: list[Line]
    names: dict[int, Text] = field(default_factory=dict)  # by the number of the box
    tags: dict[int, Text] = field(default_factory=dict)  # by the number of the line
    faces: list[tuple[Points, str]] = field(default_factory=list)
    captions: list[Text] = field(default_factory=list)
    fonts: tuple[str, ...] = ("DejaVu Sans",)  # a letter is set in the first that has it
    borrowed: dict[str, str] = field(default_factory=dict)  # by letter, a later font
    rim: float = 1.0  # the width of the outline of a box
    scale: float = 1.0  # the points to one unit of the positions that it was made from
    crossings: int | None = None  # None if nobody has counted

    def texts(self) -> list[Text]:
        """All the texts."""
        return [*self.names.values(), *self.tags.values(), *self.captions]

    def bounds(self, margin: float = 8) -> tuple[complex, complex]:
        """The lower left and the upper right corner of paper that holds everything."""
        things: list[Box | Text] = [*self.boxes, *self.texts()]
        points = [thing.at + thing.size * half for thing in things for half in (-0.5, 0.5)]
        low, high = corners(points + [z for line in self.lines for z in line.points])
        return low - margin * (1 + 1j), high + margin * (1 + 1j)

    def stroke(self, line: Line) -> tuple[Points, Points]:
        """The shaft and the head of a line, without what should not show in its boxes."""
        shaft, head = with_head(line, self.boxes[line.head])
        for v, way in (line.tail, -1), (line.head, 1):
            if opacity((box := self.boxes[v]).fill) < 1 and not (head and way == 1):
                more = line.width / 2 - 0.7
                box = box._replace(size=box.size + more * (2 + 2j), corner=box.corner + more)
                shaft = cut(shaft[::way], box.holds)[::way]
        return shaft, head

    def strokes(self) -> Iterator[tuple[Line, Points, Points]]:
        """Each line with its shaft and its head. The widest come last, and lie on top."""
        for line in sorted(self.lines, key=lambda line: line.width):
            shaft, head = self.stroke(line)
            if head and opacity(line.color) < 1:
                side = cmath.rect(line.width / 2, cmath.phase(head[1] - shaft[-1]))
                head[2:2] = [shaft[-1] + side * 1j ** (-k / 4) for k in range(9)]
            yield line, shaft, head


def cut(points: Points, is_inside: Callable[[complex], bool]) -> Points:
    """A line without the last part of it, which is inside some region."""
    k = len(points)
    while k and is_inside(points[k - 1]):
        k -= 1
    if k in (0, len(points)):
        return points
    outside, inside = points[k - 1], points[k]
    for _ in range(16):
        middle = (outside + inside) / 2
        outside, inside = (outside, middle) if is_inside(middle) else (middle, inside)
    return [*points[:k], outside]


def head_size(width: float) -> complex:
    """The length and the breadth of the arrowhead on a line of this width."""
    return (3.5 + 2.5 * width) * (1 + 0.76j)


def with_head(line: Line, box: Box) -> tuple[Points, Points]:
    """The shaft of a line, and its head: a triangle with the tip first, or nothing."""
    if not line.arrow:
        return line.points, []
    shaft = cut(line.points, box.holds)
    tip, size = shaft[-1], head_size(line.width)
    shaft = cut(shaft, lambda z: abs(z - tip) < size.real)
    wing = 0.5j * size.imag / size.real * (tip - shaft[-1])
    return shaft, [tip, shaft[-1] + wing, shaft[-1] - wing]


def corners(points: Iterable[complex]) -> tuple[complex, complex]:
    """Two corners of the smallest upright rectangle that holds the points."""
    points = list(points) or [0j]
    xs, ys = [z.real for z in points], [z.imag for z in points]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))


def opacity(color: str) -> float:
    """From 0 for a colour that cannot be seen, to 1 for one that hides what is behind."""
    return round(int(color[7:] or "ff", 16) / 255, 3)


UNFIT = re.compile("[\0-\t\v-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def spelt(label: object) -> str:
    """The text of a label, with control characters other than line ends spelt out."""
    return UNFIT.sub(lambda found: ascii(found[0])[1:-1], str(label))
