# Tangled from book/engine-room/75-colours-sizes-and-labels.md. Edit it there.
"""Turn an option of draw into one value for each vertex, edge or face."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence, Set
from functools import cache
from itertools import count
from numbers import Real
from typing import Any, NamedTuple

from planarity._errors import InputError, InputTypeError
from planarity._inputs.details import LOST
from planarity._objects.graph import Graph, as_graph
from planarity._objects.planarization import Planarization


class Things(NamedTuple):
    """What the things are called, how many there are, and which ones a key names."""

    noun: str
    total: int
    named: Callable[[Any], Sequence[int]]

    def column(self, option: str, given: Any) -> list[Any]:
        """The value of an option for each of the things."""
        if hasattr(given, "items"):
            # Give each value to the things that its key names
            chosen: dict[tuple[int, ...], Any] = {}
            for key, value in given.items():
                if not (numbers := tuple(self.named(key))):
                    raise InputError(f"{option} has the key {key!r}, which is no {self.noun}")
                if not agree(chosen.setdefault(numbers, value), value):
                    raise InputError(f"{option} has two values for the {self.noun} {key!r}")
            values: list[Any] = [None] * self.total
            for numbers in sorted(chosen, key=len, reverse=True):
                for i in numbers:
                    values[i] = chosen[numbers]
            return values
        if isinstance(given, str) or not isinstance(given, Iterable):
            return [given] * self.total
        if isinstance(given, Set):
            raise InputTypeError(f"{option} cannot be a set, which has no order")
        if len(values := list(given)) == 1:
            return values * self.total
        if len(values) != self.total:
            wanted = f"one value for each {self.noun}, which makes {self.total}"
            raise InputError(f"{option} needs {wanted}, but it has {len(values)}")
        return values


def vertices_of(graph: Graph) -> Things:
    """The vertices of a graph."""
    index = cache(lambda: {label: [v] for v, label in enumerate(graph._labels)})
    return Things("vertex", len(graph._labels), lambda key: index().get(key, []))


def edges_of(graph: Graph, arrows: Sequence[bool]) -> Things:
    """The edges of a graph."""
    keys = graph._details.keys or [None] * len(arrows)

    @cache
    def index() -> dict[Any, list[int]]:
        # List the edges under each of their names
        forward: dict[Any, list[int]] = defaultdict(list)
        backward: dict[Any, list[int]] = defaultdict(list)
        for e, (u, v) in enumerate(graph.edges):
            if (key := keys[e]) is None:
                key = next(k for k in count(len(forward[u, v])) if (u, v, k) not in forward)
            for name in e, (u, v), (u, v, key):
                forward[name].append(e)
            for name in () if arrows[e] else ((v, u), (v, u, key)):
                backward[name].append(e)
        return backward | forward

    def named(name: Any) -> list[int]:
        if keys and keys[0] is LOST and isinstance(name, tuple) and len(name) == 3:
            fault = "the keys of this graph could not be pickled"
            raise InputError(f"{fault}: name the edge {name!r} by its number")
        return index().get(name, [])

    return Things("edge", len(arrows), named)


def pieces_of(drawn: Planarization, arrows: Sequence[bool]) -> Things:
    """The edges of the embedding of a planarization."""
    own = edges_of(drawn.embedding, arrows)
    if as_graph(drawn.embedding) != drawn._pieces:
        return own
    pieces: list[list[int]] = [[] for _ in drawn._graph.edges]
    for piece, e in enumerate(drawn._original):
        pieces[e].append(piece)
    uncut = edges_of(drawn._graph, [arrows[each[0]] for each in pieces])

    def named(name: Any) -> Sequence[int]:
        edges = uncut.named(name) if isinstance(name, tuple) else ()
        return [piece for e in edges for piece in pieces[e]] or own.named(name)

    return own._replace(named=named)


def is_number(value: Any) -> bool:
    """Whether a value is a real number, of Python's or of NumPy's."""
    is_scalar = getattr(value, "shape", None) == () and not isinstance(value, str)
    return is_scalar or isinstance(value, Real)


def agree(one: Any, other: Any) -> bool:
    """Whether two values are the same, but for rounding."""
    is_close = is_number(one) and is_number(other) and math.isclose(one, other)
    return one is other or is_close or str(one) == str(other)


def length(option: str, value: Any) -> float:
    """A size or a width, checked."""
    if not isinstance(value, Real):
        raise InputTypeError(f"{option} must be a number, not {value!r}")
    if not 0 <= float(value) < math.inf:
        raise InputError(f"{option} must be finite and not negative, unlike {value}")
    return float(value)


def lengths(option: str, values: list[Any]) -> list[float | None]:
    """A column of sizes or widths, checked."""
    return [None if value is None else length(option, value) for value in values]
