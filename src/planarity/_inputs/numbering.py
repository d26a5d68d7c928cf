# Tangled from book/engine-room/29-whatever-the-caller-has.md. Edit it there.
"""Exchange labels for the numbers 0, ..., n - 1."""

from array import array
from collections.abc import Mapping
from typing import Any

from planarity._core.arrays import ints, owner
from planarity._errors import InputError, InputTypeError
from planarity._inputs.rows import STARTS, depth, doubt_pairs, doubt_rows, misfit
from planarity._types import NONE, Array, Flag, Index, Ints, native


@native
class Numbering:
    """Numbers for labels, in order of first appearance."""

    numbers: dict[Any, Any]
    count: Index
    table: Ints

    def __init__(self, size: Index) -> None:
        self.numbers, self.count, self.table = {}, 0, ints(size, NONE)

    @native
    def of(self, label: Any) -> Index:
        """Return the number of a label, which gets the next free one if it is new."""
        slot: Index = NONE
        if type(label) is int and label >= 0 and label < 1_000_000_000:
            slot = label
        if not 0 <= slot < len(self.table):
            return self.hashed(label)
        if self.table[slot] == NONE:
            self.table[slot] = self.hashed(label)
        return self.table[slot]

    @native
    def hashed(self, label: Any) -> Index:
        """Do the same through the dictionary."""
        try:
            number: Index = self.numbers.setdefault(label, self.count)
        except TypeError:
            raise InputTypeError(f"the vertex {label!r} is not hashable") from None
        if number == self.count:
            if is_missing(label):
                raise InputError(f"{label!r} is a missing value, not a vertex: drop or fill it")
            self.count += 1
        return number


@native
def is_missing(label: Any) -> Flag:
    """Tell whether a label marks a gap in a table."""
    if isinstance(label, (int, str, tuple)):
        return False
    if isinstance(label, float):
        return bool(label != label)
    return type(label).__name__ in ("NAType", "NaTType")


def is_gap(cell: Any) -> bool:
    """Tell the same of a cell of a table, where None is a gap too."""
    return cell is None or bool(is_missing(cell))


def listed(things: Any, what: str) -> list[Any]:
    """Return the items of a collection. `what` says what it should have been."""
    if type(things) is list:
        return things
    if type(things) is dict:
        return list(things)
    try:
        items = None if isinstance(things, (str, bytes)) else iter(things)
    except TypeError:
        items = None
    if items is None:
        raise InputTypeError(f"expected {what}, found {things!r:.60}")
    return list(items)


def number_rows(edges: Any, vertices: Any, trusted: Flag) -> tuple[list[Any], Array, Any]:
    """Return the labels and the tails of some edges, and the rows if any has data."""
    pairs: list[Any] = listed(edges, "a graph, such as a list of pairs")
    number = Numbering(2 * len(pairs))
    for label in vertices:
        number.of(label)
    declared: Index = number.count
    wide: list[Any] = []
    tail: Ints = ints(2 * len(pairs))
    for e in range(len(pairs)):
        edge = pairs[e]
        if type(edge) is tuple and len(edge) == 2:
            v, w = edge
        else:
            # Find the ends of an edge that is not a plain pair
            if type(edge) is not tuple and type(edge) is not list:
                # List the items of an edge of some other class
                if isinstance(edge, (set, frozenset)):
                    if len(edge) != 2:
                        raise misfit(pairs, e)
                elif not isinstance(edge, tuple) and isinstance(edge, (str, bytes, Mapping)):
                    raise misfit(pairs, e)
                edge = listed(edge, "a pair of vertices")
            if not 2 <= len(edge) <= 4:
                raise misfit(pairs, e)
            if len(edge) > 2:
                wide = wide or [()] * len(pairs)
                wide[e] = pairs[e] if isinstance(pairs[e], tuple) else edge  # which may have names
            v, w = edge[0], edge[1]
        tail[2 * e], tail[2 * e + 1] = number.of(v), number.of(w)
    if pairs and not trusted:
        # Examine the rows, if they may not be edges
        first: Any = pairs[0]
        if type(first) is not tuple and type(first) is not list:
            first = list(first) if hasattr(first, "__len__") else ()
        if wide and not (type(pairs[0]) is tuple and has_data(first)):
            doubt_rows(pairs, number.numbers)
        if first and number.count > declared:
            v, w = first[0], first[1]
            nested = (isinstance(v, tuple) or isinstance(w, tuple)) and depth(v) != depth(w)
            if nested or (isinstance(v, str) and v in STARTS):
                doubt_pairs(pairs)
    return list(number.numbers), owner(tail), wide


