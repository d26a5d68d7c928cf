# Tangled from book/engine-room/06-details.md. Edit it there.
"""What an input says about its vertices and edges, besides which meets which."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from planarity._types import NONE


class Details(NamedTuple):
    """Five columns that nobody changes. Each is None if it would say nothing."""

    names: Sequence[str | None] | None = None  # by vertex
    points: Sequence[tuple[float, float] | None] | None = None  # by vertex
    weights: Sequence[float | None] | None = None  # by edge
    directed: Sequence[bool] | None = None  # by edge: is it an arrow to its second end?
    keys: Sequence[Hashable] | None = None  # by edge: its key in a multigraph, or None

    def tidied(self) -> "Details":
        """The same details, with None for each column that says nothing."""
        columns: list[Any] = [
            column if isinstance(column, Later) or any(x is not None for x in column or ())
            else None
            for column in self[:3]
        ]
        arrows = self.directed if any(self.directed or ()) else None
        keys = self.keys if set(self.keys or ()) - {0, None} else None
        return Details._make([*columns, arrows, keys])

    def picked(self, vertices: Sequence[int], edges: Sequence[int]) -> "Details":
        """The details of the vertices and the edges with these numbers."""
        names, points = pick(self.names, vertices), pick(self.points, vertices)
        weights, directed = pick(self.weights, edges), pick(self.directed, edges, False)
        return Details(names, points, weights, directed, pick(self.keys, edges)).tidied()


PLAIN = Details()


def pick(column: Sequence[Any] | None, places: Iterable[int], blank: Any = None) -> Any:
    """The entries at these places. NONE, or a place beyond the end, gives a blank."""
    if column is None:
        return None
    return [column[i] if NONE < i < len(column) else blank for i in places]


class Later(Sequence[Any]):
    """The list that a function returns, which is called at the first look."""

    def __init__(self, make: Callable[[], Any]) -> None:
        self.content: Any = make

    def made(self) -> Any:
        """The list."""
        if callable(content := self.content):
            self.content = content = content()
        return content

    def __len__(self) -> int:
        return len(self.made())

    def __getitem__(self, place: Any) -> Any:
        return self.made()[place]

    def __iter__(self) -> Iterator[Any]:
        items: list[Any] = self.made()
        return iter(items)


LOST = ...  # which is still itself when it comes out of a pickle


def storable(keys: Sequence[Hashable]) -> Sequence[Hashable]:
    """The keys, or LOST for each if they cannot be pickled."""
    import pickle

    try:
        pickle.dumps(keys)
    except Exception:  # the class of a key may raise whatever it likes
        return [LOST] * len(keys)
    return keys
