# Tangled from book/engine-room/75-colours-sizes-and-labels.md. Edit it there.
"""What each vertex and each edge of a picture looks like, wherever it comes to be."""

from collections.abc import Mapping
from typing import Any

from planarity._errors import InputError, InputTypeError
from planarity._formats.plates.plate import spelt
from planarity._plot.colors import Shading, color, colors, faded, lettering_on
from planarity._plot.columns import is_number, length, lengths, vertices_of
from planarity._plot.fonts import Lettering
from planarity._plot.subject import Subject

FONT, SMALLEST_FONT = 9.0, 6.0


class Look:
    """The options of `draw`, checked, and as lists by vertex and by edge."""

    def __init__(self, subject: Subject, options: Mapping[str, Any]) -> None:
        self.subject, self.options, self.graph = subject, options, subject.graph
        font = options["font_size"]
        self.font = FONT if font is None else max(1.0, length("font_size", font))
        self.alpha = 1.0 if options["alpha"] is None else length("alpha", options["alpha"])
        if self.alpha > 1:
            raise InputError(f"alpha must be from 0 to 1, unlike {self.alpha:g}")
        self.read_vertices()
        self.read_edges()
        texts = [*self.names, *self.tags, subject.caption]
        self.lettering = Lettering(texts, options["font_family"])
        self.measure()
        self.has_text = any(self.names) or any(self.tags)
        # Find the least zoom
        self.least_zoom = 0.2
        if font is not None or options["node_size"] is not None:
            self.least_zoom = 1.0
        elif self.has_text or options["node_color"] is not None:
            self.least_zoom = SMALLEST_FONT / FONT

    def read_vertices(self) -> None:
        """Find the `names`, `fills`, `inks` and `diameters` of the vertices."""
        options, styles = self.options, self.subject.vertex_styles
        vertices = vertices_of(self.graph)
        # Find the label of each vertex
        labels, keys = options["labels"], self.graph._labels
        if not isinstance(labels, Mapping | bool | None):
            raise InputTypeError("labels must be True, False or a mapping to texts")
        if isinstance(labels, Mapping):
            self.names = [spelt(labels.get(v, "")) for v in keys]
        else:
            stored = zip(keys, self.graph._details.names or [None] * len(keys), strict=True)
            self.names = ["" if labels is False else spelt(name or v) for v, name in stored]
        for v in self.subject.dots:
            self.names[v] = ""
        shading = Shading(options["cmap"], options["vmin"], options["vmax"])
        given = colors("node_color", options["node_color"], vertices, shading)
        self.fills = [faded(own or styles[v].fill, self.alpha) for v, own in enumerate(given)]
        ink = options["font_color"]
        self.ink = None if ink is None else color("font_color", ink)
        inks = {fill: self.ink or lettering_on(fill) for fill in set(self.fills)}
        self.inks = [inks[fill] for fill in self.fills]
        areas = lengths("node_size", vertices.column("node_size", options["node_size"]))
        self.diameters = [None if area is None else max(area**0.5, 0.01) for area in areas]
        if options["node_shape"] not in (None, "o", "s"):
            raise InputError(f"node_shape must be 'o' or 's', not {options['node_shape']!r}")

    def read_edges(self) -> None:
        """Find the `arrows`, `colors`, `widths` and `tags` of the edges."""
        options, styles = self.options, self.subject.edge_styles
        # Find which edges are arrows
        if options["arrows"] is not None and not is_number(options["arrows"]):
            raise InputTypeError("arrows must be True or False")
        stored = self.graph._details.directed if options["arrows"] is None else None
        self.arrows = stored or [bool(options["arrows"])] * len(styles)
        edges = self.subject.edges(self.arrows)
        shading = Shading(options["edge_cmap"], options["edge_vmin"], options["edge_vmax"])
        given = colors("edge_color", self.weighed("edge_color"), edges, shading)
        self.colors = [faded(own or styles[e].color, self.alpha) for e, own in enumerate(given)]
        widths = edges.column("width", self.weighed("width"))
        if isinstance(options["width"], str) and options["width"] == "weight":
            most = max(abs(weight or 0) for weight in widths) or 1
            widths = [None if w is None else 0.3 + 3.2 * abs(w) / most for w in widths]
        self.widths = lengths("width", widths)
        # Find the label of each edge
        tags = self.weighed("edge_labels")
        if isinstance(tags, str | bool):
            kinds = "a mapping, a list, 'weight', or an attribute of a NetworkX graph's edges"
            raise InputTypeError(f"edge_labels must be {kinds}, not {tags!r}")
        self.tags = [
            "" if tag is None else spelt(short(tag)) for tag in edges.column("edge_labels", tags)
        ]

    def weighed(self, option: str) -> Any:
        """An option for edges, with the graph's weights in place of the word "weight"."""
        given, weights = self.options[option], self.graph._details.weights
        if not isinstance(given, str) or given != "weight":
            return given
        if weights is None:
            raise InputError(f"{option} is 'weight', but the graph has no weights")
        return [w if w is None or option == "edge_labels" else float(w) for w in weights]

    def measure(self) -> None:
        """Find the `extents` of the labels, the `sizes` of boxes, and who stands `beside`."""
        self.extents = [self.lettering.size(name, self.font) for name in self.names]
        self.sizes: list[complex] = []
        self.beside: set[int] = set()
        for v, (text, wanted) in enumerate(zip(self.extents, self.diameters, strict=True)):
            size = self.subject.sizes[v] if self.subject.sizes else 9 + 9j
            if v in self.subject.dots:
                size = 5 + 5j
            elif wanted is not None:
                size = wanted * (1 + 1j)
                if self.names[v] and max(text.real, text.imag) > wanted - 1:
                    self.beside.add(v)
            elif self.names[v]:
                height = text.imag + 0.7 * self.font
                width = text.real + (0.55 if text.real < 2 * self.font else 1) * self.font
                size = complex(max(size.real, width, height), max(size.imag, height))
            self.sizes.append(size)


def short(value: Any) -> Any:
    """A float to three digits, or to all those before its point. Others as they are."""
    if not isinstance(value, float) and getattr(value, "dtype", "") != "float32":
        return value
    return f"{value:.0f}" if 100 <= abs(value) < 1e9 else f"{value:.3g}"