def number_pairs(edges: Any, vertices: Any, trusted: Flag = False) -> tuple[Any, Array]:
    """Return the labels and the tails alone."""
    labels, tail, _ = number_rows(edges, vertices, trusted)
    return labels, tail


@native
def has_data(row: Any) -> Flag:
    """Tell whether the third item of a row is of a kind that its first two are not."""
    if len(row) < 3 or isinstance(row[0], float) or isinstance(row[1], float):
        return False
    return isinstance(row[2], (float, dict))


def number_arcs(adjacency: Any) -> tuple[list[Any], Array, Array, Array]:
    """Return the labels, the arcs' tails and heads, and where each key's arcs start."""
    if not isinstance(adjacency, Mapping):
        raise InputTypeError("expected a mapping from vertices to their neighbours")
    number = Numbering(len(adjacency) + 1)
    for label in adjacency:
        number.of(label)
    tails, heads, start = array("i"), array("i"), array("i", [0])
    for v, neighbors in enumerate(adjacency.values()):
        for label in listed(neighbors, "a collection of neighbours"):
            tails.append(v)
            heads.append(number.of(label))
        start.append(len(tails))
    return list(number.numbers), tails, heads, start


def number_networkx(graph: Any, detailed: Flag) -> tuple[list[Any], Array, Any, Any]:
    """Return the labels and the tails; if detailed, also any data and keys of the edges."""
    directed: Flag = graph.is_directed()
    if graph.is_multigraph():
        edges = list(graph.edges(data=bool(detailed), keys=bool(detailed)))
        labels, ends = number_pairs([edge[:2] for edge in edges], graph, trusted=True)
        data = [edge[3] for edge in edges] if detailed else []
        keys = [edge[2] for edge in edges] if detailed else None
        return labels, ends, data if any(data) else [], keys
    number = Numbering(len(graph) + 1)
    rows: list[dict[Any, Any]] = []
    arcs = 0
    for label, neighbors in graph.adjacency():
        number.of(label)
        rows.append(neighbors if type(neighbors) is dict else dict(neighbors))
        arcs += len(neighbors)
    # Write down each arc, and keep it unless its opposite came first
    tail: Ints = ints(2 * arcs if directed else arcs + len(rows) + 2)
    darts = 0
    attributes: Flag = False
    for v in range(len(rows)):
        for label in rows[v].keys():
            w = number.of(label)
            tail[darts], tail[darts + 1] = v, w
            darts += 2 * (directed | (v <= w))
        if detailed and not attributes:
            for record in rows[v].values():
                attributes |= is_filled(record)
    # Collect the data of the edges, if some edge has any
    data = []
    for v in range(len(rows) if attributes else 0):
        for label, record in rows[v].items():
            if directed or v <= number.of(label):
                data.append(record)
    return list(number.numbers), owner(tail)[:darts], data, None


@native
def is_filled(record: Any) -> Flag:
    """Tell whether a mapping has an item."""
    if type(record) is not dict:
        return len(record) > 0
    plain: dict[Any, Any] = record
    return len(plain) > 0


def look_up(labels: Any, wanted: list[Any]) -> list[int]:
    """Return the position of each wanted label among `labels`, or NONE."""
    n: Index = len(labels)
    if labels == range(n) and set(map(type, wanted)) <= {int}:
        return [label if 0 <= label < n else NONE for label in wanted]
    number = Numbering(n + 1)
    for label in labels:
        number.of(label)
    return [v if v < n else NONE for v in [number.of(label) for label in wanted]]
